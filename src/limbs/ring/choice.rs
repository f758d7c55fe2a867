//! The one place where a ring is chosen for a modulus.

use alloc::borrow::Cow;

use super::super::div::{self, PreparedDivisor};
use super::super::{Engine, Limb, basic, scratch};
use super::by_products::ByProducts;
use super::interface::Products;
use super::on_limbs::{LimbRing, Reduction};
use crate::kernels::montgomery::FixedKernels;
use crate::kernels::{Block, word};
use crate::vector::float::FloatMontgomery;
use crate::vector::integer::IntegerMontgomery;

/// What a ring is wanted for, and for about how many products.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// Any modulus that is trimmed and not zero.
    Public(u64),
    /// An odd modulus that may have leading zeros. No branch or address may depend on any value.
    #[cfg(feature = "constant-time")]
    Secret(u64),
}

/// [`Products`] on blocks, with the way in and out. Each product is divided by `R`, and a value may have
/// several elements.
pub struct AnyRing<'a>(Method<'a>);

enum Method<'a> {
    Limbs(LimbRing<'a>),
    Integers(IntegerMontgomery),
    Floats(FloatMontgomery),
}

/// The three rings have their methods under the same names. A product on a few limbs is too short to pass
/// a vtable.
macro_rules! each {
    ($any:expr, |$ring:ident| $call:expr) => {
        match &$any.0 {
            Method::Limbs($ring) => $call,
            Method::Integers($ring) => $call,
            Method::Floats($ring) => $call,
        }
    };
}

impl Method<'_> {
    fn on_vectors(e: Engine, m: &[Limb], purpose: Purpose) -> Option<Self> {
        let bits = match purpose {
            Purpose::Public(_) if m[0] & 1 == 0 => return None,
            Purpose::Public(_) => basic::bit_len(m) as usize,
            #[cfg(feature = "constant-time")]
            Purpose::Secret(_) => m.len() * Limb::BITS as usize,
        };
        let Some(unit) = e.integer_unit() else {
            return e.float_unit().map(|unit| Method::Floats(FloatMontgomery::new(unit, m, bits)));
        };
        Some(Method::Integers(match purpose {
            Purpose::Public(_) => IntegerMontgomery::new(unit, m),
            #[cfg(feature = "constant-time")]
            Purpose::Secret(_) => IntegerMontgomery::for_secrets(unit, m),
        }))
    }
}

impl<'a> AnyRing<'a> {
    #[inline]
    pub fn new(e: Engine, m: Cow<'a, [Limb]>, purpose: Purpose) -> Self {
        let (t, n) = (e.thresholds, m.len());
        let (products, vectors_end, later) = match purpose {
            Purpose::Public(products) => (products, t.montgomery_products, 0),
            // Large products branch on values, so secrets stay on vectors for as long as any unit can.
            // Integer digits carry more slowly without a branch, so limbs beat them for two limbs more.
            #[cfg(feature = "constant-time")]
            Purpose::Secret(products) => {
                (products, FloatMontgomery::MAX_LIMBS + 1, e.integer_unit().map_or(0, |_| 2))
            }
        };
        if (t.montgomery_vector.saturating_add(later)..vectors_end).contains(&n)
            && products.saturating_mul((n * n) as u64) >= t.montgomery_vector_work
            && let Some(method) = Method::on_vectors(e, &m, purpose)
        {
            return AnyRing(method);
        }
        let by_rows = |longer: fn(Limb) -> Reduction| {
            let neg_inverse = word::inverse(m[0]).wrapping_neg();
            FixedKernels::new(*e, n)
                .map_or(longer(neg_inverse), |kernels| Reduction::Fixed(kernels, neg_inverse))
        };
        let reduction = match purpose {
            #[cfg(feature = "constant-time")]
            Purpose::Secret(_) => by_rows(Reduction::SecretRows),
            _ if m[0] & 1 == 0 => {
                Reduction::Division(PreparedDivisor::new(e, &m, n + 1, usize::MAX))
            }
            _ if n >= t.montgomery_products => Reduction::Products(ByProducts::new(e, &m)),
            _ => by_rows(Reduction::Rows),
        };
        AnyRing(Method::Limbs(LimbRing::new(e, m, reduction)))
    }

