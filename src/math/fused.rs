//! A product and a sum in one operation.

use crate::BigUint;
use crate::int::{fused, negative_difference};

/// `sum += a * b`. Where a factor is below 2^64, it takes one pass and no temporary.
///
/// ```
/// let mut sum = 100u32.into();
/// limbwise::math::add_mul(&mut sum, &6u32.into(), &7u32.into());
/// assert_eq!(sum, 142u32.into());
/// ```
#[doc(alias = "mpz_addmul", alias = "mpz_addmul_ui")]
pub fn add_mul(sum: &mut BigUint, a: &BigUint, b: &BigUint) {
    fused::add_product(sum, a, b);
}

/// `sum -= a * b`, as [`add_mul`].
///
/// ```
/// let mut sum = 100u32.into();
/// limbwise::math::sub_mul(&mut sum, &6u32.into(), &7u32.into());
/// assert_eq!(sum, 58u32.into());
/// ```
///
/// # Panics
/// If the product exceeds `sum`.
#[doc(alias = "mpz_submul", alias = "mpz_submul_ui")]
#[track_caller]
pub fn sub_mul(sum: &mut BigUint, a: &BigUint, b: &BigUint) {
    if fused::subtract_product(sum, a, b) {
        negative_difference();
    }
}
