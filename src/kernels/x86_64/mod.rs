//! The `adx` and `ifma` backends. They share the scalar kernels; `ifma` adds the AVX-512 lanes.

mod avx2;
mod avx512;
mod cpuid;
mod shift;
pub mod vector_add;

pub use avx2::Floats;
pub use avx512::Avx512;
pub use cpuid::{cpu_features, divides_quickly, halves_its_vectors, supported_kinds};
pub use shift::{shl, shr};

pub use super::assembly::*;

/// Given AVX2 too, the compiler would look up four bits at a time, which is slower.
#[target_feature(enable = "popcnt")]
pub fn count_ones(a: &[super::Limb]) -> u64 {
    super::portable::count_ones(a)
}
