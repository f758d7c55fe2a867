//! Bytes in either order, unsigned and in two's complement.

use alloc::vec::Vec;

use num_traits::{FromBytes, ToBytes};

use super::{BigInt, BigUint};
use crate::limbs::{Limb, basic};

/// Fills `out` with the number in `bytes`, with `padding` as every byte above them.
fn read_le(out: &mut [Limb], bytes: &[u8], padding: Limb) {
    let (whole, top) = bytes.as_chunks();
    let top = top.iter().rfold(padding, |high, &byte| high << 8 | Limb::from(byte));
    let limbs = whole.iter().map(|&limb| Limb::from_le_bytes(limb)).chain([top]);
    out.iter_mut().zip(limbs).for_each(|(slot, limb)| *slot = limb);
}

fn read_be(out: &mut [Limb], bytes: &[u8], padding: Limb) {
    let (top, whole) = bytes.as_rchunks();
    let top = top.iter().fold(padding, |high, &byte| high << 8 | Limb::from(byte));
    let limbs = whole.iter().rev().map(|&limb| Limb::from_be_bytes(limb)).chain([top]);
    out.iter_mut().zip(limbs).for_each(|(slot, limb)| *slot = limb);
}

fn read(bytes: &[u8], negative: bool, reader: fn(&mut [Limb], &[u8], Limb)) -> BigUint {
    BigUint::build(bytes.len().div_ceil(8), |out| {
        reader(out, bytes, Limb::from(negative).wrapping_neg());
        if negative {
            basic::negate(out);
        }
    })
}

/// Fills `out` with the low bytes of `x`, the least significant first.
pub(crate) fn write_le(out: &mut [u8], x: &BigUint) {
    let mut limbs = x.limbs().iter().copied();
    let mut next = || limbs.next().unwrap_or(0).to_le_bytes();
    let (whole, top) = out.as_chunks_mut();
    whole.fill_with(&mut next);
    top.copy_from_slice(&next()[..top.len()]);
}

fn to_le(x: &BigUint, bits: u64) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(x.limbs().len() + 1);
    bytes.extend(x.limbs().iter().map(|limb| limb.to_le_bytes()));
    bytes.push([0; 8]);
    let mut bytes = bytes.into_flattened();
    bytes.truncate(bits.div_ceil(8).max(1) as usize);
    bytes
}

fn reversed(mut bytes: Vec<u8>) -> Vec<u8> {
    bytes.reverse();
    bytes
}

impl BigUint {
    /// The number with these bytes, the most significant first.
    pub fn from_bytes_be(bytes: &[u8]) -> BigUint {
        read(bytes, false, read_be)
    }

    /// The number with these bytes, the least significant first.
    pub fn from_bytes_le(bytes: &[u8]) -> BigUint {
        read(bytes, false, read_le)
    }

    /// The bytes, the most significant first; `[0]` for zero.
    pub fn to_bytes_be(&self) -> Vec<u8> {
        reversed(self.to_bytes_le())
    }

    /// The bytes, the least significant first; `[0]` for zero.
    pub fn to_bytes_le(&self) -> Vec<u8> {
        to_le(self, self.bits())
    }
}

impl BigInt {
    /// The number with this two's complement, the most significant byte first.
    pub fn from_signed_bytes_be(digits: &[u8]) -> BigInt {
        let negative = digits.first().is_some_and(|&top| top >= 0x80);
        BigInt::negated_if(negative, read(digits, negative, read_be))
    }

    /// The number with this two's complement, the least significant byte first.
    pub fn from_signed_bytes_le(digits: &[u8]) -> BigInt {
        let negative = digits.last().is_some_and(|&top| top >= 0x80);
        BigInt::negated_if(negative, read(digits, negative, read_le))
    }

    /// The shortest two's complement, the most significant byte first.
    ///
    /// ```
    /// # use limbwise::BigInt;
    /// assert_eq!(BigInt::from(128).to_signed_bytes_be(), [0x00, 0x80]);
    /// assert_eq!(BigInt::from(-128).to_signed_bytes_be(), [0x80]);
    /// ```
    pub fn to_signed_bytes_be(&self) -> Vec<u8> {
        reversed(self.to_signed_bytes_le())
    }

    /// The shortest two's complement, the least significant byte first.
    pub fn to_signed_bytes_le(&self) -> Vec<u8> {
        if !self.is_minus() {
            return to_le(&self.magnitude, self.bits() + 1);
        }
        let complement = &self.magnitude - 1u8;
        let mut bytes = to_le(&complement, complement.bits() + 1);
        bytes.iter_mut().for_each(|byte| *byte = !*byte);
        bytes
    }
}

macro_rules! byte_traits {
    ($big:ty: $from_be:ident $from_le:ident $to_be:ident $to_le:ident) => {
        impl FromBytes for $big {
            type Bytes = [u8];

            fn from_be_bytes(bytes: &[u8]) -> Self {
                Self::$from_be(bytes)
            }

            fn from_le_bytes(bytes: &[u8]) -> Self {
                Self::$from_le(bytes)
            }
        }

        impl ToBytes for $big {
            type Bytes = Vec<u8>;

            fn to_be_bytes(&self) -> Vec<u8> {
                self.$to_be()
            }

            fn to_le_bytes(&self) -> Vec<u8> {
                self.$to_le()
            }
        }
    };
}

byte_traits!(BigUint: from_bytes_be from_bytes_le to_bytes_be to_bytes_le);
byte_traits!(BigInt: from_signed_bytes_be from_signed_bytes_le to_signed_bytes_be to_signed_bytes_le);
