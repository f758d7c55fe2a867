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

/// The encoding of the nearest float with `digits` bits of mantissa, whose finite values are below
/// `2^max_exp`. It uses integers alone, since a cast would follow the thread's rounding mode.
#[inline]
fn nearest(a: &[Limb], digits: u32, max_exp: u64) -> u64 {
    let (bits, place) = (basic::bit_len(a), digits - 1);
    if bits == 0 {
        return 0;
    }
    if bits > max_exp {
        return (2 * max_exp - 1) << place;
    }
    let top = basic::bits_at(a, bits.saturating_sub(64)) << 64u64.saturating_sub(bits);
    let (mantissa, half) = (top >> (64 - digits), top >> (63 - digits) & 1 == 1);
    let is_tie = || basic::trailing_zeros(a) == Some(bits - u64::from(digits) - 1);
    let rounds_up = half && (mantissa & 1 == 1 || !is_tie());
    // The mantissa's leading one adds 1 to the exponent. So does a carry, even into infinity.
    ((bits + max_exp - 3) << place) + mantissa + u64::from(rounds_up)
}

/// Rounds to nearest, ties to even; too large a number gives infinity.
pub fn nearest_f32(a: &[Limb]) -> f32 {
    f32::from_bits(nearest(a, f32::MANTISSA_DIGITS, f32::MAX_EXP as u64) as u32)
}

/// As [`nearest_f32`].
pub fn nearest_f64(a: &[Limb]) -> f64 {
    // Below 2^53 the cast is exact.
    if let [limb @ 1..0x20_0000_0000_0000] = *a {
        return limb as i64 as f64;
    }
    f64::from_bits(nearest(a, f64::MANTISSA_DIGITS, f64::MAX_EXP as u64))
}
