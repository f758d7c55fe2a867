//! Montgomery arithmetic on arrays of 1 to 16 limbs, for any odd modulus that fits. Nothing allocates.
//!
//! A number `x` is held as its *form*, `x R` modulo `m` for `R = B^N`, and every form is below `m`.
//! So equal numbers have equal forms. The modulus may have leading zero limbs.
//!
//! The arithmetic in this file neither branches on a number nor indexes by one, but for the length of one
//! that enters. The modulus is public.

mod constant;
mod variable_time;

use core::array::from_fn;

use super::ring::Ring;
use super::{Engine, Limb, basic, div};
use crate::kernels::montgomery;
use crate::kernels::word::{LIMB_BITS, by_limbs, chains, modular};
use crate::kernels::word_division::div_double;

/// The widest ring.
pub const MAX_LIMBS: usize = crate::kernels::FIXED_LIMBS;

/// An odd modulus with the constants for its arithmetic.
#[derive(Clone)]
pub struct FixedRing<const N: usize> {
    m: montgomery::Modulus<N>,
    bits: usize,
    /// `R` modulo `m`, the form of 1.
    one: [Limb; N],
    /// `R^2` modulo `m`. A product with it turns a number into its form.
    radix_squared: [Limb; N],
}

/// `limbs`, which are at most `N`, with zeros above them.
#[inline]
pub const fn padded<const N: usize>(limbs: &[Limb]) -> [Limb; N] {
    let mut out = [0; N];
    out.split_at_mut(limbs.len()).0.copy_from_slice(limbs);
    out
}

impl<const N: usize> FixedRing<N> {
    /// For a trimmed odd `m` of at most `N` limbs.
    #[inline]
    pub fn new(e: Engine, m: &[Limb]) -> Self {
        let mut radix_squared = [0; N];
        if const { N == 1 } {
            // A general division would be a large part of a word's primality test.
            radix_squared[0] = div_double(u128::from(m[0]).wrapping_neg(), m[0].into()).1 as Limb;
        } else {
            div::shifted_rem(e, &mut radix_squared[..m.len()], &[1], (2 * N * LIMB_BITS) as u64, m);
        }
        let (bits, m) = (basic::bit_len(m) as usize, montgomery::Modulus::new(padded(m)));
        FixedRing { one: montgomery::leave(&radix_squared, &m), m, bits, radix_squared }
    }

    #[inline(always)]
    pub const fn modulus(&self) -> &[Limb; N] {
        &self.m.limbs
    }

    /// The length of the modulus in bits.
    #[inline(always)]
    pub const fn bits(&self) -> usize {
        self.bits
    }

    /// The form of 1.
    #[inline(always)]
    pub const fn one(&self) -> [Limb; N] {
        self.one
    }

    /// Whether `x` is below `m`.
    #[inline(always)]
    pub fn is_reduced(&self, x: &[Limb; N]) -> bool {
        chains::sub(x, self.modulus(), false).1
    }

    /// The form of a number of any length.
    #[inline]
    pub fn enter(&self, number: &[Limb]) -> [Limb; N] {
        if number.len() <= N { self.enter_piece(number) } else { self.enter_pieces(number) }
    }

    /// The piece may exceed `m`, as a product's first factor may.
    #[inline(always)]
    fn enter_piece(&self, piece: &[Limb]) -> [Limb; N] {
        self.mul(&from_fn(|i| piece.get(i).copied().unwrap_or(0)), &self.radix_squared)
    }

    /// Horner's rule, on `N` limbs at a time.
    #[inline(never)]
    fn enter_pieces(&self, number: &[Limb]) -> [Limb; N] {
        let join =
            |high, low| self.add(&self.mul(&high, &self.radix_squared), &self.enter_piece(low));
        number.chunks(N).rfold([0; N], join)
    }