    /// The base-2 logarithm of `R`.
    pub fn radix_bits(&self) -> u64 {
        each!(self, |ring| ring.radix_bits() as u64)
    }

    /// The blocks of scratch that a product takes.
    pub fn scratch_len(&self) -> usize {
        each!(self, |ring| ring.scratch_blocks())
    }

    /// Calls `work` with at least `count` blocks of no particular value.
    #[inline]
    pub fn with_blocks<R>(&self, count: usize, work: impl FnOnce(&mut [Block]) -> R) -> R {
        scratch::with_reused(Block::limbs_for(count), |limbs| work(Block::within(limbs)))
    }

    /// Sets `x` to `limbs`, which is at most `m` or is 1, with no change of form.
    pub fn load(&self, x: &mut [Block], limbs: &[Limb]) {
        each!(self, |ring| ring.load(x, limbs))
    }

    /// Writes a number that `x` stands for, with no change of form. `limbs` must hold it: it has
    /// at most two limbs more than `m`. For a product with a factor below `m`, it is below `2^63 m`
    /// or no longer than `m`.
    pub fn store(&self, limbs: &mut [Limb], x: &[Block]) {
        each!(self, |ring| ring.store(limbs, x))
    }

    /// Writes the value of `x` modulo `m`, with no change of form.
    pub fn store_reduced(&self, e: Engine, out: &mut [Limb], x: &[Block], m: &[Limb]) {
        scratch::with(m.len() + 2, |limbs| {
            self.store(limbs, x);
            div::rem(e, out, limbs, m);
        });
    }

    /// How many words of its blocks an element uses. The others stay zero.
    #[cfg(feature = "constant-time")]
    pub fn words(&self) -> usize {
        self.on_limbs().map_or(self.width() * Block::WORDS, LimbRing::len)
    }

    /// The ring, if its elements are plain limbs, which a caller can work on without conversion.
    #[inline]
    pub fn on_limbs(&self) -> Option<&LimbRing<'a>> {
        match &self.0 {
            Method::Limbs(ring) => Some(ring),
            Method::Integers(_) | Method::Floats(_) => None,
        }
    }

    /// Whether one product, with its conversions from and to limbs, is slower than on limbs.
    pub fn converts_slowly(&self) -> bool {
        matches!(self.0, Method::Floats(_))
    }

    #[cfg(test)]
    pub fn digits(&self) -> &'static str {
        match self.0 {
            Method::Limbs(_) => "limbs",
            Method::Integers(_) => "integers",
            Method::Floats(_) => "floats",
        }
    }

    /// In each ring, squares `x` that many times and multiplies it by `y`, if a kernel can
    /// interleave the two. Returns whether it did.
    #[cfg(feature = "constant-time")]
    pub fn step_pair(
        rings: [&Self; 2],
        xs: [&mut [Block]; 2],
        squarings: usize,
        ys: [&[Block]; 2],
    ) -> bool {
        let [Method::Integers(first), Method::Integers(second)] = rings.map(|ring| &ring.0) else {
            return false;
        };
        IntegerMontgomery::step_pair([first, second], xs, squarings, ys)
    }

    /// Erases what a ring for secrets has derived from its modulus.
    #[cfg(feature = "constant-time")]
    pub fn wipe(&mut self) {
        match &mut self.0 {
            Method::Limbs(_) => {}
            Method::Integers(ring) => ring.wipe(),
            Method::Floats(ring) => ring.wipe(),
        }
    }
}

impl Products for AnyRing<'_> {
    type Unit = Block;

    fn width(&self) -> usize {
        each!(self, |ring| ring.blocks())
    }

    #[inline(always)]
    fn mul(&self, x: &mut [Block], y: &[Block], scratch: &mut [Block]) {
        each!(self, |ring| ring.mul(x, y, scratch))
    }

    #[inline(always)]
    fn square(&self, x: &mut [Block], count: usize, scratch: &mut [Block]) {
        each!(self, |ring| ring.square(x, count, scratch))
    }

    fn add_to_product(&self, x: &mut [Block], y: &[Block]) {
        each!(self, |ring| ring.add_reduced(x, y))
    }
}
