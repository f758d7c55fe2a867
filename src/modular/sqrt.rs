//! Square roots modulo a prime.

use super::{Error, Modulus, Reducible, Residue, jacobi, lucas};
use crate::BigUint;

/// The smaller of the two square roots of `a` modulo the prime `p`.
///
/// `p` is not tested. If it is not prime, the result is still a true root or an error.
///
/// ```
/// use limbwise::modular::{Error, sqrt_mod_prime};
///
/// assert_eq!(sqrt_mod_prime(10, &13u32.into()), Ok(6u32.into()));
/// assert_eq!(sqrt_mod_prime(5, &13u32.into()), Err(Error::NotASquare));
/// ```
///
/// # Errors
/// [`Error::NotASquare`], [`Error::ZeroModulus`], or [`Error::NotPrime`] if that came to light.
pub fn sqrt_mod_prime(a: impl Reducible, p: &BigUint) -> Result<BigUint, Error> {
    let a = Modulus::new(p.clone())?.residue(a);
    let value = a.value();
    if value <= BigUint::ONE {
        return Ok(value);
    }
    let root = match jacobi(value, p) {
        Ok(1) if p.bit(1) => a.pow(&((p + 1u8) >> 2u8)),
        Ok(1) => by_lucas_sequence(&a)?,
        Ok(-1) => return Err(Error::NotASquare),
        _ => return Err(Error::NotPrime),
    };
    if root.square() != a {
        return Err(Error::NotPrime);
    }
    Ok(root.value().min((-root).value()))
}

/// Müller's method for `p = 1 mod 4`, whose cost does not grow with the power of two in `p - 1`.
/// If `a t^2 - 4` is no square, term `(p - 1) / 4` of the sequence of `a t^2 - 2` is `t sqrt(a)`.
fn by_lucas_sequence(a: &Residue) -> Result<Residue, Error> {
    let (modulus, p) = (a.modulus(), a.modulus().value());
    let mut t = 1u64;
    loop {
        let parameter = a * modulus.residue(t).square() - modulus.residue(2);
        if jacobi((&parameter - modulus.residue(2)).value(), p)? == -1 {
            let [term, _] = lucas::pair(&parameter, &(p >> 2u8));
            return (term / modulus.residue(t)).map_err(|_| Error::NotPrime);
        }
        t += 1;
        // For a prime, half of all `t` below it serve. For a composite none may, but a factor or
        // half of the others fail Euler's criterion.
        let obeys_euler =
            |symbol| symbol != 0 && modulus.residue(t).pow(&(p >> 1u8)) == modulus.residue(symbol);
        if t > 8 && !obeys_euler(jacobi(t, p)?) {
            return Err(Error::NotPrime);
        }
    }
}
