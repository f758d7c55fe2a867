//! The scalar kernels in assembly. Both architectures have the same routines, in `asm/`, where each
//! file states its equation and registers.
//!
//! The quadratic kernels cut one operand into strips of up to eight limbs. A strip keeps its
//! running sum in registers, so memory is touched once for every eight products.
//!
//! Every function here needs its backend's CPU features, and keeps the contract of its portable twin.
#![allow(clippy::missing_safety_doc, reason = "the portable twins state the contracts")]

#[cfg(native_kernels = "x86_64")]
mod division;

#[cfg(native_kernels = "x86_64")]
pub use division::{DIVISOR_LIMBS, division_rows};

use super::Limb;
use super::quadratic::UNROLLED_LIMBS;

#[cfg(native_kernels = "x86_64")]
macro_rules! source {
    ($file:literal) => {
        include_str!(concat!("../../../asm/x86_64/", $file))
    };
}

#[cfg(native_kernels = "aarch64")]
macro_rules! source {
    ($file:literal) => {
        include_str!(concat!("../../../asm/aarch64/", $file))
    };
}

/// The body of a routine, with the shared macros and its unwind information.
///
/// Routines must be `extern "C"`. Windows' Control Flow Guard takes the target of an indirect call
/// in rax, which the compiler sets only for the platform's own convention.
macro_rules! routine {
    ($this:path, $file:literal $(, $name:ident = $value:expr)*) => {
        core::arch::naked_asm!(
            include_str!("../../../asm/begin.s"),
            source!("frame.s"),
            source!("macros.s"),
            source!($file),
            source!("purge.s"),
            include_str!("../../../asm/end.s"),
            this = sym $this,
            coff = const cfg!(coff) as u8,
            $($name = const $value),*
        )
    };
}
#[cfg(native_kernels = "x86_64")]
use {routine, source};

/// The instance of a routine for a width of 1 to 8 limbs.
macro_rules! of_width {
    ($width:expr, $routine:ident $(, $flag:expr)?) => {
        (const { &[
            $routine::<1 $(, $flag)?>, $routine::<2 $(, $flag)?>, $routine::<3 $(, $flag)?>,
            $routine::<4 $(, $flag)?>, $routine::<5 $(, $flag)?>, $routine::<6 $(, $flag)?>,
            $routine::<7 $(, $flag)?>, $routine::<8 $(, $flag)?>,
        ] })[$width - 1]
    };
}

#[unsafe(naked)]
pub unsafe extern "C" fn add_sub<const SUBTRACT: bool>(
    out: *mut Limb,
    a: *const Limb,
    b: *const Limb,
    len: usize,
) -> Limb {
    routine!(add_sub::<SUBTRACT>, "add_sub.s", subtract = SUBTRACT as u8)
}

#[unsafe(naked)]
pub unsafe extern "C" fn mul_limb<const SIGN: i8>(
    out: *mut Limb,
    a: *const Limb,
    b: Limb,
    len: usize,
) -> Limb {
    routine!(mul_limb::<SIGN>, "mul_limb.s", sign = SIGN)
}

#[unsafe(naked)]
unsafe extern "C" fn mul_strip<const K: usize, const ADD: bool>(
    out: *mut Limb,
    a: *const Limb,
    n: usize,
    b: *const Limb,
) {
    routine!(mul_strip::<K, ADD>, "mul_strip.s", k = K, add = ADD as u8)
}

#[unsafe(naked)]
unsafe extern "C" fn square_strip<const K: usize, const ADD: bool>(
    out: *mut Limb,
    a: *const Limb,
    n: usize,
) {
    routine!(square_strip::<K, ADD>, "square_strip.s", k = K, add = ADD as u8)
}

#[unsafe(naked)]
unsafe extern "C" fn square_diagonal(out: *mut Limb, a: *const Limb, n: usize) {
    routine!(square_diagonal, "square_diagonal.s")
}

#[unsafe(naked)]
unsafe extern "C" fn reduce_strip<const K: usize>(
    t: *mut Limb,
    m: *const Limb,
    n: usize,
    neg_inverse: Limb,
) {
    routine!(reduce_strip::<K>, "reduce_strip.s", k = K)
}

#[unsafe(naked)]
unsafe extern "C" fn fixed_product<const K: usize, const SQUARE: bool>(
    out: *mut Limb,
    a: *const Limb,
    b: *const Limb,
) {
    routine!(fixed_product::<K, SQUARE>, "fixed_product.s", k = K, square = SQUARE as u8)
}

