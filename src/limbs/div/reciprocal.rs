//! Division of two limbs by one, and three by two, by multiplying with a reciprocal.
//!
//! The algorithms are from Möller and Granlund, "Improved division by invariant integers". A divisor
//! is *normalised* when its top bit is set.

use core::hint::select_unpredictable;

use crate::kernels::word::{Limb, join, mul_wide, split};
use crate::kernels::word_division::div_wide;

/// A normalised limb `d`, with `floor((B^2 - 1) / d) - B`.
#[derive(Clone, Copy, Debug)]
pub struct Reciprocal {
    pub divisor: Limb,
    pub inverse: Limb,
}

impl Reciprocal {
    #[inline]
    pub fn new(divisor: Limb) -> Self {
        Reciprocal { divisor, inverse: div_wide(Limb::MAX, !divisor, divisor).0 }
    }

    pub const fn constant(divisor: Limb) -> Self {
        debug_assert!(divisor >> 63 == 1);
        Reciprocal { divisor, inverse: (u128::MAX / divisor as u128) as Limb }
    }

    /// The quotient and remainder of `high * B + low`, where `high < d`.
    #[inline(always)]
    pub fn div_rem(self, low: Limb, high: Limb) -> (Limb, Limb) {
        let d = self.divisor;
        let (fraction, estimate) =
            split(mul_wide(self.inverse, high).wrapping_add(join(low, high + 1)));
        let rest = low.wrapping_sub(estimate.wrapping_mul(d));
        let too_large = rest > fraction;
        let quotient = estimate.wrapping_sub(too_large.into());
        let rest = select_unpredictable(too_large, rest.wrapping_add(d), rest);
        if rest >= d {
            rarely();
            return (quotient + 1, rest - d);
        }
        (quotient, rest)
    }
}

/// A normalised pair of limbs `d`, with `floor((B^3 - 1) / d) - B`.
#[derive(Clone, Copy, Debug)]
pub struct PairReciprocal {
    pub divisor: u128,
    pub inverse: Limb,
}

impl PairReciprocal {
    #[inline]
    pub fn new(low: Limb, high: Limb) -> Self {
        let divisor = join(low, high);
        // The reciprocal of the high limb is up to four too large. `second` follows the second limb
        // of `(B + inverse) d` as the terms with `low` join it; each carry out of it takes one or two off.
        let inverse = Reciprocal::new(high).inverse;
        let (second, over) = inverse.wrapping_mul(high).overflowing_add(low);
        let excess = Limb::from(over) + Limb::from(over & (second >= high));
        let (inverse, second) = (inverse - excess, second.wrapping_sub(excess.wrapping_mul(high)));
        let (rest, over) = join(0, second).overflowing_add(mul_wide(inverse, low));
        let inverse = inverse - Limb::from(over) - Limb::from(over & (rest >= divisor));
        PairReciprocal { divisor, inverse }
    }

    /// The quotient and remainder of `high * B + low`, where `high < d`.
    #[inline(always)]
    pub fn div_rem(self, low: Limb, high: u128) -> (Limb, u128) {
        let (d, (d0, d1)) = (self.divisor, split(self.divisor));
        let (middle, top) = split(high);
        let (fraction, estimate) = split(mul_wide(self.inverse, top).wrapping_add(high));
        let rest = join(low, middle.wrapping_sub(estimate.wrapping_mul(d1)));
        let rest = rest.wrapping_sub(d).wrapping_sub(mul_wide(estimate, d0));
        let too_large = split(rest).1 >= fraction;
        let quotient = estimate.wrapping_add(Limb::from(!too_large));
        let rest = select_unpredictable(too_large, rest.wrapping_add(d), rest);
        if rest >= d {
            rarely();
            return (quotient + 1, rest - d);
        }
        (quotient, rest)
    }
}

/// Keeps a rare correction a branch, off the critical path.
#[cold]
#[inline(always)]
pub fn rarely() {
    core::hint::black_box(());
}
