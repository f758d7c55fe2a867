//! A [`BatchRing`] in float digits. Block `i` holds digit `i` of each lane.
//!
//! A product and its reduction run together, a column at a time. Column `k` sums `x[i] y[k - i]` and
//! `q[i] m[k - i]`, and below place `n` the quotient digit `q[k]` then makes it a multiple of `D`.
//! Residues are signed: a product is at most `0.76 m`, and a sum or difference of two `1.52 m`.
//!
//! A column has at most `2n` products, so with its carry it is at most `1.504 n D + room`. Its
//! product with a digit of at most `D / 2` must be within a sum's range, which `n <= 0.33 room` ensures.

use alloc::vec::Vec;

use super::super::batch::{BatchRing, JOBS};
use super::digits::{self, Digits, Radix, Sum};
use super::with_lanes;
use crate::kernels::floats::FloatLanes;
use crate::kernels::{Block, FloatUnit, Limb};

pub struct FloatBatch {
    unit: FloatUnit,
    radix: Radix,
    moduli: Vec<Block>,
    neg_inverses: Block,
}

impl FloatBatch {
    /// This needs digits of 44 bits, the narrowest.
    pub const MAX_LIMBS: usize = 115;

    /// The digit and their number, if the longest modulus has this many bits.
    pub(super) fn shape(bits: usize) -> (Radix, usize) {
        Radix::widest(|radix| {
            let digits = (bits + 4).div_ceil(radix.bits);
            (100 * digits <= 33 * radix.room()).then_some((radix, digits))
        })
    }

    pub fn digits_for(bits: usize) -> usize {
        Self::shape(bits).1
    }

    /// The moduli are odd and have at most `bits` bits, within [`Self::MAX_LIMBS`].
    pub fn new(unit: FloatUnit, moduli: [&[Limb]; JOBS], bits: usize) -> Self {
        let (radix, digits) = Self::shape(bits);
        let neg_inverses = Block(moduli.map(|m| radix.neg_inverse(m)));
        let mut ring = FloatBatch { unit, radix, moduli: Vec::new(), neg_inverses };
        let mut blocks = alloc::vec![Block::ZERO; digits];
        ring.load(&mut blocks, moduli);
        ring.moduli = blocks;
        ring
    }

    fn products<const SQUARE: bool>(
        &self,
        x: &mut [Block],
        y: &[Block],
        count: usize,
        scratch: &mut [Block],
    ) {
        with_lanes!(self.unit, |l| {
            let (d, neg_inverses) = (self.radix.on(l), self.neg_inverses);
            let places = &mut scratch.as_chunks_mut().0[..self.moduli.len()];
            for (((place, x), y), m) in places.iter_mut().zip(&*x).zip(y).zip(&self.moduli) {
                (place[X], place[M]) = (*x, *m);
                if !SQUARE {
                    place[Y] = *y;
                }
            }
            for _ in 0..count {
                for group in 0..JOBS / (2 * l.lanes()) {
                    Halves::<_, SQUARE> { d, first: 2 * l.lanes() * group }
                        .product(places, &neg_inverses);
                }
            }
            for (x, place) in x.iter_mut().zip(places) {
                *x = place[X];
            }
        });
    }

    /// `x += sign * y`
    fn add_signed(&self, x: &mut [Block], y: &[Block], sign: f64) {
        with_lanes!(self.unit, |l| {
            let (d, sign) = (self.radix.on(l), l.splat(sign.to_bits()));
            for lane in (0..JOBS).step_by(l.lanes()) {
                let mut below = d.zero();
                for (x, y) in x.iter_mut().zip(y) {
                    let sum = l.mul_add(l.load(&y.0[lane..]), sign, l.load(&x.0[lane..]));
                    let multiple = d.round(sum, d.rounder(1.0));
                    l.store(&mut x.0[lane..], d.add_carry(l.sub(sum, multiple), below));
                    below = multiple;
                }
            }
        });
    }
}

/// The digits at one place of both factors, the quotient and the modulus. Side by side, they take two
/// pointers to go through rather than eight.
type Place = [Block; 4];
const X: usize = 0;
const Y: usize = 1;
const Q: usize = 2;
const M: usize = 3;

/// Two vectors of lanes from `first`. Their sums make four chains, which keep the pipelines full.
#[derive(Clone, Copy)]
struct Halves<L, const SQUARE: bool> {
    d: Digits<L>,
    first: usize,
}

impl<L: FloatLanes, const SQUARE: bool> Halves<L, SQUARE> {
    #[inline(always)]
    fn load(self, block: &Block, half: usize) -> L::Vector {
        self.d.l.load(&block.0[self.first + half * L::LANES..])
    }

    #[inline(always)]
    fn store(self, block: &mut Block, half: usize, digits: L::Vector) {
        self.d.l.store(&mut block.0[self.first + half * L::LANES..], digits);
    }

