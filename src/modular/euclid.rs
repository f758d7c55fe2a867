//! What Euclid's algorithm gives beside the gcd: cofactors, inverses and the Jacobi symbol.

use num_integer::Integer;

use super::{Error, Reducible};
use crate::int::divisors;
use crate::limbs::{Engine, gcd};
use crate::{BigInt, BigUint};

/// The greatest common divisor of `a` and `b`, as `gcd = a x + b y`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Bezout {
    /// Zero only if both numbers are.
    pub gcd: BigUint,
    /// The cofactor of `a`.
    pub x: BigInt,
    /// The cofactor of `b`.
    pub y: BigInt,
}

/// The gcd with the cofactors that Euclid's algorithm gives, which are the smallest.
///
/// ```
/// let bezout = limbwise::modular::extended_gcd(&240u32.into(), &46u32.into());
/// assert_eq!((bezout.gcd, bezout.x, bezout.y), (2u32.into(), (-9).into(), 47.into()));
/// ```
pub fn extended_gcd(a: &BigUint, b: &BigUint) -> Bezout {
    let signed = BigInt::from(a.clone()).extended_gcd(&b.clone().into());
    Bezout { gcd: signed.gcd.into_parts().1, x: signed.x, y: signed.y }
}

/// For a nonzero `modulus`.
pub(super) fn inverse(a: &BigUint, modulus: &BigUint) -> Result<BigUint, Error> {
    divisors::inverse_or_gcd(a, modulus).map_err(|gcd| Error::NoInverse { gcd })
}

/// The Jacobi symbol `(a / n)`: 0 if the two share a factor, else 1 or -1. For a prime `n`, it is 1
/// just if `a` is a nonzero square.
///
/// ```
/// assert_eq!(limbwise::modular::jacobi(1001, &9907u32.into()), Ok(-1));
/// ```
///
/// # Errors
/// [`Error::ZeroModulus`] or [`Error::EvenModulus`].
pub fn jacobi(a: impl Reducible, n: &BigUint) -> Result<i8, Error> {
    match n.limbs().first() {
        None => Err(Error::ZeroModulus),
        Some(low) if low % 2 == 0 => Err(Error::EvenModulus),
        Some(low) => Ok(a.with(|negative, magnitude| {
            let symbol = gcd::jacobi(Engine::current(), magnitude.limbs(), n.limbs());
            if negative && low % 4 == 3 { -symbol } else { symbol }
        })),
    }
}
