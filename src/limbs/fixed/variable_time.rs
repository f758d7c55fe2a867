//! Inverses, powers and Lucas sequences, which branch on values. At these lengths all scratch is on the stack.

use core::slice::{from_mut, from_ref};

use super::super::pow::window::{self, Exponent};
use super::super::ring::{ScalarRing, lucas};
use super::super::{Engine, Limb, basic, gcd};
use super::FixedRing;

/// The most odd powers that a window's table holds.
const TABLE_ENTRIES: usize = 16;

impl<const N: usize> FixedRing<N> {
    /// The form of the inverse, or else the gcd with the modulus, as a plain number.
    pub fn inverse(&self, x: &[Limb; N]) -> Result<[Limb; N], [Limb; N]> {
        let m = basic::trim(self.modulus());
        if basic::is_zero(x) {
            return if m == [1] { Ok(*x) } else { Err(*self.modulus()) };
        }
        // The inverse of the number over `R` is the form that we want.
        let scaled = self.leave(&self.leave(x));
        let (mut gcd, mut cofactor) = ([0; N], [0; N]);
        let (e, n) = (Engine::current(), m.len());
        let negative =
            gcd::gcd_with_cofactor(e, &mut gcd[..n], &mut cofactor[..n], basic::trim(&scaled), m);
        match basic::trim(&gcd) {
            [1] if negative => Ok(self.neg(&cofactor)),
            [1] => Ok(cofactor),
            _ => Err(gcd),
        }
    }
}

impl<const N: usize> ScalarRing for FixedRing<N> {
    fn modulus_limbs(&self) -> &[Limb] {
        self.modulus()
    }

    fn power(&self, x: &[Limb; N], exponent: &[Limb]) -> [Limb; N] {
        if exponent.is_empty() {
            return self.one();
        }
        let exponent = Exponent::new(Engine::current(), exponent).for_table_of(TABLE_ENTRIES);
        let mut power = *x;
        window::pow(self, from_mut(&mut power), exponent, &mut [[0; N]; TABLE_ENTRIES]);
        power
    }

    fn lucas_pair(&self, p: &[Limb; N], k: &[Limb]) -> [[Limb; N]; 2] {
        let mut pair = [self.add(&self.one(), &self.one()), *p];
        let negated = pair.map(|term| self.neg(&term));
        lucas::advance(
            self,
            pair.each_mut().map(from_mut),
            negated.each_ref().map(from_ref),
            k,
            &mut [],
        );
        pair
    }

    fn inverse_of(&self, x: &[Limb; N]) -> Option<[Limb; N]> {
        self.inverse(x).ok()
    }
}
