//! Truncating division and its remainder.

use core::ops::RemAssign;

use super::super::buffer::Buffer;
use super::super::unsigned::Repr;
use super::super::{BigInt, BigUint};
use super::{Operation, form};
use crate::limbs::div::by_limb::LimbDivisor;
use crate::limbs::{Engine, Limb, div};

pub struct Quotient;
pub struct Remainder;

#[inline]
fn nonzero(d: &BigUint) -> &[Limb] {
    assert!(*d != BigUint::ZERO, "attempt to divide by zero");
    d.limbs()
}

#[inline]
fn small_div_rem(a: &BigUint, d: &BigUint) -> Option<(u128, u128)> {
    nonzero(d);
    let (a, d) = (a.as_small()?, d.as_small()?);
    // One instruction on 64-bit CPUs, where the 128-bit division is a call.
    let quotient = if (a | d) >> 64 == 0 { u128::from(a as u64 / d as u64) } else { a / d };
    Some((quotient, a - quotient * d))
}

fn large_div_rem(a: &BigUint, d: &BigUint) -> (BigUint, BigUint) {
    if a < d {
        return (BigUint::ZERO, a.clone());
    }
    let (a, d) = (a.limbs(), d.limbs());
    let (e, quotient_len) = (Engine::current(), a.len() - d.len() + 1);
    if d.len() <= 2 {
        let mut rest = [0; 2];
        let quotient = BigUint::build(quotient_len, |quotient| {
            div::div_rem(e, quotient, &mut rest[..d.len()], a, d)
        });
        return (quotient, BigUint(Repr::Small(rest)));
    }
    let mut rest = Buffer::with_len(d.len());
    let quotient =
        BigUint::build(quotient_len, |quotient| div::div_rem(e, quotient, &mut rest, a, d));
    (quotient, BigUint::from_buffer(rest))
}

#[inline]
pub fn div_rem(a: &BigUint, d: &BigUint) -> (BigUint, BigUint) {
    match small_div_rem(a, d) {
        Some((quotient, rest)) => (BigUint::small(quotient), BigUint::small(rest)),
        None => large_div_rem(a, d),
    }
}

impl Operation<BigUint> for Quotient {
    #[inline]
    fn fresh(a: &BigUint, d: &BigUint) -> BigUint {
        fn large(a: &[Limb], d: &[Limb]) -> BigUint {
            let Some(extra) = a.len().checked_sub(d.len()) else { return BigUint::ZERO };
            BigUint::build(extra + 1, |quotient| div::quotient(Engine::current(), quotient, a, d))
        }
        match small_div_rem(a, d) {
            Some((quotient, _)) => BigUint::small(quotient),
            None => large(a.limbs(), d.limbs()),
        }
    }

    #[inline]
    fn assign(a: &mut BigUint, d: &BigUint) {
        if let (Repr::Large(limbs), &[limb]) = (&mut a.0, d.limbs()) {
            LimbDivisor::new(limb).div_rem_assign(limbs);
            a.normalise();
        } else {
            *a = Self::fresh(a, d);
        }
    }
}

impl Operation<BigUint> for Remainder {
    #[inline]
    fn fresh(a: &BigUint, d: &BigUint) -> BigUint {
        fn large(a: &[Limb], d: &[Limb]) -> BigUint {
            if a.len() < d.len() {
                return BigUint::from_limbs(a);
            }
            BigUint::build(d.len(), |rest| div::rem(Engine::current(), rest, a, d))
        }
        match small_div_rem(a, d) {
            Some((_, rest)) => BigUint::small(rest),
            None => large(a.limbs(), d.limbs()),
        }
    }

    #[inline]
    fn assign(a: &mut BigUint, d: &BigUint) {
        if *a >= *d {
            *a = Self::fresh(a, d);
        }
    }
}

impl Operation<BigInt> for Quotient {
    #[inline]
    fn fresh(a: &BigInt, d: &BigInt) -> BigInt {
        BigInt::negated_if(a.sign != d.sign, Self::fresh(&a.magnitude, &d.magnitude))
    }

    #[inline]
    fn assign(a: &mut BigInt, d: &BigInt) {
        Self::assign(&mut a.magnitude, &d.magnitude);
        a.set_sign(a.sign * d.sign);
    }
}

impl Operation<BigInt> for Remainder {
    #[inline]
    fn fresh(a: &BigInt, d: &BigInt) -> BigInt {
        BigInt::negated_if(a.is_minus(), Self::fresh(&a.magnitude, &d.magnitude))
    }

    #[inline]
    fn assign(a: &mut BigInt, d: &BigInt) {
        Self::assign(&mut a.magnitude, &d.magnitude);
        a.set_sign(a.sign);
    }
}

macro_rules! primitive_remainder {
    ($($type:ty),*) => {$(
        form!(RemAssign::rem_assign, |a: $type, d: BigUint| { *a %= &d });
        form!(RemAssign::rem_assign, |a: $type, d: &BigUint| {
            let (dividend, _) = (BigInt::from(*a), nonzero(d));
            if let Some(d) = d.as_small() {
                // The remainder lies between zero and `a`, so the casts lose nothing.
                let rest = (a.abs_diff(0) as u128 % d) as $type;
                *a = if dividend.is_minus() { rest.wrapping_neg() } else { rest };
            }
        });
    )*};
}

primitive_remainder!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
