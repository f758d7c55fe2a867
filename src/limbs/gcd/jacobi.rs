//! The Jacobi symbol, by following the steps of the gcd on the numbers' lowest bits.

use super::super::{Engine, Limb, div, scratch};
use super::lehmer::{self, IDENTITY, Matrix};
use super::pair::Pair;

/// The symbol of one number of a pair over the other, which is odd, times a sign.
struct Symbol {
    low: [Limb; 2],
    denominator: usize,
    /// The sign is in bit 1, where the laws below leave it.
    negative: Limb,
}

impl Symbol {
    /// Follows `numbers[index] -= quotient * numbers[1 - index]`, which leaves nothing negative.
    fn subtract(&mut self, index: usize, quotient: Limb) {
        let (before, other) = (self.low[index], self.low[1 - index]);
        let after = before.wrapping_sub(quotient.wrapping_mul(other));
        self.low[index] = after;
        if index != self.denominator {
            return;
        }
        if other & 1 == 1 {
            // Reciprocity makes the changed number the numerator.
            self.negative ^= before & other;
            self.denominator = 1 - index;
        } else if other & 2 == 2 {
            // The factor 2 goes by the denominator modulo 8, and the odd rest by reciprocity, twice.
            // A multiple of 4 would be a period of the symbol.
            let changed = before ^ after;
            self.negative ^= changed ^ changed >> 1 ^ (changed & other >> 1);
        }
    }

    /// A matrix of steps factors in one way only: the first step is the row that covers the other.
    fn follow(&mut self, mut m: Matrix) {
        while m != IDENTITY {
            let index = usize::from(m[0][0] < m[1][0] || m[0][1] < m[1][1]);
            let (row, other) = (m[index], m[1 - index]);
            // By the determinant, this column has the smaller ratio, and its divisor is not zero.
            let quotient = row[1 - index] / other[1 - index];
            m[index] = [row[0] - quotient * other[0], row[1] - quotient * other[1]];
            self.subtract(index, quotient);
        }
    }
}

/// The symbol `(a / n)`, for a trimmed odd `n`.
pub fn jacobi(e: Engine, a: &[Limb], n: &[Limb]) -> i8 {
    scratch::with(2 * (n.len() + 1), |scratch| {
        let mut numbers = super::start(e, scratch, a, n);
        let mut symbol = Symbol { low: [numbers.limbs[0][0], n[0]], denominator: 1, negative: 0 };
        loop {
            if let Some(m) = lehmer::find_step(&numbers, 0) {
                lehmer::apply_inverse(&mut numbers, m);
                symbol.follow(m);
                continue;
            }
            let larger = numbers.larger();
            if numbers.trimmed(1 - larger).is_empty() {
                let sign = if symbol.negative & 2 == 0 { 1 } else { -1 };
                return if numbers.trimmed(larger) == [1] { sign } else { 0 };
            }
            symbol.subtract(larger, divide(e, &mut numbers, larger));
        }
    })
}

/// Reduces the larger number modulo the other, and returns the lowest limb of the quotient.
fn divide(e: Engine, numbers: &mut Pair, larger: usize) -> Limb {
    let (len, divisor_len) = (numbers.len, numbers.trimmed(1 - larger).len());
    let (dividend, divisor) = numbers.one_and_other(larger);
    if len == 1 {
        let quotient = dividend[0] / divisor[0];
        dividend[0] %= divisor[0];
        return quotient;
    }
    let quotient = scratch::with(len + 1, |scratch| {
        let (remainder, quotient) = scratch.split_at_mut(divisor_len);
        div::div_rem(e, quotient, remainder, &dividend[..len], &divisor[..divisor_len]);
        dividend[..len].fill(0);
        dividend[..divisor_len].copy_from_slice(remainder);
        quotient[0]
    });
    numbers.measure(len);
    quotient
}
