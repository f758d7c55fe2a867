//! Any modulus, set up once for many products.
//!
//! A number `x` is held as `x R` modulo `m`, where `R` is 1 for an even modulus. It has two layouts.
//! *Reduced* is limbs below `m`, at the length of `m`. *Working* is the [`Ring`]'s own, which is
//! cheaper to multiply but has several forms of each value.

use alloc::vec::Vec;

use super::super::div::{self, Divisor};
use super::super::{Engine, Limb, basic, mul, scratch};
use super::rings::{ByKernels, ByProducts, Montgomery};
use super::window::{self, Exponent, Ring};
use crate::kernels::UNROLLED_LIMBS;
use crate::kernels::ifma::{Block, LANES, VectorMontgomery};
use crate::kernels::word::{self, LIMB_BITS};

pub struct PreparedModulus {
    e: Engine,
    m: Vec<Limb>,
    method: Method,
}

enum Method {
    Kernels { neg_inverse: Limb },
    Products(ByProducts),
    Vector(VectorMontgomery),
    Division(Divisor),
}

impl PreparedModulus {
    /// For a trimmed nonzero `m`.
    pub fn new(e: Engine, m: &[Limb]) -> Self {
        let method = if m[0] & 1 == 0 {
            Method::Division(Divisor::new(e, m, m.len() + 1, usize::MAX))
        } else if let Some(unit) = e.montgomery_unit(m.len()) {
            Method::Vector(VectorMontgomery::new(unit, m))
        } else if m.len() >= e.thresholds.montgomery_products {
            Method::Products(ByProducts::new(e, m))
        } else {
            Method::Kernels { neg_inverse: word::inverse(m[0]).wrapping_neg() }
        };
        PreparedModulus { e, m: m.into(), method }
    }

    pub fn limbs(&self) -> &[Limb] {
        &self.m
    }

    /// The reduced form of any number.
    pub fn enter(&self, out: &mut [Limb], number: &[Limb]) {
        let radix_bits = match &self.method {
            Method::Vector(ring) => ring.radix_bits() as u64,
            Method::Division(_) => 0,
            _ => (self.m.len() * LIMB_BITS) as u64,
        };
        div::shifted_rem(self.e, out, number, radix_bits, &self.m);
    }

    /// `x *= y`, or `x *= x` given no `y`, where both are reduced. A `y` that is not in Montgomery
    /// form takes `x` out of it.
    #[inline]
    pub fn mul_reduced(&self, x: &mut [Limb], y: Option<&[Limb]>) {
        if let Method::Vector(ring) = &self.method {
            return self.with_blocks(2 * ring.blocks() + ring.scratch_blocks(), |mut blocks| {
                let [product, factor] =
                    core::array::from_fn(|_| scratch::take(&mut blocks, ring.blocks()));
                ring.load(product, x);
                if let Some(y) = y {
                    ring.load(factor, y);
                    ring.mul(product, factor, blocks);
                } else {
                    ring.square(product, 1, blocks);
                }
                self.store(x, product);
            });
        }
        match (&self.method, y) {
            // The unrolled kernels take no scratch, and finding some would cost as much as they do.
            (&Method::Kernels { neg_inverse }, Some(y)) if x.len() <= UNROLLED_LIMBS => {
                self.e.montgomery_mul(x, y, &self.m, neg_inverse, &mut [])
            }
            (&Method::Kernels { neg_inverse }, None) if x.len() <= UNROLLED_LIMBS => {
                self.e.montgomery_square(x, &self.m, neg_inverse, &mut [])
            }
            _ => scratch::with_reused(self.scratch_limbs(), |scratch| {
                self.limb_product(x, y, scratch)
            }),
        }
        // A product of factors below `m` is below `2m`.
        basic::sub_if_not_less(self.e, x, &self.m);
    }

    /// `x += y`, where both are reduced.
    #[inline]
    pub fn add_reduced(&self, x: &mut [Limb], y: &[Limb]) {
        if self.e.add_assign(x, y) != 0 || basic::compare(x, &self.m).is_ge() {
            self.e.sub_assign(x, &self.m);
        }
    }

    /// `x -= y`, where both are reduced.
    #[inline]
    pub fn sub_reduced(&self, x: &mut [Limb], y: &[Limb]) {
        if self.e.sub_assign(x, y) != 0 {
            self.e.add_assign(x, &self.m);
        }
    }

    /// `x = x^exponent`, for a reduced `x` and a trimmed nonzero exponent.
    pub fn pow_reduced(&self, x: &mut [Limb], exponent: &[Limb]) {
        if self.m.len() <= 2 || matches!(self.method, Method::Division(_)) {
            // These have faster methods of their own, which take the plain number.
            return scratch::with(x.len(), |plain| {
                plain[0] = 1;
                self.mul_reduced(x, Some(plain));
                super::modpow(self.e, plain, basic::trim(x), exponent, &self.m);
                self.enter(x, plain);
            });
        }
        let exponent = Exponent::new(exponent);
        self.with_blocks(self.width() + exponent.scratch_len(self), |mut blocks| {
            let power = scratch::take(&mut blocks, self.width());
            self.load(power, x);
            window::pow(self, power, exponent, blocks);
            self.store(x, power);
        });
    }

