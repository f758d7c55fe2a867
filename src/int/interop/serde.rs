//! The stored form, which is `num-bigint`'s and must never change.
//!
//! A `BigUint` is a sequence of `u32` digits, the least significant first. A `Sign` is the `i8` -1,
//! 0 or 1. A `BigInt` is the pair of its sign and its magnitude.

use alloc::vec::Vec;
use core::fmt;

use serde::de::{Error, SeqAccess, Unexpected, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::int::{BigInt, BigUint, Sign};

impl Serialize for BigUint {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter_u32_digits())
    }
}

struct Digits;

impl<'de> Visitor<'de> for Digits {
    type Value = BigUint;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a sequence of unsigned 32-bit numbers")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut sequence: A) -> Result<BigUint, A::Error> {
        // The claimed length is input too, so it may not reserve much.
        let mut digits = Vec::with_capacity(sequence.size_hint().unwrap_or(0).min(1 << 16));
        while let Some(digit) = sequence.next_element()? {
            digits.push(digit);
        }
        Ok(BigUint::new(digits))
    }
}

impl<'de> Deserialize<'de> for BigUint {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Digits)
    }
}

impl Serialize for Sign {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_i8(self.cmp(&Sign::NoSign) as i8)
    }
}

impl<'de> Deserialize<'de> for Sign {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match i8::deserialize(deserializer)? {
            0 => Ok(Sign::NoSign),
            unit @ (-1 | 1) => Ok(Sign::minus_if(unit < 0)),
            other => Err(Error::invalid_value(
                Unexpected::Signed(other.into()),
                &"a sign of -1, 0, or 1",
            )),
        }
    }
}

impl Serialize for BigInt {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        (self.sign, &self.magnitude).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for BigInt {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Deserialize::deserialize(deserializer)
            .map(|(sign, magnitude)| BigInt::from_biguint(sign, magnitude))
    }
}
