//! The one place where a method is chosen for a product or a square.

use super::super::thresholds::{Ladder, reaches};
use super::super::{Engine, Limb};
use super::spectrum::add_wrapping_negated;
use super::{karatsuba, ntt, pieces, toom3};
use crate::kernels::{FloatUnit, IntegerUnit};
use crate::vector::float::Schoolbook;
use crate::vector::fourier::{Plan, Second};

/// A way to multiply operands of certain lengths.
#[derive(Clone, Copy)]
pub enum Method {
    /// Schoolbook on the scalar kernels, in 52-bit integer digits, or in float digits.
    Scalar,
    Integers(IntegerUnit),
    Floats(FloatUnit, Schoolbook),
    Karatsuba,
    Toom3,
    Fourier(FloatUnit, Plan),
    /// The number-theoretic transform.
    Ntt,
    /// The long operand in pieces of this many limbs.
    Pieces(usize),
    /// The long operand in pieces, with the short one transformed only once.
    PiecesBySpectrum,
}

/// The integer unit, if it beats the scalar kernels. Unlike the other methods, it does even if
/// one operand is far below its threshold.
#[inline]
fn integer_unit(e: Engine, threshold: usize, long: usize, short: usize) -> Option<IntegerUnit> {
    let is_faster = 3 * short >= threshold && long.saturating_mul(short) >= threshold * threshold;
    e.integer_unit().filter(|_| is_faster)
}

#[inline]
fn floats(e: Engine, threshold: usize, long: usize, short: usize) -> Option<Method> {
    let applies = reaches(threshold, long, short) && short <= Schoolbook::SHORT_LIMBS;
    let unit = e.float_unit().filter(|_| applies)?;
    Some(Method::Floats(unit, Schoolbook::new(long, short)))
}

impl Method {
    /// For `long >= short`, which are equal for a square.
    #[inline(always)]
    pub fn choose(e: Engine, long: usize, short: usize, is_square: bool) -> Method {
        let ladder = e.thresholds.ladder(is_square);
        let (wants_fourier, wants_ntt) =
            (reaches(ladder.fourier, long, short), ntt::applies(ladder.ntt, long, short));
        if (wants_fourier || wants_ntt) && pieces::beat_one_transform(e, long, short) {
            return Method::PiecesBySpectrum;
        }
        let on_floats = if wants_fourier {
            let plan = if is_square { Plan::without_pieces } else { Plan::new };
            let unit = e.float_unit().filter(|_| !ntt::beats_fourier(e, long, short));
            unit.and_then(|unit| Some(Method::Fourier(unit, plan(long + short, [long, short])?)))
        } else {
            floats(e, ladder.floats, long, short)
        };
        if let Some(method) = on_floats {
            method
        } else if wants_ntt {
            Method::Ntt
        } else if short < ladder.karatsuba {
            match integer_unit(e, ladder.integers, long, short) {
                Some(_) if long > IntegerUnit::LONG_LIMBS => {
                    Method::Pieces(IntegerUnit::LONG_LIMBS)
                }
                Some(unit) => Method::Integers(unit),
                None => Method::Scalar,
            }
        } else if short >= ladder.toom3 && toom3::applies(long, short) {
            Method::Toom3
        } else if short > long.div_ceil(2) {
            Method::Karatsuba
        } else {
            Method::Pieces(short)
        }
    }

    /// A method that can stop at the low limbs of a product, if one beats the whole product. Those are the
    /// schoolbooks on vectors.
    /// Stopping halfway halves their work, so they beat the Fourier transform for longer than
    /// they do on whole products.
    #[inline]
    pub fn choose_truncating(e: Engine, long: usize, short: usize) -> Option<Method> {
        let Ladder { integers, floats: least, fourier, .. } = e.thresholds.mul;
        if let Some(unit) = integer_unit(e, integers, long, short) {
            let fits = short <= IntegerUnit::SHORT_LIMBS && long <= IntegerUnit::LONG_LIMBS;
            return fits.then_some(Method::Integers(unit));
        }
        let is_faster =
            least < fourier && !reaches(fourier.saturating_add(fourier / 2), long, short);
        is_faster.then(|| floats(e, least, long, short))?
    }

