//! Conversions to and from floating point.

use num_traits::float::FloatCore;

use super::BigInt;
use crate::limbs::{Limb, basic};

/// The integer part of a finite number.
pub fn truncate(x: f64) -> Option<BigInt> {
    if !x.is_finite() {
        return None;
    }
    let (mantissa, exponent, sign) = x.integer_decode();
    let mantissa = super::BigUint::from(mantissa);
    let magnitude = if exponent < 0 { mantissa >> -exponent } else { mantissa << exponent };
    Some(BigInt::negated_if(sign < 0, magnitude))
}

/// The top 64 bits and their place. The last of them is set if any lower bit is, so that rounding
/// them once more gives what rounding the whole number would.
fn rounded_to_odd(a: &[Limb]) -> (u64, u64) {
    let dropped = basic::bit_len(a).saturating_sub(64);
    let inexact = basic::trailing_zeros(a).is_some_and(|zeros| zeros < dropped);
    (basic::bits_at(a, dropped) | u64::from(inexact), dropped)
}

macro_rules! nearest {
    ($name:ident, $float:ty, $bits:ty) => {
        /// Rounds to nearest, ties to even; too large a number gives infinity.
        pub fn $name(a: &[Limb]) -> $float {
            const BIAS: u64 = <$float>::MAX_EXP as u64 - 1;
            let (top, exponent) = rounded_to_odd(a);
            if exponent > BIAS {
                return <$float>::INFINITY;
            }
            let scale = ((exponent + BIAS) as $bits) << (<$float>::MANTISSA_DIGITS - 1);
            top as $float * <$float>::from_bits(scale)
        }
    };
}

nearest!(nearest_f32, f32, u32);
nearest!(nearest_f64, f64, u64);
