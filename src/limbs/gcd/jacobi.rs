//! The Jacobi symbol, by following the steps of the gcd, after Möller. It takes the gcd's time.
//!
//! The textbook method removes factors of 2 as it goes, so it needs the whole numbers at each step.
//! The fast gcd finds its steps from their tops alone. But the effect of a step on the symbol
//! depends only on the two numbers and the quotient modulo 4, so a state of six bits can follow it.
//!
//! One number of the pair is the denominator `d`, and the other the numerator `a`. A step takes `q`
//! times one from the other:
//!
//! ```text
//! changes  a mod 4  the sign flips                         the denominator is then
//! a        any      never                                  d
//! d        1 or 3   if a and d are both 3 modulo 4         a, by reciprocity
//! d        2        if (2 / d) and (2 / (d - 2q)) differ   d - q a
//! d        0        never                                  d - q a
//! ```
//!
//! `(2 / d)` is -1 just if `d` is 3 or 5 modulo 8. Adding 4 to `d` flips both symbols in the third
//! row, so `d` modulo 4 is enough there too. This example takes each kind of step:
//!
//! ```text
//! (19 / 71) = -(14 / 19)    71 - 3 * 19: both are 3 modulo 4, and 19 becomes the denominator
//!           =  (14 / 5)     19 - 14: (2 / 3) and (2 / 1) differ
//!           =  (4 / 5)      14 - 2 * 5: the numerator changes
//!           =  (4 / 1) = 1  5 - 4: the numerator is a multiple of 4
//! ```
//!
//! Throughout, neither number is negative, the denominator is odd, and the answer is the sign times
//! the symbol of the pair. The state and a step index a table of next states. Once both numbers fit
//! in two limbs, the binary method finishes: it subtracts, and removes factors of 2.

use core::hint::select_unpredictable;
use core::ops::ControlFlow::{self, Break, Continue};

use num_traits::{AsPrimitive, PrimInt};

use super::super::div::by_pair;
use super::super::{Engine, Limb, exact, scratch};
use super::Follower;
use super::binary::{GAP_BITS, double_step};
use crate::kernels::word::{join, split};
use crate::kernels::word_division::div_double;

/// From the lowest bit: `x` and `y` modulo 4, whether `y` is the denominator, and the sign.
#[derive(Clone, Copy)]
struct Symbol(u8);

impl Symbol {
    const fn new(low: [u8; 2], denominator: usize, negative: u8) -> Symbol {
        Symbol((low[0] % 4) | (low[1] % 4) << 2 | (denominator as u8) << 4 | (negative & 2) << 4)
    }

    const fn denominator(self) -> usize {
        (self.0 >> 4 & 1) as usize
    }

    /// The sign is in bit 1, where the laws leave it.
    const fn negative(self) -> u8 {
        self.0 >> 4 & 2
    }

    /// Follows `numbers[index] -= quotient * numbers[1 - index]`.
    const fn after(self, index: usize, quotient: u8) -> Symbol {
        let mut low = [self.0 % 4, (self.0 >> 2) % 4];
        let (before, other) = (low[index], low[1 - index]);
        low[index] = before.wrapping_sub(quotient * other);
        if index != self.denominator() {
            Symbol::new(low, 1 - index, self.negative())
        } else if other % 2 == 1 {
            // Reciprocity makes the changed number the numerator.
            Symbol::new(low, 1 - index, self.negative() ^ before & other)
        } else if other == 2 {
            // The factor 2 goes by the denominator modulo 8, and the odd rest by reciprocity, twice.
            // Adding 4 to `other` flips both for an odd quotient, and to `before` flips neither.
            let changed = before ^ low[index];
            Symbol::new(low, index, self.negative() ^ changed ^ changed >> 1)
        } else {
            // A multiple of 4 is a period of the symbol.
            Symbol::new(low, index, self.negative())
        }
    }
}

/// The next state, by the state, `from_y`, `and_back` and the quotient modulo 4.
static NEXT: [u8; 1024] = {
    let (mut table, mut entry) = ([0; 1024], 0);
    while entry < table.len() {
        let (index, and_back) = (entry >> 3 & 1, entry >> 2 & 1);
        let first = Symbol((entry >> 4) as u8).after(index, entry as u8 % 4);
        table[entry] = first.after(1 - index, and_back as u8).0;
        entry += 1;
    }
    table
};

impl Follower for Symbol {
    #[inline(always)]
    fn subtract(&mut self, from_y: bool, quotient: Limb, and_back: bool) {
        let step = 8 * usize::from(from_y) + 4 * usize::from(and_back) + (quotient % 4) as usize;
        self.0 = NEXT[16 * usize::from(self.0 % 64) + step];
    }
}