    /// `x = x y / R`, or `x^2 / R` if `SQUARE`.
    #[inline(always)]
    fn product(self, places: &mut [Place], neg_inverses: &Block) {
        let (d, l, n) = (self.d, self.d.l, places.len());
        let mut carries = [d.zero(); 2];
        for column in 0..n {
            for half in 0..2 {
                self.store(&mut places[column][Q], half, d.zero());
            }
            let sums = self.column(&places[..column + 1]);
            for half in 0..2 {
                let sum = d.add_carry(sums[half].low, carries[half]);
                let digit = d.low_product(sum, self.load(neg_inverses, half));
                self.store(&mut places[column][Q], half, digit);
                carries[half] =
                    l.add(sums[half].high, l.mul_add(digit, self.load(&places[0][M], half), sum));
            }
        }
        let mut rest = places;
        while let [done, above @ ..] = rest {
            let sums = self.column(above);
            for half in 0..2 {
                let sum = d.add_carry(sums[half].low, carries[half]);
                let multiple = d.round(sum, d.rounder(1.0));
                self.store(&mut done[X], half, l.sub(sum, multiple));
                carries[half] = l.add(sums[half].high, multiple);
            }
            rest = above;
        }
    }

    /// The sum over each place and its mirror image, less the rounders. It goes from the middle
    /// outward, so that the newest quotient digit is needed last.
    #[inline(always)]
    fn column(self, places: &[Place]) -> [Sum<L>; 2] {
        let (d, l, pairs) = (self.d, self.d.l, places.len() / 2);
        let (mut plain, mut reducing) = ([d.start(1.0); 2], [d.start(-1.0); 2]);
        let (mut left, mut right) = (&places[..pairs], &places[places.len() - pairs..]);
        if places.len() % 2 == 1 {
            let middle = &places[pairs];
            for half in 0..2 {
                let x = self.load(&middle[X], half);
                let y = if SQUARE { l.mul(x, d.splat(0.5)) } else { self.load(&middle[Y], half) };
                plain[half].low = plain[half].add_high(l, x, y);
                reducing[half].low = reducing[half].add_high(
                    l,
                    self.load(&middle[Q], half),
                    self.load(&middle[M], half),
                );
            }
        }
        while let ([outer_left @ .., a], [b, outer_right @ ..]) = (left, &right[..left.len()]) {
            for half in 0..2 {
                if !SQUARE {
                    plain[half].add(l, self.load(&b[X], half), self.load(&a[Y], half));
                }
                plain[half].add(
                    l,
                    self.load(&a[X], half),
                    self.load(&b[if SQUARE { X } else { Y }], half),
                );
                reducing[half].add(l, self.load(&a[Q], half), self.load(&b[M], half));
                reducing[half].add(l, self.load(&b[Q], half), self.load(&a[M], half));
            }
            (left, right) = (outer_left, outer_right);
        }
        for half in 0..2 {
            reducing[half] = reducing[half].merge(l, plain[half]);
            if SQUARE {
                plain[half].high = l.sub(plain[half].high, d.rounder(1.0));
                reducing[half] = reducing[half].merge(l, plain[half]);
            }
        }
        reducing
    }
}

impl BatchRing for FloatBatch {
    fn radix_bits(&self) -> usize {
        self.blocks() * self.radix.bits
    }

    fn blocks(&self) -> usize {
        self.moduli.len()
    }

    fn scratch_blocks(&self) -> usize {
        self.blocks() * size_of::<Place>() / size_of::<Block>()
    }

    fn load(&self, x: &mut [Block], numbers: [&[Limb]; JOBS]) {
        for (lane, number) in numbers.into_iter().enumerate() {
            self.radix.split(x.iter_mut().map(|block| &mut block.0[lane]), number);
        }
    }

    fn store(&self, limbs: &mut [Limb], x: &[Block], lane: usize) {
        let digit = |block: &Block| digits::to_integer(block.0[lane]);
        let is_negative = x.iter().map(digit).rfind(|&top| top != 0).is_some_and(|top| top < 0);
        let lifted = |(x, m)| digit(x) + i64::from(is_negative) * digit(m);
        self.radix.join(limbs, x.iter().zip(&self.moduli).map(lifted));
    }

    fn scatter(&self, entry: &mut [Block], x: &[Block]) {
        entry.copy_from_slice(x);
    }

    fn gather(&self, x: &mut [Block], table: &[Block], entries: [usize; JOBS]) {
        let len = x.len();
        for (lane, entry) in entries.into_iter().enumerate() {
            for (block, digits) in x.iter_mut().zip(&table[entry * len..][..len]) {
                block.0[lane] = digits.0[lane];
            }
        }
    }

    fn mul(&self, x: &mut [Block], y: &[Block], scratch: &mut [Block]) {
        self.products::<false>(x, y, 1, scratch);
    }

    fn square(&self, x: &mut [Block], count: usize, scratch: &mut [Block]) {
        self.products::<true>(x, &self.moduli, count, scratch);
    }

    fn add(&self, x: &mut [Block], y: &[Block]) {
        self.add_signed(x, y, 1.0);
    }

    fn sub(&self, x: &mut [Block], y: &[Block]) {
        self.add_signed(x, y, -1.0);
    }
}
