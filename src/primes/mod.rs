//! Primes: testing, searching and factoring, and the congruences that a factorisation solves.
//!
//! ```
//! use limbwise::BigUint;
//! use limbwise::primes::{self, Effort, Primality};
//!
//! let n = (BigUint::ONE << 67u32) - 1u32;
//! assert_eq!(primes::primality(&n), Primality::Composite);
//! let factors = primes::factor(&n, Effort::default())?;
//! assert_eq!(factors.prime_powers(), [(193_707_721u32.into(), 1), (761_838_257_287u64.into(), 1)]);
//! # Ok::<(), primes::FactorError>(())
//! ```
//!
//! The time taken depends on the values, so these functions leak what they work on.

#[cfg(doctest)]
#[doc = include_str!("../../docs/primes.md")]
struct PrimesPage;

mod backtrack;
mod congruence;
mod cyclotomic;
mod draw;
mod ecm;
mod factor;
mod factor_word;
mod factorisation;
mod fermat;
mod iter;
mod lucas;
mod p_minus_one;
mod part;
mod powers;
mod primality;
mod progress;
#[cfg(feature = "quadratic-sieve")]
pub(crate) mod quadratic;
mod random;
mod rho;
mod schedule;
mod search;
mod small;
mod trial;
mod word;

pub use congruence::{
    CongruenceError, NthRoots, SquareRoots, discrete_log, discrete_log_with_progress, nth_roots,
    order, primitive_root, square_roots,
};
pub use draw::{TooFewBits, random_prime, random_safe_prime};
pub use factor::{FactorError, factor, factor_watched, factor_with_progress};
pub use factorisation::Factorisation;
pub use iter::{Primes, in_range};
pub use primality::{Primality, miller_rabin, primality};
pub use progress::Progress;
pub use schedule::Effort;
pub use search::{next_prime, previous_prime};
