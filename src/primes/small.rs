//! Division by many small primes.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use crate::BigUint;
use crate::limbs::div::by_limb::LimbDivisor;
use crate::math;

/// The primes below this are tabulated.
pub const TABLE_END: u64 = 1 << 10;

static TABLE: [u16; 172] = {
    let (mut table, mut count, mut n) = ([0; 172], 0, 2);
    while n < TABLE_END as u16 {
        let mut index = 0;
        while index < count && n % table[index] != 0 {
            index += 1;
        }
        if index == count {
            table[count] = n;
            count += 1;
        }
        n += 1;
    }
    assert!(count == table.len());
    table
};

/// [`math::primes_in`], where those in the table cost no sieving.
pub fn primes_in(range: RangeInclusive<u64>) -> impl Iterator<Item = u64> {
    let (first, last) = range.into_inner();
    let tabulated = TABLE.iter().map(|&p| u64::from(p)).skip_while(move |&p| p < first);
    let sieved = (last >= TABLE_END).then_some(first.max(TABLE_END)..=last);
    tabulated.take_while(move |&p| p <= last).chain(sieved.into_iter().flat_map(math::primes_in))
}

/// Each of `primes`, with the remainder of `n`. One pass over `n` serves as many as fill a limb.
pub fn remainders(
    n: &BigUint,
    primes: impl Iterator<Item = u64>,
) -> impl Iterator<Item = (u64, u64)> {
    let (mut primes, mut group, mut next, mut rest) = (primes.peekable(), Vec::new(), 0, 0);
    core::iter::from_fn(move || {
        if let [limb] = *n.limbs() {
            return primes.next().map(|p| (p, limb % p));
        }
        if next == group.len() {
            let mut product = 1u64;
            group.clear();
            while let Some(p) = primes.next_if(|&p| product.checked_mul(p).is_some()) {
                product *= p;
                group.push(p);
            }
            (next, rest) = (0, LimbDivisor::new(product).rem(n.limbs()));
        }
        let p = *group.get(next)?;
        next += 1;
        Some((p, rest % p))
    })
}
