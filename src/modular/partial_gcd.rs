//! Euclid's algorithm with its cofactors, stopped at a given size.

use core::mem;

use num_integer::Integer;

use super::{Error, Reducible};
use crate::limbs::{Engine, gcd};
use crate::{BigInt, BigUint};

/// Two successive remainders of Euclid's algorithm on a modulus and a number `a`. Each is its
/// cofactor times `a`, modulo the modulus. The cofactors alternate in sign.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PartialGcd {
    /// The remainder before `remainder`. At the start, that is the modulus.
    pub previous_remainder: BigUint,
    /// Its cofactor. At the start, that is 0.
    pub previous_cofactor: BigInt,
    /// The first remainder that is within the bound. At the start, that is `a` reduced.
    pub remainder: BigUint,
    /// Its cofactor. At the start, that is 1.
    pub cofactor: BigInt,
}

impl PartialGcd {
    /// For an `a` below `modulus`.
    pub(crate) fn new(a: &BigUint, modulus: &BigUint, bound: &BigUint) -> PartialGcd {
        // The fast steps stop at a whole number of limbs. Scaling puts the bound just under that,
        // which leaves only a few of Euclid's steps, and it changes no quotient.
        let (floor, shift) = (bound.bits().div_ceil(64), bound.bits().wrapping_neg() % 64);
        let [[x, u], [y, v]] = gcd::reduce_above(
            Engine::current(),
            (a << shift).limbs(),
            (modulus << shift).limbs(),
            floor as usize,
            BigUint::from_limbs,
        );
        // Of two equal numbers, the one that was being reduced has the larger cofactor.
        let x_is_next = (&x, &u) > (&y, &v);
        let (x, y) = ((x >> shift, BigInt::from(u)), (y >> shift, -BigInt::from(v)));
        let ((previous_remainder, previous_cofactor), (remainder, cofactor)) =
            if x_is_next { (x, y) } else { (y, x) };
        let mut state = PartialGcd { previous_remainder, previous_cofactor, remainder, cofactor };
        while state.remainder > *bound {
            state.step();
        }
        state
    }

    /// Moves on by one division, for a `remainder` that is not zero.
    pub(crate) fn step(&mut self) {
        let (quotient, rest) = self.previous_remainder.div_rem(&self.remainder);
        self.previous_remainder = mem::replace(&mut self.remainder, rest);
        self.previous_cofactor -= BigInt::from(quotient) * &self.cofactor;
        mem::swap(&mut self.previous_cofactor, &mut self.cofactor);
    }
}

/// The integer from zero to just below `modulus` that is congruent to `a`.
pub(crate) fn least_residue(a: impl Reducible, modulus: &BigUint) -> Result<BigUint, Error> {
    if *modulus == BigUint::ZERO {
        return Err(Error::ZeroModulus);
    }
    let (negative, rest) = a.with(|negative, magnitude| (negative, magnitude % modulus));
    Ok(if negative && rest != BigUint::ZERO { modulus - rest } else { rest })
}

/// Runs Euclid's algorithm on `modulus` and `a` until a remainder is at most `bound`. It is the
/// step under rational reconstruction and the composition of quadratic forms, and is subquadratic.
///
/// ```
/// // The remainders are 240, 46, 10, 6, 4, 2 and 0.
/// let state = limbwise::modular::partial_extended_gcd(46, &240u32.into(), &7u32.into())?;
/// assert_eq!((state.previous_remainder, state.previous_cofactor), (10u32.into(), (-5).into()));
/// assert_eq!((state.remainder, state.cofactor), (6u32.into(), 21.into()));
/// # Ok::<(), limbwise::modular::Error>(())
/// ```
///
/// # Errors
/// [`Error::ZeroModulus`].
#[doc(alias = "fmpz_xgcd_partial")]
pub fn partial_extended_gcd(
    a: impl Reducible,
    modulus: &BigUint,
    bound: &BigUint,
) -> Result<PartialGcd, Error> {
    Ok(PartialGcd::new(&least_residue(a, modulus)?, modulus, bound))
}
