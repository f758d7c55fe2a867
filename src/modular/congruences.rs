//! Chinese remainders for any moduli, by merging halves.

use core::ops::Range;

use num_integer::Integer;

use super::Error;
use crate::int::divisors;
use crate::{BigInt, BigUint, math};

/// A residue and its modulus.
type Congruence = (BigUint, BigUint);

/// Solves `x = residue mod modulus` for every `(residue, modulus)`, in subquadratic time. Returns
/// the least solution and the lcm of the moduli, by which all solutions differ.
///
/// ```
/// use limbwise::modular::{Error, solve_congruences};
///
/// let system = |pairs: &[(u32, u32)]| Vec::from_iter(pairs.iter().map(|&(r, m)| (r.into(), m.into())));
/// assert_eq!(solve_congruences(&system(&[(1, 2), (3, 4), (1, 5)])), Ok((11u32.into(), 20u32.into())));
/// assert_eq!(solve_congruences(&system(&[(1, 2), (0, 4)])), Err(Error::Inconsistent { first: 0, second: 1 }));
/// ```
///
/// # Errors
/// [`Error::ZeroModulus`], or [`Error::Inconsistent`] with two congruences that conflict.
pub fn solve_congruences(system: &[(BigUint, BigUint)]) -> Result<(BigUint, BigUint), Error> {
    if system.iter().any(|(_, modulus)| *modulus == BigUint::ZERO) {
        return Err(Error::ZeroModulus);
    }
    solve(system, 0..system.len())
}

fn halves(range: Range<usize>) -> [Range<usize>; 2] {
    let middle = range.start.midpoint(range.end);
    [range.start..middle, middle..range.end]
}

fn solve(system: &[Congruence], range: Range<usize>) -> Result<Congruence, Error> {
    match &system[range.clone()] {
        [] => return Ok((BigUint::ZERO, BigUint::ONE)),
        [(residue, modulus)] => return Ok((residue % modulus, modulus.clone())),
        _ => {}
    }
    let [early, late] = halves(range);
    let (a, b) = (solve(system, early.clone())?, solve(system, late.clone())?);
    if let Some(merged) = merge(&a, &b) {
        return Ok(merged);
    }
    let first = conflicting(system, early, &b)?;
    Err(Error::Inconsistent { first, second: conflicting(system, late, &system[first])? })
}

/// One congruence of a solvable `range` that conflicts with `other`, as the whole range does.
/// There is one, since a system is solvable if each pair in it is.
fn conflicting(
    system: &[Congruence],
    mut range: Range<usize>,
    other: &Congruence,
) -> Result<usize, Error> {
    while range.len() > 1 {
        let [early, late] = halves(range);
        let (residue, modulus) = solve(system, early.clone())?;
        let gcd = modulus.gcd(&other.1);
        range = if residue % &gcd == &other.0 % &gcd { late } else { early };
    }
    Ok(range.start)
}

/// `a + m k` is `b` modulo `n` if `(m / gcd) k = (b - a) / gcd` modulo `n / gcd`.
fn merge((a, m): &Congruence, (b, n): &Congruence) -> Option<Congruence> {
    let (gcd, inverse) = divisors::gcd_with_cofactor(m, n);
    let period = BigInt::from(math::div_exact(n, &gcd));
    let (gap, rest) = (BigInt::from(b.clone()) - BigInt::from(a % n)).div_rem(&gcd.into());
    let k = (rest == BigInt::ZERO).then(|| (gap * inverse).mod_floor(&period))?;
    Some((a + m * k.magnitude(), m * period.magnitude()))
}
