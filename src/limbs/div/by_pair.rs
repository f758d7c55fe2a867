//! Division by two limbs, whose remainder stays in registers. The dividend is shifted as it is read.

use super::super::Limb;
use super::super::basic::funnel_left;
use super::reciprocal::PairReciprocal;
use crate::kernels::word::join;

/// As [`super::div_rem`], but returns the remainder, which as a `u128` comes back in registers.
#[inline(never)]
pub fn div_rem(quotient: &mut [Limb], a: &[Limb], d: [Limb; 2]) -> u128 {
    divide(a, d, |place, digit| quotient[place] = digit)
}

/// The remainder alone.
#[inline(never)]
pub fn rem(a: &[Limb], d: [Limb; 2]) -> u128 {
    divide(a, d, |_, _| {})
}

#[inline(always)]
fn divide(a: &[Limb], [d0, d1]: [Limb; 2], mut found: impl FnMut(usize, Limb)) -> u128 {
    let [lower @ .., second, top] = a else { unreachable!("two limbs") };
    let shift = d1.leading_zeros() % Limb::BITS;
    let shifted = |low, high| funnel_left(low, high, shift);
    let divisor = PairReciprocal::new(d0 << shift, shifted(d0, d1));
    // The bits shifted out of the top are less than the divisor's high limb.
    let (mut rest, mut limb) = (join(shifted(*second, *top), shifted(*top, 0)), *second);
    let mut digit;
    for (place, &below) in lower.iter().enumerate().rev() {
        (digit, rest) = divisor.div_rem(shifted(below, limb), rest);
        found(place + 1, digit);
        limb = below;
    }
    (digit, rest) = divisor.div_rem(limb << shift, rest);
    found(0, digit);
    rest >> shift
}
