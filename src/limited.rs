//! Operations that can make a huge result from small operands, under a limit on its size.
//!
//! Use them where an exponent or a shift count comes from outside the program.

use core::fmt;

use crate::int::power::power;
use crate::math::log2_bounds;
use crate::{BigInt, BigUint};

/// The result would have more bits than the limit allows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooLarge {
    max_bits: u64,
}

impl fmt::Display for TooLarge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the result would have more than {} bits", self.max_bits)
    }
}

impl core::error::Error for TooLarge {}

mod sealed {
    pub trait Sealed {}
    impl Sealed for crate::BigUint {}
    impl Sealed for crate::BigInt {}
}

/// Powers and shifts that fail exactly when the result's magnitude has more than `max_bits` bits.
///
/// ```
/// use limbwise::BigInt;
/// use limbwise::limited::Limited;
///
/// assert_eq!(BigInt::from(-3).pow_within(5, 8), Ok(BigInt::from(-243)));
/// assert!(BigInt::from(9).pow_within(u64::MAX, 1 << 20).is_err());
/// ```
pub trait Limited: Sized + sealed::Sealed {
    /// `self` to the power `exponent`. It fails at once, unless the result is too close to the limit
    /// to tell, within one part in 2^60; that result is computed.
    fn pow_within(&self, exponent: u64, max_bits: u64) -> Result<Self, TooLarge>;

    /// `self << bits`. It fails at once.
    fn shl_within(&self, bits: u64, max_bits: u64) -> Result<Self, TooLarge>;
}

fn check(bits: u128, max_bits: u64) -> Result<(), TooLarge> {
    if bits > max_bits.into() { Err(TooLarge { max_bits }) } else { Ok(()) }
}

impl Limited for BigUint {
    fn pow_within(&self, exponent: u64, max_bits: u64) -> Result<Self, TooLarge> {
        if *self > BigUint::ONE {
            // No memory holds 2^63 bits, and `power` would panic on counting more.
            let least_log = log2_bounds(self).0.saturating_mul(exponent.into()) >> 64;
            check(least_log + 1, max_bits.min(1 << 62))?;
        }
        let result = power(self, &exponent.into());
        check(result.bits().into(), max_bits).map(|()| result)
    }

    fn shl_within(&self, bits: u64, max_bits: u64) -> Result<Self, TooLarge> {
        if *self != BigUint::ZERO {
            check(u128::from(self.bits()) + u128::from(bits), max_bits.min(1 << 62))?;
        }
        Ok(self << bits)
    }
}

impl Limited for BigInt {
    fn pow_within(&self, exponent: u64, max_bits: u64) -> Result<Self, TooLarge> {
        let magnitude = self.magnitude().pow_within(exponent, max_bits)?;
        Ok(BigInt::negated_if(self.is_minus() && exponent % 2 == 1, magnitude))
    }

    fn shl_within(&self, bits: u64, max_bits: u64) -> Result<Self, TooLarge> {
        Ok(BigInt::negated_if(self.is_minus(), self.magnitude().shl_within(bits, max_bits)?))
    }
}
