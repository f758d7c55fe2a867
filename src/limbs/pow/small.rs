//! Exponentiation for an odd modulus of one or two limbs, in registers.
//!
//! At this size a product is all latency. So the exponent is read from the bottom: the chain of
//! squarings then runs beside the chain of products instead of waiting for it, and choosing each
//! factor without a branch costs nothing.

use core::hint::select_unpredictable;

use super::super::div::by_limb;
use super::super::div::reciprocal::PairReciprocal;
use super::super::{Limb, basic};
use crate::kernels::word::{self, join, mul_double, mul_wide, split};

/// As [`super::odd`].
pub fn modpow(out: &mut [Limb], base: &[Limb], exponent: &[Limb], m: &[Limb]) {
    if let [m] = *m {
        let inverse = word::inverse(m);
        let reduce = |(low, high): (Limb, Limb)| {
            let (rest, negative) =
                high.overflowing_sub(split(mul_wide(low.wrapping_mul(inverse), m)).1);
            select_unpredictable(negative, rest.wrapping_add(m), rest)
        };
        let entered = by_limb::rem(&[0, base[0]], m);
        out[0] = from_the_bottom(1, entered, exponent, |x, y| reduce(split(mul_wide(x, y))));
    } else {
        let m = join(m[0], m[1]);
        let inverse = u128::from(word::inverse(m as Limb));
        let inverse = inverse.wrapping_mul(2u128.wrapping_sub(m.wrapping_mul(inverse)));
        let reduce = |(low, high): (u128, u128)| {
            let (rest, negative) = high.overflowing_sub(mul_double(low.wrapping_mul(inverse), m).1);
            select_unpredictable(negative, rest.wrapping_add(m), rest)
        };
        let shift = m.leading_zeros();
        let (low, high) = split(m << shift);
        let divisor = PairReciprocal::new(low, high);
        let entered =
            divisor.div_rem(0, divisor.div_rem(0, join(base[0], base[1]) << shift).1).1 >> shift;
        (out[0], out[1]) =
            split(from_the_bottom(1, entered, exponent, |x, y| reduce(mul_double(x, y))));
    }
}

/// `x = x^exponent` modulo the length of `x`, which is one or two limbs.
pub fn pow_wrapping(x: &mut [Limb], exponent: &[Limb]) {
    match x {
        [low, high] => {
            (*low, *high) =
                split(from_the_bottom(1, join(*low, *high), exponent, u128::wrapping_mul))
        }
        _ => x[0] = from_the_bottom(1, x[0], exponent, Limb::wrapping_mul),
    }
}

/// With Montgomery products, `power` is in that form and `result` is not, so their product is not either.
#[inline(always)]
fn from_the_bottom<T: Copy>(
    mut result: T,
    mut power: T,
    exponent: &[Limb],
    mul: impl Fn(T, T) -> T,
) -> T {
    let mut bits_left = basic::bit_len(exponent);
    for &(mut limb) in exponent {
        for _ in 0..bits_left.min(64) {
            let factor = power;
            power = mul(power, power);
            result = select_unpredictable(limb & 1 == 1, mul(result, factor), result);
            limb >>= 1;
        }
        bits_left = bits_left.saturating_sub(64);
    }
    result
}
