//! Algorithms on little-endian limb slices. `B` is 2^64 throughout.
//!
//! Outputs and scratch may hold anything on entry. An operand called *trimmed* has no leading zero
//! limb; others may have any number.

pub(crate) mod basic;
pub(crate) mod div;
mod engine;
pub(crate) mod mul;
pub(crate) mod pow;
pub(crate) mod radix;
pub(crate) mod scratch;
pub(crate) mod thresholds;

pub(crate) use engine::Engine;

pub(crate) use crate::kernels::Limb;
