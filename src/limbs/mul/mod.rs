//! Products and squares: the choice of method.

mod karatsuba;
pub mod low;
#[cfg(test)]
mod tests;

use super::{Engine, Limb, basic, scratch};

/// `out = a * b`, where `out` is as long as both together.
#[inline]
pub fn mul(e: Engine, out: &mut [Limb], a: &[Limb], b: &[Limb]) {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    if (1..e.thresholds.mul_karatsuba).contains(&short.len()) {
        return e.mul_schoolbook(out, long, short);
    }
    scratch::with(scratch_len(e, a.len(), b.len()), |scratch| mul_with(e, out, a, b, scratch));
}

/// `out = a^2`, where `out` is twice as long.
#[inline]
pub fn square(e: Engine, out: &mut [Limb], a: &[Limb]) {
    if (1..e.thresholds.square_karatsuba).contains(&a.len()) {
        return e.square_schoolbook(out, a);
    }
    scratch::with(scratch_len(e, a.len(), a.len()), |scratch| square_with(e, out, a, scratch));
}

/// Scratch for any product or square of operands no longer than these.
///
/// Let `n` be the longer length, or twice the shorter if that is less. Karatsuba takes
/// `2 ceil(n / 2)` limbs and recurses on `ceil(n / 2)`; cutting a long operand takes at most that
/// and recurses on no more. The sum is below `2n` plus two limbs a level.
pub fn scratch_len(_e: Engine, a: usize, b: usize) -> usize {
    let n = a.max(b).min(2 * a.min(b));
    2 * n + 2 * (usize::BITS - n.leading_zeros()) as usize
}

/// [`mul`] with [`scratch_len`] limbs of scratch.
pub fn mul_with(e: Engine, out: &mut [Limb], a: &[Limb], b: &[Limb], scratch: &mut [Limb]) {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    assert!(out.len() == a.len() + b.len());
    if short.is_empty() {
        out.fill(0);
    } else if short.len() < e.thresholds.mul_karatsuba {
        e.mul_schoolbook(out, long, short);
    } else if short.len() > long.len().div_ceil(2) {
        karatsuba::mul(e, out, long, short, scratch);
    } else {
        mul_in_pieces(e, out, long, short, scratch);
    }
}

/// [`square`] with [`scratch_len`] limbs of scratch.
pub fn square_with(e: Engine, out: &mut [Limb], a: &[Limb], scratch: &mut [Limb]) {
    assert!(out.len() == 2 * a.len());
    if a.len() >= e.thresholds.square_karatsuba {
        karatsuba::square(e, out, a, scratch);
    } else if !a.is_empty() {
        e.square_schoolbook(out, a);
    }
}

/// Cuts `long` into pieces as long as `short`.
fn mul_in_pieces(e: Engine, out: &mut [Limb], long: &[Limb], short: &[Limb], scratch: &mut [Limb]) {
    let n = short.len();
    let (overlap, scratch) = scratch.split_at_mut(n);
    mul_with(e, &mut out[..2 * n], &long[..n], short, scratch);
    for (index, piece) in long.chunks(n).enumerate().skip(1) {
        let target = &mut out[index * n..][..piece.len() + n];
        overlap.copy_from_slice(&target[..n]);
        mul_with(e, target, piece, short, scratch);
        basic::add_assign(e, target, overlap);
    }
}
