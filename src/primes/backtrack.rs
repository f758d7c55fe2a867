//! One gcd for many steps of a search, as rho and `p - 1` take it.

use core::ops::ControlFlow::{self, Break, Continue};
use core::ops::Range;

use num_integer::Integer;

use crate::BigUint;

/// Advances `state` by the steps below `count`, and breaks with the gcd of `n` and what `advance` gives,
/// unless that is 1. If every factor came out, it goes through the steps again singly, which may part them.
pub fn gcd_after_steps<S: Clone>(
    n: &BigUint,
    state: &mut S,
    count: usize,
    mut advance: impl FnMut(&mut S, Range<usize>) -> BigUint,
) -> ControlFlow<BigUint> {
    let mut before = state.clone();
    let mut gcd_after = |state: &mut S, steps| {
        Some(advance(state, steps).gcd(n)).filter(|gcd| *gcd != BigUint::ONE)
    };
    match gcd_after(state, 0..count) {
        None => Continue(()),
        Some(gcd) if gcd != *n => Break(gcd),
        Some(all) => {
            Break((0..count).find_map(|at| gcd_after(&mut before, at..at + 1)).unwrap_or(all))
        }
    }
}
