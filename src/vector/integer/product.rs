//! Schoolbook products of numbers in limbs, computed in radix 2^52.

use core::mem::MaybeUninit;

use super::columns::{self, Sink, Windows};
use super::digits::{self, Packer};
use super::unrolled::{self, Wide};
use super::with_lanes;
use crate::kernels::Limb;
use crate::kernels::lanes::{DIGIT_BITS, LANES, Lanes};
use crate::kernels::word::LIMB_BITS;
use crate::kernels::{Block, IntegerUnit, Padded};

const SHORT_BLOCKS: usize = 32;
const LONG_BLOCKS: usize = 64;

const fn limbs_in(blocks: usize) -> usize {
    blocks * LANES * DIGIT_BITS / LIMB_BITS
}

#[inline(always)]
fn digits_in(limbs: &[Limb]) -> usize {
    (limbs.len() * LIMB_BITS).div_ceil(DIGIT_BITS)
}

/// Returns through the instance of an unrolled method for this many digits, if there is one.
macro_rules! with_blocks {
    ($digits:expr, $unit:ident.$method:ident $arguments:tt) => {
        match $digits.div_ceil(LANES) {
            2 => return $unit.$method::<2> $arguments,
            3 => return $unit.$method::<3> $arguments,
            4 => return $unit.$method::<4> $arguments,
            5 => return $unit.$method::<5> $arguments,
            6 => return $unit.$method::<6> $arguments,
            _ => {}
        }
    };
}

impl IntegerUnit {
    /// The longest operands. Their digits and windows take 21 KiB of stack.
    pub const SHORT_LIMBS: usize = limbs_in(SHORT_BLOCKS);
    pub const LONG_LIMBS: usize = limbs_in(LONG_BLOCKS);

    /// `out = long * short` modulo `B^out.len()`, where `out` is no longer than the product.
    #[inline]
    pub fn mul(self, out: &mut [Limb], long: &[Limb], short: &[Limb]) {
        assert!(short.len() <= long.len() && out.len() <= long.len() + short.len());
        if 4 * short.len() >= 3 * long.len() && 2 * out.len() > 3 * long.len() {
            with_blocks!(digits_in(long), self.mul_unrolled(out, long, short));
        }
        self.by_columns::<false>(out, long, short);
    }

    /// `out = a^2` modulo `B^out.len()`, where `out` is no longer than the square.
    #[inline]
    pub fn square(self, out: &mut [Limb], a: &[Limb]) {
        assert!(out.len() <= 2 * a.len());
        with_blocks!(digits_in(a), self.square_unrolled(out, a));
        self.by_columns::<true>(out, a, a);
    }

    fn by_columns<const SQUARE: bool>(self, out: &mut [Limb], long: &[Limb], short: &[Limb]) {
        let (long_digits, short_digits) = (digits_in(long), digits_in(short));
        let blocks = digits_in(out).div_ceil(LANES);
        with_lanes!(self, |l| {
            let mut long_blocks = [MaybeUninit::<Block>::uninit(); LONG_BLOCKS];
            let mut short_blocks = [MaybeUninit::<Block>::uninit(); SHORT_BLOCKS];
            let mut table = [MaybeUninit::<Block>::uninit(); Windows::table_len(SHORT_BLOCKS)];
            let short =
                digits::from_limbs(l, &mut short_blocks[..short_digits.div_ceil(LANES)], short);
            let windows = Windows::new(l, &mut table, short, short_digits);
            let mut packer = Packer::new(l, out);
            if SQUARE {
                columns::square(
                    l,
                    &mut packer,
                    blocks,
                    windows,
                    &Block::flatten(short)[..short_digits],
                    0,
                );
            } else {
                let long =
                    digits::from_limbs(l, &mut long_blocks[..long_digits.div_ceil(LANES)], long);
                columns::product(
                    l,
                    &mut packer,
                    blocks,
                    windows,
                    &Block::flatten(long)[..long_digits],
                    0,
                );
            }
        });
    }

    fn mul_unrolled<const V: usize>(self, out: &mut [Limb], long: &[Limb], short: &[Limb]) {
        with_lanes!(self, |l| {
            let (mut a, mut b) = (Padded::<V>::ZERO, [Block::default(); V]);
            digits::from_limbs(l, &mut a.blocks, long);
            digits::from_limbs(l, &mut b, short);
            pack_wide(l, out, unrolled::product(l, &a, &b, digits_in(long)));
        });
    }

    fn square_unrolled<const V: usize>(self, out: &mut [Limb], limbs: &[Limb]) {
        with_lanes!(self, |l| {
            let mut a = Padded::<V>::ZERO;
            digits::from_limbs(l, &mut a.blocks, limbs);
            pack_wide(l, out, unrolled::square(l, &a, digits_in(limbs)));
        });
    }
}

#[inline(always)]
fn pack_wide<L: Lanes, const V: usize>(l: L, out: &mut [Limb], wide: Wide<L, V>) {
    let mut packer = Packer::new(l, out);
    for (index, &sums) in wide.as_flattened().iter().enumerate() {
        packer.put(l, index, sums);
    }
}
