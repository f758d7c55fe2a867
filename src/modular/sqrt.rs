//! Square roots modulo a prime: a power if it is 3 modulo 4, and else Müller's Lucas sequence, whose
//! cost does not grow with the power of two in `m - 1`.

use super::{Error, Modulus, Reducible};
use crate::BigUint;
use crate::limbs::ring::ScalarRing;
use crate::limbs::{Engine, Limb, basic, scratch};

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
    Ok(Modulus::new(p.clone())?.residue(a).sqrt()?.value())
}

/// [`sqrt_mod_prime`] in any ring.
pub(crate) fn sqrt<R: ScalarRing>(ring: &R, x: &R::Element) -> Result<R::Element, Error> {
    let (m, zero) = (basic::trim(ring.modulus_limbs()), ring.enter(|_| &[]));
    if *x == zero || *x == ring.one() {
        return Ok(x.clone());
    }
    let root = match ring.jacobi(x) {
        // The exponent `(m + 1) / 4` is one more than `m / 4`, rounded down.
        1 if m[0] % 4 == 3 => ring.times(with_shifted(m, 2, |k| ring.power(x, k)), x),
        1 => by_lucas_sequence(ring, x).ok_or(Error::NotPrime)?,
        -1 => return Err(Error::NotASquare),
        _ => return Err(Error::NotPrime),
    };
    if ring.times(root.clone(), &root) != *x {
        return Err(Error::NotPrime);
    }
    let other = ring.minus(zero, &root);
    let order = ring.with_value(&root, |a| ring.with_value(&other, |b| basic::compare(a, b)));
    Ok(if order.is_le() { root } else { other })
}

/// If `x t^2 - 4` is no square, term `(m - 1) / 4` of the sequence of `x t^2 - 2` is `t sqrt(x)`.
fn by_lucas_sequence<R: ScalarRing>(ring: &R, x: &R::Element) -> Option<R::Element> {
    let (m, two) = (basic::trim(ring.modulus_limbs()), ring.enter(|_| &[2]));
    let meets_euler = |t: &R::Element| {
        let (power, symbol) = (with_shifted(m, 1, |k| ring.power(t, k)), ring.jacobi(t));
        symbol != 0 && power == if symbol == 1 { ring.one() } else { ring.minus(ring.one(), &two) }
    };
    for tries in 1.. {
        let t = ring.enter(|_| core::slice::from_ref(&tries));
        // Half of all `t` serve for a prime. For a composite none may, but then `t` soon shares a
        // factor with it or fails Euler's criterion.
        if tries > 8 && !meets_euler(&t) {
            break;
        }
        let parameter = ring.minus(ring.times(ring.times(t.clone(), &t), x), &two);
        if ring.jacobi(&ring.minus(parameter.clone(), &two)) == -1 {
            let [term, _] = with_shifted(m, 2, |k| ring.lucas_pair(&parameter, k));
            return Some(ring.times(term, &ring.inverse_of(&t)?));
        }
    }
    None
}

/// Calls `work` with the trimmed `m >> shift`.
fn with_shifted<T>(m: &[Limb], shift: u32, work: impl FnOnce(&[Limb]) -> T) -> T {
    scratch::with(m.len(), |shifted| {
        basic::shr_bits(Engine::current(), shifted, m, shift);
        work(basic::trim(shifted))
    })
}
