//! Arithmetic modulo a fixed number: the [`Ring`] trait, the algorithms over it, and the choice of method.
//!
//! A number `x` is held as `x R` modulo `m`, for a power of two `R`. This is Montgomery's form:
//! products then need dividing by `R`, which is far cheaper than dividing by `m`. An even modulus has
//! `R = 1`. How an element fills its [`Block`]s is known only to its ring.

pub mod batching;
mod by_products;
mod choice;
mod interface;
mod inverses;
mod lockstep;
pub mod lucas;
mod on_limbs;
mod prepared;
#[cfg(test)]
mod tests;

pub use choice::{AnyRing, Purpose};
pub use interface::{Products, Ring, ScalarRing};
pub use inverses::inverses;
pub use lockstep::Lockstep;
pub use prepared::PreparedModulus;

pub use crate::kernels::Block;
