//! Exponentiation for an odd modulus, in Montgomery form.
//!
//! A number `x` is held as `x R` modulo `m`, for a power of two `R`. Products then need dividing by
//! `R`, which is far cheaper than dividing by `m`.

use super::super::{Engine, Limb, basic, div, scratch};
use super::window::{self, Exponent, Ring};
use crate::kernels::ifma::{Block, VectorMontgomery};
use crate::kernels::word::{self, LIMB_BITS};

/// A ring whose product of `x` and `y` is `x y / R` modulo `m`.
trait Montgomery: Ring {
    /// The base-2 logarithm of `R`.
    fn radix_bits(&self) -> u64;
    /// Sets `x` to `limbs`, which is below `m`, with no change of form.
    fn load(&self, x: &mut [Self::Word], limbs: &[Limb]);
    /// Writes the value of `x`, which is below `R`, with no change of form.
    fn store(&self, limbs: &mut [Limb], x: &[Self::Word]);
}

/// As [`super::odd`].
pub fn modpow(e: Engine, out: &mut [Limb], base: &[Limb], exponent: &[Limb], m: &[Limb]) {
    let last_factor = if exponent[0] & 1 == 1 { base } else { &[1] };
    let job = Job { base, exponent: Exponent::new(exponent).without_lowest_bit(), last_factor, m };
    let vector_sizes = e.thresholds.montgomery_vector..=VectorMontgomery::MAX_LIMBS;
    if let Some(unit) = e.vector_unit().filter(|_| vector_sizes.contains(&m.len())) {
        let ring = VectorMontgomery::new(unit, m);
        job.run(e, out, &ring, &mut alloc::vec![Block::default(); job.scratch_len(&ring)]);
    } else {
        let ring = ScalarMontgomery { e, m, neg_inverse: word::inverse(m[0]).wrapping_neg() };
        scratch::with(job.scratch_len(&ring), |scratch| job.run(e, out, &ring, scratch));
    }
}

/// `base^exponent * last_factor`. A product with a plain number leaves Montgomery form, so an odd
/// exponent's last product does that for nothing.
struct Job<'a> {
    base: &'a [Limb],
    exponent: Exponent<'a>,
    last_factor: &'a [Limb],
    m: &'a [Limb],
}

impl Job<'_> {
    fn scratch_len(&self, ring: &impl Ring) -> usize {
        ring.width() + self.exponent.scratch_len(ring)
    }

    fn run<R: Montgomery>(&self, e: Engine, out: &mut [Limb], ring: &R, mut words: &mut [R::Word]) {
        let x = scratch::take(&mut words, ring.width());
        let radix_limbs = basic::locate(ring.radix_bits()).0 + 1;
        scratch::with(self.base.len() + radix_limbs, |limbs| {
            basic::shl(e, limbs, self.base, ring.radix_bits());
            div::rem(e, out, limbs, self.m);
            ring.load(x, out);
            window::pow(ring, x, self.exponent, words);

            let factor = scratch::take(&mut words, ring.width());
            ring.load(factor, self.last_factor);
            ring.mul(x, factor, words);
            ring.store(&mut limbs[..radix_limbs], x);
            div::rem(e, out, &limbs[..radix_limbs], self.m);
        });
    }
}

struct ScalarMontgomery<'a> {
    e: Engine,
    m: &'a [Limb],
    neg_inverse: Limb,
}

impl Ring for ScalarMontgomery<'_> {
    type Word = Limb;

    fn width(&self) -> usize {
        self.m.len()
    }

    fn scratch_len(&self) -> usize {
        2 * self.m.len()
    }

    #[inline]
    fn mul(&self, x: &mut [Limb], y: &[Limb], scratch: &mut [Limb]) {
        self.e.montgomery_mul(x, y, self.m, self.neg_inverse, &mut scratch[..2 * self.m.len()]);
    }

    #[inline]
    fn square(&self, x: &mut [Limb], count: usize, scratch: &mut [Limb]) {
        for _ in 0..count {
            self.e.montgomery_square(x, self.m, self.neg_inverse, &mut scratch[..2 * self.m.len()]);
        }
    }
}

impl Montgomery for ScalarMontgomery<'_> {
    fn radix_bits(&self) -> u64 {
        self.m.len() as u64 * LIMB_BITS as u64
    }

    fn load(&self, x: &mut [Limb], limbs: &[Limb]) {
        basic::copy_padded(x, limbs);
    }

    fn store(&self, limbs: &mut [Limb], x: &[Limb]) {
        basic::copy_padded(limbs, x);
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

    fn store(&self, limbs: &mut [Limb], x: &[Block]) {
        VectorMontgomery::store(self, limbs, x);
    }
}
