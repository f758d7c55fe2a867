//! What Euclid's algorithm gives beside the gcd: cofactors, inverses, and the Jacobi and Kronecker symbols.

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
#[doc(alias = "mpz_gcdext")]
#[must_use]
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
#[doc(alias = "mpz_jacobi", alias = "mpz_legendre")]
pub fn jacobi(a: impl Reducible, n: &BigUint) -> Result<i8, Error> {
    match n.limbs().first() {
        None => Err(Error::ZeroModulus),
        Some(low) if low % 2 == 0 => Err(Error::EvenModulus),
        Some(_) => Ok(a.with(|negative, a| signed_jacobi(negative, a, n))),
    }
}

/// For an odd `n`.
#[inline]
fn signed_jacobi(negative: bool, a: &BigUint, n: &BigUint) -> i8 {
    let symbol = gcd::jacobi(Engine::current(), a.limbs(), n.limbs());
    if negative && n.bit(1) { -symbol } else { symbol }
}

/// The Kronecker symbol `(a / n)`, which extends [`jacobi`] to every integer `n`.
///
/// `(a / 2)` is 0 for an even `a`, 1 if `a` is 1 or 7 modulo 8, and else -1. `(a / -1)` is -1 for a
/// negative `a`, and else 1. `(a / 0)` is 1 if `a` is 1 or -1, and else 0.
///
/// ```
/// use limbwise::modular::kronecker;
///
/// assert_eq!([kronecker(5, 8), kronecker(-3, -7), kronecker(6, 4)], [-1, -1, 0]);
/// ```
#[doc(alias = "mpz_kronecker")]
#[must_use]
pub fn kronecker(a: impl Reducible, n: impl Reducible) -> i8 {
    fn symbol(a_negative: bool, a: &BigUint, n_negative: bool, n: &BigUint) -> i8 {
        let of_odd_part = match n.trailing_zeros() {
            None => return (*a == BigUint::ONE).into(),
            Some(0) => signed_jacobi(a_negative, a, n),
            Some(_) if a.is_even() => return 0,
            Some(twos) => {
                let sign = if twos % 2 == 1 && a.bit(1) != a.bit(2) { -1 } else { 1 };
                sign * signed_jacobi(a_negative, a, &(n >> twos))
            }
        };
        if a_negative && n_negative { -of_odd_part } else { of_odd_part }
    }
    a.with(|a_negative, a| n.with(|n_negative, n| symbol(a_negative, a, n_negative, n)))
}
