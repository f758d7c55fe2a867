//! Recursive division, after Burnikel and Ziegler.
//!
//! It is long division with huge digits. A digit of `k` limbs is estimated from the top `2k` limbs
//! of the dividend and the top `k` of the divisor, by recursion. One product with the rest of the
//! divisor then gives the remainder, and shows whether the estimate is one or two too large.

use super::super::{Engine, Limb, basic, mul, scratch};
use super::reciprocal::PairReciprocal;
use super::{schoolbook, without_zero_top};

/// Divides in the shared form, by at least two limbs.
#[inline(never)]
pub fn div_rem(e: Engine, quotient: &mut [Limb], a: &mut [Limb], d: &[Limb]) {
    let n = d.len();
    // Every divisor below has these same top limbs.
    let reciprocal = PairReciprocal::new(d[n - 2], d[n - 1]);
    scratch::with_uncleared(n, |product| {
        for (index, digit) in quotient.chunks_mut(n).enumerate().rev() {
            let window = &mut a[index * n..][..n + digit.len()];
            divide(e, digit, window, d, reciprocal, product);
        }
    });
}

/// For a quotient no longer than `d`.
fn divide(
    e: Engine,
    quotient: &mut [Limb],
    a: &mut [Limb],
    d: &[Limb],
    reciprocal: PairReciprocal,
    product: &mut [Limb],
) {
    let (quotient, a) = without_zero_top(quotient, a, d.len());
    let (k, n) = (quotient.len(), d.len());
    if k == n && k >= e.thresholds.div_recursive {
        let (low, high) = quotient.split_at_mut(k / 2);
        divide(e, high, &mut a[k / 2..], d, reciprocal, product);
        return divide(e, low, &mut a[..n + k / 2], d, reciprocal, product);
    }
    if k == n || k < (e.thresholds.div_recursive / 2).max(2) {
        return schoolbook::div_rem(e, quotient, a, d, reciprocal);
    }
    let (d_low, d_high) = d.split_at(n - k);
    let mut carry = 0;
    if a[a.len() - 1] == d[n - 1] && a[n..] == *d_high {
        // The estimate would be B^k. One less leaves `d_high` over.
        quotient.fill(Limb::MAX);
        carry = e.add_assign(&mut a[n - k..n], d_high);
    } else {
        divide(e, quotient, &mut a[n - k..], d_high, reciprocal, product);
    }
    let (rest, product) = (&mut a[..n], &mut product[..n]);
    mul::mul(e, product, quotient, d_low);
    let mut owed = e.sub_assign(rest, product) - carry;
    while owed != 0 {
        owed -= e.add_assign(rest, d);
        basic::sub_limb(quotient, 1);
    }
}
