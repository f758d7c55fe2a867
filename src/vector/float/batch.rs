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
use super::digits::{self, Digits, Radix};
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

    /// `x = x y / R`, or `x^2 / R` if `SQUARE`, in two vectors of lanes from `first`. Those make
    /// four chains of products, which keep the pipelines full.
    #[inline(always)]
    fn product<L: FloatLanes, const SQUARE: bool>(
        &self,
        d: Digits<L>,
        first: usize,
        x: &mut [Block],
        y: &[Block],
        q: &mut [Block],
    ) {
        let (l, m, n) = (d.l, &self.moduli[..], self.moduli.len());
        let (x, y, q) = (&mut x[..n], &y[..n], &mut q[..n]);
        macro_rules! halves {
            (|$half:ident, $at:ident| $body:block) => {
                for $half in 0..2 {
                    let $at = |block: &Block| l.load(&block.0[first + $half * L::LANES..]);
                    $body
                }
            };
        }
        let store = |block: &mut Block, half: usize, digit| {
            l.store(&mut block.0[first + half * L::LANES..], digit)
        };
        let mut carries = [d.zero(); 2];
        for column in 0..2 * n - 1 {
            let (mut plain, mut reducing) = ([d.start(1.0); 2], [d.start(-1.0); 2]);
            if column < n {
                (0..2).for_each(|half| store(&mut q[column], half, d.zero()));
            }
            // From the middle outward, so that the newest quotient digit is needed last.
            let (left, right) = (column.div_ceil(2), column / 2 + 1);
            if column % 2 == 0 {
                halves!(|half, at| {
                    let (middle, one_half) = (column / 2, d.splat(0.5));
                    let factor =
                        if SQUARE { l.mul(at(&x[middle]), one_half) } else { at(&y[middle]) };
                    plain[half].add(l, at(&x[middle]), factor);
                    reducing[half].add(l, at(&q[middle]), at(&m[middle]));
                });
            }
            for distance in 0..left.min(n - right) {
                let (i, j) = (left - 1 - distance, right + distance);
                halves!(|half, at| {
                    if SQUARE {
                        plain[half].add(l, at(&x[i]), at(&x[j]));
                    } else {
                        plain[half].add(l, at(&x[i]), at(&y[j]));
                        plain[half].add(l, at(&x[j]), at(&y[i]));
                    }
                    reducing[half].add(l, at(&q[i]), at(&m[j]));
                    reducing[half].add(l, at(&q[j]), at(&m[i]));
                });
            }
            halves!(|half, at| {
                let (plain, reducing) = (plain[half], reducing[half]);
                let (high, low) = if SQUARE {
                    let high = l.add(l.sub(plain.high, d.rounder(1.0)), plain.high);
                    (high, l.add(plain.low, plain.low))
                } else {
                    (plain.high, plain.low)
                };
                let sum = d.add_carry(l.add(low, reducing.low), carries[half]);
                let multiple = if column < n {
                    let digit = d.low_product(sum, at(&self.neg_inverses));
                    store(&mut q[column], half, digit);
                    l.mul_add(digit, at(&m[0]), sum)
                } else {
                    let multiple = d.round(sum, d.rounder(1.0));
                    store(&mut x[column - n], half, l.sub(sum, multiple));
                    multiple
                };
                carries[half] = l.add(l.add(high, reducing.high), multiple);
            });
        }
        (0..2).for_each(|half| store(&mut x[n - 1], half, d.add_carry(d.zero(), carries[half])));
    }

    fn products<const SQUARE: bool>(
        &self,
        x: &mut [Block],
        y: &[Block],
        count: usize,
        scratch: &mut [Block],
    ) {
        with_lanes!(self.unit, |l| for _ in 0..count {
            for group in 0..JOBS / (2 * l.lanes()) {
                self.product::<_, SQUARE>(self.radix.on(l), 2 * l.lanes() * group, x, y, scratch);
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

impl BatchRing for FloatBatch {
    fn radix_bits(&self) -> usize {
        self.blocks() * self.radix.bits
    }

    fn blocks(&self) -> usize {
        self.moduli.len()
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
        let entries = entries.map(|entry| &table[entry * len..][..len]);
        with_lanes!(self.unit, |l| for (place, block) in x.iter_mut().enumerate() {
            *block = Block(core::array::from_fn(|lane| entries[lane][place].0[lane]));
        });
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