    /// The number below `m` that has this form.
    #[inline]
    pub fn leave(&self, x: &[Limb; N]) -> [Limb; N] {
        by_limbs(montgomery::leave(x, &self.m))
    }

    #[inline(always)]
    pub fn add(&self, a: &[Limb; N], b: &[Limb; N]) -> [Limb; N] {
        self.add_with_carry(a, b, false)
    }

    /// As `a - (m - b - carry)`, it needs no further limb even if `m` fills its top one.
    #[inline(always)]
    fn add_with_carry(&self, a: &[Limb; N], b: &[Limb; N], carry: bool) -> [Limb; N] {
        self.sub(a, &chains::sub(self.modulus(), b, carry).0)
    }

    /// `b` may also be `m`.
    #[inline(always)]
    pub fn sub(&self, a: &[Limb; N], b: &[Limb; N]) -> [Limb; N] {
        modular::sub(a, b, self.modulus())
    }

    #[inline(always)]
    pub fn neg(&self, x: &[Limb; N]) -> [Limb; N] {
        self.sub(&[0; N], x)
    }

    /// Adding `m` to an odd form makes it even.
    #[inline]
    pub fn halve(&self, x: &[Limb; N]) -> [Limb; N] {
        let (even, carry) = modular::add_if(x[0] & 1 == 1, x, self.modulus());
        from_fn(|i| even[i] >> 1 | even.get(i + 1).map_or(carry.into(), |&above| above) << 63)
    }

    #[inline(always)]
    pub fn mul(&self, a: &[Limb; N], b: &[Limb; N]) -> [Limb; N] {
        by_limbs(montgomery::mul(a, b, &self.m))
    }

    #[inline(always)]
    pub fn square(&self, x: &[Limb; N]) -> [Limb; N] {
        by_limbs(montgomery::square(x, &self.m))
    }

    /// The sum of the pairs' products, with one reduction. The high half of the running sum is kept
    /// modulo `m`, so the whole stays below `m R`, as the reduction needs.
    #[inline]
    pub fn sum_of_products<'a>(
        &self,
        pairs: impl Iterator<Item = (&'a [Limb; N], &'a [Limb; N])>,
    ) -> [Limb; N] {
        let mut sum = [[0; N]; 2];
        for (a, b) in pairs {
            let [low, high] = montgomery::wide_mul(a, b);
            let (low, carry) = chains::add(&sum[0], &low, false);
            sum = [low, self.add_with_carry(&sum[1], &high, carry)];
        }
        montgomery::reduce(&sum, &self.m)
    }
}

/// Every result is below `m`, so any element may be an operand of anything.
impl<const N: usize> Ring for FixedRing<N> {
    type Element = [Limb; N];

    #[inline]
    fn enter<'a>(&self, number: impl Fn(usize) -> &'a [Limb]) -> [Limb; N] {
        FixedRing::enter(self, number(0))
    }

    #[inline]
    fn leave(&self, out: &mut [Limb], x: &[Limb; N], _: usize) {
        basic::copy_padded(out, &FixedRing::leave(self, x));
    }

    #[inline(always)]
    fn one(&self) -> [Limb; N] {
        self.one
    }

    #[inline(always)]
    fn assign(&self, x: &mut [Limb; N], y: &[Limb; N]) {
        *x = by_limbs(*y);
    }

    #[inline(always)]
    fn add_assign(&self, x: &mut [Limb; N], y: &[Limb; N]) {
        *x = self.add(x, y);
    }

    #[inline(always)]
    fn sub_assign(&self, x: &mut [Limb; N], y: &[Limb; N]) {
        *x = self.sub(x, y);
    }

    #[inline(always)]
    fn mul_assign(&self, x: &mut [Limb; N], y: &[Limb; N]) {
        montgomery::mul_assign(x, y, &self.m);
    }

    #[inline(always)]
    fn square_assign(&self, x: &mut [Limb; N], count: usize) {
        montgomery::square_assign(x, count, &self.m);
    }
}
