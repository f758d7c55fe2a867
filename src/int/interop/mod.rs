//! The traits of optional dependencies.

#[cfg(feature = "arbitrary")]
mod arbitrary;
#[cfg(feature = "quickcheck")]
mod quickcheck;
#[cfg(any(feature = "rand_0_8", feature = "rand_core_0_9", feature = "rand_core_0_10"))]
pub mod random;
#[cfg(feature = "serde")]
mod serde;
#[cfg(feature = "zeroize")]
mod zeroize;
