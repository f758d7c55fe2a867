//! The last four levels of the tree, and the products of its leaves.
//!
//! Below a node of `16 L` points, a child would no longer be whole vectors. So the first two levels
//! end with a transposition, which gives each of the four grandchildren a lane of its own. The other
//! two levels and the leaves then work on all of those at once, with different roots in each lane.

use super::super::unroll::unroll;
use super::butterfly::{Complex, Quarters, Roots};
use super::plan::{LEAF_LEVELS, LONGEST_LEAF};
use crate::kernels::floats::FloatLanes;

/// What to multiply the leaves by.
#[derive(Clone, Copy)]
pub enum Other<'a> {
    /// Nothing: they are the result.
    None,
    Same,
    Values(&'a [u64]),
}

impl Other<'_> {
    /// Its part for the points from word `at` on.
    #[inline(always)]
    pub fn starting_at(self, at: usize) -> Self {
        if let Other::Values(values) = self { Other::Values(&values[at..]) } else { self }
    }
}

/// As `Tree::descend`, for the nodes in a row from `first`. Each has 16 leaves of `leaf` points, which
/// `spare` can hold.
#[inline(always)]
pub fn descend<L: FloatLanes>(
    l: L,
    table: &[u64],
    leaf: usize,
    mut points: &mut [u64],
    first: usize,
    other: Other,
    spare: &mut [u64],
) {
    let (len, mut index) = ((2 * leaf.clamp(4, LONGEST_LEAF)) << LEAF_LEVELS, 0);
    while let Some(node) = points.split_off_mut(..len) {
        descend_one(l, table, node, first + index, other.starting_at(index * len), spare);
        index += 1;
    }
}

#[inline(always)]
fn descend_one<L: FloatLanes>(
    l: L,
    table: &[u64],
    points: &mut [u64],
    node: usize,
    other: Other,
    spare: &mut [u64],
) {
    let (lanes, words) = (L::LANES, Complex::<L>::WORDS);
    // With two lanes, the grandchildren make two pairs.
    let (sets, len) = (4 / lanes, points.len() * lanes / 4);
    let (roots, mut quarters, mut at) =
        (Roots::of_node(l, table, node), Quarters::new(l, points), 0);
    while let Some(x) = quarters.next() {
        let y = transposed(roots.split(x.load()));
        for set in 0..sets {
            let square = &mut spare[set * len + at..][..lanes * words];
            for lane in 0..lanes {
                y[set * lanes + lane].store(&mut square[lane * words..]);
            }
        }
        at += lanes * words;
    }

    for set in 0..sets {
        let roots = Roots::of_nodes(l, table, 4 * node + set * lanes);
        let (points, spare) = (&mut points[set * len..][..len], &mut spare[set * len..][..len]);
        pass::<L, false>(roots, spare, points);
        let factors = match other {
            Other::None => continue,
            Other::Same => None,
            Other::Values(values) => Some(&values[set * len..][..len]),
        };
        match len / (4 * words) {
            4 => multiply::<L, 4>(points, factors, roots.0[0]),
            5 => multiply::<L, 5>(points, factors, roots.0[0]),
            6 => multiply::<L, 6>(points, factors, roots.0[0]),
            _ => multiply::<L, 7>(points, factors, roots.0[0]),
        }
        pass::<L, true>(Roots::of_nodes(l, table, 4 * node + set * lanes), points, spare);
    }
    if matches!(other, Other::None) {
        return;
    }

    let (roots, mut quarters, mut at) =
        (Roots::of_node(l, table, node), Quarters::new(l, points), 0);
    while let Some(x) = quarters.next() {
        let mut y = [roots.0[0]; 4];
        for set in 0..sets {
            let square = &spare[set * len + at..][..lanes * words];
            for lane in 0..lanes {
                y[set * lanes + lane] = Complex::load(l, &square[lane * words..]);
            }
        }
        x.store(roots.merge(transposed(y)));
        at += lanes * words;
    }
}

/// Two levels down, or `UP`, from one place to another as long.
#[inline(always)]
fn pass<L: FloatLanes, const UP: bool>(roots: Roots<L>, from: &[u64], to: &mut [u64]) {
    let (l, words) = (roots.0[0].l, Complex::<L>::WORDS);
    let mut quarters = Quarters::new(l, &mut to[..from.len()]);
    let len = from.len() / (4 * words) * words;
    let row = |index: usize| from[index * len..][..len].chunks_exact(words);
    for (((a, b), c), d) in row(0).zip(row(1)).zip(row(2)).zip(row(3)) {
        let Some(y) = quarters.next() else { break };
        let x =
            [Complex::load(l, a), Complex::load(l, b), Complex::load(l, c), Complex::load(l, d)];
        y.store(if UP { roots.merge(x) } else { roots.split(x) });
    }
}

/// Transposes each square of vectors.
#[inline(always)]
fn transposed<L: FloatLanes>(x: [Complex<L>; 4]) -> [Complex<L>; 4] {
    let ([a, b], [c, d]) = (x[0].exchange(1, x[1]), x[2].exchange(1, x[3]));
    if L::LANES == 2 {
        return [a, b, c, d];
    }
    let ([a, c], [b, d]) = (a.exchange(2, c), b.exchange(2, d));
    [a, b, c, d]
}

/// Multiplies four leaves of `LEN` points by `factors`, or by themselves, modulo `x^LEN` less
/// `s`, `-s`, `i s` and `-i s`.
#[inline(always)]
fn multiply<L: FloatLanes, const LEN: usize>(
    leaves: &mut [u64],
    factors: Option<&[u64]>,
    s: Complex<L>,
) {
    let (words, mut root) = (Complex::<L>::WORDS, s);
    for (index, leaf) in leaves[..4 * LEN * words].chunks_exact_mut(LEN * words).enumerate() {
        match factors {
            Some(factors) => {
                product::<L, LEN, false>(leaf, &factors[index * LEN * words..][..LEN * words], root)
            }
            None => product::<L, LEN, true>(leaf, &[], root),
        }
        root = if index == 1 { s.times_i() } else { root.negated() };
    }
}

/// `leaf *= factor`, or for a `SQUARE` by itself, modulo `x^LEN - root`.
///
/// The leaf's points are taken from the highest down, so that each sum gets its terms that wrap round
/// first, and is then multiplied by the root once. The sums stay in registers, and the factor in memory.
///
/// A square takes each pair of points once, and doubles one of them. That is exact, and the terms have
/// the same total magnitude in fewer steps, so the bound on a leaf holds.
#[inline(always)]
fn product<L: FloatLanes, const LEN: usize, const SQUARE: bool>(
    leaf: &mut [u64],
    factor: &[u64],
    root: Complex<L>,
) {
    let (l, words) = (root.l, Complex::<L>::WORDS);
    let (factor, mut sums) = (if SQUARE { &*leaf } else { factor }, [None::<Complex<L>>; LEN]);
    unroll!(step < LEN, {
        let i = LEN - 1 - step;
        if let Some(wrapped) = &mut sums[i] {
            *wrapped = wrapped.times(root);
        }
        let mut x = Complex::load(l, &leaf[i * words..]);
        unroll!(j < LEN, {
            if SQUARE && j == i + 1 {
                x = x.with(l.add(x.re, x.re), l.add(x.im, x.im));
            }
            if !SQUARE || j >= i {
                let sum = &mut sums[(i + j) % LEN];
                *sum = Some(x.product_added(&factor[j * words..], *sum));
            }
        });
    });
    unroll!(j < LEN, {
        sums[j].expect("every place has a term").store(&mut leaf[j * words..]);
    });
}
