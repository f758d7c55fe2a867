//! The rings whose elements are plain limbs: any number as long as the modulus.

use alloc::borrow::Cow;

use super::super::div::Divisor;
use super::super::mul;
use super::super::{Engine, Limb, basic};
use super::interface::Ring;
use super::products::ByProducts;
use crate::kernels::word::{self, LIMB_BITS};
use crate::kernels::{Block, UNROLLED_LIMBS};

pub struct LimbRing<'a> {
    e: Engine,
    m: Cow<'a, [Limb]>,
    reduction: Reduction,
}

/// All are Montgomery's, with `R = B^n` for `n` limbs, but for division, which has `R = 1`.
pub(super) enum Reduction {
    /// A limb at a time, with `-1 / m` modulo `B`.
    Rows(Limb),
    /// The same, with no branch on a value.
    #[cfg(feature = "constant-time")]
    SecretRows(Limb),
    Products(ByProducts),
    Division(Divisor),
}

impl<'a> LimbRing<'a> {
    pub(super) fn new(e: Engine, m: Cow<'a, [Limb]>, reduction: Reduction) -> Self {
        LimbRing { e, m, reduction }
    }

    /// Montgomery products for a secret odd `m`, which may have leading zeros.
    #[cfg(feature = "constant-time")]
    pub fn for_secrets(e: Engine, m: &'a [Limb]) -> Self {
        Self::new(e, m.into(), Reduction::SecretRows(neg_inverse(m)))
    }

    /// The limbs of scratch that [`Self::product`] takes.
    #[inline]
    pub fn scratch_limbs(&self) -> usize {
        let (e, n) = (self.e, self.m.len());
        match &self.reduction {
            Reduction::Rows(_) if n <= UNROLLED_LIMBS => 0,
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
        match self.unrolled() {
            Some(neg_inverse) => match y {
                Some(y) => self.e.montgomery_mul(x, y, &self.m, neg_inverse, &mut []),
                None => self.e.montgomery_square(x, &self.m, neg_inverse, &mut []),
            },
            None => self.long_product(x, y, scratch),
        }
    }

    /// `-1 / m`, if a product is one unrolled kernel, which has no branch and takes no scratch.
    #[inline(always)]
    fn unrolled(&self) -> Option<Limb> {
        match self.reduction {
            _ if self.m.len() > UNROLLED_LIMBS => None,
            Reduction::Rows(neg_inverse) => Some(neg_inverse),
            #[cfg(feature = "constant-time")]
            Reduction::SecretRows(neg_inverse) => Some(neg_inverse),
            _ => None,
        }
    }

    fn long_product(&self, x: &mut [Limb], y: Option<&[Limb]>, scratch: &mut [Limb]) {
        let (e, m, n) = (self.e, &*self.m, self.m.len());
        let whole = |wide: &mut [Limb], x: &[Limb], scratch: &mut [Limb]| match y {
            Some(y) => mul::mul_with(e, wide, x, y, scratch),
            None => mul::square_with(e, wide, x, scratch),
        };
        let (wide, rest) = scratch.split_at_mut(2 * n);
        match &self.reduction {
            &Reduction::Rows(neg_inverse) => {
                whole(wide, x, rest);
                e.montgomery_reduce(x, wide, m, neg_inverse);
            }
            #[cfg(feature = "constant-time")]
            &Reduction::SecretRows(neg_inverse) => {
                match y {
                    Some(y) => e.mul_schoolbook(wide, x, y),
                    None => e.square_schoolbook(wide, x),
                }
                let carry = e.montgomery_overflowing(x, wide, m, neg_inverse);
                e.sub_mul_limb(x, m, core::hint::black_box(carry));
            }
            Reduction::Products(products) => {
                whole(wide, x, rest);
                products.reduce(e, x, wide, m, rest);
            }
            Reduction::Division(divisor) => {
                match y {
                    Some(y) => mul::mul(e, wide, x, y),
                    None => mul::square(e, wide, x),
                }
                divisor.div_rem_assign(e, &mut rest[..n + 1], wide);
                x.copy_from_slice(&wide[..n]);
            }
        }
    }

    #[inline(always)]
    fn limbs<'b>(&self, x: &'b mut [Block]) -> &'b mut [Limb] {
        &mut Block::flatten_mut(x)[..self.m.len()]
    }
}

/// `-1 / m` modulo `B`, for an odd `m`.
#[inline]
pub(super) fn neg_inverse(m: &[Limb]) -> Limb {
    word::inverse(m[0]).wrapping_neg()
}

impl Ring for LimbRing<'_> {
    fn radix_bits(&self) -> u64 {
        match self.reduction {
            Reduction::Division(_) => 0,
            _ => self.m.len() as u64 * LIMB_BITS as u64,
        }
    }

    fn width(&self) -> usize {
        self.m.len().div_ceil(Block::WORDS)
    }

    #[cfg(feature = "constant-time")]
    fn words(&self) -> usize {
        self.m.len()
    }

    fn scratch_len(&self) -> usize {
        self.scratch_limbs().div_ceil(Block::WORDS)
    }

    fn load(&self, x: &mut [Block], limbs: &[Limb]) {
        basic::copy_padded(Block::flatten_mut(x), limbs);
    }

    fn store(&self, limbs: &mut [Limb], x: &[Block]) {
        basic::copy_padded(limbs, &Block::flatten(x)[..self.m.len()]);
    }

    fn mul(&self, x: &mut [Block], y: &[Block], scratch: &mut [Block]) {
        let y = &Block::flatten(y)[..self.m.len()];
        self.product(self.limbs(x), Some(y), Block::flatten_mut(scratch));
    }

    fn square(&self, x: &mut [Block], count: usize, scratch: &mut [Block]) {
        let (e, m, x) = (self.e, &*self.m, self.limbs(x));
        match self.unrolled() {
            Some(inverse) => (0..count).for_each(|_| e.montgomery_square(x, m, inverse, &mut [])),
            None => {
                (0..count).for_each(|_| self.long_product(x, None, Block::flatten_mut(scratch)))
            }
        }
    }

    fn add_to_product(&self, x: &mut [Block], y: &[Block]) {
        let x = self.limbs(x);
        if self.e.add_assign(x, &Block::flatten(y)[..self.m.len()]) != 0 {
            basic::sub_assign(self.e, x, &self.m);
        }
    }
}
