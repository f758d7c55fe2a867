//! The strong Lucas test, with `P = 1` and Selfridge's `Q`.
//!
//! With `n + 1 = d 2^s`, it asks for `U(d) = 0`, or `V(d 2^r) = 0` for some `r < s`. The sequence
//! `W(k) = V(2k) / Q^k` has parameters `1 / Q - 2` and 1, so it needs no powers of `Q`. For
//! `d = 2k + 1`, `U(d)` and `V(d)` are units times `W(k + 1) - W(k)` and `W(k + 1) + W(k)`.

use num_traits::ToPrimitive;

use crate::limbs::ring::ScalarRing;
use crate::{BigInt, BigUint, math, modular};

/// For the ring's modulus, which is odd and above 1.
pub fn passes_test<R: ScalarRing>(ring: &R) -> bool {
    let n = BigUint::from_limbs(ring.modulus_limbs());
    // `Q` is tiny, so its inverse as an integer takes far fewer steps than that of its element.
    let inverse = selfridge_q(&n).and_then(|q| BigInt::from(q).modinv(&n.clone().into()));
    let Some(inverse) = inverse else { return false };
    let (zero, two, above) = (ring.enter(|_| &[]), ring.enter(|_| &[2]), n + 1u8);
    let parameter = ring.minus(ring.enter(|_| inverse.magnitude().limbs()), &two);
    let twos = above.trailing_zeros().expect("it is not zero");
    let [lower, upper] = ring.lucas_pair(&parameter, (above >> (twos + 1)).limbs());
    if lower == upper || lower == ring.minus(zero.clone(), &upper) {
        return true;
    }
    let double = |w: &R::Element| {
        let mut square = w.clone();
        ring.square_assign(&mut square, 1);
        Some(ring.minus(square, &two))
    };
    let first = ring.minus(ring.times(lower, &upper), &parameter);
    core::iter::successors(Some(first), double).take(twos as usize - 1).any(|w| w == zero)
}

/// Selfridge's `Q = (1 - D) / 4`, for the first `D` of 5, -7, 9, ... that is no square modulo the
/// odd `n` by its Jacobi symbol. `None` if the search shows `n` to be composite.
fn selfridge_q(n: &BigUint) -> Option<i64> {
    let mut discriminant = 5i64;
    loop {
        match modular::jacobi(discriminant, n).expect("n is odd") {
            -1 => return Some((1 - discriminant) / 4),
            0 if n.to_u64().is_none_or(|n| !discriminant.unsigned_abs().is_multiple_of(n)) => {
                return None;
            }
            // A square has no such `D`.
            _ if discriminant == 13 && math::is_square(n) => return None,
            _ => discriminant = -discriminant - 2 * discriminant.signum(),
        }
    }
}
