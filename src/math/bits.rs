//! Powers of two, and the bits below one.

use crate::BigUint;
use crate::limbs::basic;

/// Whether `x` is one of 1, 2, 4, 8 and so on.
///
/// ```
/// use limbwise::math::is_power_of_two;
///
/// assert!(is_power_of_two(&1024u32.into()) && !is_power_of_two(&0u32.into()));
/// ```
#[must_use]
pub fn is_power_of_two(x: &BigUint) -> bool {
    x.limbs()
        .split_last()
        .is_some_and(|(top, low)| top.is_power_of_two() && basic::zero_limbs(low) == low.len())
}

/// `x` modulo `2^count`. The time goes by the length of the result, not by that of `x`.
///
/// ```
/// assert_eq!(limbwise::math::low_bits(&0xabcdu32.into(), 8), 0xcdu32.into());
/// ```
#[doc(alias = "mpz_tdiv_r_2exp")]
#[must_use]
pub fn low_bits(x: &BigUint, count: u64) -> BigUint {
    if count >= x.bits() {
        return x.clone();
    }
    // The limb that the cut runs through may lose all its bits, and then zeros below it go too.
    let (whole, partial) = basic::locate(count);
    let top = x.limbs()[whole] & ((1 << partial) - 1);
    if top == 0 {
        return BigUint::from_limbs(&x.limbs()[..whole]);
    }
    BigUint::build(whole + 1, |out| {
        out[..whole].copy_from_slice(&x.limbs()[..whole]);
        out[whole] = top;
    })
}

/// The quotient and remainder of `x` by `2^count`: `x >> count` and [`low_bits`].
///
/// ```
/// assert_eq!(limbwise::math::split_bits(&0xabcdu32.into(), 8), (0xabu32.into(), 0xcdu32.into()));
/// ```
#[doc(alias = "mpz_tdiv_q_2exp")]
#[must_use]
pub fn split_bits(x: &BigUint, count: u64) -> (BigUint, BigUint) {
    (x >> count, low_bits(x, count))
}
