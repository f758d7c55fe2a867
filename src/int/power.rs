//! Powers, plain and modular.

use super::{BigInt, BigUint};
use crate::limbs::{Engine, Limb, basic, pow};

#[inline]
#[track_caller]
pub(super) fn nonzero_modulus(modulus: &BigUint) -> &[Limb] {
    assert!(*modulus != BigUint::ZERO, "attempt to calculate with zero modulus!");
    modulus.limbs()
}

/// The number congruent to `residue` or its negative that lies from zero towards `modulus`.
pub(super) fn with_sign_of(modulus: &BigInt, negative: bool, residue: BigUint) -> BigInt {
    let flip = negative != modulus.is_minus() && residue != BigUint::ZERO;
    BigInt::negated_if(
        modulus.is_minus(),
        if flip { &modulus.magnitude - residue } else { residue },
    )
}

impl BigUint {
    /// `self` to the power `exponent`, modulo `modulus`. The time taken depends on all three.
    ///
    /// ```
    /// use limbwise::BigUint;
    ///
    /// let [base, exponent, modulus] = [2u32, 123, 35].map(BigUint::from);
    /// assert_eq!(base.modpow(&exponent, &modulus), BigUint::from(8u32));
    /// ```
    ///
    /// # Panics
    /// If `modulus` is zero.
    pub fn modpow(&self, exponent: &Self, modulus: &Self) -> Self {
        let m = nonzero_modulus(modulus);
        BigUint::build(m.len(), |out| {
            pow::modpow(Engine::current(), out, self.limbs(), exponent.limbs(), m)
        })
    }
}

impl BigInt {
    /// `self` to the power `exponent`, modulo `modulus`. Like a floored remainder, the result is
    /// zero or has the sign of `modulus`.
    ///
    /// # Panics
    /// If `exponent` is negative or `modulus` is zero.
    pub fn modpow(&self, exponent: &Self, modulus: &Self) -> Self {
        assert!(!exponent.is_minus(), "negative exponentiation is not supported!");
        let negative = self.is_minus() && basic::bits_at(exponent.magnitude.limbs(), 0) & 1 == 1;
        with_sign_of(
            modulus,
            negative,
            self.magnitude.modpow(&exponent.magnitude, &modulus.magnitude),
        )
    }
}
