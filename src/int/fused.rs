//! Adding a product to a number in place.

use super::unsigned::Repr;
use super::{BigInt, BigUint, Sign};
use crate::limbs::{Engine, basic};

/// `sum += a * b`
#[inline]
pub fn add_product(sum: &mut BigUint, a: &BigUint, b: &BigUint) {
    if by_one_limb(sum, a, b, false).is_none() {
        *sum += a * b;
    }
}

/// `sum = |sum - a * b|`; returns whether the product was the larger.
#[inline]
pub fn subtract_product(sum: &mut BigUint, a: &BigUint, b: &BigUint) -> bool {
    by_one_limb(sum, a, b, true).unwrap_or_else(|| super::ops::distance_assign(sum, &(a * b)))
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

/// One pass and no temporary, if `sum` is large and a factor has one limb. Returns whether the
/// result was negative, and so was negated.
#[inline]
fn by_one_limb(sum: &mut BigUint, a: &BigUint, b: &BigUint, subtracts: bool) -> Option<bool> {
    let Repr::Large(limbs) = &mut sum.0 else { return None };
    let ((long, &[factor]) | (&[factor], long)) = (a.limbs(), b.limbs()) else { return None };
    let e = Engine::current();
    if limbs.len() < long.len() {
        limbs.resize(long.len()).fill(0);
    }
    let (low, high) = limbs.split_at_mut(long.len());
    if !subtracts {
        let carry = basic::add_limb(high, e.add_mul_limb(low, long, factor));
        if carry != 0 {
            limbs.push(carry);
        }
        return Some(false);
    }
    let borrow = basic::sub_limb(high, e.sub_mul_limb(low, long, factor));
    if borrow != 0 {
        limbs.push(borrow.wrapping_neg());
        basic::negate(limbs);
    }
    sum.normalise();
    Some(borrow != 0)
}
