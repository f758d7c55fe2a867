//! limbwise under exactly the names of `num-bigint` 0.5.
#![no_std]

#[cfg(feature = "rand_core_0_9")]
pub use limbwise::BigRng09;
#[cfg(feature = "rand_core_0_10")]
pub use limbwise::BigRng010;
pub use limbwise::{
    BigInt, BigUint, ParseBigIntError, Sign, ToBigInt, ToBigUint, TryFromBigIntError, U32Digits,
    U64Digits,
};
#[cfg(any(feature = "rand_0_9", feature = "rand_0_10"))]
pub use limbwise::{RandomBits, UniformBigInt, UniformBigUint};
