//! Shifts over any vector width. The portable kernel finishes the last few limbs.

use super::{Limb, portable};

pub trait Funnel {
    const LIMBS: usize;

    /// `out[i] = low[i] >> right | low[i + 1] << (64 - right)` for `i < LIMBS`, with every read
    /// before the write.
    ///
    /// # Safety
    /// The CPU has the instructions, and those limbs exist.
    unsafe fn funnel(out: *mut Limb, low: *const Limb, right: u32);
}

/// # Safety
/// As for [`portable::shl`], and the CPU has the instructions of `F`.
#[inline(always)]
pub unsafe fn shl_with<F: Funnel>(
    out: *mut Limb,
    a: *const Limb,
    bits: u32,
    mut len: usize,
) -> Limb {
    let Some(top) = len.checked_sub(1) else { return 0 };
    // SAFETY: each step reads from limb `len - 1 >= 0` up to what the last step wrote, and writes
    // only limbs that no later step reads.
    unsafe {
        let spilled = *a.add(top) >> (Limb::BITS - bits);
        while len > F::LIMBS {
            len -= F::LIMBS;
            F::funnel(out.add(len), a.add(len - 1), Limb::BITS - bits);
        }
        portable::shl(out, a, bits, len);
        spilled
    }
}

/// # Safety
/// As for [`portable::shr`], and the CPU has the instructions of `F`.
#[inline(always)]
pub unsafe fn shr_with<F: Funnel>(out: *mut Limb, a: *const Limb, bits: u32, len: usize) -> Limb {
    if len == 0 {
        return 0;
    }
    // SAFETY: each step reads up to limb `done + LIMBS < len`, and writes only limbs that no later
    // step reads.
    unsafe {
        let spilled = *a << (Limb::BITS - bits);
        let mut done = 0;
        while len - done > F::LIMBS {
            F::funnel(out.add(done), a.add(done), bits);
            done += F::LIMBS;
        }
        portable::shr(out.add(done), a.add(done), bits, len - done);
        spilled
    }
}
