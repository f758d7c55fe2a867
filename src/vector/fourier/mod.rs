//! Products by a complex Fourier transform in `f64`, with a proof that rounding recovers them.
//!
//! The signed digits of an operand are the coefficients of a polynomial. Modulo `x^N - i`, digit
//! `j + N` becomes the imaginary part of coefficient `j`, so `N` complex points give a product modulo
//! `x^2N + 1`: one modulo `D^2N + 1` of the numbers, which is the whole product if that is shorter.
//!
//! The transform is a tree of remainders. `x^2n - r^2` splits into `x^n - r` and `x^n + r`, and the
//! remainders of `low + high x^n` are `low + r high` and `low - r high`. For example, modulo `x^2 - 1`,
//! `3 + 2x` splits into 5 and 1, and `1 + x` into 2 and 0. The products 10 and 0 merge into their half
//! sum and half difference, `5 + 5x`. The tree stops at *leaves* of four to seven points, which multiply
//! by schoolbook. That gives four lengths between powers of two, from one table of roots.
//!
//! [`plan`] has the bound on the error.

mod butterfly;
mod convert;
mod leaves;
mod plan;
mod remainder;
mod roots;
#[cfg(test)]
mod tests;
mod tree;

use leaves::Other;
pub use plan::Plan;
use tree::Tree;

use super::float::source::Source;
use super::float::with_lanes;
use crate::kernels::floats::FloatLanes;
use crate::kernels::{Backend, Block, FloatUnit, Limb};

/// The second factor of a product.
#[derive(Clone, Copy)]
pub enum Second<'a> {
    Same,
    Limbs(&'a [Limb]),
    /// From [`Plan::spectrum`], with the same plan and unit.
    Spectrum(&'a [Limb]),
}

impl Plan {
    /// Fills `out` with the low limbs of a number that is congruent to `a b` modulo `B^n + 1`, where
    /// `n` is [`Self::limbs`], and returns the signed limb above them. If `out` is shorter than `n`
    /// and as long as both operands, it is the product. They are no longer than this was planned for.
    pub fn mul(
        self,
        backend: Backend,
        unit: FloatUnit,
        out: &mut [Limb],
        a: &[Limb],
        b: Second,
        scratch: &mut [Limb],
    ) -> i64 {
        let (roots, scratch) =
            (roots::table(self.levels), Block::flatten_mut(Block::within(scratch)));
        with_lanes!(unit, |l| {
            let mut tree = Tree::new(l, self, &roots);
            let points = self.convolve(&mut tree, a, b, scratch);
            tree.join(backend, out, points)
        })
    }

    /// Writes the transform of `b`, for many products. `out` has [`Self::spectrum_len`] limbs, and is
    /// used where it stands: its address decides where the points start.
    pub fn spectrum(self, unit: FloatUnit, out: &mut [Limb], b: &[Limb]) {
        assert!(b.len() <= self.lens[1]);
        let (roots, start) = (roots::table(self.levels), Block::start_in(out));
        with_lanes!(unit, |l| {
            let (mut tree, points) =
                (Tree::new(l, self, &roots), &mut out[start..][..self.words()]);
            tree.load(points, 1, &Source::new(b));
            tree.descend(points, 1, Other::None);
        });
    }

    /// The coefficients of the product, times `2^levels` and not yet rounded.
    #[inline(always)]
    fn convolve<'a, L: FloatLanes>(
        self,
        tree: &mut Tree<L>,
        a: &[Limb],
        b: Second,
        scratch: &'a mut [u64],
    ) -> &'a [u64] {
        assert!(a.len() <= self.lens[0]);
        let (points, piece) = scratch.split_at_mut(self.words());
        tree.load(points, 1, &Source::new(a));
        match b {
            Second::Same => {
                assert!(a.len() <= self.lens[1]);
                tree.descend(points, 1, Other::Same);
            }
            Second::Spectrum(b) => tree.descend(points, 1, Other::Values(&b[Block::start_in(b)..])),
            Second::Limbs(b) => {
                assert!(b.len() <= self.lens[1] && self.piece_level > 0);
                tree.by_pieces(points, 1, &Source::new(b), piece);
            }
        }
        points
    }
}
