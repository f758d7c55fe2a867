//! The operators of [`Residue`]. Each works in place on an operand that it owns, if there is one.

use core::iter::{Product, Sum};
use core::ops::{Add, AddAssign, Div, Mul, MulAssign, Neg, Sub, SubAssign};

use super::super::Error;
use super::super::operators::{operator, ring_operators};
use super::Residue;
use crate::limbs::ring::PreparedModulus;
use crate::limbs::{Limb, basic};

impl Residue {
    #[inline(always)]
    #[track_caller]
    fn update(
        &mut self,
        other: &Residue,
        step: impl FnOnce(&PreparedModulus, &mut [Limb], &[Limb]),
    ) {
        step(self.modulus.prepared(), &mut self.form, other.form_modulo(&self.modulus));
    }
}

ring_operators!(
    Residue: PreparedModulus::add_reduced, PreparedModulus::sub_reduced, |m, x, y| m.mul_reduced(x, Some(y));
    |x, y| -(y - x)
);

macro_rules! divisions {
    ($($left:ty, $right:ty;)*) => {$(
        operator!([] Div::div -> Result<Residue, Error>, |x: $left, divisor: $right| {
            divisor.form_modulo(&x.modulus);
            divisor.inverse().map(|inverse| inverse * x)
        });
    )*};
}

divisions! { Residue, Residue; Residue, &Residue; &Residue, Residue; &Residue, &Residue; }

impl Neg for Residue {
    type Output = Residue;

    fn neg(mut self) -> Residue {
        if !self.is_zero() {
            let (e, m) = (self.modulus.prepared().engine(), self.modulus.value().limbs());
            basic::negate(&mut self.form);
            basic::add_assign(e, &mut self.form, m);
        }
        self
    }
}

operator!([] Neg::neg -> Residue, |x: &Residue| -x.clone());

macro_rules! folds {
    ($($trait:ident::$method:ident, $operator:ident;)*) => {$(
        impl $trait for Residue {
            #[track_caller]
            fn $method<I: Iterator<Item = Residue>>(terms: I) -> Residue {
                terms.reduce(Residue::$operator).expect(NO_TERMS)
            }
        }

        impl<'a> $trait<&'a Residue> for Residue {
            #[track_caller]
            fn $method<I: Iterator<Item = &'a Residue>>(mut terms: I) -> Residue {
                let first = terms.next().expect(NO_TERMS).clone();
                terms.fold(first, Residue::$operator)
            }
        }
    )*};
}

const NO_TERMS: &str = "attempt to combine no residues, which have no modulus";

folds! { Sum::sum, add; Product::product, mul; }
