//! Factoring: the order in which the methods are tried, and when to give up.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::fmt;

use num_integer::Integer;

use super::{Factorisation, ecm, primality, rho, small};

use crate::{BigUint, math};

/// How long [`factor`] searches.
///
/// The default goes by the size of what is left to split: factors of 30 digits up to 256 bits, 25
/// up to 1,024 bits, 20 up to 2,048, 15 up to 8,192, and 10 beyond.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Effort(Option<u32>);

impl Effort {
    /// Runs the elliptic curves that usually find a factor of this many decimal digits, and nearly
    /// always one of five fewer. Five more digits cost about ten times as much. Below 10 it runs
    /// none, and above 45 no more than for 45.
    pub const fn digits(digits: u32) -> Effort {
        Effort(Some(digits))
    }

    fn digits_for(self, n: &BigUint) -> u32 {
        self.0.unwrap_or(match n.bits() {
            ..=256 => 30,
            257..=1024 => 25,
            1025..=2048 => 20,
            2049..=8192 => 15,
            _ => 10,
        })
    }
}

/// Why there is no [`Factorisation`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FactorError {
    /// Zero is no product of primes.
    Zero,
    /// Some factors are composite. All factors, to their exponents, multiply to the number.
    Incomplete {
        /// The prime factors, rising, with their exponents.
        primes: Vec<(BigUint, u64)>,
        /// The composite factors, likewise.
        composites: Vec<(BigUint, u64)>,
    },
}

impl fmt::Display for FactorError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            FactorError::Zero => f.write_str("zero has no factorisation"),
            FactorError::Incomplete { composites, .. } => {
                let bits =
                    composites.iter().map(|(composite, _)| composite.bits()).fold(0, u64::max);
                write!(f, "a composite factor of {bits} bits is left")
            }
        }
    }
}

impl core::error::Error for FactorError {}

/// Factors `n` by trial division, roots, Pollard's rho method and elliptic curves.
///
/// Factors above 2^64 are probable primes, by [`primality`](super::primality()). A number below
/// 2^64 is always factored fully.
///
/// # Errors
/// [`FactorError::Zero`], or [`FactorError::Incomplete`] with all that was found.
pub fn factor(n: &BigUint, effort: Effort) -> Result<Factorisation, FactorError> {
    if *n == BigUint::ZERO {
        return Err(FactorError::Zero);
    }
    let (mut primes, mut composites) = (BTreeMap::new(), BTreeMap::new());
    let rest = remove_small_primes(n.clone(), &mut primes);
    let mut pending = alloc::vec![Part { value: rest, exponent: 1, curves_tried: 0 }];
    while let Some(Part { mut value, exponent, mut curves_tried }) = pending.pop() {
        for (prime, count) in primes.range_mut(BigUint::from(small::TABLE_END)..) {
            *count += exponent * remove_powers(&mut value, prime);
        }
        if value == BigUint::ONE {
            continue;
        }
        if let Some((root, degree)) = as_power(&value) {
            pending.push(Part { value: root, exponent: exponent * degree, curves_tried });
        } else if primality(&value).is_prime() {
            primes.insert(value, exponent);
        } else if let Some(divisor) = find_divisor(&value, effort, &mut curves_tried) {
            pending.push(Part { value: math::div_exact(&value, &divisor), exponent, curves_tried });
            // Its factors came out together, so it starts again with the smallest bounds.
            pending.push(Part { value: divisor, exponent, curves_tried: 0 });
        } else {
            *composites.entry(value).or_default() += exponent;
        }
    }
    Factorisation::complete(primes, composites)
}

/// A factor that is still to be examined.
struct Part {
    value: BigUint,
    exponent: u64,
    curves_tried: u64,
}

fn find_divisor(n: &BigUint, effort: Effort, curves_tried: &mut u64) -> Option<BigUint> {
    let by_rho = if *curves_tried == 0 || n.bits() <= 64 { rho::find_divisor(n) } else { None };
    by_rho.or_else(|| ecm::find_divisor(n, effort.digits_for(n), curves_tried))
}

/// Takes out at least the tabulated primes, and more for a long `n`, whose tests cost more.
fn remove_small_primes(mut n: BigUint, primes: &mut BTreeMap<BigUint, u64>) -> BigUint {
    let mut searched = 0;
    loop {
        // The range doubles, so that `n` is divided as it shrinks.
        let bound = (n.bits().saturating_pow(2) / 16).clamp(small::TABLE_END - 1, 1 << 26);
        let last = bound.min((2 * searched).max(small::TABLE_END - 1));
        if last <= searched {
            return n;
        }
        let remainders = small::remainders(&n, small::primes_in(searched + 1..=last));
        for p in
            Vec::from_iter(remainders.filter(|&(_, rest)| rest == 0).map(|(p, _)| BigUint::from(p)))
        {
            let count = remove_powers(&mut n, &p);
            primes.insert(p, count);
        }
        searched = last;
    }
}

/// Divides `n` by `divisor` as often as it goes, and counts. Squaring makes that a few divisions.
fn remove_powers(n: &mut BigUint, divisor: &BigUint) -> u64 {
    let divide = |n: &mut BigUint| {
        let (quotient, rest) = n.div_rem(divisor);
        (rest == BigUint::ZERO).then(|| *n = quotient).is_some()
    };
    if !divide(n) {
        return 0;
    }
    1 + 2 * remove_powers(n, &(divisor * divisor)) + u64::from(divide(n))
}

/// A root of `n` and its prime degree, where `n` has no tabulated prime factor.
fn as_power(n: &BigUint) -> Option<(BigUint, u64)> {
    let most = n.bits() / u64::from(small::TABLE_END.ilog2());
    small::primes_in(2..=most.min(u32::MAX.into())).find_map(|degree| {
        let root = n.nth_root(degree as u32);
        (root.pow(degree as u32) == *n).then_some((root, degree))
    })
}
