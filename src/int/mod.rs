//! [`BigUint`] and [`BigInt`]: storage, operators and conversions over the limb algorithms.

mod buffer;
mod error;
mod float;
mod ops;
mod power;
mod primitive;
mod signed;
mod text;
mod traits;
mod unsigned;

pub use error::{ParseBigIntError, TryFromBigIntError};
pub use primitive::{ToBigInt, ToBigUint};
pub use signed::{BigInt, Sign};
pub use unsigned::BigUint;
