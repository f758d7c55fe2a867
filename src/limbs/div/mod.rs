//! Division. `method.rs` sorts out the short divisors and quotients; the others are normalised here.
//!
//! The methods for those share one form. They divide `a` by a divisor `d` whose top bit is set, where the top
//! `d.len()` limbs of `a` are below `d` and the quotient is as long as the rest of `a`. They leave
//! the remainder in the low limbs of `a`, and destroy the others.

mod by_half_limb;
pub mod by_limb;
pub mod by_pair;
pub mod low_end;
mod method;
mod newton;
mod one_digit;
mod quotient;
pub mod reciprocal;
mod recursive;
mod schoolbook;
#[cfg(test)]
mod tests;

use alloc::vec::Vec;

use method::{Division, Method};
pub use newton::Inverse;
pub use one_digit::Digit;
pub use quotient::{MOST_EXCESS, approximate, exact_quotient, quotient};
use reciprocal::{PairReciprocal, Reciprocal};

use super::{Engine, Limb, basic, mul, scratch};
use crate::kernels::word::split;

/// `a = quotient * d + remainder`, for a trimmed nonzero `d` no longer than `a`. The quotient has
/// `a.len() - d.len() + 1` limbs and the remainder `d.len()`.
#[inline]
pub fn div_rem(e: Engine, quotient: &mut [Limb], remainder: &mut [Limb], a: &[Limb], d: &[Limb]) {
    assert!(quotient.len() + d.len() == a.len() + 1);
    divide(e, Some(quotient), remainder, a, d);
}

/// `remainder = a mod d`, for a trimmed nonzero `d` as long as `remainder`, and any `a`.
pub fn rem(e: Engine, remainder: &mut [Limb], a: &[Limb], d: &[Limb]) {
    let a = basic::trim(a);
    if basic::compare(a, d).is_lt() {
        basic::copy_padded(remainder, a);
    } else {
        divide(e, None, remainder, a, d);
    }
}

/// [`rem`] for a divisor of two limbs that is no longer than `a`, with the lengths known to the compiler.
#[inline(always)]
pub fn rem_by_two(e: Engine, a: &[Limb], d: &[Limb; 2]) -> [Limb; 2] {
    let mut remainder = [0; 2];
    divide(e, None, &mut remainder, a, d);
    remainder
}

#[inline(always)]
fn divide(
    e: Engine,
    quotient: Option<&mut [Limb]>,
    remainder: &mut [Limb],
    whole: &[Limb],
    d: &[Limb],
) {
    assert!(remainder.len() == d.len());
    let Division { zeros, a, d, method } = Division::classify(whole, d);
    let (kept, remainder) = remainder.split_at_mut(zeros);
    if zeros > 0 {
        kept.copy_from_slice(&whole[..zeros]);
    }
    match (method, quotient) {
        (Method::ByLimb(limb), Some(quotient)) => remainder[0] = by_one_limb(e, quotient, a, limb),
        (Method::ByLimb(limb), None) => remainder[0] = by_limb::rem(e, a, limb),
        (Method::OneDigit(estimate), quotient) => {
            let digit = estimate.div_rem(e, remainder, a, d);
            if let Some(quotient) = quotient {
                set_digit(quotient, digit);
            }
        }
        (Method::ByPair(pair), Some(quotient)) => {
            (remainder[0], remainder[1]) = split(by_pair::div_rem(quotient, a, pair))
        }
        (Method::ByPair(pair), None) => (remainder[0], remainder[1]) = split(by_pair::rem(a, pair)),
        (Method::Normalising, quotient) if has_short_quotient(e, a, d) => {
            short_quotient(e, quotient, remainder, a, d)
        }
        (Method::Normalising, quotient) => by_normalising(e, quotient, Some(remainder), a, d),
    }
}

/// For a quotient with room for one limb or two.
#[inline(always)]
fn set_digit(quotient: &mut [Limb], digit: Limb) {
    quotient[quotient.len() - 1] = 0;
    quotient[0] = digit;
}

/// Returns the remainder.
#[inline]
pub fn by_one_limb(e: Engine, quotient: &mut [Limb], a: &[Limb], d: Limb) -> Limb {
    if d.is_power_of_two() {
        basic::shr_bits(e, quotient, a, d.trailing_zeros());
        return by_limb::rem(e, a, d);
    }
    quotient.copy_from_slice(a);
    by_limb::div_rem_assign(e, quotient, d)
}

