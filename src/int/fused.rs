//! Adding a product to a number in place.

use super::buffer::Buffer;
use super::ops::{add_large, distance_assign, distance_large};
use super::unsigned::Repr;
use super::{BigInt, BigUint, Sign};
use crate::limbs::{Engine, Limb, basic, mul, scratch};

/// `sum += a * b`
#[inline]
pub fn add_product(sum: &mut BigUint, a: &BigUint, b: &BigUint) {
    if in_place(sum, a, b, false).is_none() {
        *sum = a * b + &*sum;
    }
}

/// `sum = |sum - a * b|`; returns whether the product was the larger.
#[inline]
pub fn subtract_product(sum: &mut BigUint, a: &BigUint, b: &BigUint) -> bool {
    in_place(sum, a, b, true).unwrap_or_else(|| distance_assign(sum, &(a * b)))
}

/// `sum += a * b`, or `-=` if `subtracts`.
#[inline]
pub fn signed(sum: &mut BigInt, a: &BigInt, b: &BigInt, subtracts: bool) {
    let term_is_negative = (a.is_minus() != b.is_minus()) != subtracts;
    let has_sign_of_term = if sum.is_minus() == term_is_negative {
        add_product(&mut sum.magnitude, &a.magnitude, &b.magnitude);
        true
    } else {
        subtract_product(&mut sum.magnitude, &a.magnitude, &b.magnitude)
    };
    sum.set_sign(Sign::minus_if(term_is_negative == has_sign_of_term));
}

/// With no temporary number, if `sum` is large. Returns whether the result was negative, and so was negated.
fn in_place(sum: &mut BigUint, a: &BigUint, b: &BigUint, subtracts: bool) -> Option<bool> {
    let Repr::Large(limbs) = &mut sum.0 else { return None };
    let (e, a, b) = (Engine::current(), a.limbs(), b.limbs());
    Some(match (a, b) {
        ([], _) | (_, []) => false,
        (long, &[factor]) | (&[factor], long) => {
            let is_negative = add_row(e, limbs, long, factor, subtracts);
            sum.normalise();
            is_negative
        }
        _ => scratch::with_uncleared(a.len() + b.len(), |product| {
            mul::mul(e, product, a, b);
            if subtracts {
                return distance_large(sum, basic::trim(product));
            }
            add_large(sum, basic::trim(product));
            false
        }),
    })
}

/// [`in_place`] for a factor of one limb, which needs no room for its product.
#[inline(always)]
fn add_row(e: Engine, sum: &mut Buffer, a: &[Limb], factor: Limb, subtracts: bool) -> bool {
    if sum.len() < a.len() {
        sum.resize(a.len()).fill(0);
    }
    let (low, high) = sum.split_at_mut(a.len());
    let overflow = if subtracts {
        basic::sub_limb(high, e.sub_mul_limb(low, a, factor))
    } else {
        basic::add_limb(high, e.add_mul_limb(low, a, factor))
    };
    if overflow == 0 {
        return false;
    }
    if subtracts {
        basic::vectorised_if_long(
            sum.len(),
            #[inline(always)]
            || basic::complement(sum),
        );
        let carry = basic::add_limb(sum, 1);
        sum.push(overflow - 1 + carry);
    } else {
        sum.push(overflow);
    }
    subtracts
}
