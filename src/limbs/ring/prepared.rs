//! Any modulus, set up once for many products.
//!
//! A number in Montgomery form has two layouts here. *Reduced* is limbs below `m`, at the length of
//! `m`. *Working* is the [`AnyRing`]'s own, which is cheaper to multiply but has several forms of each value.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::super::{Engine, Limb, basic, div, scratch};
use super::choice::{AnyRing, Purpose};
use super::interface::Products;
use crate::kernels::Block;

pub struct PreparedModulus {
    e: Engine,
    m: Vec<Limb>,
    ring: AnyRing<'static>,
    separate: Option<Box<ReducedRing>>,
}

/// A ring on limbs for the reduced layout, with an `R` of its own.
struct ReducedRing {
    ring: AnyRing<'static>,
    /// A product with one of these trades that `R` for the working ring's, or back.
    to_working: Vec<Limb>,
    from_working: Vec<Limb>,
}

impl PreparedModulus {
    /// For a trimmed nonzero `m`.
    pub fn new(e: Engine, m: &[Limb]) -> Self {
        let choose = |products| AnyRing::new(e, m.to_vec().into(), Purpose::Public(products));
        let ring = choose(u64::MAX);
        let separate = ring.converts_slowly().then(|| {
            let (working_bits, ring) = (ring.radix_bits(), choose(0));
            let [to_working, from_working] = [working_bits, 2 * ring.radix_bits() - working_bits]
                .map(|bits| {
                    let mut power = alloc::vec![0; m.len()];
                    div::shifted_rem(e, &mut power, &[1], bits, m);
                    power
                });
            Box::new(ReducedRing { ring, to_working, from_working })
        });
        PreparedModulus { e, m: m.into(), ring, separate }
    }

    #[inline]
    fn reduced_ring(&self) -> &AnyRing<'static> {
        self.separate.as_ref().map_or(&self.ring, |separate| &separate.ring)
    }

    pub fn engine(&self) -> Engine {
        self.e
    }

    pub fn limbs(&self) -> &[Limb] {
        &self.m
    }

    /// The arithmetic of the working layout.
    #[inline]
    pub fn ring(&self) -> &AnyRing<'static> {
        &self.ring
    }

    /// The reduced form of any number.
    pub fn enter(&self, out: &mut [Limb], number: &[Limb]) {
        div::shifted_rem(self.e, out, number, self.reduced_ring().radix_bits(), &self.m);
    }

    /// The number below `m` that has this reduced form.
    #[inline]
    pub fn leave(&self, out: &mut [Limb], x: &[Limb]) {
        basic::copy_padded(out, &[1]);
        self.mul_reduced(out, Some(x));
    }

    /// `x *= y`, or `x *= x` given no `y`, where both are reduced. A `y` that is not in Montgomery
    /// form takes `x` out of it.
    #[inline]
    pub fn mul_reduced(&self, x: &mut [Limb], y: Option<&[Limb]>) {
        let Some(ring) = self.reduced_ring().on_limbs() else { return self.mul_converted(x, y) };
        match ring.scratch_limbs() {
            // Finding scratch would cost as much as the unrolled kernels do.
            0 => ring.product(x, y, &mut []),
            len => scratch::with_reused(len, |scratch| ring.product(x, y, scratch)),
        }
        basic::sub_if_not_less(self.e, x, &self.m);
    }

    fn mul_converted(&self, x: &mut [Limb], y: Option<&[Limb]>) {
        let (ring, width) = (self.ring(), self.ring.width());
        ring.with_blocks(2 * width + ring.scratch_len(), |mut blocks| {
            let [product, factor] = core::array::from_fn(|_| scratch::take(&mut blocks, width));
            ring.load(product, x);
            if let Some(y) = y {
                ring.load(factor, y);
                ring.mul(product, factor, blocks);
            } else {
                ring.square(product, 1, blocks);
            }
            ring.store_reduced(self.e, x, product, &self.m);
        });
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

    /// The working form of a reduced number.
    pub fn working(&self, reduced: &[Limb]) -> Vec<Block> {
        let mut x = alloc::vec![Block::ZERO; self.ring.width()];
        self.load(&mut x, reduced);
        x
    }

    /// From reduced to working.
    pub fn load(&self, x: &mut [Block], reduced: &[Limb]) {
        let Some(separate) = &self.separate else { return self.ring.load(x, reduced) };
        scratch::with(reduced.len(), |traded| {
            traded.copy_from_slice(reduced);
            self.mul_reduced(traded, Some(&separate.to_working));
            self.ring.load(x, traded);
        });
    }

    /// From working to reduced.
    pub fn store(&self, out: &mut [Limb], x: &[Block]) {
        self.ring.store_reduced(self.e, out, x, &self.m);
        if let Some(separate) = &self.separate {
            self.mul_reduced(out, Some(&separate.from_working));
        }
    }
}
