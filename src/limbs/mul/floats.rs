//! Products on a float unit: by schoolbook, and then by Fourier transform as far as that is exact.

use super::super::{Engine, Limb, basic};
use super::reaches;
use crate::kernels::FloatUnit;
use crate::vector::float::Schoolbook;
use crate::vector::fourier::{Plan, Second};

/// A way to multiply operands of certain lengths.
#[derive(Clone, Copy)]
pub struct Product {
    unit: FloatUnit,
    method: Method,
}

#[derive(Clone, Copy)]
enum Method {
    /// With the length of both operands together.
    Schoolbook(Schoolbook, usize),
    Fourier(Plan),
}

/// Scratch for any [`Product`] of operands no longer than these.
pub fn scratch_len(e: Engine, long: usize, short: usize) -> usize {
    if !reaches(e.thresholds.mul_floats.min(e.thresholds.square_floats), long, short) {
        return 0;
    }
    Schoolbook::scratch_len(long + short).max(Plan::most_scratch(Plan::MAX_LIMBS.min(long + short)))
}

impl Product {
    #[inline]
    pub fn whole(e: Engine, long: usize, short: usize) -> Option<Product> {
        Self::choose(
            e,
            [e.thresholds.mul_floats, e.thresholds.mul_fourier],
            [long, short],
            Plan::new,
        )
    }

    #[inline]
    pub fn square(e: Engine, len: usize) -> Option<Product> {
        Self::choose(
            e,
            [e.thresholds.square_floats, e.thresholds.square_fourier],
            [len; 2],
            Plan::without_pieces,
        )
    }

    /// For the low half or so, which only the schoolbook can leave at that. So it gains for longer,
    /// if it gains at all.
    #[inline]
    pub fn truncated(e: Engine, long: usize, short: usize) -> Option<Product> {
        let (floats, fourier) = (e.thresholds.mul_floats, e.thresholds.mul_fourier);
        let applies =
            floats < fourier && !reaches(fourier.saturating_add(fourier / 2), long, short);
        applies.then(|| Self::choose(e, [floats, usize::MAX], [long, short], Plan::new))?
    }

    #[inline]
    fn choose(
        e: Engine,
        [floats, fourier]: [usize; 2],
        [long, short]: [usize; 2],
        plan: fn(usize, [usize; 2]) -> Option<Plan>,
    ) -> Option<Product> {
        let unit = e.float_unit().filter(|_| reaches(floats, long, short))?;
        let method = if reaches(fourier, long, short) {
            Method::Fourier(plan(long + short, [long, short])?)
        } else if short <= Schoolbook::SHORT_LIMBS {
            Method::Schoolbook(Schoolbook::new(long, short), long + short)
        } else {
            return None;
        };
        Some(Product { unit, method })
    }

    pub fn scratch_len(self) -> usize {
        match self.method {
            Method::Schoolbook(_, limbs) => Schoolbook::scratch_len(limbs),
            Method::Fourier(plan) => plan.scratch_len(),
        }
    }

    /// `out = long * short`, or with no `short` the square.
    pub fn mul(
        self,
        e: Engine,
        out: &mut [Limb],
        long: &[Limb],
        short: Option<&[Limb]>,
        scratch: &mut [Limb],
    ) {
        match self.method {
            Method::Schoolbook(digits, _) => digits.mul(*e, self.unit, out, long, short, scratch),
            Method::Fourier(plan) => {
                let second = short.map_or(Second::Same, Second::Limbs);
                let top = plan.mul(*e, self.unit, out, long, second, scratch);
                settle(out, -top);
            }
        }
    }
}

/// `x += addend` modulo `B^x.len() + 1`, where the result is not `B^x.len()`.
#[inline]
pub fn settle(x: &mut [Limb], addend: i64) {
    let overflow = basic::add_signed_limb(x, addend);
    let left = basic::add_signed_limb(x, -overflow);
    debug_assert_eq!(left, 0);
}
