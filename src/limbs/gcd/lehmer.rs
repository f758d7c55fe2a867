//! Lehmer's step: about a limb of progress, found from the top two limbs.
//!
//! Most of Euclid's quotients are small, so each costs a pass over the numbers for under two bits.
//! But the first quotients depend only on the top of the numbers. So we run Euclid's algorithm
//! there, gather its steps in a matrix `M` with `(x, y) = M (x', y')`, and then apply them all in
//! one pass. Taking `q y` from `x` adds `q` times the first column to the second, and the reverse.
//!
//! In decimal, for 87654321 and 32109876, from their top four digits and staying above 100:
//!
//! ```text
//! step        x     y    m00 m01 m10 m11
//!           8765  3210     1   0   0   1
//! x -= 2 y  2345  3210     1   2   0   1
//! y -= x    2345   865     3   2   1   1
//! x -= 2 y   615   865     3   8   1   3
//! y -= x     615   250    11   8   4   3
//! x -= 2 y   115   250    11  30   4  11    the next step would leave 20
//!
//! x' = m11 x - m01 y = 11 * 87654321 - 30 * 32109876 =  901251
//! y' = m00 y - m10 x = 11 * 32109876 -  4 * 87654321 = 2591352
//! ```
//!
//! The determinant is 1, so the gcd is kept even if a quotient is not quite Euclid's. All that can go
//! wrong is a negative result. On the scale of the tops, the digits left out move each result by
//! less than the largest entry: here 115 became 90.1, and 250 became 259.1. And since
//! `x = m00 x' + m01 y'`, and likewise `y`, no entry exceeds `max(x, y) / min(x', y')`. So it is safe
//! to go on while both tops stay above the square root of their range.
//!
//! The code uses that bound twice. Tops of 128 bits stay above 2^65, so the entries are below 2^63.
//! Their steps are in turn found in two rounds on 64 bits, which stay above 2^32, so that every
//! division is of single limbs. If no step is safe, as with a huge quotient, the caller divides.

use super::super::Limb;
use super::Follower;
use super::pair::Pair;
use crate::kernels::word::{join, mul_wide, split};

type Matrix = [[Limb; 2]; 2];

const IDENTITY: Matrix = [[1, 0], [0, 1]];

/// Takes a step that leaves both numbers longer than `floor` limbs; returns whether it found one.
#[inline]
pub fn step(
    numbers: &mut Pair,
    rows: &mut [Pair],
    floor: usize,
    follower: &mut impl Follower,
) -> bool {
    let Some(m) = find_step(numbers, floor, follower) else { return false };
    debug_assert!(m.as_flattened().iter().all(|&entry| entry >> 63 == 0));
    debug_assert!(mul_wide(m[0][0], m[1][1]) == mul_wide(m[0][1], m[1][0]) + 1);
    apply_inverse(numbers, m);
    for row in rows {
        multiply_row(row, m);
    }
    true
}

#[inline(always)]
fn find_step(numbers: &Pair, floor: usize, follower: &mut impl Follower) -> Option<Matrix> {
    let n = numbers.len;
    let shift = (numbers.limbs[0][n - 1] | numbers.limbs[1][n - 1]).leading_zeros() % Limb::BITS;
    let top = |x: &[Limb]| {
        let limb = |from_top| n.checked_sub(from_top).map_or(0, |index: usize| x[index]);
        join(limb(2), limb(1)) << shift | u128::from(limb(3) >> 1 >> (63 - shift))
    };
    // The floor on the scale of those 128 bits. Numbers of up to two limbs are exact there.
    let floor = match n.saturating_sub(floor) {
        0 => return None,
        1 => 1 << (64 + shift),
        2 => 1 << shift,
        _ => 1,
    };
    // Staying above 2^65 keeps the entries below 2^63, and leaves room for the low limbs' effect.
    let m =
        reduce_double([top(numbers.limbs[0]), top(numbers.limbs[1])], (1 << 65) + floor, follower);
    (m[0][1] | m[1][0] != 0).then_some(m)
}

/// Steps that keep both numbers at least `floor`: two rounds on their top limbs.
#[inline]
fn reduce_double([x, y]: [u128; 2], floor: u128, follower: &mut impl Follower) -> Matrix {
    let first = reduce_top_limbs(x, y, floor, follower);
    let combine = |a: Limb, x: u128, b: Limb, y: u128| {
        x.wrapping_mul(a.into()).wrapping_sub(y.wrapping_mul(b.into()))
    };
    let second = reduce_top_limbs(
        combine(first[1][1], x, first[0][1], y),
        combine(first[0][0], y, first[1][0], x),
        floor,
        follower,
    );
    let row = |[u, v]: [Limb; 2]| {
        [u * second[0][0] + v * second[1][0], u * second[0][1] + v * second[1][1]]
    };
    [row(first[0]), row(first[1])]
}

