//! Square roots, by Zimmermann's recursion.
//!
//! The root of the top half of a number is the top half of its root. Dividing what is left by twice
//! that gives the low half, or one more; subtracting the low half's square shows which.
//!
//! Every divisor is the top of the same root. So for a long root, one inverse serves the last two divisions.

use core::hint::select_unpredictable;

use super::div::{self, Inverse};
use super::{Engine, Limb, basic, mul, scratch};
use crate::kernels::word::{join, mul_wide, split};
use crate::kernels::word_division::div_wide;

/// `root = floor(sqrt(a))` for a trimmed nonzero `a`, and if asked for, `remainder = a - root^2`.
/// The root has `a.len().div_ceil(2)` limbs and the remainder one more.
pub fn sqrt(e: Engine, root: &mut [Limb], remainder: Option<&mut [Limb]>, a: &[Limb]) {
    let n = root.len();
    assert!(n == a.len().div_ceil(2));
    // Scaling by 4^shift fills the top limb of an even number of them to at least a quarter.
    let shift = a[a.len() - 1].leading_zeros() / 2 + 32 * (a.len() % 2) as u32;
    scratch::with(3 * n + 1, |scratch| {
        let (scaled, square) = scratch.split_at_mut(2 * n + 1);
        basic::shl(e, scaled, a, (2 * shift).into());
        let divider = &mut Divider { block: n.div_ceil(4), inverse: None };
        if remainder.is_none() && n >= e.thresholds.div_recursive {
            if !estimate(e, root, &mut scaled[..2 * n], square, divider) {
                // A square, or nearly one.
                basic::shl(e, scaled, a, (2 * shift).into());
                correct(e, root, &scaled[..2 * n]);
            }
        } else {
            scaled[n] =
                normalised(e, root, &mut scaled[..2 * n], square, divider, remainder.is_some());
        }
        if let Some(remainder) = remainder {
            // With `low` the bits about to be dropped from the root, the true remainder times
            // 4^shift is `rest + 2 low root - low^2`, and `low^2 < 4^shift`.
            let low = root[0] & ((1 << shift) - 1);
            let carry = e.add_mul_limb(&mut scaled[..n], root, 2 * low);
            scaled[n + 1] = basic::add_limb(&mut scaled[n..=n], carry);
            let (skipped, bits) = basic::locate((2 * shift).into());
            basic::shr_bits(e, remainder, &scaled[skipped..=skipped + n], bits);
        }
        if shift > 0 {
            e.shr_assign(root, shift);
        }
    });
}

/// Keeps the inverse of the root's top quarter, from the first division that can use it.
struct Divider {
    block: usize,
    inverse: Option<Inverse>,
}

impl Divider {
    /// The inverse, if `high` has the limbs for it and the last division would need one anyway.
    #[inline]
    fn inverse(&mut self, e: Engine, high: &[Limb]) -> Option<&Inverse> {
        (e.thresholds.div_newton / 2..=high.len()).contains(&self.block).then(|| {
            &*self.inverse.get_or_insert_with(|| Inverse::of_top(e, high, self.block, true))
        })
    }
}

/// For `a` twice as long as `root`, with a top limb of at least `B / 4`. If `wants_rest`, leaves the
/// remainder in the low half of `a` and returns its top bit.
fn normalised(
    e: Engine,
    root: &mut [Limb],
    a: &mut [Limb],
    scratch: &mut [Limb],
    divider: &mut Divider,
    wants_rest: bool,
) -> Limb {
    let n = root.len();
    if n == 1 {
        let value = join(a[0], a[1]);
        root[0] = two_limb_root(value);
        let top;
        (a[0], top) = split(value - mul_wide(root[0], root[0]));
        return top;
    }
    if let ([r0, r1], [a0, a1, a2, a3]) = (&mut *root, &mut *a) {
        let (rest, top);
        ((*r0, *r1), rest, top) = four_limb_root(*a0, *a1, join(*a2, *a3));
        (*a0, *a1) = split(rest);
        return top;
    }
    let l = n / 2;
    let (low, high) = root.split_at_mut(l);
    let whole = top_part(e, high, &mut a[2 * l..], scratch, divider);
    match divider.inverse(e, high) {
        Some(inverse) => inverse.div_rem(e, low, &mut a[l..n + l], high),
        None => div::normalised(e, low, &mut a[l..n + l], high),
    }
    let returned = (low[0] & 1) + (whole & 2);
    halve(e, low, whole);
    let top = e.add_mul_limb(&mut a[l..n], high, returned);

    // The top limbs nearly always show whether the square can be subtracted.
    if !wants_rest {
        let (have, need) = (a[2 * l - 1], split(mul_wide(low[l - 1], low[l - 1])).1);
        if top != 0 || !basic::is_zero(&a[2 * l..n]) || have > need.saturating_add(2) {
            return 0;
        }
        if have < need {
            return basic::sub_limb(root, 1);
        }
    }
    mul::square(e, &mut scratch[..2 * l], low);
    let top = top.wrapping_sub(basic::sub_assign(e, &mut a[..n], &scratch[..2 * l]));
    if top != Limb::MAX {
        return top;
    }
    // s^2 - (s - 1)^2 = 2 (s - 1) + 1
    basic::sub_limb(root, 1);
    e.add_mul_limb(&mut a[..n], root, 2) + basic::add_limb(&mut a[..n], 1) - 1
}