/// The symbol `(a / n)`, for a trimmed `a` and a trimmed odd `n`.
pub fn jacobi(e: Engine, a: &[Limb], n: &[Limb]) -> i8 {
    debug_assert!(n.first().is_some_and(|&low| low % 2 == 1));
    match (a.len(), n.len()) {
        (0, _) => (n == [1]).into(),
        (1, 1) => over_limb(a[0], n[0], Sign::default()),
        (_, 1) => over_limb(exact::scaled_rem(e, a, n[0]), n[0], Sign::default()),
        (2, 2) => binary(low_pair(a), low_pair(n), Sign::default()),
        (3.., 2) => binary(by_pair::rem(a, [n[0], n[1]]), low_pair(n), Sign::default()),
        (1 | 2, _) => {
            let twos = low_pair(a).trailing_zeros();
            let ((low, high), mut sign) = (split(low_pair(a) >> twos), Sign::default());
            sign.remove_twos(twos, n[0]);
            sign.swap_if(true, low, n[0]);
            match high {
                0 => over_limb(exact::scaled_rem(e, n, low), low, sign),
                _ => binary(by_pair::rem(n, [low, high]), join(low, high), sign),
            }
        }
        _ => by_following(e, a, n),
    }
}

#[inline]
fn low_pair(a: &[Limb]) -> u128 {
    let limb = |index| a.get(index).copied().unwrap_or(0);
    join(limb(0), limb(1))
}

#[inline(never)]
fn by_following(e: Engine, a: &[Limb], n: &[Limb]) -> i8 {
    scratch::with(2 * (n.len() + 1), |scratch| {
        let mut numbers = super::start(e, scratch, a, n);
        let mut symbol = Symbol::new([numbers.limbs[0][0] as u8, n[0] as u8], 1, 0);
        super::reduce(e, &mut numbers, &mut [], 2, &mut symbol);
        if numbers.len > 2 {
            // One number is zero, and the other is a common factor.
            return 0;
        }
        let (pair, bottom) = (numbers.limbs.map(|limbs| low_pair(limbs)), symbol.denominator());
        debug_assert!(symbol.0 % 16 == Symbol::new(pair.map(|x| x as u8), 0, 0).0);
        binary(
            pair[1 - bottom],
            pair[bottom],
            Sign { by_swaps: symbol.negative().into(), by_twos: 0 },
        )
    })
}

/// The sign of a symbol under the two laws. Each has a word of its own, which saves aligning them.
#[derive(Clone, Copy, Default)]
struct Sign {
    by_swaps: Limb,
    by_twos: Limb,
}

impl Sign {
    /// Reciprocity flips it if both odd numbers are 3 modulo 4.
    #[inline(always)]
    fn swap_if(&mut self, swaps: bool, a: Limb, n: Limb) {
        self.by_swaps ^= select_unpredictable(swaps, a & n, 0);
    }

    /// Each factor 2 of the numerator flips it if `n` is 3 or 5 modulo 8.
    #[inline(always)]
    fn remove_twos(&mut self, twos: u32, n: Limb) {
        self.by_twos ^= (Limb::from(twos) << 2) & n.wrapping_add(2);
    }

    fn value(self) -> i8 {
        1 - ((self.by_swaps ^ self.by_twos >> 1) & 2) as i8
    }
}

/// Makes `a` odd, and divides until the numbers are of similar length. Gives the symbol instead
/// if `a` becomes zero.
#[inline(always)]
fn close_gap<W: PrimInt + AsPrimitive<Limb>>(
    (mut a, mut n): (W, W),
    sign: &mut Sign,
    rem: impl Fn(W, W) -> W,
) -> ControlFlow<i8, (W, W)> {
    while !a.is_zero() {
        sign.remove_twos(a.trailing_zeros(), n.as_());
        a = a.unsigned_shr(a.trailing_zeros());
        if a.max(n) >> GAP_BITS <= a.min(n) {
            return Continue((a, n));
        }
        sign.swap_if(a < n, a.as_(), n.as_());
        (a, n) = (rem(a.max(n), a.min(n)), a.min(n));
    }
    Break(if n.is_one() { sign.value() } else { 0 })
}

/// `sign * (a / n)` for an odd `n`. Each step replaces the larger of two odd numbers by the odd part
/// of their difference.
fn binary(mut a: u128, mut n: u128, mut sign: Sign) -> i8 {
    debug_assert!(n % 2 == 1);
    loop {
        (a, n) = match close_gap((a, n), &mut sign, |a, n| div_double(a, n).1) {
            Continue(pair) => pair,
            Break(symbol) => return symbol,
        };
        while (a | n) >> 64 != 0 && a as Limb != n as Limb {
            sign.swap_if(a < n, a as Limb, n as Limb);
            let twos;
            (a, n, twos) = double_step(a, n);
            sign.remove_twos(twos, n as Limb);
        }
        if (a | n) >> 64 == 0 {
            return over_limb(a as Limb, n as Limb, sign);
        }
        sign.swap_if(a < n, a as Limb, n as Limb);
        (a, n) = (a.abs_diff(n), a.min(n));
    }
}

/// [`binary`], on single limbs.
fn over_limb(a: Limb, n: Limb, mut sign: Sign) -> i8 {
    let (mut a, mut n) = match close_gap((a, n), &mut sign, |a, n| a % n) {
        Continue(pair) => pair,
        Break(symbol) => return symbol,
    };
    debug_assert!(a % 2 == 1 && n % 2 == 1);
    while let differing @ 1.. = a ^ n {
        // The distance has these trailing zeros too, so counting them need not wait for it.
        let twos = differing.trailing_zeros();
        sign.swap_if(a < n, a, n);
        (a, n) = (a.abs_diff(n) >> twos, a.min(n));
        sign.remove_twos(twos, n);
    }
    if n == 1 { sign.value() } else { 0 }
}
