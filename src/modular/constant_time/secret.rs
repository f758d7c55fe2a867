//! [`Secret`]: an unsigned integer of fixed width.

use alloc::vec::Vec;
use core::fmt;

use subtle::{Choice, ConstantTimeEq, ConstantTimeGreater, ConstantTimeLess};
use zeroize::{Zeroize, ZeroizeOnDrop, Zeroizing};

use super::super::Error;
use crate::BigUint;
use crate::limbs::secret::{self, Limbs};
use crate::limbs::{Engine, Limb, basic};

/// An unsigned integer whose width is public and whose value is not. It is wiped on drop.
///
/// The width is a nonzero multiple of 64 bits. Operands may differ in width. Compare them through
/// [`ConstantTimeEq`], [`ConstantTimeGreater`] and [`ConstantTimeLess`].
pub struct Secret(pub(super) Limbs);

impl Secret {
    /// Reads big-endian bytes. The width is theirs, rounded up.
    pub fn from_be_bytes(bytes: &[u8]) -> Secret {
        let mut limbs = secret::zeroed(bytes.len().div_ceil(8).max(1));
        for (limb, bytes) in limbs.iter_mut().zip(bytes.rchunks(8)) {
            *limb = bytes.iter().fold(0, |above, &byte| above << 8 | Limb::from(byte));
        }
        Secret(limbs)
    }

    /// Reads little-endian bytes. The width is theirs, rounded up.
    ///
    /// ```
    /// # use limbwise::modular::constant_time::Secret;
    /// assert_eq!(Secret::from_le_bytes(&[0x34, 0x12]).reveal(), 0x1234u32.into());
    /// ```
    #[doc(alias = "mpz_import")]
    #[must_use]
    pub fn from_le_bytes(bytes: &[u8]) -> Secret {
        let mut limbs = secret::zeroed(bytes.len().div_ceil(8).max(1));
        for (index, &byte) in bytes.iter().enumerate() {
            limbs[index / 8] |= Limb::from(byte) << (8 * (index % 8));
        }
        Secret(limbs)
    }

    /// Copies `value` to a width of `bits`, rounded up. The length of `value` leaks.
    ///
    /// # Errors
    /// [`Error::TooWide`] if `value` has more than `bits` bits.
    pub fn from_biguint(value: &BigUint, bits: u32) -> Result<Secret, Error> {
        if value.bits() > bits.into() {
            return Err(Error::TooWide { limit: bits.into() });
        }
        Ok(Secret(secret::padded(value.limbs(), bits.div_ceil(64).max(1) as usize)))
    }

    /// The big-endian bytes of the whole width.
    pub fn to_be_bytes(&self) -> Zeroizing<Vec<u8>> {
        let mut bytes = Zeroizing::new(alloc::vec![0; 8 * self.0.len()]);
        for (bytes, limb) in bytes.rchunks_mut(8).zip(self.0.iter()) {
            bytes.copy_from_slice(&limb.to_be_bytes());
        }
        bytes
    }

    /// The little-endian bytes of the whole width.
    ///
    /// ```
    /// # use limbwise::modular::constant_time::Secret;
    /// assert_eq!(*Secret::from_be_bytes(&[1, 2]).to_le_bytes(), [2, 1, 0, 0, 0, 0, 0, 0]);
    /// ```
    #[doc(alias = "mpz_export")]
    #[must_use]
    pub fn to_le_bytes(&self) -> Zeroizing<Vec<u8>> {
        let mut bytes = self.to_be_bytes();
        bytes.reverse();
        bytes
    }

    /// The value as an ordinary integer, which is neither constant-time nor wiped.
    pub fn reveal(&self) -> BigUint {
        BigUint::from_limbs(&self.0)
    }

    /// The width in bits.
    pub fn width(&self) -> u64 {
        64 * self.0.len() as u64
    }

    /// Both at the greater width.
    fn widened(&self, other: &Secret) -> [Limbs; 2] {
        [self, other].map(|x| secret::padded(&x.0, self.0.len().max(other.0.len())))
    }

