//! Exponentiation for an odd modulus, in Montgomery form.
//!
//! A number `x` is held as `x R` modulo `m`, for a power of two `R`. Products then need dividing by
//! `R`, which is far cheaper than dividing by `m`.

use super::super::{Engine, Limb, basic, div, scratch};
use super::rings::{ByKernels, ByProducts, Montgomery};
use super::window::{self, Exponent, Ring};
use crate::kernels::UNROLLED_LIMBS;
use crate::kernels::ifma::{Block, VectorMontgomery};

/// As [`super::odd`].
pub fn modpow(e: Engine, out: &mut [Limb], base: &[Limb], exponent: &[Limb], m: &[Limb]) {
    let last_factor = if exponent[0] & 1 == 1 { base } else { &[1] };
    let job = Job { base, exponent: Exponent::new(exponent).without_lowest_bit(), last_factor, m };
    if let Some(unit) = e.montgomery_unit(m.len()) {
        let ring = VectorMontgomery::new(unit, m);
        job.run(e, out, &ring, &mut alloc::vec![Block::default(); job.scratch_len(&ring)]);
    } else if m.len() >= e.thresholds.montgomery_products {
        let ring = ByProducts::new(e, m);
        job.run(e, out, &ring, &mut alloc::vec![0; job.scratch_len(&ring)]);
    } else if let ([small @ 2..4], true) =
        (basic::trim(base), m.len() > UNROLLED_LIMBS && exponent.len() > 1)
    {
        small_base(e, out, *small, exponent, m);
    } else {
        let ring = ByKernels::new(e, m);
        scratch::with(job.scratch_len(&ring), |scratch| job.run(e, out, &ring, scratch));
    }
}

/// For the bases of primality tests and key exchanges. A window's power of 2 or 3 fits in a limb, and
/// multiplying by a plain number keeps Montgomery form, so each product is one row and a short division.
fn small_base(e: Engine, out: &mut [Limb], base: Limb, exponent: &[Limb], m: &[Limb]) {
    const WINDOW: u64 = 5;
    let (ring, n) = (ByKernels::new(e, m), m.len());
    scratch::with(n + 1 + ring.scratch_len(), |mut scratch| {
        let wide = scratch::take(&mut scratch, n + 1);
        div::shifted_rem(e, out, &[1], ring.radix_bits(), m);
        for index in (0..basic::bit_len(exponent).div_ceil(WINDOW)).rev() {
            ring.square(out, WINDOW as usize, scratch);
            let digit = basic::bits_at(exponent, index * WINDOW) % (1 << WINDOW);
            wide[n] = e.mul_limb(&mut wide[..n], out, base.pow(digit as u32));
            div::rem(e, out, wide, m);
        }
        let x = &mut wide[..n];
        basic::copy_padded(x, &[1]);
        ring.mul(x, out, scratch);
        ring.store_reduced(e, out, x, m);
    });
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
        div::shifted_rem(e, out, self.base, ring.radix_bits(), self.m);
        ring.load(x, out);
        window::pow(ring, x, self.exponent, words);

        let factor = scratch::take(&mut words, ring.width());
        ring.load(factor, self.last_factor);
        ring.mul(x, factor, words);
        ring.store_reduced(e, out, x, self.m);
    }
}
