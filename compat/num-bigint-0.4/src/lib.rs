//! limbwise under exactly the names of `num-bigint` 0.4.
#![no_std]

pub use limbwise::{
    BigInt, BigUint, ParseBigIntError, Sign, ToBigInt, ToBigUint, TryFromBigIntError, U32Digits,
    U64Digits,
};
#[cfg(feature = "rand")]
pub use limbwise::{RandBigInt, RandomBits, UniformBigInt, UniformBigUint};
