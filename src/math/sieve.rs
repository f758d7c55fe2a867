//! The sieve of Eratosthenes, a segment at a time.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

/// The numbers in a segment. A byte for each odd one fills a first-level cache.
const SEGMENT: u64 = 1 << 16;

/// The primes in `range`, rising. It holds those up to the square root of the range's end.
pub fn primes_in(range: RangeInclusive<u64>) -> impl Iterator<Item = u64> {
    let last = *range.end();
    let sieving = odd_primes_up_to(last.isqrt());
    let starts = ((*range.start()).max(3) | 1..=last).step_by(SEGMENT as usize);
    let odd = starts.flat_map(move |first| {
        segment(first, last.min(first.saturating_add(SEGMENT - 1)), &sieving)
    });
    range.contains(&2).then_some(2).into_iter().chain(odd)
}

fn odd_primes_up_to(last: u64) -> Vec<u64> {
    if last < 3 { Vec::new() } else { primes_in(3..=last).collect() }
}

/// The primes from the odd `first >= 3` to `last`.
fn segment(first: u64, last: u64, sieving: &[u64]) -> Vec<u64> {
    // Entry `i` stands for `first + 2i`.
    let mut is_prime = alloc::vec![true; ((last - first) / 2 + 1) as usize];
    for &p in sieving.iter().take_while(|&&p| p * p <= last) {
        let mut index = (((first.div_ceil(p) | 1).max(p)).saturating_mul(p) - first) / 2;
        while index < is_prime.len() as u64 {
            is_prime[index as usize] = false;
            index += p;
        }
    }
    // Writing every candidate and keeping only the primes needs no unpredictable branch.
    let mut primes = alloc::vec![0; is_prime.iter().filter(|&&keep| keep).count() + 1];
    let mut count = 0;
    for (index, keep) in is_prime.into_iter().enumerate() {
        primes[count] = first + 2 * index as u64;
        count += usize::from(keep);
    }
    primes.truncate(count);
    primes
}

#[test]
fn finds_what_trial_division_finds() {
    let is_prime = |n: &u64| *n >= 2 && (2..=n.isqrt()).all(|d| !n.is_multiple_of(d));
    let short = (0..30).flat_map(|first| (0..60).map(move |last| first..=last));
    for range in short.chain([0..=140_000, (1 << 32) - 500..=(1 << 32) + 500]) {
        assert!(primes_in(range.clone()).eq(range.clone().filter(is_prime)), "{range:?}");
    }
}
