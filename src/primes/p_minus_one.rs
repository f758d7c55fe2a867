//! Pollard's `p - 1` method.
//!
//! Modulo a prime factor `p`, a power by any multiple of `p - 1` is 1, and a gcd shows it. The first
//! stage raises a base by all small primes, which finds `p` if `p - 1` has no others. The second
//! allows one larger prime, for two products each.

use alloc::vec::Vec;
use core::ops::ControlFlow::{self, Break, Continue};

use super::backtrack::gcd_after_steps;
use super::small;
use crate::modular::{Modulus, Residue};
use crate::{BigUint, math};

/// The second stage reaches this many times as far as the first.
const SECOND_BOUND_RATIO: u64 = 20;

/// However low the bound, the first stage takes each prime's powers up to this.
const LEAST_POWER: u64 = 1 << 15;

/// A gcd costs tens of products, so one serves up to this many primes.
const BATCH: usize = 1024;

/// A proper divisor of `n`, which has no tabulated factor, with a first `bound` of 3 or more.
pub fn find_divisor(n: &BigUint, bound: u64) -> Option<BigUint> {
    let modulus = Modulus::nonzero(n.clone());
    // Another base helps only if all factors came out at the same prime. Base 2 is left out, as it
    // has one small order modulo all factors of a Mersenne or Fermat number.
    for base in [3, 5, 7] {
        match both_stages(modulus.residue(base), bound) {
            Continue(()) => return None,
            Break(gcd) if gcd != *n => return Some(gcd),
            Break(_) => {}
        }
    }
    None
}

/// Breaks with the first gcd above 1.
fn both_stages(mut x: Residue, bound: u64) -> ControlFlow<BigUint> {
    let modulus = x.modulus().clone();
    let (n, one) = (modulus.value(), modulus.residue(1));
    let repeated = |p| core::iter::repeat_n(p, bound.max(LEAST_POWER).ilog(p) as usize);
    in_batches(n, &mut x, small::primes_in(2..=bound).flat_map(repeated), |x, primes| {
        *x = x.pow(&math::product(primes.iter().copied()));
        &*x - &one
    })?;

    // Entry `i` is `x^(2i + 2)`, the step between odd primes that far apart.
    let mut steps = alloc::vec![x.square()];
    let odd = (bound - 1) | 1;
    let primes = small::primes_in(bound + 1..=bound * SECOND_BOUND_RATIO);
    in_batches(n, &mut (x.pow(&odd.into()), odd), primes, |(power, reached), primes| {
        let mut product = one.clone();
        for &prime in primes {
            let index = ((prime - *reached) / 2 - 1) as usize;
            while steps.len() <= index {
                steps.push(&steps[steps.len() - 1] * &steps[0]);
            }
            *power *= &steps[index];
            *reached = prime;
            // In place, which spares an allocation for each prime.
            *power -= &one;
            product *= &*power;
            *power += &one;
        }
        product
    })
}

/// Takes the gcd of `n` with what `advance` gives for each batch of `primes`.
fn in_batches<S: Clone>(
    n: &BigUint,
    state: &mut S,
    mut primes: impl Iterator<Item = u64>,
    mut advance: impl FnMut(&mut S, &[u64]) -> Residue,
) -> ControlFlow<BigUint> {
    while let batch @ [_, ..] = &Vec::from_iter(primes.by_ref().take(BATCH))[..] {
        gcd_after_steps(n, state, batch.len(), |state, steps| {
            advance(state, &batch[steps]).value()
        })?;
    }
    Continue(())
}

#[test]
fn each_stage_reaches_its_bound_and_parts_factors_that_come_out_together() {
    // The least prime that is 1 modulo `2q`, where the order of 3 is a multiple of `q`.
    let prime_above = |q: u64| {
        let fits = |&p: &u64| {
            super::word::is_prime(p)
                && BigUint::from(3u8).modpow(&(p / q).into(), &p.into()) != BigUint::ONE
        };
        BigUint::from((100..).map(|k| 2 * k * q + 1).find(fits).unwrap())
    };
    let other = BigUint::from((1u128 << 107) - 1);
    for (q, found) in [(997, true), (1009, true), (19_997, true), (20_011, false)] {
        let p = prime_above(q);
        assert_eq!(find_divisor(&(&p * &other), 1000), found.then_some(p), "{q}");
    }
    for [p, q] in [[991, 997], [1009, 1013]].map(|pair| pair.map(prime_above)) {
        assert_eq!(find_divisor(&(&p * q), 1000), Some(p));
    }
}
