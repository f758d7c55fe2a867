//! [`Factorisation`]: what follows from knowing a number's primes.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::fmt;

use num_integer::Integer;
use num_traits::Pow;

use super::{FactorError, primality};
use crate::BigUint;
use crate::modular::{self, Crt, Error};

/// A number of 1 or more, with its prime factors.
///
/// ```
/// use limbwise::primes::{Effort, factor};
///
/// let n = factor(&100u32.into(), Effort::default())?;
/// assert_eq!((n.phi(), n.lambda()), (40u32.into(), 20u32.into()));
/// assert_eq!(n.pow(&2u32.into(), &1000u32.into()), 76u32.into());
/// # Ok::<(), limbwise::primes::FactorError>(())
/// ```
#[derive(Clone)]
pub struct Factorisation {
    prime_powers: Vec<(BigUint, u64)>,
    crt: Crt,
}

impl Factorisation {
    /// From known `(prime, exponent)` pairs, in any order and with any repeats. Each is tested.
    ///
    /// # Errors
    /// [`FactorError::Zero`] if a factor is zero, or [`FactorError::Incomplete`] if one is composite.
    pub fn new(
        prime_powers: impl IntoIterator<Item = (BigUint, u64)>,
    ) -> Result<Factorisation, FactorError> {
        let mut factors = BTreeMap::<_, u64>::new();
        for (factor, exponent) in prime_powers {
            if exponent > 0 && factor != BigUint::ONE {
                let total = factors.entry(factor).or_default();
                *total = total.saturating_add(exponent);
            }
        }
        if factors.contains_key(&BigUint::ZERO) {
            return Err(FactorError::Zero);
        }
        let (primes, composites) =
            factors.into_iter().partition(|(factor, _)| primality(factor).is_prime());
        Self::complete(primes, composites)
    }

    pub(super) fn complete(
        primes: BTreeMap<BigUint, u64>,
        composites: BTreeMap<BigUint, u64>,
    ) -> Result<Factorisation, FactorError> {
        let [primes, composites] = [primes, composites].map(Vec::from_iter);
        if !composites.is_empty() {
            return Err(FactorError::Incomplete { primes, composites });
        }
        let crt = Crt::new(primes.iter().map(|(p, k)| Pow::pow(p, k)))
            .expect("distinct primes are coprime");
        Ok(Factorisation { prime_powers: primes, crt })
    }

    /// The primes, rising, each with its exponent.
    pub fn prime_powers(&self) -> &[(BigUint, u64)] {
        &self.prime_powers
    }

    /// The number itself.
    pub fn value(&self) -> &BigUint {
        self.crt.modulus()
    }

    /// Each prime, its exponent, and their power.
    fn parts(&self) -> impl Iterator<Item = (&BigUint, u64, &BigUint)> {
        self.prime_powers.iter().zip(self.crt.moduli()).map(|((p, k), power)| (p, *k, power))
    }

    /// Euler's φ: how many residues have an inverse.
    pub fn phi(&self) -> BigUint {
        let parts = self.parts().map(|(p, _, power)| power - power / p);
        balanced(&parts.collect::<Vec<_>>(), &|a, b| a * b)
    }

    /// Carmichael's λ: the least exponent that takes every invertible residue to 1.
    pub fn lambda(&self) -> BigUint {
        balanced(&self.parts().map(prime_power_lambda).collect::<Vec<_>>(), &|a, b| a.lcm(&b))
    }

    /// `base^exponent` modulo the number, by a shorter exponent modulo each prime power. The base
    /// may share factors with the number.
    pub fn pow(&self, base: &BigUint, exponent: &BigUint) -> BigUint {
        let bases = self.crt.split(base);
        // The powers of a multiple of the prime do not cycle; they reach zero and stay there.
        let shorten = |(part, base): ((&BigUint, u64, &BigUint), &BigUint)| match base
            .is_multiple_of(part.0)
        {
            true => exponent.min(&part.1.into()).clone(),
            false => exponent % prime_power_lambda(part),
        };
        let exponents: Vec<_> = self.parts().zip(&bases).map(shorten).collect();
        let jobs = bases.iter().zip(&exponents).zip(self.crt.moduli()).map(|((b, e), m)| (b, e, m));
        let powers = modular::pow_batch(jobs).and_then(|powers| self.crt.combine(&powers));
        powers.expect("one power for each nonzero modulus")
    }

    /// The inverse of `x` modulo the number.
    ///
    /// # Errors
    /// [`Error::NoInverse`].
    pub fn inverse(&self, x: &BigUint) -> Result<BigUint, Error> {
        let inverses =
            self.crt.split(x).into_iter().zip(self.crt.moduli()).map(|(x, m)| x.modinv(m));
        match inverses.collect::<Option<Vec<_>>>() {
            Some(inverses) => self.crt.combine(&inverses),
            None => Err(Error::NoInverse { gcd: x.gcd(self.value()) }),
        }
    }
}

/// It is φ, but half that for a power of two from 8 on.
fn prime_power_lambda((p, k, power): (&BigUint, u64, &BigUint)) -> BigUint {
    (power - power / p) >> u8::from(p.is_even() && k >= 3)
}

/// Merges halves of like size, which is subquadratic. No numbers give 1.
fn balanced(numbers: &[BigUint], merge: &impl Fn(BigUint, BigUint) -> BigUint) -> BigUint {
    match numbers.split_at(numbers.len() / 2) {
        ([], rest) => rest.first().cloned().unwrap_or(BigUint::ONE),
        (low, high) => merge(balanced(low, merge), balanced(high, merge)),
    }
}

impl PartialEq for Factorisation {
    fn eq(&self, other: &Self) -> bool {
        self.value() == other.value()
    }
}

impl Eq for Factorisation {}

impl fmt::Debug for Factorisation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Factorisation").field(&self.prime_powers).finish()
    }
}
