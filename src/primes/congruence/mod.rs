//! The congruences that a factorisation of the modulus solves: roots, orders, primitive roots and
//! logarithms. Each is solved modulo every prime power, and the answers are combined.

#[cfg(feature = "quadratic-sieve")]
mod index_calculus;
mod logarithm;
mod order;
mod p_adic;
mod prime_order;
mod roots;
mod search;
mod subgroup;

use alloc::vec::Vec;
use core::fmt;

pub use logarithm::{discrete_log, discrete_log_with_progress};
use num_traits::Pow;
pub use order::{order, primitive_root};
pub use roots::{NthRoots, SquareRoots, nth_roots, square_roots};
use search::Search;

use super::Factorisation;
use crate::BigUint;
use crate::modular::{Reducible, least_residue};

/// Primes with their exponents.
type Powers = Vec<(BigUint, u64)>;

/// Why a congruence has no answer, or why none was found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CongruenceError {
    /// No number has this square.
    NotASquare,
    /// The number shares a factor with the modulus, so none of its powers is 1.
    NoOrder {
        /// Their greatest common divisor.
        gcd: BigUint,
    },
    /// The modulus is not 1, 2, 4, a power of an odd prime or twice such a power.
    NoPrimitiveRoot,
    /// No power of the base is the number.
    NoLogarithm,
    /// The answer needs the factors of `p - 1` for a prime `p` of the modulus, and the effort did
    /// not find them all.
    Unfactored {
        /// The part of `p - 1` that is left.
        composite: BigUint,
    },
    /// The order of the base has a prime factor that is too large for the effort.
    OrderTooLarge {
        /// That factor.
        prime: BigUint,
    },
    /// No number has this power of the degree asked for.
    NoRoot,
    /// The watcher stopped the search.
    Stopped,
}

impl CongruenceError {
    /// Whether the search gave up, so that more effort may find an answer. If not, there is none.
    pub fn gave_up(&self) -> bool {
        matches!(self, Self::Unfactored { .. } | Self::OrderTooLarge { .. } | Self::Stopped)
    }
}

impl fmt::Display for CongruenceError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotASquare => crate::modular::Error::NotASquare.fmt(f),
            Self::NoOrder { gcd } => {
                write!(f, "no order: the number and the modulus share the factor {gcd}")
            }
            Self::NoPrimitiveRoot => f.write_str(
                "no primitive root: the modulus is not 1, 2, 4, a power of an odd prime or twice one",
            ),
            Self::NoRoot => f.write_str("the number has no root of that degree"),
            Self::Stopped => f.write_str("the search was stopped"),
            Self::NoLogarithm => f.write_str("no power of the base is congruent to the number"),
            Self::Unfactored { composite } => {
                let bits = composite.bits();
                write!(f, "a composite factor of {bits} bits is left in the order of the group")
            }
            Self::OrderTooLarge { prime } => {
                write!(f, "the order of the base has a prime factor of {} bits", prime.bits())
            }
        }
    }
}

impl core::error::Error for CongruenceError {}

fn reduced(a: impl Reducible, modulus: &Factorisation) -> BigUint {
    least_residue(a, modulus.value()).expect("a factored number is not zero")
}

fn power(base: &BigUint, exponent: u64) -> BigUint {
    Pow::pow(base, exponent)
}

fn product_of(powers: &[(BigUint, u64)]) -> BigUint {
    powers.iter().map(|(base, exponent)| power(base, *exponent)).product()
}