    /// The working form of a reduced number.
    pub fn working(&self, reduced: &[Limb]) -> Vec<Block> {
        let mut x = alloc::vec![Block::default(); self.width()];
        self.load(&mut x, reduced);
        x
    }

    fn load(&self, x: &mut [Block], reduced: &[Limb]) {
        match &self.method {
            Method::Vector(ring) => ring.load(x, reduced),
            _ => basic::copy_padded(Block::flatten_mut(x), reduced),
        }
    }

    /// From working to reduced.
    pub fn store(&self, out: &mut [Limb], x: &[Block]) {
        match &self.method {
            Method::Vector(ring) => ring.store_reduced(self.e, out, x, &self.m),
            _ => div::rem(self.e, out, Block::flatten(x), &self.m),
        }
    }

    /// `x += y` in working form, where `x` is a product and `y` came from [`Self::working`].
    pub fn add_to_product(&self, x: &mut [Block], y: &[Block]) {
        if let Method::Vector(ring) = &self.method {
            return ring.add_reduced(x, y);
        }
        let x = &mut Block::flatten_mut(x)[..self.m.len()];
        if self.e.add_assign(x, &Block::flatten(y)[..self.m.len()]) != 0 {
            self.e.sub_assign(x, &self.m);
        }
    }

    /// Calls `work` with at least `count` blocks of no particular value.
    #[inline]
    pub fn with_blocks<R>(&self, count: usize, work: impl FnOnce(&mut [Block]) -> R) -> R {
        scratch::with_reused(Block::limbs_for(count), |limbs| work(Block::within(limbs)))
    }

    #[inline]
    fn scratch_limbs(&self) -> usize {
        match &self.method {
            &Method::Kernels { neg_inverse } => {
                ByKernels::with_inverse(self.e, &self.m, neg_inverse).scratch_len()
            }
            Method::Products(ring) => ring.scratch_len(),
            Method::Vector(ring) => LANES * ring.scratch_blocks(),
            Method::Division(_) => 3 * self.m.len() + 1,
        }
    }

    #[inline(always)]
    fn limb_product(&self, x: &mut [Limb], y: Option<&[Limb]>, scratch: &mut [Limb]) {
        #[inline(always)]
        fn product(
            ring: &impl Ring<Word = Limb>,
            x: &mut [Limb],
            y: Option<&[Limb]>,
            scratch: &mut [Limb],
        ) {
            match y {
                Some(y) => ring.mul(x, y, scratch),
                None => ring.square(x, 1, scratch),
            }
        }
        match &self.method {
            &Method::Kernels { neg_inverse } => {
                product(&ByKernels::with_inverse(self.e, &self.m, neg_inverse), x, y, scratch)
            }
            Method::Products(ring) => product(ring, x, y, scratch),
            Method::Vector(_) => unreachable!("it works on digits"),
            Method::Division(divisor) => {
                let (wide, quotient) = scratch[..3 * x.len() + 1].split_at_mut(2 * x.len());
                match y {
                    Some(y) => mul::mul(self.e, wide, x, y),
                    None => mul::square(self.e, wide, x),
                }
                divisor.div_rem_assign(self.e, quotient, wide);
                x.copy_from_slice(&wide[..x.len()]);
            }
        }
    }
}

impl Ring for PreparedModulus {
    type Word = Block;

    fn width(&self) -> usize {
        match &self.method {
            Method::Vector(ring) => ring.blocks(),
            _ => self.m.len().div_ceil(LANES),
        }
    }

    fn scratch_len(&self) -> usize {
        self.scratch_limbs().div_ceil(LANES)
    }

    fn mul(&self, x: &mut [Block], y: &[Block], scratch: &mut [Block]) {
        if let Method::Vector(ring) = &self.method {
            return ring.mul(x, y, scratch);
        }
        let (x, y) =
            (&mut Block::flatten_mut(x)[..self.m.len()], &Block::flatten(y)[..self.m.len()]);
        self.limb_product(x, Some(y), Block::flatten_mut(scratch));
    }

    fn square(&self, x: &mut [Block], count: usize, scratch: &mut [Block]) {
        if let Method::Vector(ring) = &self.method {
            return ring.square(x, count, scratch);
        }
        let x = &mut Block::flatten_mut(x)[..self.m.len()];
        (0..count).for_each(|_| self.limb_product(x, None, Block::flatten_mut(scratch)));
    }
}
