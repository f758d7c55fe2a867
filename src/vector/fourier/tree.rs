//! The way down the tree and back, depth first so that each node soon fits in a cache.

use super::super::float::digits::power_of_two;
use super::super::float::source::Source;
use super::butterfly::{Complex, Quarters, Roots};
use super::leaves::{self, Other};
use super::plan::{LEAF_LEVELS, LONGEST_LEAF, Plan};
use super::{convert, remainder};
use crate::kernels::floats::FloatLanes;
use crate::kernels::{Backend, Block, Limb};

/// One transform. Its methods are called from within `l.enter`.
pub struct Tree<'a, L> {
    l: L,
    plan: Plan,
    roots: &'a [u64],
    /// For the leaves' transposition.
    spare: [Block; ((2 * LONGEST_LEAF) << LEAF_LEVELS) / Block::WORDS],
}

/// Runs `$body` in a function of its own, with the lanes' instructions enabled.
macro_rules! resume {
    ($lanes:expr, $body:expr) => {
        $lanes.resume(
            #[inline(always)]
            || $body,
        )
    };
}

impl<'a, L: FloatLanes> Tree<'a, L> {
    #[inline(always)]
    pub fn new(l: L, plan: Plan, roots: &'a [Block]) -> Self {
        Tree { l, plan, roots: Block::flatten(roots), spare: [Block::ZERO; _] }
    }

    /// As [`remainder::load`].
    pub fn load(&self, points: &mut [u64], node: usize, number: &Source) {
        let (l, radix) = (self.l, self.plan.radix);
        resume!(l, remainder::load(l, radix, points, node, number));
    }

    /// The levels from a node down to those that are done along with the leaves.
    fn levels_left(&self, node: usize) -> u32 {
        self.plan.levels - LEAF_LEVELS - node.ilog2()
    }

    /// Takes a node's points down to its leaves, multiplies those, and brings them back up, doubled
    /// for each level. Levels go two to a pass, after a single one if their count is odd.
    pub fn descend(&mut self, points: &mut [u64], node: usize, other: Other) {
        let left = self.levels_left(node);
        if left == 0 {
            return self.leaves(points, node, other);
        }
        let levels = 2 - left % 2;
        self.pass::<false>(points, node, levels);
        if levels == left {
            self.leaves(points, node << levels, other);
        } else {
            let len = points.len() >> levels;
            for child in 0..1 << levels {
                let other = other.starting_at(child * len);
                self.descend(&mut points[child * len..][..len], (node << levels) + child, other);
            }
        }
        if !matches!(other, Other::None) {
            self.pass::<true>(points, node, levels);
        }
    }

    /// The same for a product with a number, whose pieces are made in `piece` as they are needed.
    pub fn by_pieces(&mut self, points: &mut [u64], node: usize, b: &Source, piece: &mut [u64]) {
        // A pass of two levels may step over the pieces' level. Two nodes then share a piece.
        if let Some(below) = node.ilog2().checked_sub(self.plan.piece_level) {
            let (piece, part) = (&mut piece[..points.len() << below], node % (1 << below));
            if part == 0 {
                self.load(piece, node >> below, b);
                self.descend(piece, node >> below, Other::None);
            }
            return self.descend(points, node, Other::Values(&piece[part * points.len()..]));
        }
        let levels = 2 - self.levels_left(node) % 2;
        self.pass::<false>(points, node, levels);
        let len = points.len() >> levels;
        for child in 0..1 << levels {
            self.by_pieces(&mut points[child * len..][..len], (node << levels) + child, b, piece);
        }
        self.pass::<true>(points, node, levels);
    }

    /// [`Self::descend`] for the nodes in a row from `first`, each of 16 leaves.
    fn leaves(&mut self, points: &mut [u64], first: usize, other: Other) {
        let (l, roots, spare) = (self.l, self.roots, Block::flatten_mut(&mut self.spare));
        let leaf = self.plan.leaf;
        resume!(l, leaves::descend(l, roots, leaf, points, first, other, spare));
    }

    /// From a node to its descendants one or two levels down, or back `UP`.
    fn pass<const UP: bool>(&self, points: &mut [u64], node: usize, levels: u32) {
        let (l, words) = (self.l, Complex::<L>::WORDS);
        resume!(l, {
            let roots = Roots::of_node(l, self.roots, node);
            if levels == 2 {
                let mut quarters = Quarters::new(l, points);
                while let Some(x) = quarters.next() {
                    let y = if UP { roots.merge(x.load()) } else { roots.split(x.load()) };
                    x.store(y);
                }
                return;
            }
            let (low, high) = points.split_at_mut(points.len() / 2);
            for (low, high) in low.chunks_exact_mut(words).zip(high.chunks_exact_mut(words)) {
                let (x, y, root) = (Complex::load(l, low), Complex::load(l, high), roots.0[1]);
                let [sum, difference] = x.plus_minus(if UP { y } else { y.times(root) });
                sum.store(low);
                (if UP { difference.times_conjugate(root) } else { difference }).store(high);
            }
        });
    }

    /// Rounds the product's coefficients and sums them into `out`, as [`convert::join`] says. The bound on
    /// the error, with an `E` over 50, keeps a coefficient below 2^47.
    pub fn join(&self, backend: Backend, out: &mut [Limb], points: &[u64]) -> i64 {
        let (l, Plan { radix, levels, .. }) = (self.l, self.plan);
        resume!(l, convert::join(l, backend, radix, out, points, power_of_two(-(levels as isize))))
    }
}
