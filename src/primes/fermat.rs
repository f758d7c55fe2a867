//! Fermat's method: if `a^2 - n` is a square `b^2`, then `n = (a - b)(a + b)`.
//!
//! Counting `a` up from the root of `n`, `k` steps reach factors that differ by `sqrt(8k) n^(1/4)`.
//! So the first step alone splits a product of two numbers that share their upper halves.
//!
//! If the factors are that near a ratio `u / v` instead, those of `4 u v n` are near each other. So
//! the first step is also taken on small multiples of `n`, as in Lehman's and Hart's methods.

use num_integer::Integer;

use crate::limbs::squares::{PERIOD, may_be_square};
use crate::{BigUint, math};

/// A proper divisor of the odd `n`, which is no square, within `steps` steps.
pub fn find_divisor(n: &BigUint, steps: u64) -> Option<BigUint> {
    let first = n.sqrt() + 1u8;
    let [start, mut residue] = [&first, &(&first * &first - n)].map(|x| (x % PERIOD).low_limb());
    let is_likely = |&step: &u64| {
        let next = (residue + 2 * (start + step) + 1) % PERIOD;
        may_be_square(&[core::mem::replace(&mut residue, next)])
    };
    (0..steps).filter(is_likely).find_map(|step| {
        let a = &first + step;
        let (b, excess) = math::sqrt_rem(&(&a * &a - n));
        (excess == BigUint::ZERO).then(|| a - b).filter(|divisor| *divisor != BigUint::ONE)
    })
}

/// A proper divisor of `n`, if its factors are near a ratio `u / v` with `u v` up to `most`.
pub fn find_divisor_near_ratio(n: &BigUint, most: u64) -> Option<BigUint> {
    (2..=most).find_map(|k| {
        let (root, rest) = math::sqrt_rem(&(n * (4 * k)));
        let excess = (&root << 1u8) + 1u8 - rest;
        let gcd = math::is_square(&excess).then(|| (root + 1u8 + excess.sqrt()).gcd(n))?;
        (gcd != BigUint::ONE && gcd != *n).then_some(gcd)
    })
}

/// A wrong residue would only pass over the step that splits the number.
#[test]
fn the_last_step_allowed_is_taken() {
    let middle = (BigUint::ONE << 200u8) + 12_345u32;
    for half_gap in [1u32, 40, 180].map(|k| BigUint::from(k) << 100u8) {
        let (p, n) = (&middle - &half_gap, &middle * &middle - &half_gap * &half_gap);
        let steps = (&middle - n.sqrt()).low_limb();
        assert_eq!([steps - 1, steps].map(|steps| find_divisor(&n, steps)), [None, Some(p)]);
    }
}
