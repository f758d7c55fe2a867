//! The three ways to a Montgomery product: scalar kernels, the vector unit, and large products.

use alloc::vec::Vec;

use super::super::mul::{self, low, wrapped};
use super::super::{Engine, Limb, basic, div, scratch};
use super::window::Ring;
use crate::kernels::ifma::{Block, VectorMontgomery};
use crate::kernels::word::{self, LIMB_BITS};

/// A ring whose product of `x` and `y` is `x y / R` modulo `m`.
pub trait Montgomery: Ring {
    /// The base-2 logarithm of `R`.
    fn radix_bits(&self) -> u64;
    /// Sets `x` to `limbs`, which is below `m`, with no change of form.
    fn load(&self, x: &mut [Self::Word], limbs: &[Limb]);
    /// Writes the value of `x` modulo `m`, with no change of form.
    fn store_reduced(&self, e: Engine, out: &mut [Limb], x: &[Self::Word], m: &[Limb]);
}

/// On limbs, `R` is `B^width` and residues are any numbers below it.
impl<R: Ring<Word = Limb>> Montgomery for R {
    fn radix_bits(&self) -> u64 {
        self.width() as u64 * LIMB_BITS as u64
    }

    fn load(&self, x: &mut [Limb], limbs: &[Limb]) {
        basic::copy_padded(x, limbs);
    }

    fn store_reduced(&self, e: Engine, out: &mut [Limb], x: &[Limb], m: &[Limb]) {
        div::rem(e, out, x, m);
    }
}

/// Reduces a limb at a time.
#[derive(Clone, Copy)]
pub struct ByKernels<'a> {
    e: Engine,
    m: &'a [Limb],
    neg_inverse: Limb,
}

impl<'a> ByKernels<'a> {
    pub fn new(e: Engine, m: &'a [Limb]) -> Self {
        Self::with_inverse(e, m, word::inverse(m[0]).wrapping_neg())
    }

    pub fn with_inverse(e: Engine, m: &'a [Limb], neg_inverse: Limb) -> Self {
        ByKernels { e, m, neg_inverse }
    }
}

impl Ring for ByKernels<'_> {
    type Word = Limb;

    fn width(&self) -> usize {
        self.m.len()
    }

    fn scratch_len(&self) -> usize {
        2 * self.m.len() + mul::scratch_len(self.e, self.m.len(), self.m.len())
    }

    #[inline]
    fn mul(&self, x: &mut [Limb], y: &[Limb], scratch: &mut [Limb]) {
        let (Self { e, m, neg_inverse }, (wide, scratch)) =
            (*self, scratch.split_at_mut(2 * x.len()));
        if m.len() < e.thresholds.mul_karatsuba {
            return e.montgomery_mul(x, y, m, neg_inverse, wide);
        }
        mul::mul_with(e, wide, x, y, scratch);
        e.montgomery_reduce(x, wide, m, neg_inverse);
    }

    #[inline]
    fn square(&self, x: &mut [Limb], count: usize, scratch: &mut [Limb]) {
        let (Self { e, m, neg_inverse }, (wide, scratch)) =
            (*self, scratch.split_at_mut(2 * x.len()));
        if m.len() < e.thresholds.square_karatsuba {
            return (0..count).for_each(|_| e.montgomery_square(x, m, neg_inverse, wide));
        }
        for _ in 0..count {
            mul::square_with(e, wide, x, scratch);
            e.montgomery_reduce(x, wide, m, neg_inverse);
        }
    }
}

/// Reduces by a low product and a wrapped one, so it is subquadratic.
pub struct ByProducts {
    e: Engine,
    m: Vec<Limb>,
    /// `1 / m` modulo `R`.
    inverse: Vec<Limb>,
    wrapped_len: usize,
}

impl ByProducts {
    pub fn new(e: Engine, m: &[Limb]) -> Self {
        let mut inverse = alloc::vec![0; m.len()];
        scratch::with(low::scratch_len(e, m.len()), |scratch| {
            low::inverse(e, &mut inverse, m, scratch)
        });
        ByProducts { e, m: m.into(), inverse, wrapped_len: wrapped::good_len(e, m.len()) }
    }

    /// With `x = wide / m` modulo `R`, `x m` has the low half of `wide`, so the high halves differ by
    /// `wide / R` modulo `m`. The high half of `x m` is below `m`, so its residue determines it.
    fn reduce(&self, x: &mut [Limb], wide: &[Limb], mut scratch: &mut [Limb]) {
        let (e, n) = (self.e, x.len());
        let (wide_low, wide_high) = wide.split_at(n);
        let high = scratch::take(&mut scratch, self.wrapped_len);
        low::mul_low(e, x, wide_low, &self.inverse, scratch);
        wrapped::mul_wrapped(e, high, x, &self.m, scratch);
        wrapped::sub_wrapped(e, high, wide_low);
        high.rotate_left(n);
        if high.iter().all(|&limb| limb == Limb::MAX) {
            high.fill(0);
        }
        if e.sub(x, wide_high, &high[..n]) != 0 {
            e.add_assign(x, &self.m);
        }
    }
}

impl Ring for ByProducts {
    type Word = Limb;

    fn width(&self) -> usize {
        self.m.len()
    }

    fn scratch_len(&self) -> usize {
        let products = low::scratch_len(self.e, self.m.len())
            .max(wrapped::scratch_len(self.e, self.wrapped_len));
        2 * self.m.len() + self.wrapped_len + products
    }

    fn mul(&self, x: &mut [Limb], y: &[Limb], scratch: &mut [Limb]) {
        let (wide, scratch) = scratch.split_at_mut(2 * x.len());
        mul::mul_with(self.e, wide, x, y, scratch);
        self.reduce(x, wide, scratch);
    }

    fn square(&self, x: &mut [Limb], count: usize, scratch: &mut [Limb]) {
        let (wide, scratch) = scratch.split_at_mut(2 * x.len());
        for _ in 0..count {
            mul::square_with(self.e, wide, x, scratch);
            self.reduce(x, wide, scratch);
        }
    }
}

impl Ring for VectorMontgomery {
    type Word = Block;

    fn width(&self) -> usize {
        self.blocks()
    }

    fn scratch_len(&self) -> usize {
        self.scratch_blocks()
    }

    fn mul(&self, x: &mut [Block], y: &[Block], scratch: &mut [Block]) {
        VectorMontgomery::mul(self, x, y, scratch);
    }

    fn square(&self, x: &mut [Block], count: usize, scratch: &mut [Block]) {
        VectorMontgomery::square(self, x, count, scratch);
    }
}

impl Montgomery for VectorMontgomery {
    fn radix_bits(&self) -> u64 {
        VectorMontgomery::radix_bits(self) as u64
    }

    fn load(&self, x: &mut [Block], limbs: &[Limb]) {
        VectorMontgomery::load(self, x, limbs);
    }

    fn store_reduced(&self, e: Engine, out: &mut [Limb], x: &[Block], m: &[Limb]) {
        scratch::with(VectorMontgomery::radix_bits(self).div_ceil(LIMB_BITS), |limbs| {
            self.store(limbs, x);
            div::rem(e, out, limbs, m);
        });
    }
}
