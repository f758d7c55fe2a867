//! Montgomery products and squares in float digits, for an odd modulus `m` below `M = 2^bits`.
//!
//! A residue is a signed number of `n` digits, at most `D^n / 4` in magnitude, and `R` is `D^n` or
//! `D^(n + 1)`, whichever power is even. The low half of a product is folded away in passes of at
//! most `p` digits. Only the last pass shows in the size of the result, since the others are divided
//! by `D^8` or more. With the constant that cancels what the folds leave in, it adds less than
//! `1.3 p D m` to a high half of at most `D^n / 16`. So `D^n >= 8 p D M` keeps the bound with no final
//! subtraction, and leaves room to add a number below `m` to a product.
//!
//! A product is also at most a quarter of either factor plus `1.3 p D m < 2^54 m`. So every residue
//! is below `2^55 m`, however many leading zeros `m` has.

use alloc::vec::Vec;

use super::columns::{self, PADDING};
use super::digits::{self, Carrier, Radix};
use super::fold::{self, FoldTable};
use super::with_lanes;
use crate::kernels::floats::FloatLanes;
use crate::kernels::word::{self, LIMB_BITS};
use crate::kernels::{Block, FloatUnit, Limb, with_floats};

/// A fold table of this many digits leaves room for the operands in a 32 KiB first-level cache.
const TABLE_DIGITS: usize = 3000;

/// The lengths, in digits, that suit a modulus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Shape {
    pub radix: Radix,
    pub digits: usize,
    pub columns: usize,
    /// The rows of the table, which are whole blocks unless one pass takes all.
    pub rows: usize,
}

impl Shape {
    pub fn new(bits: usize, lanes: usize) -> Shape {
        Radix::widest(|radix| {
            let columns = FoldTable::columns(radix, bits, lanes);
            let cached = (TABLE_DIGITS / columns / Block::WORDS).max(2);
            let most_rows = (bits / radix.bits + 4).min(cached * Block::WORDS);
            let headroom = (8 * most_rows).next_power_of_two().ilog2() as usize;
            let digits = (bits + headroom).div_ceil(radix.bits) + 1;
            let blocks = digits.div_ceil(Block::WORDS);
            let rows = Block::WORDS * blocks.div_ceil(blocks.div_ceil(cached));
            let rows = rows.min(digits.next_multiple_of(2));
            (digits <= columns::most_digits(radix) && rows <= fold::most_rows(radix))
                .then_some(Shape { radix, digits, columns, rows })
        })
    }

    /// The length of a residue, and of the low half of a product.
    #[inline(always)]
    fn len(self) -> usize {
        self.digits.next_multiple_of(Block::WORDS)
    }

    /// The length of the high half: all that a fold touches.
    #[inline(always)]
    fn high_len(self) -> usize {
        self.len().max(self.columns.next_multiple_of(Block::WORDS)) + PADDING
    }

    /// Products start with this many zeros, so that their high half starts a block.
    #[inline(always)]
    fn lead(self) -> usize {
        self.len() - self.digits.next_multiple_of(2)
    }
}

#[derive(Clone, Debug)]
pub struct FloatMontgomery {
    unit: FloatUnit,
    shape: Shape,
    table: FoldTable,
    /// Minus what the folds make of zero.
    correction: Vec<Block>,
    /// `2^56 m`, which makes a residue positive.
    lift: Vec<Limb>,
}

impl FloatMontgomery {
    /// This needs digits of 44 bits, the narrowest.
    pub const MAX_LIMBS: usize = 430;

    /// `modulus` is odd, is below `2^bits`, and has at most [`Self::MAX_LIMBS`] limbs. No branch or
    /// address, here or in any method, depends on more of a number than its length.
    pub fn new(unit: FloatUnit, modulus: &[Limb], bits: usize) -> Self {
        assert!(modulus.len() <= Self::MAX_LIMBS && modulus[0] & 1 == 1);
        let shape = Shape::new(bits, with_floats!(unit, |l| l.lanes()));
        let Shape { radix, columns, rows, .. } = shape;
        let table = with_lanes!(unit, |l| FoldTable::new(l, radix, modulus, columns, rows));
        let (mut lift, mut below) = (Vec::with_capacity(modulus.len() + 1), 0);
        for &limb in modulus.iter().chain(&[0]) {
            lift.push((word::join(below, limb) >> (LIMB_BITS - 56)) as Limb);
            below = limb;
        }
        let mut ring = FloatMontgomery { unit, shape, table, correction: Vec::new(), lift };
        let mut blocks = alloc::vec![Block::ZERO; ring.blocks() + ring.scratch_blocks()];
        let (x, scratch) = blocks.split_at_mut(ring.blocks());
        ring.square(x, 1, scratch);
        Block::flatten_mut(x).iter_mut().for_each(|digit| *digit ^= 1 << 63);
        ring.correction = blocks;
        ring
    }

    /// Erases all that depends on the modulus's value.
    #[cfg(feature = "constant-time")]
    pub fn wipe(&mut self) {
        use zeroize::Zeroize;
        self.table.wipe();
        Block::flatten_mut(&mut self.correction).zeroize();
        self.lift.zeroize();
    }

    /// The base-2 logarithm of `R`.
    pub fn radix_bits(&self) -> usize {
        self.shape.digits.next_multiple_of(2) * self.shape.radix.bits
    }

