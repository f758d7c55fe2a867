//! Arithmetic in each channel, as loops without branches that the compiler turns into vector code.

use alloc::vec::Vec;

use crate::limbs::Engine;

/// Moduli are below two to this power, so a sum of residues fits in a `u32`.
pub const MODULUS_BITS: u64 = 31;

pub struct Channels {
    pub moduli: Vec<u32>,
    reciprocals: Vec<f64>,
}

/// Brings a number above `-m` and below `m`, in two's complement, into range.
#[inline(always)]
fn lift(x: u32, m: u32) -> u32 {
    x.min(x.wrapping_add(m))
}

/// The true quotient is below 2^31, and four roundings, in any mode, move it by less than 2^-18. So the
/// nearest integer to the estimate leaves a remainder within `0.51 m` of zero, which 32 bits determine.
#[inline(always)]
fn product(a: u32, b: u32, m: u32, reciprocal: f64) -> u32 {
    // The floats from 2^32 have 20 bits of fraction, and the half makes dropping them round.
    const FIXED_POINT: f64 = (1u64 << 32) as f64 + 0.5;
    let estimate = f64::from(a as i32) * f64::from(b as i32) * reciprocal + FIXED_POINT;
    let quotient = (estimate.to_bits() >> 20) as u32;
    lift(a.wrapping_mul(b).wrapping_sub(quotient.wrapping_mul(m)), m)
}

impl Channels {
    pub fn new(moduli: Vec<u32>) -> Channels {
        Channels { reciprocals: moduli.iter().map(|&m| 1.0 / f64::from(m)).collect(), moduli }
    }

    #[inline(always)]
    fn update(&self, x: &mut [u32], y: &[u32], operation: impl Fn(u32, u32, u32, f64) -> u32) {
        Engine::current().vectorised(
            #[inline(always)]
            || {
                for (((x, &y), &m), &reciprocal) in
                    x.iter_mut().zip(y).zip(&self.moduli).zip(&self.reciprocals)
                {
                    *x = operation(*x, y, m, reciprocal);
                }
            },
        );
    }

    pub fn add(&self, x: &mut [u32], y: &[u32]) {
        self.update(x, y, |a, b, m, _| lift((a + b).wrapping_sub(m), m));
    }

    pub fn sub(&self, x: &mut [u32], y: &[u32]) {
        self.update(x, y, |a, b, m, _| lift(a.wrapping_sub(b), m));
    }

    pub fn mul(&self, x: &mut [u32], y: &[u32]) {
        self.update(x, y, product);
    }

    /// Each channel of `base` to its own exponent.
    pub fn pow(&self, base: &[u32], exponents: &[u32]) -> Vec<u32> {
        let mut power: Vec<_> = self.moduli.iter().map(|&m| u32::from(m > 1)).collect();
        let mut factor = alloc::vec![0; base.len()];
        let any_bits = exponents.iter().fold(0, |any, exponent| any | exponent);
        for bit in (0..u32::BITS - any_bits.leading_zeros()).rev() {
            self.update(&mut power, base, |a, _, m, reciprocal| product(a, a, m, reciprocal));
            if any_bits >> bit & 1 == 1 {
                factor.copy_from_slice(base);
                self.update(
                    &mut factor,
                    exponents,
                    |a, exponent, _, _| if exponent >> bit & 1 == 1 { a } else { 1 },
                );
                self.mul(&mut power, &factor);
            }
        }
        power
    }
}
