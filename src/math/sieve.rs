//! The sieve of Eratosthenes, a segment at a time.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::ops::RangeInclusive;

/// The numbers in a segment. A byte for each odd one fills a first-level cache.
pub const SEGMENT: u64 = 1 << 16;

/// The primes below this are tabulated.
pub const TABLE_END: u64 = 1 << 10;

pub static TABLE: [u64; 172] = {
    let (mut table, mut count, mut n) = ([2; 172], 1, 3);
    while n < TABLE_END {
        let mut index = 0;
        while table[index] * table[index] < n && n % table[index] != 0 {
            index += 1;
        }
        if n % table[index] != 0 {
            (table[count], count) = (n, count + 1);
        }
        n += 2;
    }
    assert!(count == table.len());
    table
};

/// The primes of the table that are at most `last`.
fn tabulated(last: u64) -> &'static [u64] {
    &TABLE[..TABLE.partition_point(|&p| p <= last)]
}

/// The primes in `range`, rising. It holds those up to the square root of the range's end.
pub fn primes_in(range: RangeInclusive<u64>) -> impl Iterator<Item = u64> {
    let (first, last) = range.into_inner();
    let sieved = (last >= TABLE_END).then(|| {
        let sieving = odd_primes_up_to(last.isqrt());
        (first.max(TABLE_END) | 1..=last).step_by(SEGMENT as usize).flat_map(move |first| {
            segment(first, last.min(first.saturating_add(SEGMENT - 1)), &sieving)
        })
    });
    let skipped = if first <= 2 { 0 } else { tabulated(first - 1).len() };
    let small = tabulated(last).get(skipped..).unwrap_or_default();
    small.iter().copied().chain(sieved.into_iter().flatten())
}

pub fn odd_primes_up_to(last: u64) -> Cow<'static, [u64]> {
    if last < TABLE_END {
        return tabulated(last.max(2))[1..].into();
    }
    // There are fewer than `1.26 x / ln x` primes up to `x`.
    let mut primes = Vec::with_capacity((last / u64::from(last.ilog2()) * 2).min(1 << 20) as usize);
    let marked = last.min(MARKED_END - 1);
    for (index, &(mut marks)) in MARKS[..=(marked / 128) as usize].iter().enumerate() {
        primes.extend((0..marks.count_ones()).map(|_| {
            let bit = marks.trailing_zeros();
            marks &= marks - 1;
            128 * index as u64 + 2 * u64::from(bit) + 1
        }));
    }
    primes.truncate(primes.partition_point(|&p| p <= marked));
    if last > marked {
        primes_in(MARKED_END..=last).for_each(|p| primes.push(p));
    }
    primes.into()
}

const MARKED_END: u64 = 1 << 15;

/// A bit for each odd number below [`MARKED_END`], which is set for a prime.
static MARKS: [u64; MARKED_END as usize / 128] = {
    let (mut marks, mut index) = ([u64::MAX; MARKED_END as usize / 128], 1);
    marks[0] -= 1;
    while TABLE[index] * TABLE[index] < MARKED_END {
        let mut half = TABLE[index] * TABLE[index] / 2;
        while half < MARKED_END / 2 {
            marks[half as usize / 64] &= !(1 << (half % 64));
            half += TABLE[index];
        }
        index += 1;
    }
    marks
};

/// The odd numbers from the odd `first >= 3` to `last` that `sieving`, the first odd primes, do not
/// show to be composite.
pub fn segment(first: u64, last: u64, sieving: &[u64]) -> Vec<u64> {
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
    for last in [1023, 1024, 1031, 5000, MARKED_END - 1, MARKED_END + 3, 40_000] {
        assert!(odd_primes_up_to(last).iter().copied().eq((3..=last).filter(is_prime)), "{last}");
    }
    let short = (0..30).flat_map(|first| (0..60).map(move |last| first..=last));
    for range in
        short.chain([0..=140_000, 1021..=1024, 1022..=1031, (1 << 32) - 500..=(1 << 32) + 500])
    {
        assert!(primes_in(range.clone()).eq(range.clone().filter(is_prime)), "{range:?}");
    }
}
