//! Karatsuba's product: three half-size products in place of four.
//!
//! With `a = a0 + a1 X` and `b = b0 + b1 X`, the middle coefficient `a0 b1 + a1 b0` equals
//! `a0 b0 + a1 b1 - (a0 - a1)(b0 - b1)`. Differences, unlike sums, never outgrow a half.

use super::super::{Engine, Limb, basic};
use super::{mul_with, square_with};

/// At the last level, choosing a method for each of the three would take a twentieth of the time.
#[inline]
fn is_scalar_schoolbook(e: Engine, len: usize) -> bool {
    len < e.thresholds.mul_karatsuba.min(e.thresholds.mul_floats) && e.integer_unit().is_none()
}

/// Needs `a.len() >= b.len() > ceil(a.len() / 2)`.
pub fn mul(e: Engine, out: &mut [Limb], a: &[Limb], b: &[Limb], scratch: &mut [Limb]) {
    let half = a.len().div_ceil(2);
    let ((a0, a1), (b0, b1)) = (a.split_at(half), b.split_at(half));
    let (cross, scratch) = scratch.split_at_mut(2 * half);
    let (low, high) = out.split_at_mut(2 * half);

    let (a_diff, b_diff) = low.split_at_mut(half);
    let negative = basic::abs_diff(e, a_diff, a0, a1) != basic::abs_diff(e, b_diff, b0, b1);
    if a_diff[0] == 0 || b_diff[0] == 0 {
        mul_sparse(e, cross, a_diff, b_diff, scratch);
    } else if is_scalar_schoolbook(e, half) {
        e.mul_schoolbook(cross, a_diff, b_diff);
    } else {
        mul_with(e, cross, a_diff, b_diff, scratch);
    }
    if is_scalar_schoolbook(e, half) {
        e.mul_schoolbook(low, a0, b0);
        e.mul_schoolbook(high, a1, b1);
    } else {
        mul_with(e, low, a0, b0, scratch);
        mul_with(e, high, a1, b1, scratch);
    }
    add_middle(e, out, cross, negative);
}

/// Halves that repeat, as those of `2^n - 1` do, have a difference of mostly zeros.
#[cold]
fn mul_sparse(e: Engine, out: &mut [Limb], a: &[Limb], b: &[Limb], scratch: &mut [Limb]) {
    let zeros = basic::zero_limbs(a) + basic::zero_limbs(b);
    let [a, b] = [a, b].map(|x| basic::trim(&x[basic::zero_limbs(x)..]));
    out.fill(0);
    let out = &mut out[zeros..][..a.len() + b.len()];
    if core::ptr::eq(a, b) {
        square_with(e, out, a, scratch)
    } else {
        mul_with(e, out, a, b, scratch)
    }
}

/// Needs at least two limbs.
pub fn square(e: Engine, out: &mut [Limb], a: &[Limb], scratch: &mut [Limb]) {
    let half = a.len().div_ceil(2);
    let (a0, a1) = a.split_at(half);
    let (cross, scratch) = scratch.split_at_mut(2 * half);
    let (low, high) = out.split_at_mut(2 * half);

    basic::abs_diff(e, &mut low[..half], a0, a1);
    match &low[..half] {
        difference @ [0, ..] => mul_sparse(e, cross, difference, difference, scratch),
        difference => square_with(e, cross, difference, scratch),
    }
    square_with(e, low, a0, scratch);
    square_with(e, high, a1, scratch);
    add_middle(e, out, cross, false);
}

/// Given the outer products in `out`, as quarters `q0` to `q3`, adds `(q0 q1 + q2 q3 -+ cross) X`.
/// Both middle quarters receive `q1 + q2`, which is computed once.
fn add_middle(e: Engine, out: &mut [Limb], cross: &[Limb], cross_is_negative: bool) {
    let half = cross.len() / 2;
    let (q0, rest) = out.split_at_mut(half);
    let (middle, q3) = rest.split_at_mut(2 * half);
    let (q1, q2) = middle.split_at_mut(half);

    let shared_carry = e.add_assign(q2, q1);
    let into_q2 = shared_carry + e.add(q1, q2, q0);
    let mut into_q3 = shared_carry + basic::add_assign(e, q2, q3) + basic::add_limb(q2, into_q2);
    // The product fits, so carries and borrows out of `q3` cancel.
    if cross_is_negative {
        into_q3 += e.add_assign(middle, cross);
    } else {
        basic::sub_limb(q3, e.sub_assign(middle, cross));
    }
    basic::add_limb(q3, into_q3);
}
