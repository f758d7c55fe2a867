//! [`Residue`]: a number modulo a [`Modulus`].

mod form;
mod handle;
mod operators;

use alloc::vec::Vec;
use core::fmt;

use form::Form;
use handle::Handle;

use super::sqrt::sqrt;
use super::{Error, Modulus, euclid};
use crate::convert::{self, BufferTooSmall};
use crate::limbs::ring::{Block, ScalarRing};
use crate::limbs::{Limb, basic};
use crate::{BigInt, BigUint};

/// A number modulo a [`Modulus`], kept in Montgomery form if that is odd.
///
/// It has `+`, `-`, `*` and negation. `/` gives a [`Result`], since the divisor may have no inverse.
/// Up to 512 bits it needs no allocation. Above that, an operator reuses an operand that it takes by
/// value. For an odd modulus of up to 1024 bits, the residues of [`fixed`](super::fixed) are faster.
///
/// # Panics
/// The operators panic if their operands have different moduli. `sum` and `product` also panic on an
/// empty iterator, which names no modulus.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Residue {
    modulus: Handle,
    /// In the modulus's reduced layout.
    form: Form,
}

impl Residue {
    pub(super) fn build(modulus: &Modulus, fill: impl FnOnce(&mut [Limb])) -> Residue {
        let mut form = Form::zeroed(modulus.value().limbs().len());
        fill(&mut form);
        Residue { modulus: Handle::new(modulus), form }
    }

    pub(super) fn from_working(modulus: &Modulus, x: &[Block]) -> Residue {
        Self::build(modulus, |out| modulus.prepared().store(out, x))
    }

    pub(super) fn working(&self) -> Vec<Block> {
        self.modulus.prepared().working(&self.form)
    }

    #[inline]
    #[track_caller]
    pub(super) fn form_modulo(&self, modulus: &Modulus) -> &[Limb] {
        assert!(*self.modulus == *modulus, "attempt to combine residues of different moduli");
        &self.form
    }

    #[inline]
    pub(super) fn form_mut(&mut self) -> &mut [Limb] {
        &mut self.form
    }

    /// The modulus.
    pub fn modulus(&self) -> &Modulus {
        &self.modulus
    }

    /// The integer from zero to just below the modulus that this stands for.
    pub fn value(&self) -> BigUint {
        BigUint::build(self.form.len(), |out| self.modulus.prepared().leave(out, &self.form))
    }

    /// Whether it is zero.
    pub fn is_zero(&self) -> bool {
        basic::is_zero(&self.form)
    }

    /// Twice this.
    pub fn double(&self) -> Residue {
        self + self
    }

    /// The residue whose double is this one.
    ///
    /// # Errors
    /// [`Error::EvenModulus`].
    pub fn halve(&self) -> Result<Residue, Error> {
        let (e, m) = (self.modulus.prepared().engine(), self.modulus.value().limbs());
        if m[0] % 2 == 0 {
            return Err(Error::EvenModulus);
        }
        // Adding `m` to an odd form makes it even.
        let mut half = self.clone();
        let carry = e.add_mul_limb(&mut half.form, m, self.form[0] % 2);
        e.shr_assign(&mut half.form, 1);
        half.form[m.len() - 1] |= carry << 63;
        Ok(half)
    }

    /// The square, which costs less than another product.
    pub fn square(&self) -> Residue {
        let mut square = self.clone();
        self.modulus.prepared().mul_reduced(&mut square.form, None);
        square
    }

    /// `self` to the power `exponent`, where zero to the power zero is one.
    pub fn pow(&self, exponent: &BigUint) -> Residue {
        self.modulus.power(self, exponent.limbs())
    }

    /// [`Self::pow`] for an exponent of either sign.
    ///
    /// ```
    /// let m = limbwise::modular::Modulus::new(7u32.into())?;
    /// assert_eq!(m.residue(3).pow_signed(&(-2).into())?, m.residue(4));
    /// # Ok::<(), limbwise::modular::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::NoInverse`], only for a negative exponent.
    pub fn pow_signed(&self, exponent: &BigInt) -> Result<Residue, Error> {
        let base = if exponent.is_minus() { &self.inverse()? } else { self };
        Ok(base.pow(exponent.magnitude()))
    }

    /// The residue whose product with this one is 1.
    ///
    /// # Errors
    /// [`Error::NoInverse`].
    pub fn inverse(&self) -> Result<Residue, Error> {
        Ok(self.modulus.residue(euclid::inverse(&self.value(), self.modulus.value())?))
    }

    /// The Legendre symbol for a prime modulus: 0 for zero, 1 for another square, and else -1. For
    /// other odd moduli it is the [Jacobi symbol](super::jacobi).
    ///
    /// # Errors
    /// [`Error::EvenModulus`].
    pub fn legendre(&self) -> Result<i8, Error> {
        euclid::jacobi(self.value(), self.modulus.value())
    }

    /// The smaller of the two square roots, for a prime modulus.
    ///
    /// # Errors
    /// As [`sqrt_mod_prime`](super::sqrt_mod_prime).
    pub fn sqrt(&self) -> Result<Residue, Error> {
        sqrt(self.modulus(), self)
    }

    /// Fills all of `buffer` with the value, the most significant byte first, padded with zeros.
    pub fn write_bytes_be(&self, buffer: &mut [u8]) -> Result<(), BufferTooSmall> {
        convert::write_bytes_be(&self.value(), buffer)
    }

    /// [`Self::write_bytes_be`] with the least significant byte first.
    pub fn write_bytes_le(&self, buffer: &mut [u8]) -> Result<(), BufferTooSmall> {
        convert::write_bytes_le(&self.value(), buffer)
    }
}

/// Prints the value alone.
impl fmt::Display for Residue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value().fmt(f)
    }
}

impl fmt::Debug for Residue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self} (mod {})", self.modulus.value())
    }
}
