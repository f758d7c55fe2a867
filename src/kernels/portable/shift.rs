//! Shifts in groups that are read before they are written, which lets the compiler use vectors.

use core::array::from_fn;

use super::super::Limb;
use super::super::vector_shift::{Funnel, shl_with, shr_with};

struct Arrays;

impl Funnel for Arrays {
    const LIMBS: usize = 4;

    #[inline(always)]
    unsafe fn funnel(out: *mut Limb, low: *const Limb, right: u32) {
        // SAFETY: the caller vouches for the pointers.
        unsafe {
            let [low, high] = [low, low.add(1)].map(|limbs| limbs.cast::<[Limb; 4]>().read());
            let shifted = from_fn(|i| low[i] >> right | high[i] << (Limb::BITS - right));
            out.cast::<[Limb; 4]>().write(shifted);
        }
    }
}

/// `out = a << bits`; returns the bits shifted out.
///
/// # Safety
/// Each pointer is valid for `len` limbs, `bits` is 1 to 63, and `out` avoids `a` or is not below it.
pub unsafe fn shl(out: *mut Limb, a: *const Limb, bits: u32, len: usize) -> Limb {
    // SAFETY: the contracts are the same.
    unsafe { shl_with::<Arrays>(out, a, bits, len) }
}

/// `out = a >> bits`; returns the bits shifted out.
///
/// # Safety
/// As for [`shl`], but `out` avoids `a` or is not above it.
pub unsafe fn shr(out: *mut Limb, a: *const Limb, bits: u32, len: usize) -> Limb {
    // SAFETY: the contracts are the same.
    unsafe { shr_with::<Arrays>(out, a, bits, len) }
}
