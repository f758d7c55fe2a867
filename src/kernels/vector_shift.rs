//! Shifts over any vector width. The last few limbs go one by one.

use super::Limb;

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
/// As for [`shl_by_limbs`], and the CPU has the instructions of `F`.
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
        shl_by_limbs(out, a, bits, len);
        spilled
    }
}

/// # Safety
/// As for [`shr_by_limbs`], and the CPU has the instructions of `F`.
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
        shr_by_limbs(out.add(done), a.add(done), bits, len - done);
        spilled
    }
}

/// `out = a << bits`, from the top down; returns the bits shifted out.
///
/// # Safety
/// Each pointer is valid for `len` limbs, `bits` is 1 to 63, and `out` avoids `a` or is not below it.
#[inline]
unsafe fn shl_by_limbs(out: *mut Limb, a: *const Limb, bits: u32, len: usize) -> Limb {
    let Some(top) = len.checked_sub(1) else { return 0 };
    // SAFETY: every index is at most `top`, and each limb is read before it is written.
    unsafe {
        let spilled = *a.add(top) >> (Limb::BITS - bits);
        for i in (1..=top).rev() {
            out.add(i).write(*a.add(i) << bits | *a.add(i - 1) >> (Limb::BITS - bits));
        }
        out.write(*a << bits);
        spilled
    }
}

/// `out = a >> bits`, from the bottom up; returns the bits shifted out.
///
/// # Safety
/// As for [`shl_by_limbs`], but `out` avoids `a` or is not above it.
#[inline]
unsafe fn shr_by_limbs(out: *mut Limb, a: *const Limb, bits: u32, len: usize) -> Limb {
    let Some(top) = len.checked_sub(1) else { return 0 };
    // SAFETY: every index is at most `top`, and each limb is read before it is written.
    unsafe {
        let spilled = *a << (Limb::BITS - bits);
        for i in 0..top {
            out.add(i).write(*a.add(i) >> bits | *a.add(i + 1) << (Limb::BITS - bits));
        }
        out.add(top).write(*a.add(top) >> bits);
        spilled
    }
}