/// Finds the root `high` of `a`. It has its top bit set, so the next step divides by it and halves.
/// The remainder is at most `2 high`: reduces it below `high`, and returns that quotient.
#[inline]
fn top_part(
    e: Engine,
    high: &mut [Limb],
    a: &mut [Limb],
    scratch: &mut [Limb],
    divider: &mut Divider,
) -> Limb {
    let mut whole = normalised(e, high, a, scratch, divider, true);
    let rest = &mut a[..high.len()];
    if whole != 0 {
        e.sub_assign(rest, high);
    }
    while basic::sub_if_not_less(e, rest, high) {
        whole += 1;
    }
    whole
}

/// Halves the quotient that has `whole` above `low`. If that gives a power of `B`, takes one less,
/// since the top part of the root is already right.
#[inline]
fn halve(e: Engine, low: &mut [Limb], whole: Limb) {
    if whole == 2 {
        low.fill(Limb::MAX);
    } else {
        e.shr_assign(low, 1);
        low[low.len() - 1] |= whole << 63;
    }
}

/// As [`normalised`] with no remainder, for three limbs or more. Returns `false` if the root may be
/// slightly too large.
///
/// With the top part longer than the low one, the square to subtract moves the quotient by less than
/// `1 / B`. So a quotient that is clearly above a whole number settles the root.
fn estimate(
    e: Engine,
    root: &mut [Limb],
    a: &mut [Limb],
    scratch: &mut [Limb],
    divider: &mut Divider,
) -> bool {
    let (n, l) = (root.len(), (root.len() - 1) / 2);
    let (low, high) = root.split_at_mut(l);
    let whole = top_part(e, high, &mut a[2 * l..], scratch, divider);
    let fine = &mut scratch[..=l];
    match divider.inverse(e, high) {
        Some(inverse) => inverse.approximate(e, fine, &mut a[l - 1..n + l], high),
        None => div::approximate(e, fine, &mut a[l - 1..n + l], high),
    }
    halve(e, fine, whole);
    low.copy_from_slice(&fine[1..]);
    fine[0] >= div::MOST_EXCESS
}

#[cold]
fn correct(e: Engine, root: &mut [Limb], a: &[Limb]) {
    scratch::with(a.len(), |square| {
        mul::square(e, square, root);
        while basic::compare(square, a).is_gt() {
            basic::sub_limb(root, 1);
            mul::square(e, square, root);
        }
    });
}

/// One step of the recursion in registers. Returns the root, the remainder and its top bit.
#[inline]
fn four_limb_root(a0: Limb, a1: Limb, top: u128) -> ((Limb, Limb), u128, Limb) {
    let high = two_limb_root(top);
    let half_dividend = (top - mul_wide(high, high)) << 63 | u128::from(a1 >> 1);
    let (below, above) = split(half_dividend);
    let low = if above < high { div_wide(below, above, high).0 } else { Limb::MAX };
    let (u0, u1) = split((half_dividend - mul_wide(low, high)) << 1 | u128::from(a1 & 1));
    let (rest, borrow) = join(a0, u0).overflowing_sub(mul_wide(low, low));
    let (top, negative) = u1.overflowing_sub(borrow.into());
    let root = join(low, high) - u128::from(negative);
    let (rest, carry) = rest.overflowing_add(select_unpredictable(negative, root << 1 | 1, 0));
    (split(root), rest, top.wrapping_add(Limb::from(negative) + Limb::from(carry)))
}

/// The root of any two limbs.
#[inline]
pub fn of_double_limb(value: u128) -> Limb {
    let shift = value.leading_zeros() / 2;
    if value == 0 { 0 } else { two_limb_root(value << (2 * shift)) >> shift }
}

#[cfg(not(hosted))]
fn two_limb_root(value: u128) -> Limb {
    value.isqrt() as Limb
}

/// For `value >= 2^126`.
#[cfg(hosted)]
#[inline]
fn two_limb_root(value: u128) -> Limb {
    // The floating-point root has 52 good bits, and a step of Newton's method gives the rest. Both
    // only guess: the loops make the result exact, and almost never run.
    let rough = ((value >> 66) as i64 as f64).sqrt();
    let guess = (((rough * (1u64 << 31) as f64) as i64).min((1 << 62) - 1) as Limb) << 2;
    let error = (value.wrapping_sub(mul_wide(guess, guess)) as i128 >> 20) as i64;
    let step = (error as f64 * (4.0 / rough)) as i64 >> 16;
    let mut root = guess.saturating_add_signed(step);
    while mul_wide(root, root) > value {
        root -= 1;
    }
    while value - mul_wide(root, root) > 2 * u128::from(root) {
        root += 1;
    }
    root
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    fn check_root(engines: impl Iterator<Item = Engine>, value: &Reference) {
        let a = value.to_u64_digits();
        for e in engines.filter(|_| !a.is_empty()) {
            let n = a.len().div_ceil(2);
            let (mut root, mut alone, mut rest) =
                (Guarded::dirty(n), Guarded::dirty(n), Guarded::dirty(n + 1));
            sqrt(e, &mut root, Some(&mut rest), &a);
            sqrt(e, &mut alone, None, &a);
            assert!(
                root.value().pow(2) + rest.value() == *value && rest.value() <= root.value() * 2u8,
                "{e:?}"
            );
            assert!(alone[..] == root[..], "{e:?}");
        }
    }

    #[test]
    fn at_and_around_squares() {
        for n in (1..=70).chain([129, 500, 1301]) {
            for_shapes(if n <= 8 { 300 } else { 3 }, n, |[a]| {
                let square = reference(&a.trimmed(n.div_ceil(2))).pow(2);
                for value in [reference(&a.trimmed(n)), &square - 1u8, &square + 1u8, square] {
                    check_root(Engine::all(), &value);
                }
            });
        }
    }
}
