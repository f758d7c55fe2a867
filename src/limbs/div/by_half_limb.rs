//! Division by a number below 2^32, where a product of whole limbs takes four multiplications.
//!
//! It is the division of [`super::reciprocal`], with halves of limbs as digits.

use core::hint::select_unpredictable;

use super::super::Limb;
use super::reciprocal::rarely;
use crate::kernels::word_division::div_halves;

#[derive(Clone, Copy)]
pub struct HalfDivisor {
    normalised: u32,
    inverse: u32,
    shift: u32,
}

impl HalfDivisor {
    /// For a nonzero `d`.
    #[inline]
    pub fn new(d: u32) -> Self {
        let shift = d.leading_zeros() % u32::BITS;
        let normalised = d << shift;
        HalfDivisor { normalised, inverse: div_halves(u32::MAX, !normalised, normalised).0, shift }
    }

    /// The running remainder is kept shifted, like the divisor.
    #[inline(always)]
    fn half_step(self, half: u32, shifted_rest: u32) -> (u32, u32) {
        let (d, shifted) = (self.normalised, u64::from(half) << (self.shift % u32::BITS));
        let (low, high) = (shifted as u32, shifted_rest | (shifted >> 32) as u32);
        let product = u64::from(self.inverse) * u64::from(high);
        let sum = product.wrapping_add(u64::from(high + 1) << 32 | u64::from(low));
        let (fraction, estimate) = (sum as u32, (sum >> 32) as u32);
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

    #[inline(always)]
    fn step(self, limb: Limb, shifted_rest: u32) -> (Limb, u32) {
        let (upper, rest) = self.half_step((limb >> 32) as u32, shifted_rest);
        let (lower, rest) = self.half_step(limb as u32, rest);
        (Limb::from(upper) << 32 | Limb::from(lower), rest)
    }

    /// `a /= d`; returns the remainder.
    #[inline]
    pub fn div_rem_assign(self, a: &mut [Limb]) -> Limb {
        let mut rest = 0;
        a.iter_mut().rev().for_each(|limb| (*limb, rest) = self.step(*limb, rest));
        (rest >> self.shift).into()
    }

    #[inline]
    pub fn rem(self, a: &[Limb]) -> Limb {
        (a.iter().rev().fold(0, |rest, &limb| self.step(limb, rest).1) >> self.shift).into()
    }
}

#[test]
fn halves_match_the_reference() {
    use crate::testing::{for_shapes, reference};

    for len in 1..20 {
        for_shapes(60, len, |[a, d]| {
            let (a, d) = (a.limbs(len), d.limbs(1)[0] as u32);
            for d in (0..32).map(|shift| (d >> shift).max(1)) {
                let (divisor, mut quotient) = (HalfDivisor::new(d), a.clone());
                let rests = [divisor.rem(&a), divisor.div_rem_assign(&mut quotient)];
                assert_eq!(reference(&quotient), reference(&a) / d);
                assert!(rests.iter().all(|&rest| reference(&[rest]) == reference(&a) % d));
            }
        });
    }
}
