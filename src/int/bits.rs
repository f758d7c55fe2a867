//! Reading, counting and setting single bits.

use super::unsigned::Repr;
use super::{BigInt, BigUint};
use crate::limbs::basic;

impl BigUint {
    /// The number of zeros below the lowest one, or `None` for zero.
    #[inline]
    pub fn trailing_zeros(&self) -> Option<u64> {
        basic::trailing_zeros(self.limbs())
    }

    /// The number of ones below the lowest zero.
    pub fn trailing_ones(&self) -> u64 {
        let whole = self.limbs().iter().take_while(|&&limb| limb == u64::MAX).count() as u64 * 64;
        whole + u64::from(basic::bits_at(self.limbs(), whole).trailing_ones())
    }

    /// The number of ones.
    pub fn count_ones(&self) -> u64 {
        basic::count_ones(self.limbs())
    }

    /// Whether the bit worth `2^bit` is set.
    #[inline]
    pub fn bit(&self, bit: u64) -> bool {
        basic::bits_at(self.limbs(), bit) & 1 == 1
    }

    /// Sets or clears the bit worth `2^bit`.
    pub fn set_bit(&mut self, bit: u64, value: bool) {
        if self.bit(bit) == value {
            return;
        }
        let Repr::Large(limbs) = &mut self.0 else { return *self ^= BigUint::ONE << bit };
        let (index, shift) = basic::locate(bit);
        if index >= limbs.len() {
            limbs.resize(index.saturating_add(1)).fill(0);
        }
        limbs[index] ^= 1 << shift;
        self.normalise();
    }
}

impl BigInt {
    /// The number of zeros below the lowest one, or `None` for zero.
    #[inline]
    pub fn trailing_zeros(&self) -> Option<u64> {
        self.magnitude.trailing_zeros()
    }

    /// Whether the bit worth `2^bit` is set in the two's complement.
    pub fn bit(&self, bit: u64) -> bool {
        // Negating flips every bit above the lowest one.
        let flipped = self.is_minus() && self.trailing_zeros().is_some_and(|lowest| bit > lowest);
        self.magnitude.bit(bit) != flipped
    }

    /// Sets or clears the bit worth `2^bit` in the two's complement.
    pub fn set_bit(&mut self, bit: u64, value: bool) {
        if !self.is_minus() {
            self.magnitude.set_bit(bit, value);
            self.set_sign(super::Sign::Plus);
        } else if self.trailing_zeros().is_some_and(|lowest| bit > lowest) {
            self.magnitude.set_bit(bit, !value);
        } else if self.bit(bit) != value {
            *self += BigInt::negated_if(!value, BigUint::ONE << bit);
        }
    }
}
