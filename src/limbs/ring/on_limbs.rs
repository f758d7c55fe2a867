//! The rings whose elements are plain limbs: any number as long as the modulus.

use alloc::borrow::Cow;

use super::super::div::PreparedDivisor;
use super::super::mul;
use super::super::{Engine, Limb, basic};
use super::by_products::ByProducts;
use crate::kernels::Block;
use crate::kernels::montgomery::FixedKernels;
use crate::kernels::word::LIMB_BITS;

pub struct LimbRing<'a> {
    e: Engine,
    m: Cow<'a, [Limb]>,
    reduction: Reduction,
}

/// All are Montgomery's, with `R = B^n` for `n` limbs, but for division, which has `R = 1`.
pub(super) enum Reduction {
    /// One routine for the whole product, with `-1 / m` modulo `B`. It takes no scratch, and has no
    /// branch on a value.
    Fixed(FixedKernels, Limb),
    /// A limb at a time, with `-1 / m` modulo `B`.
    Rows(Limb),
    /// The same, with no branch on a value.
    #[cfg(feature = "constant-time")]
    SecretRows(Limb),
    Products(ByProducts),
    Division(PreparedDivisor),
}

impl<'a> LimbRing<'a> {
    pub(super) fn new(e: Engine, m: Cow<'a, [Limb]>, reduction: Reduction) -> Self {
        LimbRing { e, m, reduction }
    }

    /// The limbs of scratch that [`Self::product`] takes.
    #[inline]
    pub fn scratch_limbs(&self) -> usize {
        let (e, n) = (self.e, self.m.len());
        match &self.reduction {
            Reduction::Fixed(..) => 0,
            Reduction::Rows(_) => 2 * n + mul::scratch_len(e, n, n),
            #[cfg(feature = "constant-time")]
            Reduction::SecretRows(_) => 2 * n,
            Reduction::Products(products) => 2 * n + products.scratch_len(e),
            Reduction::Division(_) => 3 * n + 1,
        }
    }

    /// `x = x * y / R`, or `x^2 / R` given no `y`. From factors below `m`, it is below `2m`.
    #[inline(always)]
    pub fn product(&self, x: &mut [Limb], y: Option<&[Limb]>, scratch: &mut [Limb]) {
        match (&self.reduction, y) {
            (&Reduction::Fixed(kernels, inverse), Some(y)) => kernels.mul(x, y, &self.m, inverse),
            (&Reduction::Fixed(kernels, inverse), None) => kernels.square(x, 1, &self.m, inverse),
            _ => self.long_product(x, y, scratch),
        }
    }

    fn long_product(&self, x: &mut [Limb], y: Option<&[Limb]>, scratch: &mut [Limb]) {
        let (e, m, n) = (self.e, &*self.m, self.m.len());
        let (wide, rest) = scratch.split_at_mut(2 * n);
        match &self.reduction {
            Reduction::Fixed(..) => unreachable!("it is one routine"),
            &Reduction::Rows(neg_inverse) => {
                mul::product_with(e, wide, x, y, rest);
                e.montgomery_reduce(x, wide, m, neg_inverse);
            }
            #[cfg(feature = "constant-time")]
            &Reduction::SecretRows(neg_inverse) => {
                mul::scalar(e, wide, x, y);
                let carry = e.montgomery_overflowing(x, wide, m, neg_inverse);
                e.sub_mul_limb(x, m, core::hint::black_box(carry));
            }
            Reduction::Products(products) => {
                mul::product_with(e, wide, x, y, rest);
                products.reduce(e, x, wide, m, rest);
            }
            Reduction::Division(divisor) => {
                mul::product(e, wide, x, y);
                divisor.div_rem_assign(e, &mut rest[..n + 1], wide);
                x.copy_from_slice(&wide[..n]);
            }
        }
    }

    #[inline(always)]
    fn limbs<'b>(&self, x: &'b mut [Block]) -> &'b mut [Limb] {
        &mut Block::flatten_mut(x)[..self.m.len()]
    }

    pub(super) fn len(&self) -> usize {
        self.m.len()
    }

    pub(super) fn radix_bits(&self) -> usize {
        if matches!(self.reduction, Reduction::Division(_)) { 0 } else { self.len() * LIMB_BITS }
    }

    pub(super) fn blocks(&self) -> usize {
        self.len().div_ceil(Block::WORDS)
    }

    pub(super) fn scratch_blocks(&self) -> usize {
        self.scratch_limbs().div_ceil(Block::WORDS)
    }

    pub(super) fn load(&self, x: &mut [Block], limbs: &[Limb]) {
        basic::copy_padded(Block::flatten_mut(x), limbs);
    }

    pub(super) fn store(&self, limbs: &mut [Limb], x: &[Block]) {
        basic::copy_padded(limbs, &Block::flatten(x)[..self.m.len()]);
    }

    #[inline(always)]
    pub(super) fn mul(&self, x: &mut [Block], y: &[Block], scratch: &mut [Block]) {
        let y = &Block::flatten(y)[..self.m.len()];
        self.product(self.limbs(x), Some(y), Block::flatten_mut(scratch));
    }

    #[inline(always)]
    pub(super) fn square(&self, x: &mut [Block], count: usize, scratch: &mut [Block]) {
        let x = self.limbs(x);
        match self.reduction {
            Reduction::Fixed(kernels, inverse) => kernels.square(x, count, &self.m, inverse),
            _ => (0..count).for_each(|_| self.long_product(x, None, Block::flatten_mut(scratch))),
        }
    }

    pub(super) fn add_reduced(&self, x: &mut [Block], y: &[Block]) {
        let x = self.limbs(x);
        if self.e.add_assign(x, &Block::flatten(y)[..self.m.len()]) != 0 {
            basic::sub_assign(self.e, x, &self.m);
        }
    }
}