#[inline(always)]
fn has_short_quotient(e: Engine, a: &[Limb], d: &[Limb]) -> bool {
    d.len() >= e.thresholds.div_short_quotient.max(4 * (a.len() - d.len() + 2))
}

/// The top limbs give the quotient or one more, so the others need no shifting.
#[inline(never)]
fn short_quotient(
    e: Engine,
    quotient: Option<&mut [Limb]>,
    remainder: &mut [Limb],
    a: &[Limb],
    d: &[Limb],
) {
    let k = a.len() - d.len() + 1;
    let low = d.len() - k - 1;
    scratch::with_uncleared(low + 2 * k, |scratch| {
        let (unwanted, product) = scratch.split_at_mut(k);
        let quotient = quotient.unwrap_or(unwanted);
        remainder[..low].copy_from_slice(&a[..low]);
        by_normalising(e, Some(quotient), Some(&mut remainder[low..]), &a[low..], &d[low..]);
        let digits = basic::trim(quotient);
        let product = &mut product[..low + digits.len()];
        mul::mul(e, product, &d[..low], digits);
        if basic::sub_assign(e, remainder, product) != 0 {
            e.add_assign(remainder, d);
            basic::sub_limb(quotient, 1);
        }
    });
}

/// As [`div_rem`], by two limbs or more.
#[inline(never)]
fn by_normalising(
    e: Engine,
    quotient: Option<&mut [Limb]>,
    remainder: Option<&mut [Limb]>,
    a: &[Limb],
    d: &[Limb],
) {
    let (n, shift) = (d.len(), d[d.len() - 1].leading_zeros());
    let unwanted = if quotient.is_some() { 0 } else { a.len() - n + 1 };
    scratch::with_uncleared(a.len() + 1 + n + unwanted, |scratch| {
        let (shifted, scratch) = scratch.split_at_mut(a.len() + 1);
        let (divisor, unwanted) = scratch.split_at_mut(n);
        shifted[a.len()] = basic::shl_bits(e, &mut shifted[..a.len()], a, shift);
        let d = if shift == 0 {
            d
        } else {
            basic::shl_bits(e, divisor, d, shift);
            &*divisor
        };
        let (quotient, shifted) = settle_top_limb(e, quotient.unwrap_or(unwanted), shifted, d);
        normalised(e, quotient, shifted, d);
        if let Some(remainder) = remainder {
            basic::shr_bits(e, remainder, &shifted[..n], shift);
        }
    });
}

/// If the top limb of `a` is zero, that of the quotient is 0 or 1 and a comparison finds it.
/// Returns the division that is left.
#[inline(always)]
fn settle_top_limb<'a>(
    e: Engine,
    quotient: &'a mut [Limb],
    a: &'a mut [Limb],
    d: &[Limb],
) -> (&'a mut [Limb], &'a mut [Limb]) {
    let (k, len) = (quotient.len() - 1, a.len() - 1);
    if a[len] != 0 {
        return (quotient, a);
    }
    quotient[k] = basic::sub_if_not_less(e, &mut a[k..len], d).into();
    (&mut quotient[..k], &mut a[..len])
}

/// Sets the top limbs of the quotient to zero as far as those of `a` show them to be, as they do
/// where the quotient is sparse. Returns the division that is left.
#[inline(always)]
fn without_zero_top<'a>(
    quotient: &'a mut [Limb],
    a: &'a mut [Limb],
    n: usize,
) -> (&'a mut [Limb], &'a mut [Limb]) {
    let k = (basic::trim(a).len() + 1).saturating_sub(n);
    if k >= quotient.len() {
        return (quotient, a);
    }
    quotient[k..].fill(0);
    (&mut quotient[..k], &mut a[..k + n])
}