/// Euclid's algorithm on the top 64 bits. Staying above 2^32 keeps the entries below that.
///
/// The time is that of the chain of divisions. Two quotients in five are 1, and a subtraction chosen
/// without a branch takes most of those out of the chain.
#[inline(always)]
fn reduce_top_limbs(x: u128, y: u128, floor: u128, follower: &mut impl Follower) -> Matrix {
    let shift = 64 - split(x | y).1.leading_zeros();
    let (x, y) = ((x >> shift) as Limb, (y >> shift) as Limb);
    let floor = Limb::try_from((floor >> shift) + (1 << 32) + 1).unwrap_or(Limb::MAX);
    if x.min(y) < floor {
        return IDENTITY;
    }
    // Each number goes with its column of the matrix, whose two entries share a limb.
    let (mut y_is_larger, [x_column, y_column]) = (x < y, [1, 1 << 32]);
    let [mut larger, mut smaller, mut of_larger, mut of_smaller] =
        pick(y_is_larger, [y, x, y_column, x_column], [x, y, x_column, y_column]);
    loop {
        debug_assert!(larger >= smaller && smaller >= floor);
        let (quotient, rest) = (larger / smaller, larger % smaller);
        if rest < floor {
            break;
        }
        of_smaller += quotient * of_larger;
        let gap = smaller - rest;
        if gap < floor {
            follower.subtract(y_is_larger, quotient, false);
            break;
        }
        let next_is_one = rest > smaller / 2;
        follower.subtract(y_is_larger, quotient, next_is_one);
        [larger, smaller, of_larger, of_smaller] = pick(
            next_is_one,
            [rest, gap, of_larger + of_smaller, of_smaller],
            [smaller, rest, of_smaller, of_larger],
        );
        y_is_larger ^= !next_is_one;
    }
    let columns = pick(y_is_larger, [of_smaller, of_larger], [of_larger, of_smaller]);
    [columns.map(|column| column % (1 << 32)), columns.map(|column| column >> 32)]
}

#[inline(always)]
fn pick<const N: usize>(condition: bool, when_true: [Limb; N], when_false: [Limb; N]) -> [Limb; N] {
    core::array::from_fn(|i| {
        core::hint::select_unpredictable(condition, when_true[i], when_false[i])
    })
}

/// Euclid's algorithm to its end. Returns the gcd, the index of the number that became it, and the
/// other column of the matrix.
pub fn finish(mut x: Limb, mut y: Limb) -> (Limb, usize, [Limb; 2]) {
    let [[mut m00, mut m01], [mut m10, mut m11]] = IDENTITY;
    loop {
        let Some(quotient) = x.checked_div(y) else { return (x, 0, [m01, m11]) };
        (x, m01, m11) = (x % y, m01 + quotient * m00, m11 + quotient * m10);
        let Some(quotient) = y.checked_div(x) else { return (y, 1, [m00, m10]) };
        (y, m00, m10) = (y % x, m00 + quotient * m01, m10 + quotient * m11);
    }
}

/// `(x, y) = (m11 x - m01 y, m00 y - m10 x)`
#[inline]
fn apply_inverse(numbers: &mut Pair, m: Matrix) {
    let (n, [xs, ys]) = (numbers.len, &mut numbers.limbs);
    // With `not(y) = B^n - 1 - y`, `-m y = m not(y) + m` modulo `B^n`, so no sum is signed.
    let (mut x_carry, mut y_carry) = (m[0][1], m[1][0]);
    for (x, y) in xs[..n].iter_mut().zip(&mut ys[..n]) {
        let (old_x, old_y) = (*x, *y);
        (*x, x_carry) = dot([m[1][1], m[0][1]], [old_x, !old_y], x_carry);
        (*y, y_carry) = dot([m[0][0], m[1][0]], [old_y, !old_x], y_carry);
    }
    // Each sum is its result plus `m B^n`, so any other carry would mean a negative result.
    debug_assert!(x_carry == m[0][1] && y_carry == m[1][0]);
    numbers.measure(n);
}

/// `(u, v) = (u m00 + v m10, u m01 + v m11)`
#[inline]
fn multiply_row(row: &mut Pair, m: Matrix) {
    let (n, [us, vs]) = (row.len, &mut row.limbs);
    let (mut u_carry, mut v_carry) = (0, 0);
    for (u, v) in us[..n].iter_mut().zip(&mut vs[..n]) {
        let old = [*u, *v];
        (*u, u_carry) = dot([m[0][0], m[1][0]], old, u_carry);
        (*v, v_carry) = dot([m[0][1], m[1][1]], old, v_carry);
    }
    (us[n], vs[n]) = (u_carry, v_carry);
    row.len += usize::from(u_carry | v_carry != 0);
}

/// It fits in two limbs because the entries are below 2^63.
#[inline(always)]
fn dot(entries: [Limb; 2], limbs: [Limb; 2], carry: Limb) -> (Limb, Limb) {
    split(mul_wide(entries[0], limbs[0]) + mul_wide(entries[1], limbs[1]) + u128::from(carry))
}
