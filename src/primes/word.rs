//! The Baillie-PSW test on words.

use core::iter::successors;

use super::lucas;
use crate::kernels::word::{join, select, split};
use crate::limbs::fixed::FixedRing;
use crate::limbs::{Engine, Limb};
use crate::math::odd_divisors::ODD_DIVISORS;

/// A proof, as every composite of this size is known to fail one of the tests.
pub fn is_prime(n: u64) -> bool {
    if n.is_multiple_of(2) || n == 1 {
        return n == 2;
    }
    match ODD_DIVISORS[..30].iter().find(|divisor| divisor.exact_quotient(n).is_some()) {
        Some(divisor) => divisor.prime == n,
        None => n < ODD_DIVISORS[30].square || passes_both_tests([n]),
    }
}

/// For an odd trimmed `n` above 1, of one or two limbs.
pub fn passes_both_tests<const N: usize>(n: [Limb; N]) -> bool {
    let ring = FixedRing::<N>::new(Engine::current(), &n);
    passes_strong_test(&ring) && lucas::passes_test(&ring)
}

/// To base 2, where a product by the base is an addition.
pub fn passes_strong_test<const N: usize>(ring: &FixedRing<N>) -> bool {
    let (n, one) = (join(ring.modulus()[0], *ring.modulus().get(1).unwrap_or(&0)), ring.one());
    let twos = (n - 1).trailing_zeros() as usize;
    let odd_part: [Limb; 2] = split(n >> twos).into();
    let power = (0..=n.ilog2() as usize - twos).rfold(one, |x, position| {
        let (square, bit) = (ring.square(&x), odd_part[position / 64 % N] >> (position % 64) & 1);
        select(bit == 1, ring.add(&square, &square), square)
    });
    let mut squares = successors(Some(power), |x| Some(ring.square(x))).take(twos);
    power == one || squares.any(|x| x == ring.neg(&one))
}
