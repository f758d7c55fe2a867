//! Adding a product to a number in place.

use super::buffer::Buffer;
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
    in_place(sum, a, b, true).unwrap_or_else(|| super::ops::distance_assign(sum, &(a * b)))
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
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    let overflow = match *short {
        [] => return Some(false),
        [factor] => accumulate(limbs, long.len(), subtracts, |low| {
            if subtracts {
                e.sub_mul_limb(low, long, factor)
            } else {
                e.add_mul_limb(low, long, factor)
            }
        }),
        _ => scratch::with_uncleared(a.len() + b.len(), |product| {
            mul::mul(e, product, long, short);
            let product = basic::trim(product);
            accumulate(limbs, product.len(), subtracts, |low| {
                if subtracts { e.sub_assign(low, product) } else { e.add_assign(low, product) }
            })
        }),
    };
    let is_negative = subtracts && overflow != 0;
    if is_negative {
        limbs.push(overflow.wrapping_neg());
        basic::negate(limbs);
    } else if overflow != 0 {
        limbs.push(overflow);
    }
    sum.normalise();
    Some(is_negative)
}

/// Lets `change` add to the low `len` limbs, or subtract, and passes its carry on. Returns the last carry.
#[inline(always)]
fn accumulate(
    limbs: &mut Buffer,
    len: usize,
    subtracts: bool,
    change: impl FnOnce(&mut [Limb]) -> Limb,
) -> Limb {
    if limbs.len() < len {
        limbs.resize(len).fill(0);
    }
    let (low, high) = limbs.split_at_mut(len);
    if subtracts { basic::sub_limb(high, change(low)) } else { basic::add_limb(high, change(low)) }
}
