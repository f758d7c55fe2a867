//! Division by an odd limb from the low end, once the remainder is known.
//!
//! Less its remainder, a number divides exactly, and the lowest digit of an exact quotient follows
//! from the lowest digits alone. Each such step waits for the last, but given the remainder of the upper
//! half too, both halves can go at once (Mayer, "Efficient long division via Montgomery multiply").
//! For 1163 by 7, 11 leaves 4 and the whole leaves 1, so the halves are `(11 - 4) / 7` and
//! `(463 - 1) / 7`, or 1 and 66. The second follows from `63 - 1` alone.

use crate::kernels::word::{self, Limb, mul_wide, split};

/// The next limb of the quotient by an odd `d`, and what the limbs above then owe, at most `d`.
#[inline(always)]
pub fn step(limb: Limb, owed: Limb, d: Limb, inverse: Limb) -> (Limb, Limb) {
    let (rest, borrow) = limb.overflowing_sub(owed);
    let digit = rest.wrapping_mul(inverse);
    (digit, split(mul_wide(digit, d)).1 + Limb::from(borrow))
}

/// `a /= odd`, where `a` leaves `rest`, and its limbs from `a.len() / 2` up leave `upper_rest`.
#[inline(never)]
pub fn div_assign(a: &mut [Limb], odd: Limb, [mut rest, mut upper_rest]: [Limb; 2]) {
    let inverse = word::inverse(odd);
    let (lower, upper) = a.split_at_mut(a.len() / 2);
    for (low, high) in lower.iter_mut().zip(&mut *upper) {
        (*low, rest) = step(*low, rest, odd, inverse);
        (*high, upper_rest) = step(*high, upper_rest, odd, inverse);
    }
    if let Some(top) = upper.get_mut(lower.len()) {
        *top = step(*top, upper_rest, odd, inverse).0;
    }
}
