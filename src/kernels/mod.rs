//! The inner loops, and the choice among them.
//!
//! Everything exported here is safe: a [`Backend`] proves that the CPU has its instructions, and
//! its methods check every length before a kernel runs. Numbers are little-endian limb slices.
#![allow(unsafe_code)]

mod backend;
pub mod ifma;
mod linear;
mod portable;
mod quadratic;
pub mod word;

pub use backend::{Backend, Kind};
pub use word::Limb;

cfg_if::cfg_if! {
    if #[cfg(native_kernels = "x86_64")] {
        mod vector_shift;
        mod x86_64;
        use x86_64 as native;
    } else if #[cfg(native_kernels = "aarch64")] {
        mod aarch64;
        mod vector_shift;
        use aarch64 as native;
    } else {
        use portable as native;
    }
}

/// Calls the native kernel of this name, or its portable twin.
macro_rules! dispatch {
    ($backend:expr, $kernel:ident $(::<$($generic:tt),*>)? ($($argument:expr),*)) => {
        if $backend.has_native_kernels() {
            super::native::$kernel $(::<$($generic),*>)? ($($argument),*)
        } else {
            super::portable::$kernel $(::<$($generic),*>)? ($($argument),*)
        }
    };
}
use dispatch;

#[cfg(test)]
mod tests;
