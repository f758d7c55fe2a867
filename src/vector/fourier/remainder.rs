//! The points of a node near the root of the tree, straight from a number's digits.
//!
//! Modulo `x^n - r`, a polynomial is the sum of its *terms*: its runs of `n` digits, each times the next
//! power of `r`.

use super::super::float::digits::Radix;
use super::super::float::source::{GROUP, Source};
use super::butterfly::Complex;
use super::{convert, roots};
use crate::kernels::floats::FloatLanes;

/// Every term is added to the points of this many groups before the next, so that they stay in the
/// nearest cache.
const GROUPS_AT_ONCE: usize = 64;

/// Sets `points` to the remainder of the number's polynomial at a node of level 3 or less.
#[inline(always)]
pub fn load<L: FloatLanes>(l: L, radix: Radix, points: &mut [u64], node: usize, number: &Source) {
    let (len, groups) =
        (points.len() / (2 * GROUP), radix.digits_in(number.limbs()).div_ceil(GROUP));
    let (filled, rest) = points.split_at_mut(2 * GROUP * len.min(groups));
    if !rest.is_empty() {
        rest.fill(0);
    }
    for (index, points) in filled.chunks_mut(2 * GROUP * GROUPS_AT_ONCE).enumerate() {
        let mut terms =
            Terms { l, radix, number, node, len, power: 0, first: index * GROUPS_AT_ONCE };
        // Two terms to a pass halve the stores.
        let has_two =
            |terms: &Terms<L>, words: usize| terms.first + len + words / (2 * GROUP) <= groups;
        if has_two(&terms, points.len()) {
            terms.add::<2, true>(points);
        } else {
            terms.add::<1, true>(points);
        }
        while has_two(&terms, points.len()) {
            terms.add::<2, false>(points);
        }
        while terms.first < groups {
            let reached = points.len().min(2 * GROUP * (groups - terms.first));
            terms.add::<1, false>(&mut points[..reached]);
        }
    }
}

/// The terms that some points have yet to get.
struct Terms<'a, L> {
    l: L,
    radix: Radix,
    number: &'a Source<'a>,
    node: usize,
    /// The groups in a term.
    len: usize,
    /// The next term's power of the root, and its group for the first point.
    power: usize,
    first: usize,
}

impl<L: FloatLanes> Terms<'_, L> {
    /// Adds the next `K` to `points`, or for the `FIRST` ones overwrites them.
    #[inline(always)]
    fn add<const K: usize, const FIRST: bool>(&mut self, points: &mut [u64]) {
        let (l, firsts) = (self.l, core::array::from_fn(|term| self.first + term * self.len));
        let mut powers = [[l.splat(0); 2]; K];
        for (term, power) in powers.iter_mut().enumerate().skip(FIRST.into()) {
            let [re, im] = roots::modulus_power(self.node, self.power + term);
            *power = [l.splat(re.to_bits()), l.splat(im.to_bits())];
        }
        convert::read::<L, K>(
            l,
            self.radix,
            self.number,
            firsts,
            points,
            #[inline(always)]
            |words, digits| {
                let mut sum = if FIRST {
                    Complex { l, re: digits[0], im: l.splat(0) }
                } else {
                    Complex::load(l, words)
                };
                for term in FIRST.into()..K {
                    let (digits, [re, im]) = (digits[term], powers[term]);
                    sum = sum.with(l.mul_add(digits, re, sum.re), l.mul_add(digits, im, sum.im));
                }
                sum.store(words);
            },
        );
        (self.power, self.first) = (self.power + K, self.first + K * self.len);
    }
}
