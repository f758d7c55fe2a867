//! Kernels in plain Rust. Each native kernel has a twin here, whose contract it shares; a native
//! kernel also needs the CPU features of its backend.

#[cfg(any(test, narrow_multiplier))]
mod digit_rows;
#[cfg(any(test, narrow_multiplier))]
mod digits;
#[cfg(test)]
pub mod floats;
#[cfg(any(test, limbwise_lanes))]
pub mod lanes;
mod linear;
pub mod rows;
mod shift;
#[cfg(all(test, not(native_kernels = "aarch64")))]
pub mod sums;

pub use linear::{add_sub, add_sub_inline, count_ones, mul_limb};
pub use rows::montgomery_unrolled;
pub use shift::{shl, shr};

use super::Limb;

struct PlainRows;

impl rows::Rows for PlainRows {
    #[inline(always)]
    unsafe fn mul_limb<const SIGN: i8>(
        out: *mut Limb,
        a: *const Limb,
        b: Limb,
        len: usize,
    ) -> Limb {
        // SAFETY: the contracts are the same.
        unsafe { linear::row::<SIGN>(out, a, b, len) }
    }
}

#[cfg(narrow_multiplier)]
rows::define_kernels!(digits::DigitRows);
#[cfg(not(narrow_multiplier))]
rows::define_kernels!(PlainRows);

#[cfg(not(any(native_kernels = "x86_64", native_kernels = "aarch64")))]
pub fn supported_kinds() -> &'static [super::Kind] {
    &[]
}

#[cfg(not(any(native_kernels = "x86_64", native_kernels = "aarch64")))]
pub fn cpu_features() -> impl Iterator<Item = &'static str> {
    core::iter::empty()
}
