//! [`RnsNumber`]: a number held as its remainders.

use alloc::vec::Vec;
use core::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use num_integer::Integer;

use super::super::Error;
use super::super::operators::{operator, ring_operators};
use super::{Channels, Rns};
use crate::{BigInt, BigUint};

/// A number in an [`Rns`]. It has `+`, `-`, `*` and negation, all modulo the product of the basis.
///
/// # Panics
/// The operators panic if their operands have different bases.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RnsNumber {
    system: Rns,
    residues: Vec<u32>,
}

impl RnsNumber {
    pub(super) fn new(system: &Rns, residues: Vec<u32>) -> RnsNumber {
        RnsNumber { system: system.clone(), residues }
    }

    /// The system that it belongs to.
    pub fn system(&self) -> &Rns {
        &self.system
    }

    /// Its remainder modulo each modulus of the basis.
    pub fn residues(&self) -> impl ExactSizeIterator<Item = u64> {
        self.residues.iter().map(|&residue| residue.into())
    }

    /// The integer that it stands for, from zero to just below the product of the basis.
    pub fn value(&self) -> BigUint {
        self.system.combine(&self.residues)
    }

    /// The integer nearest to zero that it stands for. As in two's complement, exactly half the
    /// product counts as negative.
    pub fn signed_value(&self) -> BigInt {
        let value = self.value();
        let complement = self.system.modulus() - &value;
        BigInt::negated_if(complement <= value, value.min(complement))
    }

    /// `self` to the power `exponent`, where zero to the power zero is one.
    pub fn pow(&self, exponent: &BigUint) -> RnsNumber {
        self.pow_by_channel(&self.system.channel_exponents(exponent))
    }

    fn pow_by_channel(&self, exponents: &[u32]) -> RnsNumber {
        Self::new(&self.system, self.system.0.channels.pow(&self.residues, exponents))
    }

    /// The inverse modulo the product of the basis.
    ///
    /// # Errors
    /// [`Error::NoInverse`].
    pub fn inverse(&self) -> Result<RnsNumber, Error> {
        let inverse = self.pow_by_channel(&Vec::from_iter(
            self.system.0.totients.iter().map(|totient| totient - 1),
        ));
        if (self * &inverse)
            .residues()
            .zip(self.system.moduli())
            .all(|(product, m)| product == 1 || m == 1)
        {
            return Ok(inverse);
        }
        let gcds = self.residues().zip(self.system.moduli()).map(|(residue, m)| residue.gcd(&m));
        Err(Error::NoInverse { gcd: crate::math::product(gcds) })
    }

    #[track_caller]
    fn update(&mut self, other: &RnsNumber, step: fn(&Channels, &mut [u32], &[u32])) {
        assert!(self.system == other.system, "attempt to combine numbers of different bases");
        step(&self.system.0.channels, &mut self.residues, &other.residues);
    }
}

ring_operators!(RnsNumber: Channels::add, Channels::sub, Channels::mul; |x, y| x - &y);
operator!([] Neg::neg -> RnsNumber, |x: RnsNumber| -&x);
operator!([] Neg::neg -> RnsNumber, |x: &RnsNumber| {
    RnsNumber::new(&x.system, alloc::vec![0; x.residues.len()]) - x
});
