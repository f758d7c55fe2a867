//! The `neon` backend: scalar carry chains in assembly, and shifts in NEON.
//!
//! NEON is a compile-time feature of every target that builds this module, so no feature is detected.
//! The assembly uses only x0 to x15, which no ABI reserves and every ABI lets a callee clobber.

mod floats;
mod multiplier;
mod shift;
pub mod sums;

use core::arch::naked_asm;

pub use floats::Floats;
pub use multiplier::has_slow_multiplier;
pub use shift::{shl, shr};

pub use super::portable::montgomery_unrolled;
use super::portable::rows;
use super::{Kind, Limb};

pub fn supported_kinds() -> &'static [Kind] {
    &[Kind::Neon]
}

pub fn cpu_features() -> impl Iterator<Item = &'static str> {
    core::iter::once("neon")
}

/// The body of a routine, with its unwind information.
macro_rules! routine {
    ($this:path, $file:literal, $name:ident = $value:expr) => {
        naked_asm!(
            include_str!("../../../asm/begin.s"),
            include_str!("../../../asm/aarch64/leaf.s"),
            include_str!(concat!("../../../asm/aarch64/", $file)),
            include_str!("../../../asm/end.s"),
            this = sym $this,
            coff = const cfg!(coff) as u8,
            $name = const $value,
        )
    };
}

/// # Safety
/// As for [`super::portable::add_sub`].
#[unsafe(naked)]
pub unsafe extern "C" fn add_sub<const SUBTRACT: bool>(
    out: *mut Limb,
    a: *const Limb,
    b: *const Limb,
    len: usize,
) -> Limb {
    routine!(add_sub::<SUBTRACT>, "add_sub.s", subtract = SUBTRACT as u8)
}

/// # Safety
/// As for [`super::portable::mul_limb`].
#[unsafe(naked)]
pub unsafe extern "C" fn mul_limb<const SIGN: i8>(
    out: *mut Limb,
    a: *const Limb,
    b: Limb,
    len: usize,
) -> Limb {
    routine!(mul_limb::<SIGN>, "mul_limb.s", sign = SIGN)
}

struct AssemblyRows;

impl rows::Rows for AssemblyRows {
    #[inline(always)]
    unsafe fn mul_limb<const SIGN: i8>(
        out: *mut Limb,
        a: *const Limb,
        b: Limb,
        len: usize,
    ) -> Limb {
        // SAFETY: the contracts are the same.
        unsafe { mul_limb::<SIGN>(out, a, b, len) }
    }
}

rows::define_kernels!(AssemblyRows);
