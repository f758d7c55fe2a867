//! Schoolbook products of limbs, through float digits.

use super::columns::{self, PADDING};
use super::convert;
use super::digits::Radix;
use super::source::GROUP;
use super::with_lanes;
use crate::kernels::floats::FloatLanes;
use crate::kernels::word::LIMB_BITS;
use crate::kernels::{Backend, Block, FloatUnit, Limb};

/// The digits for operands of certain lengths.
#[derive(Clone, Copy, Debug)]
pub struct Schoolbook {
    pub(super) radix: Radix,
    lens: [usize; 2],
}

impl Schoolbook {
    /// The longest that the shorter operand may be.
    pub const SHORT_LIMBS: usize = 430;

    #[inline]
    pub fn new(long: usize, short: usize) -> Schoolbook {
        let radix = Radix::widest(|radix| {
            (short * LIMB_BITS < columns::most_digits(radix) * radix.bits).then_some(radix)
        });
        Schoolbook { radix, lens: [radix.digits_in(long), radix.digits_in(short)] }
    }

    /// The limbs of scratch that are enough for operands of this many limbs together. A limb makes
    /// at most 1.5 digits, and joining them takes two limbs for each.
    pub const fn scratch_len(limbs: usize) -> usize {
        7 * limbs / 2 + 72
    }

    /// Fills `out` with the low limbs of `a b`, or of `a^2` given no `b`.
    pub fn mul(
        self,
        backend: Backend,
        unit: FloatUnit,
        out: &mut [Limb],
        a: &[Limb],
        b: Option<&[Limb]>,
        scratch: &mut [Limb],
    ) {
        let Schoolbook { radix, lens } = self;
        let wide_len = (out.len() * LIMB_BITS).div_ceil(radix.bits).next_multiple_of(GROUP);
        let (wide, operands) = Block::flatten_mut(Block::within(scratch)).split_at_mut(wide_len);
        with_lanes!(unit, |l| {
            // Each is padded before its digits, and the second's padding ends the first.
            let second = split(l, radix, operands, a, lens[0]);
            if let Some(b) = b {
                split(l, radix, &mut operands[second..], b, lens[1]);
            }
            columns::product(radix.on(l), wide, 0, lens, operands, b.map(|_| &operands[second..]));
            let mut digits = wide.chunks_exact(l.lanes());
            convert::join(
                l,
                backend,
                radix,
                out,
                operands,
                #[inline(always)]
                || match digits.next() {
                    Some(digits) => l.load(digits),
                    None => l.splat(0),
                },
            );
        });
    }
}

/// Writes `len` digits between their padding, and returns where the second padding starts.
#[inline(always)]
fn split<L: FloatLanes>(l: L, radix: Radix, out: &mut [u64], limbs: &[Limb], len: usize) -> usize {
    let end = PADDING + len.next_multiple_of(GROUP);
    out[..PADDING].fill(0);
    out[end..][..PADDING].fill(0);
    convert::read(l, radix, &mut out[PADDING..end], limbs);
    end
}
