//! Division by one limb.

use super::super::Limb;
use super::reciprocal::Reciprocal;
use crate::kernels::word::{join, split};

/// A nonzero limb, prepared for dividing by.
#[derive(Clone, Copy, Debug)]
pub struct LimbDivisor {
    normalised: Reciprocal,
    shift: u32,
}

impl LimbDivisor {
    #[inline]
    pub const fn new(divisor: Limb) -> Self {
        let shift = divisor.leading_zeros();
        LimbDivisor { normalised: Reciprocal::new(divisor << shift), shift }
    }

    /// One step of long division. The running remainder is kept shifted, like the divisor.
    #[inline(always)]
    fn step(self, limb: Limb, shifted_rest: Limb) -> (Limb, Limb) {
        let (low, spilled) = split(join(limb, 0) << (self.shift % Limb::BITS));
        self.normalised.div_rem(low, shifted_rest | spilled)
    }

    /// `a /= d`; returns the remainder.
    #[inline(always)]
    pub fn div_rem_assign(self, a: &mut [Limb]) -> Limb {
        self.div_rem_below(0, a)
    }

    /// As [`Self::div_rem_assign`], where `a` has the further top limb `above < d`.
    #[inline(always)]
    pub fn div_rem_below(self, above: Limb, a: &mut [Limb]) -> Limb {
        let mut rest = above << self.shift;
        a.iter_mut().rev().for_each(|limb| (*limb, rest) = self.step(*limb, rest));
        rest >> self.shift
    }

    /// Divides `N` times in one pass, and returns the remainders in turn. Each division is a chain
    /// of dependent steps, so several run side by side in little more time than one.
    #[inline(always)]
    pub fn div_rem_repeatedly<const N: usize>(self, a: &mut [Limb]) -> [Limb; N] {
        let mut rests = [0; N];
        for limb in a.iter_mut().rev() {
            let mut quotient = *limb;
            for rest in &mut rests {
                (quotient, *rest) = self.step(quotient, *rest);
            }
            *limb = quotient;
        }
        rests.map(|rest| rest >> self.shift)
    }

    #[inline]
    pub fn rem(self, a: &[Limb]) -> Limb {
        a.iter().rev().fold(0, |rest, &limb| self.step(limb, rest).1) >> self.shift
    }
}
