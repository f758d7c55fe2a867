//! The `neon` backend: scalar carry chains in assembly, and shifts and floats in NEON.
//!
//! NEON is a compile-time feature of every target that builds this module, so no feature is detected.

mod floats;
mod multiplier;
mod shift;
pub mod sums;

pub use floats::Floats;
pub use multiplier::has_slow_multiplier;
pub use shift::{shl, shr};

use super::Kind;
pub use super::assembly::*;

pub fn supported_kinds() -> &'static [Kind] {
    &[Kind::Neon]
}

pub fn cpu_features() -> impl Iterator<Item = &'static str> {
    core::iter::once("neon")
}