    /// The sum, wrapped to the greater width, and whether it wrapped.
    pub fn overflowing_add(&self, other: &Secret) -> (Secret, Choice) {
        let [mut sum, other] = self.widened(other);
        let carry = Engine::current().add_assign(&mut sum, &other);
        (Secret(sum), choice(carry))
    }

    /// The difference, wrapped to the greater width, and whether it wrapped.
    pub fn overflowing_sub(&self, other: &Secret) -> (Secret, Choice) {
        let [mut difference, other] = self.widened(other);
        let borrow = Engine::current().sub_assign(&mut difference, &other);
        (Secret(difference), choice(borrow))
    }

    /// The product, as wide as both together.
    pub fn widening_mul(&self, other: &Secret) -> Secret {
        let (long, short) =
            if self.0.len() >= other.0.len() { (self, other) } else { (other, self) };
        let mut product = secret::zeroed(long.0.len() + short.0.len());
        Engine::current().mul_schoolbook(&mut product, &long.0, &short.0);
        Secret(product)
    }

    /// Shifts left by a public count, at the same width. The bits that leave it are lost, so a count
    /// of the width or more gives zero.
    ///
    /// ```
    /// # use limbwise::modular::constant_time::Secret;
    /// let x = Secret::from_be_bytes(&[0b11]);
    /// assert_eq!(x.unbounded_shl(63).reveal(), (1u64 << 63).into());
    /// ```
    #[doc(alias = "mpn_lshift")]
    #[must_use]
    pub fn unbounded_shl(&self, count: u64) -> Secret {
        let (len, (limbs, bits)) = (self.0.len(), basic::locate(count));
        let (mut shifted, kept) = (secret::zeroed(len), len.saturating_sub(limbs));
        basic::shl_bits(Engine::current(), &mut shifted[len - kept..], &self.0[..kept], bits);
        Secret(shifted)
    }

    /// Shifts right by a public count, at the same width. A count of the width or more gives zero.
    ///
    /// ```
    /// # use limbwise::modular::constant_time::Secret;
    /// assert_eq!(Secret::from_be_bytes(&[0xab, 0xcd]).unbounded_shr(4).reveal(), 0xabcu32.into());
    /// ```
    #[doc(alias = "mpn_rshift")]
    #[must_use]
    pub fn unbounded_shr(&self, count: u64) -> Secret {
        let (len, (limbs, bits)) = (self.0.len(), basic::locate(count));
        let (mut shifted, kept) = (secret::zeroed(len), len.saturating_sub(limbs));
        basic::shr_bits(Engine::current(), &mut shifted[..kept], &self.0[len - kept..], bits);
        Secret(shifted)
    }

    /// `b` if `choice` is set and `a` if not, at the greater width.
    pub fn select(a: &Secret, b: &Secret, choice: Choice) -> Secret {
        let [mut chosen, b] = a.widened(b);
        secret::assign_if(choice.unwrap_u8().into(), &mut chosen, &b);
        Secret(chosen)
    }
}

pub(super) fn choice(bit: Limb) -> Choice {
    Choice::from(bit as u8)
}

/// Not derived, so that `clone_from` drops and wipes the old value rather than reallocating it.
impl Clone for Secret {
    fn clone(&self) -> Secret {
        Secret(secret::padded(&self.0, self.0.len()))
    }
}

impl ConstantTimeEq for Secret {
    fn ct_eq(&self, other: &Secret) -> Choice {
        let [a, b] = self.widened(other);
        choice(secret::is_zero(a.iter().zip(b.iter()).fold(0, |any, (a, b)| any | a ^ b)))
    }
}

impl ConstantTimeGreater for Secret {
    fn ct_gt(&self, other: &Secret) -> Choice {
        other.overflowing_sub(self).1
    }
}

impl ConstantTimeLess for Secret {}

/// Sets it to zero, and keeps its width.
impl Zeroize for Secret {
    fn zeroize(&mut self) {
        self.0[..].zeroize();
    }
}

impl ZeroizeOnDrop for Secret {}

/// Shows the width alone.
impl fmt::Debug for Secret {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Secret").field("width", &self.width()).finish_non_exhaustive()
    }
}
