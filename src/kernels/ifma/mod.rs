//! Arithmetic in radix 2^52, eight digits to a vector.
//!
//! IFMA adds the low or the high 52 bits of a digit product to a 64-bit lane. The 12 spare bits
//! let 4,096 such halves pile up before any carry has to move. The algorithms are written once over
//! [`lanes::Lanes`], which plain arrays implement too, so they can be tested on any machine.

#[cfg(any(test, limbwise_lanes, not(native_kernels = "x86_64")))]
mod array;
mod batch;
mod columns;
mod digits;
mod fold;
mod in_registers;
pub(super) mod lanes;
mod montgomery;
mod product;
mod tiles;
mod unrolled;

#[cfg(any(test, limbwise_lanes, not(native_kernels = "x86_64")))]
pub(super) use array::ArrayLanes;
pub(super) use batch::WideBatch;

pub use lanes::{Block, LANES};
pub use montgomery::VectorMontgomery;

/// The lanes that a backend runs the vector algorithms on.
#[derive(Clone, Copy, Debug)]
pub enum VectorUnit {
    #[cfg(native_kernels = "x86_64")]
    Avx512(super::native::Avx512),
    #[cfg(any(test, limbwise_lanes, not(native_kernels = "x86_64")))]
    #[cfg_attr(not(test), allow(dead_code, reason = "only tests choose it"))]
    Array,
}

/// Runs `$body` with `$lanes` bound to the unit's [`lanes::Lanes`], and its instructions enabled.
macro_rules! with_lanes {
    ($unit:expr, |$lanes:ident| $body:expr) => {
        match $unit {
            #[cfg(native_kernels = "x86_64")]
            $crate::kernels::ifma::VectorUnit::Avx512($lanes) => $lanes.enter(
                #[inline(always)]
                || $body,
            ),
            #[cfg(any(test, limbwise_lanes, not(native_kernels = "x86_64")))]
            $crate::kernels::ifma::VectorUnit::Array => {
                let $lanes = $crate::kernels::ifma::ArrayLanes;
                $lanes.enter(|| $body)
            }
        }
    };
}
pub(super) use with_lanes;
