//! And, or, exclusive or and not. Negative numbers act as their endless two's complement.

use core::ops::Not;

use super::super::unsigned::Repr;
use super::super::{BigInt, BigUint};
use super::Operation;
use crate::limbs::{Limb, basic, scratch};

pub struct And;
pub struct Or;
pub struct Xor;

trait Bitwise {
    fn apply(a: Limb, b: Limb) -> Limb;

    /// Whether the limbs past the end of the shorter operand survive.
    #[inline]
    fn keeps_longer() -> bool {
        Self::apply(1, 0) == 1
    }

    #[inline]
    fn apply_to_all(out: &mut [Limb], b: &[Limb]) {
        out.iter_mut().zip(b).for_each(|(a, &b)| *a = Self::apply(*a, b));
    }
}

macro_rules! bitwise {
    ($($name:ident $operator:tt),*) => {$(
        impl Bitwise for $name {
            #[inline]
            fn apply(a: Limb, b: Limb) -> Limb {
                a $operator b
            }
        }
    )*};
}

bitwise!(And &, Or |, Xor ^);

impl<B: Bitwise> Operation<BigUint> for B {
    const COMMUTES: bool = true;

    #[inline]
    fn fresh(a: &BigUint, b: &BigUint) -> BigUint {
        if let (Repr::Small(a), Repr::Small(b)) = (&a.0, &b.0) {
            return BigUint(Repr::Small([B::apply(a[0], b[0]), B::apply(a[1], b[1])]));
        }
        let (a, b) = (a.limbs(), b.limbs());
        let (kept, other) = if (a.len() >= b.len()) == B::keeps_longer() { (a, b) } else { (b, a) };
        BigUint::build(kept.len(), |out| {
            out.copy_from_slice(kept);
            B::apply_to_all(out, other);
        })
    }

    #[inline]
    fn assign(a: &mut BigUint, b: &BigUint) {
        let Repr::Large(limbs) = &mut a.0 else { return *a = B::fresh(a, b) };
        let (shared, beyond) = b.limbs().split_at(limbs.len().min(b.limbs().len()));
        B::apply_to_all(limbs, shared);
        if B::keeps_longer() {
            limbs.extend(beyond);
        } else {
            limbs.truncate(shared.len());
        }
        a.normalise();
    }
}

/// Writes `x` in two's complement.
fn complemented(out: &mut [Limb], x: &BigInt) {
    basic::copy_padded(out, x.magnitude.limbs());
    if x.is_minus() {
        basic::negate(out);
    }
}

impl<B: Bitwise> Operation<BigInt> for B {
    const COMMUTES: bool = true;

    fn fresh(a: &BigInt, b: &BigInt) -> BigInt {
        if !a.is_minus() && !b.is_minus() {
            return B::fresh(&a.magnitude, &b.magnitude).into();
        }
        let negative = B::apply(a.is_minus().into(), b.is_minus().into()) == 1;
        let len = a.magnitude.limbs().len().max(b.magnitude.limbs().len()) + 1;
        let magnitude = BigUint::build(len, |out| {
            complemented(out, a);
            scratch::with(len, |other| {
                complemented(other, b);
                B::apply_to_all(out, other);
            });
            if negative {
                basic::negate(out);
            }
        });
        BigInt::negated_if(negative, magnitude)
    }

    #[inline]
    fn assign(a: &mut BigInt, b: &BigInt) {
        if a.is_minus() || b.is_minus() {
            return *a = B::fresh(a, b);
        }
        B::assign(&mut a.magnitude, &b.magnitude);
        a.set_sign(super::super::Sign::Plus);
    }
}

impl Not for BigInt {
    type Output = BigInt;

    #[inline]
    fn not(self) -> BigInt {
        -self - 1
    }
}

impl Not for &BigInt {
    type Output = BigInt;

    #[inline]
    fn not(self) -> BigInt {
        -1 - self
    }
}
