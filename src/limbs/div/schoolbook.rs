//! Long division, a quotient limb at a time.
//!
//! Dividing the top three limbs of what is left by the top two of the divisor gives a quotient limb
//! that is right, or very rarely one too large.

use super::super::{Engine, Limb};
use super::reciprocal::PairReciprocal;
use crate::kernels::word::{join, mul_add, split};

/// Divides in the shared form, by two limbs or more; `reciprocal` is that of the top two.
#[inline]
pub fn div_rem(
    e: Engine,
    quotient: &mut [Limb],
    a: &mut [Limb],
    d: &[Limb],
    reciprocal: PairReciprocal,
) {
    let left = e.division_rows::<false>(quotient, a, d, reciprocal.inverse);
    if left > 0 {
        without_kernel(e, &mut quotient[..left], &mut a[..left + d.len()], d, reciprocal);
    }
}

#[inline(never)]
fn without_kernel(
    e: Engine,
    quotient: &mut [Limb],
    a: &mut [Limb],
    d: &[Limb],
    reciprocal: PairReciprocal,
) {
    // A short row is faster unrolled in place than called.
    match d.len() {
        2 => by_rows(e, quotient, a, &d[..2], reciprocal, |_, _| 0),
        3 => by_rows(e, quotient, a, &d[..3], reciprocal, |out, digit| {
            sub_mul_inline(out, &d[..1], digit)
        }),
        4 => by_rows(e, quotient, a, &d[..4], reciprocal, |out, digit| {
            sub_mul_inline(out, &d[..2], digit)
        }),
        n => by_rows(e, quotient, a, d, reciprocal, |out, digit| {
            e.sub_mul_limb(out, &d[..n - 2], digit)
        }),
    }
}

#[inline(always)]
fn sub_mul_inline(out: &mut [Limb], d: &[Limb], digit: Limb) -> Limb {
    out.iter_mut().zip(d).fold(0, |borrow, (limb, &d)| {
        let (flipped, borrow) = mul_add(d, digit, !*limb, borrow);
        *limb = !flipped;
        borrow
    })
}

/// `sub_mul` subtracts a multiple of all but the top two limbs of `d`.
#[inline(always)]
fn by_rows(
    e: Engine,
    quotient: &mut [Limb],
    a: &mut [Limb],
    d: &[Limb],
    reciprocal: PairReciprocal,
    sub_mul: impl Fn(&mut [Limb], Limb) -> Limb,
) {
    let n = d.len();
    let d_low = &d[..n - 2];
    // The top two limbs of what is left stay in registers.
    let mut top = join(a[a.len() - 2], a[a.len() - 1]);
    for (i, digit) in quotient.iter_mut().enumerate().rev() {
        let window = &mut a[i..i + n];
        if top == reciprocal.divisor {
            // The estimate would overflow, and `B - 1` is exact.
            window[n - 1] = split(top).0;
            e.sub_mul_limb(window, d, Limb::MAX);
            (*digit, top) = (Limb::MAX, join(window[n - 2], window[n - 1]));
            continue;
        }
        let (estimate, rest) = reciprocal.div_rem(window[n - 2], top);
        let low = &mut window[..n - 2];
        let negative;
        (top, negative) = rest.overflowing_sub(sub_mul(low, estimate).into());
        *digit = estimate;
        if negative {
            top =
                top.wrapping_add(reciprocal.divisor).wrapping_add(e.add_assign(low, d_low).into());
            *digit -= 1;
        }
    }
    (a[n - 2], a[n - 1]) = split(top);
}
