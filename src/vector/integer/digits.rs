//! Conversion between limbs and digits, and carry propagation.

use super::columns::Sink;
use crate::kernels::Limb;
use crate::kernels::lanes::{DIGIT_BITS, DIGIT_MASK, LANES, Lanes};
use crate::kernels::{Block, Slot};

/// Fills `blocks` with the low digits of `limbs`.
#[inline(always)]
pub fn from_limbs<'a, L: Lanes, S: Slot>(l: L, blocks: &'a mut [S], limbs: &[Limb]) -> &'a [Block] {
    S::fill::<1, false>(
        blocks,
        #[inline(always)]
        |index| [l.to_block(l.unpack(limbs, index))],
    )
}

/// Writes carried digits to `limbs`, as far as both reach.
#[inline(always)]
pub fn to_limbs<L: Lanes>(l: L, limbs: &mut [Limb], blocks: &[Block]) {
    for (index, block) in blocks.iter().enumerate() {
        l.pack(limbs, index, l.load(block));
    }
}

/// Whether the time taken may depend on the digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Timing {
    Variable,
    Constant,
}

/// Moves every lane's excess over 52 bits one lane up, a vector at a time.
///
/// One such step leaves a lane too large only if its low 52 bits were nearly all ones. That is
/// rare, so it is only noted here, off the critical path, and [`Carrier::finish`] mends it. In
/// constant time the note is made from the start.
pub struct Carrier<L: Lanes> {
    excess: L::Vector,
    seen: L::Vector,
}

impl<L: Lanes> Carrier<L> {
    #[inline(always)]
    pub fn new(l: L, timing: Timing) -> Self {
        let seen = if timing == Timing::Constant { u64::MAX } else { 0 };
        Carrier { excess: l.zero(), seen: l.splat(seen) }
    }

    #[inline(always)]
    pub fn step(&mut self, l: L, sums: L::Vector) -> Block {
        let excess = l.shr(sums, DIGIT_BITS as u32);
        let digits = l.add(l.and(sums, l.splat(DIGIT_MASK)), l.lane_up(self.excess, excess));
        self.excess = excess;
        self.seen = l.or(self.seen, digits);
        l.to_block(digits)
    }

    /// Takes the blocks that the steps returned. Returns their carry in lane 0, and zero above.
    #[inline(always)]
    pub fn finish(self, l: L, blocks: &mut [Block]) -> L::Vector {
        let carry = l.lane_up(self.excess, l.zero());
        if l.greater(self.seen, l.splat(DIGIT_MASK)) == 0 {
            return carry;
        }
        l.add(carry, l.keep(ripple(l, blocks), l.splat(1)))
    }
}

/// Carries lanes that are below `2^53 - 1`, with no branch, and returns the carry out. A lane makes
/// a carry, passes one on or absorbs it, just as a bit does in the sum of these two masks.
#[inline(always)]
fn ripple<L: Lanes>(l: L, blocks: &mut [Block]) -> u8 {
    let (mask, mut carry) = (l.splat(DIGIT_MASK), 0);
    for block in blocks {
        let digits = l.load(block);
        let makes = u32::from(l.greater(digits, mask));
        let makes_or_passes = u32::from(l.greater(digits, l.splat(DIGIT_MASK - 1)));
        let sum = makes + makes_or_passes + carry;
        let entering = l.keep((sum ^ makes ^ makes_or_passes) as u8, l.splat(1));
        *block = l.to_block(l.and(l.add(digits, entering), mask));
        carry = sum >> LANES;
    }
    carry as u8
}

/// Brings every lane below 2^52 without changing the value, and returns the carry in lane 0.
#[inline(always)]
pub fn carry<L: Lanes>(l: L, timing: Timing, blocks: &mut [Block]) -> L::Vector {
    let mut carrier = Carrier::new(l, timing);
    for block in blocks.iter_mut() {
        *block = carrier.step(l, l.load(block));
    }
    carrier.finish(l, blocks)
}

/// [`carry`] from registers to memory.
#[inline(always)]
pub fn carry_into<L: Lanes, const V: usize>(
    l: L,
    timing: Timing,
    blocks: &mut [Block; V],
    sums: [L::Vector; V],
) -> L::Vector {
    let mut carrier = Carrier::new(l, timing);
    for (block, sums) in blocks.iter_mut().zip(sums) {
        *block = carrier.step(l, sums);
    }
    carrier.finish(l, blocks)
}

/// Carries column sums as they arrive, and writes them to limbs as far as those reach.
pub struct Packer<'a, L: Lanes> {
    limbs: &'a mut [Limb],
    excess: L::Vector,
}

impl<'a, L: Lanes> Packer<'a, L> {
    #[inline(always)]
    pub fn new(l: L, limbs: &'a mut [Limb]) -> Self {
        Packer { limbs, excess: l.zero() }
    }
}

impl<L: Lanes> Sink<L> for Packer<'_, L> {
    #[inline(always)]
    fn put(&mut self, l: L, index: usize, mut sums: L::Vector) {
        // Only the top lane of `excess` leaves the block. A second round is rare, and eight at most
        // are needed. There is no call here, since that would spill the caller's registers.
        let (mask, mut entering) = (l.splat(DIGIT_MASK), self.excess);
        self.excess = l.zero();
        loop {
            let excess = l.shr(sums, DIGIT_BITS as u32);
            sums = l.add(l.and(sums, mask), l.lane_up(entering, excess));
            (self.excess, entering) = (l.add(self.excess, excess), l.zero());
            if l.greater(sums, mask) == 0 {
                return l.pack(self.limbs, index, sums);
            }
        }
    }
}
