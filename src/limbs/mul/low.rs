//! Arithmetic modulo a power of `B`: the low half of a product, and inverses.

use super::super::{Engine, Limb, basic, scratch};
use super::{floats, mul_with, square_with};
use crate::kernels::IntegerUnit;
use crate::kernels::word;

/// Scratch for [`mul_low`] and [`inverse`] at up to `n` limbs.
pub fn scratch_len(e: Engine, n: usize) -> usize {
    4 * n + super::scratch_len(e, n, n)
}

/// `out = a * b` modulo `B^n`, where all three have `n` limbs.
///
/// One full product covers the first three quarters of each operand, and two short low products
/// cover the corners that are left. The uneven split is Mulders's.
pub fn mul_low(e: Engine, out: &mut [Limb], a: &[Limb], b: &[Limb], scratch: &mut [Limb]) {
    let n = out.len();
    match n {
        0 => return,
        1 => return unrolled::<1>(out, a, b),
        2 => return unrolled::<2>(out, a, b),
        3 => return unrolled::<3>(out, a, b),
        4 => return unrolled::<4>(out, a, b),
        5 => return unrolled::<5>(out, a, b),
        _ => {}
    }
    if let Some(unit) = one_kernel_unit(e, n, n) {
        return unit.mul(out, a, b);
    }
    if let Some(product) = floats::Product::truncated(e, n, n) {
        return product.mul(e, out, a, Some(b), scratch);
    }
    let corner = corner_len(e, n);
    let main = n - corner;
    let (wide, rest) = scratch.split_at_mut(2 * main);
    mul_with(e, wide, &a[..main], &b[..main], rest);
    out.copy_from_slice(&wide[..n]);
    if corner > 0 {
        let (part, rest) = scratch.split_at_mut(corner);
        for (x, y) in [(a, b), (b, a)] {
            mul_low(e, part, &x[main..], &y[..corner], rest);
            e.add_assign(&mut out[main..], part);
        }
    }
}

#[inline(always)]
fn unrolled<const N: usize>(out: &mut [Limb], a: &[Limb], b: &[Limb]) {
    let (a, b, mut sum) = (&a[..N], &b[..N], [0; N]);
    for row in 0..N {
        let mut carry = 0;
        for place in row..N {
            (sum[place], carry) = word::mul_add(a[place - row], b[row], sum[place], carry);
        }
    }
    out.copy_from_slice(&sum);
}

/// `out = a^2` modulo `B^n`, where both have `n` limbs.
pub fn square_low(e: Engine, out: &mut [Limb], a: &[Limb], scratch: &mut [Limb]) {
    let n = out.len();
    if n <= 5 {
        return mul_low(e, out, a, a, scratch);
    }
    if let Some(unit) = one_kernel_unit(e, n, n) {
        return unit.square(out, a);
    }
    if let Some(product) = floats::Product::truncated(e, n, n) {
        return product.mul(e, out, a, None, scratch);
    }
    let main = n - corner_len(e, n);
    let (wide, rest) = scratch.split_at_mut(2 * main);
    square_with(e, wide, &a[..main], rest);
    out.copy_from_slice(&wide[..n]);
    if main < n {
        let (part, rest) = scratch.split_at_mut(n - main);
        mul_low(e, part, &a[main..], &a[..n - main], rest);
        e.add_mul_limb(&mut out[main..], part, 2);
    }
}

/// `out = a * b` modulo `B^out.len()`, if one vector kernel can do that; returns whether it did.
pub fn try_truncated(e: Engine, out: &mut [Limb], a: &[Limb], b: &[Limb]) -> bool {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    if out.len() > a.len() + b.len() {
        return false;
    }
    if let Some(unit) = one_kernel_unit(e, long.len(), short.len()) {
        unit.mul(out, long, short);
    } else if let Some(product) = floats::Product::truncated(e, long.len(), short.len()) {
        let work = |scratch: &mut [Limb]| product.mul(e, out, long, Some(short), scratch);
        scratch::with_reused(product.scratch_len(), work);
    } else {
        return false;
    }
    true
}

fn one_kernel_unit(e: Engine, long: usize, short: usize) -> Option<IntegerUnit> {
    let fits = short <= IntegerUnit::SHORT_LIMBS && long <= IntegerUnit::LONG_LIMBS;
    super::vector_unit_for(e, long, short).filter(|_| fits)
}

fn corner_len(e: Engine, n: usize) -> usize {
    match n {
        ..=8 => 0,
        _ if n < e.thresholds.mul_karatsuba => n / 2,
        _ if n < e.thresholds.any_transform() => n / 4,
        _ => 0,
    }
}

/// `out = 1 / odd` modulo `B^n`, where both have `n >= 1` limbs.
///
/// Newton's step: if `odd * x = 1 + error * B^k`, then `x - x * error * B^k` is right to `2k` limbs.
pub fn inverse(e: Engine, out: &mut [Limb], odd: &[Limb], scratch: &mut [Limb]) {
    let n = out.len();
    if n == 1 {
        out[0] = word::inverse(odd[0]);
        return;
    }
    let (known, new) = out.split_at_mut(n.div_ceil(2));
    inverse(e, known, &odd[..known.len()], scratch);
    let (wide, scratch) = scratch.split_at_mut(n + known.len());
    mul_with(e, wide, odd, known, scratch);
    mul_low(e, new, &wide[known.len()..n], &known[..new.len()], scratch);
    basic::negate(new);
}
