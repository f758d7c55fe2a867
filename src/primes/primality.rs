//! The Miller-Rabin and Baillie-PSW tests.

use num_traits::ToPrimitive;

use super::{lucas, small, word};
use crate::BigUint;
use crate::modular::{self, Modulus};

/// What a test found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Primality {
    /// Zero or one.
    Neither,
    /// Proven composite.
    Composite,
    /// It passed the test, which is no proof.
    ProbablePrime,
    /// Proven prime.
    Prime,
}

impl Primality {
    /// Whether it is prime, proven or probable.
    pub fn is_prime(self) -> bool {
        matches!(self, Primality::ProbablePrime | Primality::Prime)
    }
}

/// The Baillie-PSW test: trial division, Miller-Rabin to base 2, and a strong Lucas test.
///
/// Every composite below 2^64 is known to fail it, so there a pass is [`Primality::Prime`]. Above,
/// no composite is known to pass.
///
/// ```
/// use limbwise::primes::{Primality, primality};
///
/// assert_eq!(primality(&((1u128 << 61) - 1).into()), Primality::Prime);
/// assert_eq!(primality(&((1u128 << 127) - 1).into()), Primality::ProbablePrime);
/// ```
#[doc(alias = "mpz_probab_prime_p")]
pub fn primality(n: &BigUint) -> Primality {
    match n.to_u64() {
        Some(0 | 1) => return Primality::Neither,
        Some(n) if word::is_prime(n) => return Primality::Prime,
        Some(_) => return Primality::Composite,
        None => {}
    }
    let passes = !small::has_factor_up_to(n, 4 * n.bits())
        && match *n.limbs() {
            [low, high] => word::passes_both_tests([low, high]),
            _ => passes_strong_test(n) && passes_strong_lucas_test(n),
        };
    if passes { Primality::ProbablePrime } else { Primality::Composite }
}

/// The Miller-Rabin test to each of `bases`, which run as a batch.
///
/// A composite passes for at most a quarter of all bases. A multiple of `n` tells nothing, and is
/// skipped. Only 2 is reported as proven prime.
///
/// ```
/// use limbwise::primes::{Primality, miller_rabin};
///
/// assert_eq!(miller_rabin(&2047u32.into(), &[2u32.into()]), Primality::ProbablePrime);
/// assert_eq!(miller_rabin(&2047u32.into(), &[2u32.into(), 3u32.into()]), Primality::Composite);
/// ```
pub fn miller_rabin(n: &BigUint, bases: &[BigUint]) -> Primality {
    match n.to_u8() {
        Some(0 | 1) => return Primality::Neither,
        Some(2) => return Primality::Prime,
        _ if !n.bit(0) => return Primality::Composite,
        _ => {}
    }
    let test = StrongTest::new(n);
    let passes = |bases: &[BigUint]| {
        let jobs = bases
            .iter()
            .filter(|&base| base % n != BigUint::ZERO)
            .map(|base| (base, &test.odd_part, n));
        modular::pow_batch(jobs).expect("n is odd").into_iter().all(|power| test.accepts(power))
    };
    if bases.chunks(8).all(passes) { Primality::ProbablePrime } else { Primality::Composite }
}

/// Modulo a prime `n = odd_part * 2^twos + 1`, a power by `odd_part` is 1, or squaring it reaches -1.
pub struct StrongTest<'a> {
    n: &'a BigUint,
    pub odd_part: BigUint,
    twos: u64,
}

impl<'a> StrongTest<'a> {
    /// For an odd `n` above 1.
    pub fn new(n: &'a BigUint) -> Self {
        let twos = (n - 1u8).trailing_zeros().expect("n is above 1");
        StrongTest { n, odd_part: n >> twos, twos }
    }

    /// Takes the base to the power `odd_part`.
    pub fn accepts(&self, power: BigUint) -> bool {
        let minus_one = self.n - 1u8;
        if power == BigUint::ONE || power == minus_one {
            return true;
        }
        // For a few squarings, plain remainders are faster than setting up a modulus.
        if self.twos < 8 {
            let squares = core::iter::successors(Some(power), |x| Some(x * x % self.n));
            return squares.take(self.twos as usize).any(|x| x == minus_one);
        }
        let modulus = Modulus::nonzero(self.n.clone());
        let (minus_one, first) = (modulus.residue(-1), modulus.residue(power));
        core::iter::successors(Some(first), |x| Some(x.square()))
            .take(self.twos as usize)
            .any(|x| x == minus_one)
    }
}

/// To base 2.
fn passes_strong_test(n: &BigUint) -> bool {
    let test = StrongTest::new(n);
    test.accepts(BigUint::from(2u8).modpow(&test.odd_part, n))
}

/// For an odd `n` above 1.
pub fn passes_strong_lucas_test(n: &BigUint) -> bool {
    lucas::passes_test(&Modulus::nonzero(n.clone()))
}

/// OEIS A217255 and A001262.
#[test]
fn each_half_is_fooled_by_its_known_pseudoprimes_alone() {
    use alloc::vec::Vec;
    let primes: Vec<_> = crate::math::primes_in(3..=60_000).collect();
    let fooled = |test: fn(&BigUint) -> bool| {
        let wrong = |n: &u64| test(&(*n).into()) != primes.binary_search(n).is_ok();
        (3..=60_000).step_by(2).filter(wrong).collect::<Vec<_>>()
    };
    assert_eq!(
        fooled(passes_strong_lucas_test),
        [5459, 5777, 10877, 16109, 18971, 22499, 24569, 25199, 40309, 58519]
    );
    assert_eq!(
        fooled(passes_strong_test),
        [2047, 3277, 4033, 4681, 8321, 15841, 29341, 42799, 49141, 52633]
    );
}

#[test]
fn each_half_agrees_with_that_for_words() {
    use crate::limbs::{Engine, fixed::FixedRing};
    fn on_words<const N: usize>(n: &BigUint) -> (bool, bool) {
        let ring = FixedRing::<N>::new(Engine::current(), n.limbs());
        (word::passes_strong_test(&ring), lucas::passes_test(&ring))
    }
    let tops = [1 << 63, 1 << 64, 1 << 127, u128::MAX].map(|top| (top - 1500) | 1..=top);
    for n in [3..=25_000].into_iter().chain(tops).flat_map(|range| range.step_by(2)) {
        let n = &BigUint::from(n);
        let expected = (passes_strong_test(n), passes_strong_lucas_test(n));
        assert_eq!(on_words::<2>(n), expected, "{n}");
        assert!(n.bits() > 64 || on_words::<1>(n) == expected, "{n}");
    }
}
