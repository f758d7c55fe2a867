//! [`Residue`]: a number modulo a [`Modulus`].

use alloc::vec::Vec;
use core::fmt;
use core::ops::{Add, AddAssign, Div, Mul, MulAssign, Neg, Sub, SubAssign};

use super::{Error, Modulus, euclid};
use crate::limbs::ring::Block;
use crate::limbs::{Limb, basic, pow, scratch};
use crate::{BigInt, BigUint};

/// A number modulo a [`Modulus`], kept in Montgomery form if that is odd.
///
/// It has `+`, `-`, `*` and negation. `/` gives a [`Result`], since the divisor may have no inverse.
/// The assigning forms, such as `*=`, make no new residue and are the fastest.
///
/// # Panics
/// The operators panic if their operands have different moduli.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Residue {
    modulus: Modulus,
    /// In the modulus's reduced layout.
    form: Vec<Limb>,
}

impl Residue {
    pub(super) fn build(modulus: &Modulus, fill: impl FnOnce(&mut [Limb])) -> Residue {
        let mut form = alloc::vec![0; modulus.value().limbs().len()];
        fill(&mut form);
        Residue { modulus: modulus.clone(), form }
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
        assert!(self.modulus == *modulus, "attempt to combine residues of different moduli");
        &self.form
    }

    /// The modulus.
    pub fn modulus(&self) -> &Modulus {
        &self.modulus
    }

    /// The integer from zero to just below the modulus that this stands for.
    pub fn value(&self) -> BigUint {
        BigUint::build(self.form.len(), |out| {
            basic::copy_padded(out, &[1]);
            self.modulus.prepared().mul_reduced(out, Some(&self.form));
        })
    }

    /// Whether it is zero.
    pub fn is_zero(&self) -> bool {
        basic::is_zero(&self.form)
    }

    /// The square, which costs less than another product.
    pub fn square(&self) -> Residue {
        let mut square = self.clone();
        self.modulus.prepared().mul_reduced(&mut square.form, None);
        square
    }

    /// `self` to the power `exponent`, where zero to the power zero is one.
    pub fn pow(&self, exponent: &BigUint) -> Residue {
        if *exponent == BigUint::ZERO {
            return self.modulus.residue(1);
        }
        let mut power = self.clone();
        pow::pow_reduced(self.modulus.prepared(), &mut power.form, exponent.limbs());
        power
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
}

macro_rules! operators {
    ($($trait:ident::$method:ident, $assign_trait:ident::$assign:ident, |$ring:ident, $x:ident, $y:ident| $body:expr;)*) => {$(
        impl $assign_trait<&Residue> for Residue {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, other: &Residue) {
                let ($ring, $x, $y) = (self.modulus.prepared(), &mut self.form, other.form_modulo(&self.modulus));
                $body
            }
        }
        super::derived_operators!(Residue, $trait::$method, $assign_trait::$assign);
    )*};
}

operators! {
    Add::add, AddAssign::add_assign, |ring, x, y| ring.add_reduced(x, y);
    Sub::sub, SubAssign::sub_assign, |ring, x, y| ring.sub_reduced(x, y);
    Mul::mul, MulAssign::mul_assign, |ring, x, y| ring.mul_reduced(x, Some(y));
}

macro_rules! divisions {
    ($($left:ty, $right:ty;)*) => {$(
        impl Div<$right> for $left {
            type Output = Result<Residue, Error>;

            #[track_caller]
            fn div(self, divisor: $right) -> Self::Output {
                divisor.form_modulo(&self.modulus);
                Ok(divisor.inverse()?.mul(self))
            }
        }
    )*};
}

divisions! { Residue, Residue; Residue, &Residue; &Residue, Residue; &Residue, &Residue; }

impl Neg for Residue {
    type Output = Residue;

    fn neg(mut self) -> Residue {
        scratch::with(self.form.len(), |negative| {
            self.modulus.prepared().sub_reduced(negative, &self.form);
            self.form.copy_from_slice(negative);
        });
        self
    }
}

impl Neg for &Residue {
    type Output = Residue;

    fn neg(self) -> Residue {
        -self.clone()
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