/// Divides in the shared form, by the fastest method.
#[inline(always)]
pub fn normalised(e: Engine, quotient: &mut [Limb], a: &mut [Limb], d: &[Limb]) {
    let (k, n) = (quotient.len(), d.len());
    if let [limb] = *d {
        let (reciprocal, mut rest) = (Reciprocal::new(limb), a[k]);
        for (digit, &limb) in quotient.iter_mut().zip(&a[..k]).rev() {
            (*digit, rest) = reciprocal.div_rem(limb, rest);
        }
        a[0] = rest;
    } else if n.min(2 * k) < e.thresholds.div_recursive {
        // With a long divisor, recursion beats the schoolbook from a quotient of half the usual length.
        schoolbook::div_rem(e, quotient, a, d, PairReciprocal::new(d[n - 2], d[n - 1]));
    } else {
        subquadratic(e, quotient, a, d, true);
    }
}

/// Unless it `wants_rest`, this may do only what [`approximate`] does.
#[inline(never)]
fn subquadratic(e: Engine, quotient: &mut [Limb], a: &mut [Limb], d: &[Limb], wants_rest: bool) {
    let (quotient, a) = settle_top_limb(e, quotient, a, d);
    let (quotient, a) = without_zero_top(quotient, a, d.len());
    let (k, n) = (quotient.len(), d.len());
    if wants_inverse(e, k, n) {
        let block = newton::block_len(e, k, n);
        let divide = if wants_rest { Inverse::div_rem } else { Inverse::approximate };
        divide(&Inverse::new(e, d, block, k.div_ceil(block)), e, quotient, a, d);
    } else {
        recursive::div_rem(e, quotient, a, d);
    }
}

/// A quotient much longer than the divisor uses the inverse many times.
fn wants_inverse(e: Engine, k: usize, n: usize) -> bool {
    k.min(n) >= e.thresholds.div_newton || (k / 4 >= n && n >= e.thresholds.div_reused_inverse)
}

/// [`rem`] of `a * 2^bits`.
pub fn shifted_rem(e: Engine, remainder: &mut [Limb], a: &[Limb], bits: u64, d: &[Limb]) {
    scratch::with_uncleared(a.len() + basic::locate(bits).0 + 1, |shifted| {
        basic::shl(e, shifted, a, bits);
        rem(e, remainder, shifted, d);
    });
}

/// A divisor prepared for many divisions.
pub struct PreparedDivisor {
    normalised: Vec<Limb>,
    shift: u32,
    /// None if the divisor is so short that dividing without one is faster.
    inverse: Option<Inverse>,
}

impl PreparedDivisor {
    /// For a trimmed nonzero `d`, about to give `uses` quotients of about `quotient_len` limbs.
    pub fn new(e: Engine, d: &[Limb], quotient_len: usize, uses: usize) -> PreparedDivisor {
        let (n, shift) = (d.len(), d[d.len() - 1].leading_zeros());
        let mut normalised = alloc::vec![0; n];
        basic::shl_bits(e, &mut normalised, d, shift);
        let inverse = (uses > 1 && n.min(quotient_len) >= e.thresholds.div_reused_inverse)
            .then(|| Inverse::new(e, &normalised, basic::equal_blocks(quotient_len, n), uses));
        PreparedDivisor { normalised, shift, inverse }
    }

    pub fn len(&self) -> usize {
        self.normalised.len()
    }

    /// The quotient of any `a` by this divisor times `B^zero_limbs`. The remainder replaces `a`.
    #[inline]
    pub fn take_quotient(&self, e: Engine, a: &mut [Limb], zero_limbs: usize) -> Vec<Limb> {
        let mut quotient = alloc::vec![0; (a.len() + 1).saturating_sub(zero_limbs + self.len())];
        if !quotient.is_empty() {
            self.div_rem_assign(e, &mut quotient, &mut a[zero_limbs..]);
        }
        quotient
    }

    /// As [`div_rem`], but the remainder replaces `a`.
    #[inline(never)]
    pub fn div_rem_assign(&self, e: Engine, quotient: &mut [Limb], a: &mut [Limb]) {
        let d = &self.normalised[..];
        scratch::with_uncleared(a.len() + 1, |shifted| {
            basic::shl(e, shifted, a, self.shift.into());
            let (quotient, shifted) = settle_top_limb(e, quotient, shifted, d);
            match &self.inverse {
                Some(inverse) => inverse.div_rem(e, quotient, shifted, d),
                None => normalised(e, quotient, shifted, d),
            }
            let (remainder, above) = a.split_at_mut(d.len());
            basic::shr_bits(e, remainder, &shifted[..d.len()], self.shift);
            above.fill(0);
        });
    }
}