    /// The length of a residue.
    pub fn blocks(&self) -> usize {
        self.shape.len() / Block::WORDS
    }

    /// Two padded operands and their product.
    pub fn scratch_blocks(&self) -> usize {
        (PADDING + 3 * self.shape.high_len() + self.shape.len()) / Block::WORDS
    }

    /// Sets the residue `x` to `limbs`, which is below `M`, with no change of form.
    pub fn load(&self, x: &mut [Block], limbs: &[Limb]) {
        let (digits, rest) = Block::flatten_mut(x).split_at_mut(self.shape.digits);
        with_lanes!(self.unit, |l| self.shape.radix.split(digits.iter_mut(), limbs));
        rest.fill(0);
    }

    /// Writes a number below `2^57 m` that is congruent to `x`, with no change of form.
    pub fn store(&self, limbs: &mut [Limb], x: &[Block]) {
        let (limbs, rest) = limbs.split_at_mut(self.lift.len());
        let digits = &Block::flatten(x)[..self.shape.digits];
        with_lanes!(self.unit, |l| {
            self.shape.radix.join(limbs, digits.iter().map(|&digit| digits::to_integer(digit)))
        });
        let mut carry = false;
        for (limb, &lift) in limbs.iter_mut().zip(&self.lift) {
            (*limb, carry) = word::add_carry(*limb, lift, carry);
        }
        rest.fill(0);
    }

    /// `x += y`, where `x` is a product and `y < m`.
    pub fn add_reduced(&self, x: &mut [Block], y: &[Block]) {
        with_lanes!(self.unit, |l| {
            let d = self.shape.radix.on(l);
            let (x, mut carrier) = (Block::flatten_mut(x), Carrier::new(d));
            for (x, y) in
                x.chunks_exact_mut(l.lanes()).zip(Block::flatten(y).chunks_exact(l.lanes()))
            {
                l.store(x, carrier.digits(d, l.add(l.load(x), l.load(y))));
            }
        });
    }

    /// `x = x * y / R` modulo `m`.
    pub fn mul(&self, x: &mut [Block], y: &[Block], scratch: &mut [Block]) {
        self.products(x, Some(y), 1, scratch);
    }

    /// `x = x^2 / R` modulo `m`, `count` times over.
    pub fn square(&self, x: &mut [Block], count: usize, scratch: &mut [Block]) {
        self.products(x, None, count, scratch);
    }

    fn products(&self, x: &mut [Block], y: Option<&[Block]>, count: usize, scratch: &mut [Block]) {
        let (shape, scratch) = (self.shape, Block::flatten_mut(scratch));
        let (x, y) = (Block::flatten_mut(x), y.map(Block::flatten));
        let (len, high_len) = (shape.len(), shape.high_len());
        assert!(x.len() == len && y.is_none_or(|y| y.len() == len));
        with_lanes!(self.unit, |l| {
            // The operands share the padding between them.
            let (operands, wide) = scratch.split_at_mut(PADDING + 2 * high_len);
            let wide = &mut wide[..len + high_len];
            copy_padded(l, &mut operands[..PADDING], &[]);
            copy_padded(l, &mut operands[PADDING..][..high_len], x);
            if let Some(y) = y {
                copy_padded(l, &mut operands[PADDING + high_len..], y);
            }
            let d = shape.radix.on(l);
            for _ in 0..count {
                let (product, rest) = wide.split_at_mut(2 * len);
                let b = y.map(|_| &operands[high_len..]);
                columns::product(d, product, shape.lead(), [shape.digits; 2], operands, b);
                copy_padded(l, rest, &[]);
                self.reduce(l, &mut operands[PADDING..][..high_len], wide);
            }
            copy_padded(l, x, &operands[PADDING..][..len]);
        });
    }

    /// Folds the low half of `wide` away. `out` is zero from where a fold stops writing.
    #[inline(always)]
    fn reduce<L: FloatLanes>(&self, l: L, out: &mut [u64], mut wide: &mut [u64]) {
        let (shape, lanes) = (self.shape, L::LANES);
        let correction = Block::flatten(&self.correction).chunks_exact(lanes);
        for (sum, digits) in wide[shape.len()..].chunks_exact_mut(lanes).zip(correction) {
            l.store(sum, l.add(l.load(sum), l.load(digits)));
        }
        let (d, mut lead) = (shape.radix.on(l), shape.lead());
        loop {
            let low;
            let len = shape.rows.next_multiple_of(Block::WORDS).min(wide.len() - out.len());
            (low, wide) = wide.split_at_mut(len);
            self.table.fold(d, out, wide, low, core::mem::take(&mut lead));
            if wide.len() == out.len() {
                return;
            }
            let written = shape.columns + lanes;
            copy_padded(l, &mut wide[..written], &out[..written]);
        }
    }
}

/// These are too short to repay a call.
#[inline(always)]
fn copy_padded<L: FloatLanes>(l: L, out: &mut [u64], digits: &[u64]) {
    let mut digits = digits.chunks_exact(L::LANES);
    for out in out.chunks_exact_mut(L::LANES) {
        l.store(out, digits.next().map_or(l.splat(0), |digits| l.load(digits)));
    }
}
