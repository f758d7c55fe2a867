//! The length and the digits of a transform, from the bound on its error.
//!
//! The argument is Percival's, for these butterflies. Let `u = 2^-53`, and let `|a|` be the Euclidean
//! norm of a polynomial's coefficients.
//!
//! - A complex sum is off by at most `u` of itself.
//! - A complex product `x r` rounds `re(x) r`, and then fuses the rest into one more rounding: `2u`.
//!   A root is within `0.8 u` of the true one, so a product with a root is off by `2.8 u`.
//! - A pass of radix 2 is one product with a root and one sum, `3.8 u`, and of radix 4, `4.8 u`.
//!
//! A pass is a unitary map times a constant, so going down the tree these add up to a bound on the error
//! of the whole spectrum, relative to its norm. After `k` levels that norm is `2^(k/2) |a|`.
//!
//! A leaf of `L` points sums each coefficient in `2L` fused steps, and multiplies one partial sum by a
//! root. Those sums are at most the product of the two leaves' norms: `(2.8 + 2L) u` of that. Going up the
//! tree, each leaf reaches each output along one path, whose passes err as above. An output is the sum of
//! one coefficient from every leaf, over `2^k`, so by Cauchy and Schwarz all of these errors count
//! relative to `|a| |b|`. With `E u` for their total, an output is off by at most `E u |a| |b|`.
//!
//! To save memory, the second operand starts a few levels down, one *piece* at a time. A point of a piece
//! is a sum of `T` digits times roots, which is off by `(T + 0.8) u` of the sum of their magnitudes. That
//! is `(T + 0.8) sqrt(T) u` of the norm, in place of the passes that it skips.
//!
//! Digits are at most `D / 2`, so `n` of them have a norm of at most `sqrt(n) D / 2`. Each one past the
//! first `2N` is added to another, and counts three times, since a sum of two digits has at most four times
//! the square of one. That holds only while no three digits meet, so an operand may have at most `4N`.
//!
//! The product is exact if the error is below one half, that is if `E sqrt(n_a n_b) < 2^(54 - 2w)`. A
//! tenth added to `E` covers the terms in `u^2`, and any underflow.

use super::super::float::digits::Radix;
use super::convert::WIDTHS;
use super::roots;
use crate::kernels::Block;

/// The levels that are done along with the leaves.
pub const LEAF_LEVELS: u32 = 4;
pub const LONGEST_LEAF: usize = 7;
/// The shortest transform needs this much, however short the product.
const LEAST_SCRATCH: usize = 400;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Plan {
    /// There are `leaf << levels` points.
    pub(super) leaf: usize,
    pub(super) levels: u32,
    pub(super) radix: Radix,
    /// The level of the second operand's pieces, or zero if there are none.
    pub(super) piece_level: u32,
    /// The most limbs in each operand.
    pub(super) lens: [usize; 2],
}

impl Plan {
    /// The most limbs that a plan may be asked for: the longest transform, in the narrowest digits.
    pub const MAX_LIMBS: usize = (LONGEST_LEAF << roots::MAX_LEVELS) * *WIDTHS.start() / 32;

    /// The shortest transform with at least `limbs` [`Self::limbs`] that is exact for operands of up
    /// to `lens` limbs, and needs no more scratch than [`Self::most_scratch`].
    pub fn new(limbs: usize, lens: [usize; 2]) -> Option<Plan> {
        Self::shortest(limbs, lens, true)
    }

    /// The same for a square or a product with a spectrum, which has no second operand to make room for.
    pub fn without_pieces(limbs: usize, lens: [usize; 2]) -> Option<Plan> {
        Self::shortest(limbs, lens, false)
    }

    fn shortest(limbs: usize, lens: [usize; 2], has_pieces: bool) -> Option<Plan> {
        // The second test keeps each operand within `4N` digits.
        if limbs > Self::MAX_LIMBS || lens[0].max(lens[1]) >= 2 * limbs {
            return None;
        }
        // `E` is over 50 and a limb makes over three digits, so no wider digit can pass.
        let widest = (93 - (lens[0] as u64 * lens[1] as u64).max(1).ilog2() as usize) / 4;
        (*WIDTHS.start()..=widest.min(*WIDTHS.end())).rev().find_map(|bits| {
            let least = (32 * limbs).div_ceil(bits).max(4 << (LEAF_LEVELS + 1));
            let points = least.next_multiple_of(1 << (least.ilog2() - 2));
            let levels = points.ilog2() - 2;
            let radix = Radix { bits: (32 * limbs).div_ceil(points).max(*WIDTHS.start()) };
            let mut plan = Plan { leaf: points >> levels, levels, radix, piece_level: 0, lens };
            let mut choices = if has_pieces { 1..=(levels - LEAF_LEVELS).min(3) } else { 0..=0 };
            choices.find(|&level| {
                plan.piece_level = level;
                plan.scratch_len() <= Self::most_scratch(limbs)
            })?;
            (levels <= roots::MAX_LEVELS && plan.is_exact()).then_some(plan)
        })
    }

    pub const fn most_scratch(limbs: usize) -> usize {
        if 6 * limbs > LEAST_SCRATCH { 6 * limbs } else { LEAST_SCRATCH }
    }

    /// The limbs that its digits fill.
    pub fn limbs(self) -> usize {
        self.words() * self.radix.bits / 64
    }

    /// The points, a piece, and room to align them.
    pub fn scratch_len(self) -> usize {
        let piece = if self.piece_level > 0 { self.words() >> self.piece_level } else { 0 };
        self.words() + piece + Block::WORDS
    }

    /// The points, and room to align them.
    pub fn spectrum_len(self) -> usize {
        self.words() + Block::WORDS
    }

    /// The digits, which are two to a point.
    pub(super) fn words(self) -> usize {
        (2 * self.leaf) << self.levels
    }

    /// `E`, in tenths.
    pub(super) fn error_tenths(self) -> u64 {
        let passes = |levels: u32| u64::from(48 * (levels / 2) + 38 * (levels % 2));
        let piece_points = self.leaf << (self.levels - self.piece_level);
        let terms = self.radix.digits_in(self.lens[1]).div_ceil(piece_points) as u64;
        let piece =
            if self.piece_level > 0 { ((10 * terms + 8).pow(2) * terms).isqrt() + 1 } else { 0 };
        // A square or a spectrum takes passes in place of pieces.
        let second = passes(self.levels).max(piece + passes(self.levels - self.piece_level));
        2 * passes(self.levels) + second + 28 + 20 * self.leaf as u64 + 1
    }

    /// `n_a n_b`
    pub(super) fn norms(self) -> u64 {
        let weight = |limbs: usize| {
            let digits = self.radix.digits_in(limbs);
            assert!(digits <= 2 * self.words(), "no three digits are added together");
            (digits + 2 * digits.saturating_sub(self.words())) as u64
        };
        weight(self.lens[0]) * weight(self.lens[1])
    }

    fn is_exact(self) -> bool {
        let error = self.error_tenths().pow(2).saturating_mul(self.norms());
        error < 100 << (108 - 4 * self.radix.bits)
    }
}
