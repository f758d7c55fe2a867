//! One-pass kernels. They take pointers because the output may be an input, or uninitialised.

use super::super::word::{Limb, add_carry, mul_add, sub_borrow};

/// `out = a + b` or `a - b`; returns the carry or borrow.
///
/// # Safety
/// Each pointer is valid for `len` limbs, and `out` equals or avoids each input.
#[inline]
pub unsafe fn add_sub<const SUBTRACT: bool>(
    out: *mut Limb,
    a: *const Limb,
    b: *const Limb,
    len: usize,
) -> Limb {
    let step = if SUBTRACT { sub_borrow } else { add_carry };
    let mut carry = false;
    for i in 0..len {
        // SAFETY: `i < len`, and limb `i` is read before it is written.
        unsafe {
            let limb;
            (limb, carry) = step(*a.add(i), *b.add(i), carry);
            out.add(i).write(limb);
        }
    }
    Limb::from(carry)
}

/// `out = a * b` for `SIGN` 0, or `out += SIGN * a * b`; returns the limb carried or borrowed.
///
/// # Safety
/// Each pointer is valid for `len` limbs. `out` avoids `a`, or equals it with `SIGN` 0.
#[inline]
pub unsafe fn mul_limb<const SIGN: i8>(
    out: *mut Limb,
    a: *const Limb,
    b: Limb,
    len: usize,
) -> Limb {
    let mut carry = 0;
    for i in 0..len {
        // SAFETY: `i < len`, and limb `i` is read before it is written.
        unsafe {
            // out - p = not(not(out) + p), and the carry of the sum is the borrow.
            let flip = if SIGN < 0 { Limb::MAX } else { 0 };
            let old = if SIGN == 0 { 0 } else { *out.add(i) ^ flip };
            let limb;
            (limb, carry) = mul_add(*a.add(i), b, old, carry);
            out.add(i).write(limb ^ flip);
        }
    }
    carry
}

/// `out = a << bits`, from the top down; returns the bits shifted out.
///
/// # Safety
/// Each pointer is valid for `len` limbs, `out` equals or avoids `a`, and `bits` is 1 to 63.
#[inline]
pub unsafe fn shl(out: *mut Limb, a: *const Limb, bits: u32, len: usize) -> Limb {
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
/// As for [`shl`].
#[inline]
pub unsafe fn shr(out: *mut Limb, a: *const Limb, bits: u32, len: usize) -> Limb {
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
