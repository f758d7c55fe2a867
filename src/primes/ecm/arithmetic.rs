//! Arithmetic modulo one odd number on several values at once: eight with a batch unit, else one.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::array::from_fn;

use crate::BigUint;
use crate::kernels::batch::{BatchRing, BatchUnit};
use crate::kernels::ifma::{Block, LANES};
use crate::limbs::pow::batch;
use crate::limbs::pow::prepared::PreparedModulus;
use crate::limbs::{Engine, basic};

/// One value for each lane, in Montgomery form.
pub type Element = Vec<Block>;

/// The operands of a sum or difference must be products, or come from [`Arithmetic::element`].
pub struct Arithmetic<'a> {
    e: Engine,
    n: &'a BigUint,
    method: Method,
}

enum Method {
    Single(PreparedModulus),
    Batch(Box<dyn BatchRing>, Vec<Block>),
}

impl<'a> Arithmetic<'a> {
    pub fn new(e: Engine, unit: Option<BatchUnit>, n: &'a BigUint) -> Self {
        let method = match unit {
            Some(unit) => {
                let ring = unit.ring([n.limbs(); LANES], n.bits() as usize);
                let scratch = alloc::vec![Block::default(); ring.blocks()];
                Method::Batch(ring, scratch)
            }
            None => Method::Single(PreparedModulus::new(e, n.limbs())),
        };
        Arithmetic { e, n, method }
    }

    pub fn lanes(&self) -> usize {
        if matches!(self.method, Method::Batch(..)) { LANES } else { 1 }
    }

    /// From a value for each lane.
    pub fn element(&self, values: &[BigUint]) -> Element {
        let n = self.n.limbs();
        let width = match &self.method {
            Method::Single(_) => n.len().div_ceil(LANES),
            Method::Batch(ring, _) => ring.blocks(),
        };
        let mut x = alloc::vec![Block::default(); width];
        match &self.method {
            Method::Single(ring) => {
                ring.enter(&mut Block::flatten_mut(&mut x)[..n.len()], values[0].limbs())
            }
            Method::Batch(ring, _) => batch::enter(
                self.e,
                &**ring,
                &mut x,
                from_fn(|lane| values[lane].limbs()),
                [n; LANES],
            ),
        }
        x
    }

    /// A lane of the product `x`, times a power of two, which no gcd with the modulus notices.
    pub fn multiple(&self, x: &Element, lane: usize) -> BigUint {
        BigUint::build(self.n.limbs().len() + 1, |out| match &self.method {
            Method::Single(_) => basic::copy_padded(out, basic::trim(Block::flatten(x))),
            Method::Batch(ring, _) => ring.store(out, x, lane),
        })
    }
}

/// Defines `x = x op y` from what each method does.
macro_rules! operations {
    ($($name:ident($x:ident $(, $y:ident)?): |$ring:ident, $scratch:pat_param| $single:expr, $batch:expr;)*) => {
        impl Arithmetic<'_> {$(
            #[inline]
            pub fn $name(&mut self, $x: &mut [Block] $(, $y: &[Block])?) {
                match &mut self.method {
                    Method::Single($ring) => {
                        let len = $ring.limbs().len();
                        let $x = &mut Block::flatten_mut($x)[..len];
                        $(let $y = &Block::flatten($y)[..len];)?
                        $single
                    }
                    Method::Batch($ring, $scratch) => $batch,
                }
            }
        )*}
    };
}

operations! {
    add(x, y): |ring, _| ring.add_reduced(x, y), ring.add(x, y);
    sub(x, y): |ring, _| ring.sub_reduced(x, y), ring.sub(x, y);
    mul(x, y): |ring, scratch| ring.mul_reduced(x, Some(y)), ring.mul(x, y, scratch);
    square(x): |ring, scratch| ring.mul_reduced(x, None), ring.square(x, 1, scratch);
}
