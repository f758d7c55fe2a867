//! Products and squares. `method.rs` chooses among the files here.

pub mod difference;
mod karatsuba;
pub mod low;
mod method;
pub mod middle;
mod ntt;
mod pieces;
mod spectrum;
#[cfg(test)]
mod tests;
mod toom3;
pub mod wrapped;

use alloc::vec::Vec;

use method::Method;
pub use method::{scalar, scratch_len};
pub use spectrum::{Spectrum, Wrap, add_wrapping_negated};

use super::{Engine, Limb, basic, scratch};

/// `out = a * b`, where `out` is as long as both together.
#[inline(always)]
pub fn mul(e: Engine, out: &mut [Limb], a: &[Limb], b: &[Limb]) {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    product(e, out, long, Some(short));
}

/// `out = a^2`, where `out` is twice as long.
#[inline(always)]
pub fn square(e: Engine, out: &mut [Limb], a: &[Limb]) {
    product(e, out, a, None);
}

/// [`mul`] with [`scratch_len`] limbs of scratch.
#[inline]
pub fn mul_with(e: Engine, out: &mut [Limb], a: &[Limb], b: &[Limb], scratch: &mut [Limb]) {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    product_with(e, out, long, Some(short), scratch);
}

/// `out = long * short`, where `short` is no longer, or given no `short` the square.
#[inline(always)]
pub fn product(e: Engine, out: &mut [Limb], long: &[Limb], short: Option<&[Limb]>) {
    #[inline(never)]
    fn by_choice(e: Engine, out: &mut [Limb], long: &[Limb], short: Option<&[Limb]>) {
        let (n, m) = lengths(out, long, short);
        let method = Method::choose(e, n, m, short.is_none());
        scratch::with_reused(method.scratch_len(e, n, m), |scratch| {
            method.run(e, out, long, short, scratch)
        });
    }
    if long.len() < e.thresholds.ladder(short.is_none()).scalar_end() {
        scalar(e, out, long, short)
    } else {
        by_choice(e, out, long, short)
    }
}

/// [`product`] with [`scratch_len`] limbs of scratch.
#[inline(always)]
pub fn product_with(
    e: Engine,
    out: &mut [Limb],
    long: &[Limb],
    short: Option<&[Limb]>,
    scratch: &mut [Limb],
) {
    #[inline(never)]
    fn by_choice(
        e: Engine,
        out: &mut [Limb],
        long: &[Limb],
        short: Option<&[Limb]>,
        scratch: &mut [Limb],
    ) {
        let (n, m) = lengths(out, long, short);
        Method::choose(e, n, m, short.is_none()).run(e, out, long, short, scratch);
    }
    if long.len() < e.thresholds.ladder(short.is_none()).scalar_end() {
        scalar(e, out, long, short)
    } else {
        by_choice(e, out, long, short, scratch)
    }
}

#[inline(always)]
fn lengths(out: &[Limb], long: &[Limb], short: Option<&[Limb]>) -> (usize, usize) {
    let (n, m) = (long.len(), short.unwrap_or(long).len());
    assert!(n >= m && out.len() == n + m);
    (n, m)
}

/// [`mul`] of nonzero operands whose low limbs may be zero, as those of a shifted number are.
#[inline(never)]
pub fn mul_shifted(e: Engine, out: &mut [Limb], a: &[Limb], b: &[Limb]) {
    let [a, b] = [a, b].map(|x| &x[basic::zero_limbs(x)..]);
    let (zeros, out) = out.split_at_mut(out.len() - a.len() - b.len());
    zeros.fill(0);
    if a == b { square(e, out, a) } else { mul(e, out, a, b) }
}

/// `a * b`, trimmed.
pub fn to_vec(e: Engine, a: &[Limb], b: &[Limb]) -> Vec<Limb> {
    to_vec_by(e, a, b, None)
}

/// [`mul_by`], trimmed.
fn to_vec_by(e: Engine, a: &[Limb], b: &[Limb], spectrum: Option<&Spectrum>) -> Vec<Limb> {
    let mut out = scratch::zeroed(a.len() + b.len());
    mul_by(e, &mut out, a, b, spectrum);
    out.truncate(basic::trim(&out).len());
    out
}

/// [`to_vec`] of each of `others` and `b`, which is transformed only once.
pub fn both_to_vec(e: Engine, others: [&[Limb]; 2], b: &[Limb]) -> [Vec<Limb>; 2] {
    let [shorter, longer] =
        [usize::min, usize::max].map(|pick| pick(others[0].len(), others[1].len()));
    let is_faster = shorter > longer / 2
        && !pieces::beat_one_transform(e, longer.max(b.len()), longer.min(b.len()));
    let spectrum = is_faster.then(|| spectrum_for(e, longer, b)).flatten();
    others.map(|a| to_vec_by(e, a, b, spectrum.as_ref()))
}

/// The spectrum of `b`, if several products with up to `other_len` limbs are faster with it than without.
pub fn spectrum_for(e: Engine, other_len: usize, b: &[Limb]) -> Option<Spectrum> {
    Spectrum::is_faster(e, other_len, b.len()).then(|| Spectrum::new(e, b, other_len))
}

/// [`mul`] of an `a` that is not empty, where `spectrum` is from [`spectrum_for`] of `b`.
#[inline]
pub fn mul_by(e: Engine, out: &mut [Limb], a: &[Limb], b: &[Limb], spectrum: Option<&Spectrum>) {
    match spectrum {
        Some(spectrum) => spectrum.mul(e, out, a),
        None => mul(e, out, a, b),
    }
}
