//! The primes of a range, in order.

use alloc::vec::{self, Vec};
use core::iter::FusedIterator;
use core::ops::{Bound, RangeBounds};

use super::primality;
use crate::math::sieve;

/// The primes in `range`, rising. Every one is proven, and a range with no end stops below 2^64.
///
/// It sieves a segment at a time, in under a megabyte, and may start anywhere at no extra cost.
/// Beyond 2^64, call [`next_prime`](super::next_prime) repeatedly.
///
/// ```
/// use limbwise::primes;
///
/// assert!(primes::in_range(10..30).eq([11, 13, 17, 19, 23, 29]));
/// assert_eq!(primes::in_range(1 << 60..).next(), Some((1 << 60) + 33));
/// ```
#[doc(alias = "mpz_nextprime")]
pub fn in_range(range: impl RangeBounds<u64>) -> Primes {
    let first = match range.start_bound() {
        Bound::Included(&first) => first,
        // The largest `u64` is not prime, so nothing is gained or lost by saturating.
        Bound::Excluded(&before) => before.saturating_add(1),
        Bound::Unbounded => 0,
    };
    let last = match range.end_bound() {
        Bound::Included(&last) => last,
        Bound::Excluded(&end) => end.saturating_sub(1),
        Bound::Unbounded => u64::MAX,
    };
    Primes {
        candidates: Vec::from_iter((first..=last).contains(&2).then_some(2)).into_iter(),
        unsieved: Some(first.max(3) | 1),
        last,
        span: 256,
        sieving: Vec::new(),
        sieved_by: 2,
    }
}

/// The iterator of [`in_range`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Primes {
    /// What is left of a segment: the numbers in it that no other prime up to `sieved_by` divides.
    candidates: vec::IntoIter<u64>,
    /// The odd start of the next segment.
    unsieved: Option<u64>,
    last: u64,
    /// The even length of the next segment. It starts short, for the caller who wants few primes.
    span: u64,
    /// The odd primes up to `sieved_by`.
    sieving: Vec<u64>,
    sieved_by: u64,
}

impl Primes {
    fn sieve_next_segment(&mut self) -> Option<()> {
        let first = self.unsieved.filter(|&first| first <= self.last)?;
        let last = self.last.min(first.saturating_add(self.span - 1));
        // A prime far above the span strikes too few numbers to pay for its division.
        let bound = last.isqrt().min(8 * self.span);
        if bound > self.sieved_by {
            self.sieving.extend(sieve::primes_in(self.sieved_by + 1..=bound));
            self.sieved_by = bound;
        }
        self.candidates = sieve::segment(first, last, &self.sieving).into_iter();
        (self.unsieved, self.span) =
            (first.checked_add(self.span), sieve::SEGMENT.min(2 * self.span));
        Some(())
    }
}

impl Iterator for Primes {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        loop {
            match self.candidates.next() {
                Some(n) if n < (self.sieved_by + 1).pow(2) || primality(&n.into()).is_prime() => {
                    return Some(n);
                }
                Some(_) => {}
                None => self.sieve_next_segment()?,
            }
        }
    }
}

impl FusedIterator for Primes {}
