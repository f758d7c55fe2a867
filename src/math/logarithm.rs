//! Logarithms, rounded down.

use crate::BigUint;
use crate::int::power::power;
use crate::kernels::word::mul_wide;
use crate::limbs::basic;

/// Bounds on `2^64 log2(x)`, for a nonzero `x`. They are less than 2^-60 of a bit apart.
pub(crate) fn log2_bounds(x: &BigUint) -> (u128, u128) {
    log2_to(64, x)
}

/// The same from only this many bits after the point.
fn log2_to(places: u32, x: &BigUint) -> (u128, u128) {
    let bits = x.bits();
    let mut mantissa =
        basic::bits_at(x.limbs(), bits.saturating_sub(64)) << 64u64.saturating_sub(bits);
    // Squaring a number from 1 to 2 doubles its logarithm, and so shows the next bit of that. The
    // truncation before step `i` loses under 2^-63 of the mantissa, or 2.9 / 2^i of the last place.
    let mut log = u128::from(bits - 1);
    for _ in 0..places {
        let square = mul_wide(mantissa, mantissa);
        let bit = square >> 127;
        (log, mantissa) = (log << 1 | bit, (square >> (63 + bit)) as u64);
    }
    (log << (64 - places), (log + 8) << (64 - places))
}

/// The largest `n` with `base^n <= x`, or `None` if `x` is zero or `base` is below 2.
///
/// It reads only the leading bits, unless `x` is very near a power of `base`; then it computes that power.
///
/// ```
/// use limbwise::math::ilog;
///
/// assert_eq!(ilog(&999u32.into(), &10u32.into()), Some(2));
/// assert_eq!(ilog(&1000u32.into(), &10u32.into()), Some(3));
/// ```
#[must_use]
pub fn ilog(x: &BigUint, base: &BigUint) -> Option<u64> {
    if let (Some(x), Some(base)) = (x.as_small(), base.as_small()) {
        return x.checked_ilog(base).map(u64::from);
    }
    if *x == BigUint::ZERO || *base <= BigUint::ONE {
        return None;
    }
    let range = |places: u32| {
        let ((x_least, x_most), (base_least, base_most)) =
            (log2_to(places, x), log2_to(places, base));
        ((x_least / base_most) as u64, (x_most / base_least) as u64)
    };
    let rough = range((x.bits().max(1).ilog2() + 8).min(64));
    let (least, most) = if rough.0 == rough.1 { rough } else { range(64) };
    Some((least + 1..=most).rfind(|&n| power(base, &n.into()) <= *x).unwrap_or(least))
}

/// How many digits `x` has in `radix`. Zero has one.
///
/// # Panics
/// If `radix` is below 2.
#[doc(alias = "mpz_sizeinbase")]
#[must_use]
pub fn digit_count(x: &BigUint, radix: u32) -> u64 {
    assert!(radix >= 2, "a radix must be 2 or more");
    if radix.is_power_of_two() {
        return x.bits().div_ceil(radix.ilog2().into()).max(1);
    }
    ilog(x, &radix.into()).map_or(1, |log| log + 1)
}
