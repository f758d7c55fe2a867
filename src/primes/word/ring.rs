//! Montgomery arithmetic modulo an odd `u64` or `u128`.

use num_traits::{PrimInt, WrappingAdd, WrappingMul, WrappingSub};

use crate::BigUint;
use crate::kernels::word;

pub trait Word:
    PrimInt + WrappingAdd + WrappingSub + WrappingMul + From<u64> + Into<BigUint>
{
    const BITS: u32;

    /// The low and high half of the product.
    fn mul_wide(self, other: Self) -> (Self, Self);

    /// `1 / self` modulo `2^BITS`, for an odd `self`.
    fn inverse(self) -> Self;
}

impl Word for u64 {
    const BITS: u32 = u64::BITS;

    #[inline(always)]
    fn mul_wide(self, other: u64) -> (u64, u64) {
        word::split(word::mul_wide(self, other))
    }

    fn inverse(self) -> u64 {
        word::inverse(self)
    }
}

impl Word for u128 {
    const BITS: u32 = u128::BITS;

    #[inline(always)]
    fn mul_wide(self, other: u128) -> (u128, u128) {
        word::mul_double(self, other)
    }

    fn inverse(self) -> u128 {
        // One Newton step doubles the bits that are right.
        let low = u128::from(word::inverse(self as u64));
        low.wrapping_mul(2u128.wrapping_sub(self.wrapping_mul(low)))
    }
}

/// The residue `x` is held as `x 2^BITS` modulo `n`. Operands and results are below `n`.
#[derive(Clone, Copy)]
pub struct Ring<W> {
    n: W,
    inverse: W,
    pub one: W,
}

impl<W: Word> Ring<W> {
    /// For an odd `n` above 1.
    pub fn new(n: W) -> Self {
        Ring { n, inverse: n.inverse(), one: W::zero().wrapping_sub(&n) % n }
    }

    /// The residue of `k`, by a doubling for each of its bits.
    pub fn residue(self, k: i64) -> W {
        let magnitude = k.unsigned_abs();
        let x = (0..u64::BITS - magnitude.leading_zeros()).rfold(W::zero(), |x, bit| {
            let twice = self.add(x, x);
            if magnitude >> bit & 1 == 1 { self.add(twice, self.one) } else { twice }
        });
        if k < 0 { self.sub(W::zero(), x) } else { x }
    }

    #[inline(always)]
    pub fn sub(self, a: W, b: W) -> W {
        let difference = a.wrapping_sub(&b);
        core::hint::select_unpredictable(a < b, difference.wrapping_add(&self.n), difference)
    }

    #[inline(always)]
    pub fn add(self, a: W, b: W) -> W {
        self.sub(a, self.n - b)
    }

    #[inline(always)]
    pub fn mul(self, a: W, b: W) -> W {
        // The multiple of `n` has the same low half as the product, so only the high halves differ.
        let (low, high) = a.mul_wide(b);
        self.sub(high, low.wrapping_mul(&self.inverse).mul_wide(self.n).1)
    }

    pub fn pow(self, base: W, exponent: W) -> W {
        bits(exponent).fold(self.one, |x, bit| {
            let square = self.mul(x, x);
            if bit { self.mul(square, base) } else { square }
        })
    }
}

/// The bits of `x`, from the highest that is set.
pub fn bits<W: Word>(x: W) -> impl Iterator<Item = bool> {
    (0..W::BITS - x.leading_zeros()).rev().map(move |bit| x >> bit as usize & W::one() == W::one())
}
