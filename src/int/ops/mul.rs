//! Multiplication.

use super::super::buffer::Buffer;
use super::super::unsigned::Repr;
use super::super::{BigInt, BigUint};
use super::Operation;
use crate::kernels::word::{mul_double, mul_wide, split};
use crate::limbs::{Engine, Limb, mul};

pub struct Multiplication;

#[inline]
fn one_limb_product(a: &BigUint, b: &BigUint) -> Option<u128> {
    match (&a.0, &b.0) {
        (&Repr::Small([a, 0]), &Repr::Small([b, 0])) => Some(mul_wide(a, b)),
        _ => None,
    }
}

#[inline(never)]
fn small_product(a: u128, b: u128) -> BigUint {
    let (low, high) = mul_double(a, b);
    let ((r0, r1), (r2, r3)) = (split(low), split(high));
    BigUint::from_four_limbs([r0, r1, r2, r3])
}

#[inline(always)]
fn product(a: &BigUint, b: &BigUint) -> BigUint {
    match (a.as_small(), b.as_small()) {
        (Some(0), _) | (_, Some(0)) => BigUint::ZERO,
        (Some(a), Some(b)) => small_product(a, b),
        _ => large_product(a, b),
    }
}

/// Neither is zero, and one is large.
#[inline(never)]
fn large_product(a: &BigUint, b: &BigUint) -> BigUint {
    match (a.as_limb(), b.as_limb()) {
        (_, Some(factor)) => scaled(a.limbs(), factor),
        (Some(factor), _) => scaled(b.limbs(), factor),
        _ => long_product(a.limbs(), b.limbs()),
    }
}

#[inline(never)]
fn scaled(a: &[Limb], factor: Limb) -> BigUint {
    if factor == 1 {
        return BigUint(Repr::Large(Buffer::copy_of(a)));
    }
    if a[0] == 0 {
        return long_product(a, &[factor]);
    }
    let mut out = Buffer::with_len(a.len() + 1);
    let top = Engine::current().mul_limb(&mut out[..a.len()], a, factor);
    out[a.len()] = top;
    out.truncate(a.len() + usize::from(top != 0));
    BigUint(Repr::Large(out))
}

#[inline(never)]
fn long_product(a: &[Limb], b: &[Limb]) -> BigUint {
    let (e, mut out) = (Engine::current(), Buffer::with_len(a.len() + b.len()));
    match (a[0], b[0]) {
        (0, _) | (_, 0) => mul::mul_shifted(e, &mut out, a, b),
        // Comparing costs next to nothing for different numbers, and finds squares of clones too.
        (x, y) if x == y && (core::ptr::eq(a, b) || a == b) => mul::square(e, &mut out, a),
        _ => mul::mul(e, &mut out, a, b),
    }
    // The top limb is zero for a third of all operands, so a branch on it would often miss.
    let len = out.len() - usize::from(out[out.len() - 1] == 0);
    out.truncate(len);
    BigUint(Repr::Large(out))
}

fn scale(a: &mut Buffer, factor: Limb) {
    let carry = Engine::current().mul_limb_assign(a, factor);
    if carry != 0 {
        a.push(carry);
    }
}

impl Operation<BigUint> for Multiplication {
    const COMMUTES: bool = true;

    #[cfg_attr(not(unoptimised), inline(always))]
    fn fresh(a: &BigUint, b: &BigUint) -> BigUint {
        match one_limb_product(a, b) {
            Some(small) => BigUint::small(small),
            None => product(a, b).by_words(),
        }
    }

    #[inline]
    fn assign(a: &mut BigUint, b: &BigUint) {
        #[inline(never)]
        fn replace(a: &mut BigUint, b: &BigUint) {
            *a = product(a, b).by_words();
        }
        match (&mut a.0, &b.0) {
            (Repr::Small([low, high @ 0]), &Repr::Small([factor, 0])) => {
                (*low, *high) = split(mul_wide(*low, factor))
            }
            (Repr::Large(limbs), &Repr::Small([factor @ 1..=Limb::MAX, 0])) => scale(limbs, factor),
            _ => replace(a, b),
        }
    }
}

impl Operation<BigInt> for Multiplication {
    const COMMUTES: bool = true;

    #[cfg_attr(not(unoptimised), inline(always))]
    fn fresh(a: &BigInt, b: &BigInt) -> BigInt {
        BigInt { sign: a.sign * b.sign, magnitude: Self::fresh(&a.magnitude, &b.magnitude) }
    }

    #[inline]
    fn assign(a: &mut BigInt, b: &BigInt) {
        Self::assign(&mut a.magnitude, &b.magnitude);
        a.sign = a.sign * b.sign;
    }
}
