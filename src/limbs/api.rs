//! The public functions on slices.

use super::{Engine, basic, div};

#[track_caller]
fn check_lengths(out: &[u64], a: &[u64], b: &[u64]) {
    assert!(
        out.len() == a.len() && b.len() <= a.len(),
        "`out` must be as long as `a`, and `b` no longer"
    );
}

/// `out = a + b`; returns the carry.
///
/// # Panics
/// Unless `out` is as long as `a`, and `b` is no longer.
#[must_use = "the carry is part of the sum"]
pub fn add(out: &mut [u64], a: &[u64], b: &[u64]) -> bool {
    check_lengths(out, a, b);
    basic::add(Engine::current(), out, a, b) != 0
}

/// `out = a - b`, wrapping round; returns whether it wrapped.
///
/// # Panics
/// Unless `out` is as long as `a`, and `b` is no longer.
#[must_use = "the borrow says that the difference is negative"]
pub fn sub(out: &mut [u64], a: &[u64], b: &[u64]) -> bool {
    check_lengths(out, a, b);
    basic::sub(Engine::current(), out, a, b) != 0
}

/// `out = a * b`
///
/// # Panics
/// Unless `out` is as long as `a` and `b` together.
pub fn mul(out: &mut [u64], a: &[u64], b: &[u64]) {
    assert!(out.len() == a.len() + b.len(), "`out` must be as long as `a` and `b` together");
    super::mul::mul(Engine::current(), out, a, b);
}

/// `out = a * a`
///
/// # Panics
/// Unless `out` is twice as long as `a`.
pub fn square(out: &mut [u64], a: &[u64]) {
    assert!(out.len() == 2 * a.len(), "`out` must be twice as long as `a`");
    super::mul::square(Engine::current(), out, a);
}

/// `quotient = a / divisor` and `remainder = a % divisor`
///
/// # Panics
/// Unless the last limb of `divisor` is nonzero, `a` is no shorter than `divisor`, `quotient` has
/// `a.len() - divisor.len() + 1` limbs and `remainder` has `divisor.len()`.
pub fn div_rem(quotient: &mut [u64], remainder: &mut [u64], a: &[u64], divisor: &[u64]) {
    assert!(
        divisor.last().is_some_and(|&top| top != 0),
        "the last limb of `divisor` must be nonzero"
    );
    assert!(a.len() >= divisor.len(), "`a` must be no shorter than `divisor`");
    assert!(
        quotient.len() == a.len() - divisor.len() + 1,
        "`quotient` must have `a.len() - divisor.len() + 1` limbs"
    );
    assert!(remainder.len() == divisor.len(), "`remainder` must be as long as `divisor`");
    div::div_rem(Engine::current(), quotient, remainder, a, divisor);
}
