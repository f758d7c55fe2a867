//! Division with remainder: the choice of method.

pub mod by_limb;
pub mod reciprocal;
mod schoolbook;
#[cfg(test)]
mod tests;

use by_limb::LimbDivisor;

use super::{Engine, Limb, basic, scratch};

/// `a = quotient * d + remainder`, for a trimmed nonzero `d` no longer than `a`. The quotient has
/// `a.len() - d.len() + 1` limbs and the remainder `d.len()`.
pub fn div_rem(e: Engine, quotient: &mut [Limb], remainder: &mut [Limb], a: &[Limb], d: &[Limb]) {
    let n = d.len();
    assert!(quotient.len() + n == a.len() + 1 && remainder.len() == n);
    if let [limb] = *d {
        quotient.copy_from_slice(a);
        remainder[0] = LimbDivisor::new(limb).div_rem_assign(quotient);
        return;
    }
    // Quotient limbs can be estimated only when the divisor's top bit is set.
    let shift = d[n - 1].leading_zeros();
    scratch::with(a.len() + 1, |shifted| {
        basic::shl(e, shifted, a, shift.into());
        basic::shl_bits(e, remainder, d, shift);
        schoolbook::div_rem(e, quotient, shifted, remainder);
        basic::shr_bits(e, remainder, &shifted[..n], shift);
    });
}

/// `remainder = a mod d`, for a trimmed nonzero `d` as long as `remainder`, and any `a`.
pub fn rem(e: Engine, remainder: &mut [Limb], a: &[Limb], d: &[Limb]) {
    let a = basic::trim(a);
    if basic::compare(a, d).is_lt() {
        basic::copy_padded(remainder, a);
    } else if let [limb] = *d {
        remainder[0] = LimbDivisor::new(limb).rem(a);
    } else {
        scratch::with(a.len() - d.len() + 1, |quotient| div_rem(e, quotient, remainder, a, d));
    }
}

/// The quotient of [`div_rem`] alone.
pub fn quotient(e: Engine, quotient: &mut [Limb], a: &[Limb], d: &[Limb]) {
    scratch::with(d.len(), |remainder| div_rem(e, quotient, remainder, a, d));
}