    /// The limbs of scratch that [`Self::run`] takes, for the lengths that this was chosen for.
    #[inline(always)]
    pub fn scratch_len(self, e: Engine, long: usize, short: usize) -> usize {
        match self {
            Method::Scalar | Method::Integers(_) | Method::PiecesBySpectrum => 0,
            Method::Floats(..) => Schoolbook::scratch_len(long + short),
            Method::Fourier(_, plan) => plan.scratch_len(),
            Method::Ntt => ntt::scratch_len(long + short - 1, short),
            Method::Karatsuba | Method::Toom3 | Method::Pieces(_) => {
                split_scratch_len(e, long, short)
            }
        }
    }

    /// `out = long * short`, or given no `short` the square.
    #[inline(always)]
    pub fn run(
        self,
        e: Engine,
        out: &mut [Limb],
        long: &[Limb],
        short: Option<&[Limb]>,
        scratch: &mut [Limb],
    ) {
        match (self, short) {
            (Method::Scalar, _) => scalar(e, out, long, short),
            (Method::Integers(unit), Some(short)) => unit.mul(out, long, short),
            (Method::Integers(unit), None) => unit.square(out, long),
            (Method::Floats(unit, digits), _) => digits.mul(*e, unit, out, long, short, scratch),
            (Method::Karatsuba, _) => karatsuba::mul(e, out, long, short, scratch),
            (Method::Toom3, _) => toom3::mul(e, out, long, short, scratch),
            (Method::Fourier(unit, plan), _) => {
                let second = short.map_or(Second::Same, Second::Limbs);
                let top = plan.mul(*e, unit, out, long, second, scratch);
                add_wrapping_negated(out, -top);
            }
            (Method::Ntt, _) => ntt::mul(e, out, long, short, scratch),
            (Method::Pieces(len), _) => {
                pieces::mul(e, out, long, short.unwrap_or(long), len, scratch)
            }
            (Method::PiecesBySpectrum, _) => {
                pieces::mul_by_spectrum(e, out, long, short.unwrap_or(long))
            }
        }
    }
}

/// The scalar schoolbook, which callers run at once on operands too short for any other method. It
/// branches on no value, so secrets take it at every length.
#[inline(always)]
pub fn scalar(e: Engine, out: &mut [Limb], long: &[Limb], short: Option<&[Limb]>) {
    match short {
        Some([]) => out.fill(0),
        Some(short) => e.mul_schoolbook(out, long, short),
        None if long.is_empty() => {}
        None => e.square_schoolbook(out, long),
    }
}

/// Scratch for any product or square of operands no longer than these.
pub fn scratch_len(e: Engine, a: usize, b: usize) -> usize {
    let (long, short) = (a.max(b), a.min(b));
    unsplit_scratch_len(e, long, short).max(split_scratch_len(e, long, short))
}

/// The same for the methods that split the operands, with all the products of their parts.
///
/// Let `n` be the longer length, or twice the shorter if that is less. Karatsuba takes at most
/// `n + 1` limbs and recurses on `(n + 1) / 2`, which sums to `2n` plus 3 limbs a level; cutting a long
/// operand takes no more. Toom-3 takes at most `8n / 3 + 14` and recurses on `n / 3 + 2`. Any mix of them
/// sums to less than `4n` plus 22 limbs a level.
fn split_scratch_len(e: Engine, long: usize, short: usize) -> usize {
    let (n, t) = (long.min(2 * short), e.thresholds);
    let levels = (usize::BITS - n.leading_zeros()) as usize;
    let has_toom3 = short >= t.mul.toom3.min(t.square.toom3);
    let own = if has_toom3 { 4 * n + 22 * levels } else { 2 * n + 3 * levels };
    own + unsplit_scratch_len(e, n / 2 + 2, n / 2 + 2)
}

/// The same for the methods that take the operands whole.
#[inline]
fn unsplit_scratch_len(e: Engine, long: usize, short: usize) -> usize {
    let (t, mut len) = (e.thresholds, 0);
    if reaches(t.mul.floats.min(t.square.floats), long, short) {
        len = Schoolbook::scratch_len(long + short);
    }
    if reaches(t.mul.fourier.min(t.square.fourier), long, short) {
        len = len.max(Plan::most_scratch(Plan::MAX_LIMBS.min(long + short)));
    }
    if reaches(t.mul.ntt.min(t.square.ntt), long, short) {
        len = len.max(ntt::scratch_len(long + short - 1, short));
    }
    len
}