#[unsafe(naked)]
unsafe extern "C" fn fixed_montgomery<const K: usize, const SQUARE: bool>(
    x: *mut Limb,
    y: *const Limb,
    m: *const Limb,
    neg_inverse: Limb,
) {
    routine!(fixed_montgomery::<K, SQUARE>, "fixed_montgomery.s", k = K, square = SQUARE as u8)
}

/// Cuts `0..len` into `(start, width)` strips. Narrow strips are slow, so the last two share.
#[inline(always)]
fn strips(len: usize) -> impl Iterator<Item = (usize, usize)> {
    let mut next = 0;
    core::iter::from_fn(move || {
        let width = match len - next {
            0 => return None,
            left @ 1..=8 => left,
            left @ 9..=12 => left.div_ceil(2),
            _ => 8,
        };
        next += width;
        Some((next - width, width))
    })
}

#[inline(always)]
pub unsafe fn mul_schoolbook(out: &mut [Limb], a: &[Limb], b: &[Limb]) {
    let (out, n) = (out.as_mut_ptr(), a.len());
    if n == b.len() && n <= UNROLLED_LIMBS {
        // SAFETY: both operands hold `n` limbs and `out` holds `2n`.
        return unsafe { of_width!(n, fixed_product, false)(out, a.as_ptr(), b.as_ptr()) };
    }
    if n <= 16 && b.len() <= UNROLLED_LIMBS {
        // SAFETY: `b` is one strip, and `out` holds both lengths.
        return unsafe { of_width!(b.len(), mul_strip, false)(out, a.as_ptr(), n, b.as_ptr()) };
    }
    // SAFETY: the contracts are the same.
    unsafe { mul_by_strips(out, a, b) }
}

#[inline(never)]
unsafe fn mul_by_strips(out: *mut Limb, a: &[Limb], b: &[Limb]) {
    let n = a.len();
    if b.len() <= 2 {
        // SAFETY: `out` holds `n + b.len()` limbs. A strip this narrow would spend most on its rows' ends.
        unsafe {
            *out.add(n) = mul_limb::<0>(out, a.as_ptr(), b[0], n);
            if let [_, second] = *b {
                *out.add(n + 1) = mul_limb::<1>(out.add(1), a.as_ptr(), second, n);
            }
        }
        return;
    }
    for (start, width) in strips(b.len()) {
        let strip = if start == 0 {
            of_width!(width, mul_strip, false)
        } else {
            of_width!(width, mul_strip, true)
        };
        // SAFETY: the strip lies within `b`, and `start + n + width <= out.len()`.
        unsafe { strip(out.add(start), a.as_ptr(), n, b.as_ptr().add(start)) };
    }
}

#[inline]
pub unsafe fn square_schoolbook(out: &mut [Limb], a: &[Limb]) {
    let (out, n, a) = (out.as_mut_ptr(), a.len(), a.as_ptr());
    if n <= UNROLLED_LIMBS {
        // SAFETY: `a` holds `n` limbs and `out` holds `2n`.
        return unsafe { of_width!(n, fixed_product, true)(out, a, a) };
    }
    for (start, width) in strips(n) {
        let strip = if start == 0 {
            of_width!(width, square_strip, false)
        } else {
            of_width!(width, square_strip, true)
        };
        // SAFETY: `width <= n - start`, and the strip ends at limb `start + n + width <= 2n`.
        unsafe { strip(out.add(2 * start), a.add(start), n - start) };
    }
    // SAFETY: `a` holds `n >= 1` limbs and `out` holds `2n`.
    unsafe { square_diagonal(out, a, n) }
}

#[inline]
pub unsafe fn montgomery_steps(wide: &mut [Limb], m: &[Limb], neg_inverse: Limb) {
    for (start, width) in strips(wide.len() - m.len()) {
        // SAFETY: `width <= m.len()`, and the strip ends at limb `start + m.len() < wide.len()`.
        unsafe {
            of_width!(width, reduce_strip)(
                wide.as_mut_ptr().add(start),
                m.as_ptr(),
                m.len(),
                neg_inverse,
            )
        };
    }
}

#[inline]
pub unsafe fn montgomery_unrolled<const SQUARE: bool>(
    x: *mut Limb,
    y: *const Limb,
    m: &[Limb],
    neg_inverse: Limb,
) {
    // SAFETY: the contracts are the same.
    unsafe { of_width!(m.len(), fixed_montgomery, SQUARE)(x, y, m.as_ptr(), neg_inverse) }
}
