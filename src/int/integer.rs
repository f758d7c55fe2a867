//! Division under each rounding, as [`Integer`] and [`Euclid`].

use num_integer::{ExtendedGcd, Integer};
use num_traits::{CheckedEuclid, Euclid, Zero};

use super::ops::div::div_rem;
use super::power::with_sign_of;
use super::primitive::one_liners;
use super::{BigInt, BigUint, divisors};

one_liners!(Integer for BigUint {
    fn div_rem(&self, other: &Self) -> (Self, Self) = div_rem(self, other);
    fn div_floor(&self, other: &Self) -> Self = self / other;
    fn mod_floor(&self, other: &Self) -> Self = self % other;
    fn div_mod_floor(&self, other: &Self) -> (Self, Self) = div_rem(self, other);
    fn gcd(&self, other: &Self) -> Self = divisors::gcd(self, other);
    fn lcm(&self, other: &Self) -> Self = divisors::gcd_lcm(self, other).1;
    fn gcd_lcm(&self, other: &Self) -> (Self, Self) = divisors::gcd_lcm(self, other);
    fn is_multiple_of(&self, other: &Self) -> bool = divisors::divides(other, self);
    fn is_even(&self) -> bool = self.low_limb() & 1 == 0;
    fn is_odd(&self) -> bool = self.low_limb() & 1 == 1;
    fn dec(&mut self) -> () = *self -= 1u8;
    fn inc(&mut self) -> () = *self += 1u8;
});

/// The quotient and a remainder that is zero, or negative exactly if `negative_rest`.
fn divide(a: &BigInt, d: &BigInt, negative_rest: bool) -> (BigInt, BigInt) {
    let (mut quotient, mut rest) = div_rem(&a.magnitude, &d.magnitude);
    if negative_rest != a.is_minus() && !rest.is_zero() {
        quotient += 1u8;
        rest = &d.magnitude - rest;
    }
    (BigInt::negated_if(a.sign != d.sign, quotient), BigInt::negated_if(negative_rest, rest))
}

one_liners!(Integer for BigInt {
    fn div_rem(&self, other: &Self) -> (Self, Self) = divide(self, other, self.is_minus());
    fn div_floor(&self, other: &Self) -> Self = if self.sign == other.sign { self / other } else { self.div_mod_floor(other).0 };
    fn mod_floor(&self, other: &Self) -> Self = with_sign_of(other, self.is_minus(), &self.magnitude % &other.magnitude);
    fn div_mod_floor(&self, other: &Self) -> (Self, Self) = divide(self, other, other.is_minus());
    fn gcd(&self, other: &Self) -> Self = self.magnitude.gcd(&other.magnitude).into();
    fn lcm(&self, other: &Self) -> Self = self.magnitude.lcm(&other.magnitude).into();
    fn gcd_lcm(&self, other: &Self) -> (Self, Self) = {
        let (gcd, lcm) = self.magnitude.gcd_lcm(&other.magnitude);
        (gcd.into(), lcm.into())
    };
    fn extended_gcd(&self, other: &Self) -> ExtendedGcd<Self> = divisors::extended_gcd(self, other);
    fn is_multiple_of(&self, other: &Self) -> bool = self.magnitude.is_multiple_of(&other.magnitude);
    fn is_even(&self) -> bool = self.magnitude.is_even();
    fn is_odd(&self) -> bool = self.magnitude.is_odd();
    fn dec(&mut self) -> () = *self -= 1u8;
    fn inc(&mut self) -> () = *self += 1u8;
});

one_liners!(Euclid for BigUint {
    fn div_euclid(&self, v: &Self) -> Self = self / v;
    fn rem_euclid(&self, v: &Self) -> Self = self % v;
    fn div_rem_euclid(&self, v: &Self) -> (Self, Self) = div_rem(self, v);
});

one_liners!(Euclid for BigInt {
    fn div_euclid(&self, v: &Self) -> Self = divide(self, v, false).0;
    fn rem_euclid(&self, v: &Self) -> Self = {
        let rest = &self.magnitude % &v.magnitude;
        if self.is_minus() && !rest.is_zero() { &v.magnitude - rest } else { rest }.into()
    };
    fn div_rem_euclid(&self, v: &Self) -> (Self, Self) = divide(self, v, false);
});

macro_rules! checked_euclid {
    ($($big:ty),*) => {$(
        one_liners!(CheckedEuclid for $big {
            fn checked_div_euclid(&self, v: &Self) -> Option<Self> = (!v.is_zero()).then(|| self.div_euclid(v));
            fn checked_rem_euclid(&self, v: &Self) -> Option<Self> = (!v.is_zero()).then(|| self.rem_euclid(v));
            fn checked_div_rem_euclid(&self, v: &Self) -> Option<(Self, Self)> = (!v.is_zero()).then(|| self.div_rem_euclid(v));
        });
    )*};
}

checked_euclid!(BigUint, BigInt);
