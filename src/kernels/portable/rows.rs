//! Schoolbook and Montgomery kernels, built a row at a time from any product by a limb.

use super::super::word::{Limb, add_carry, mask, mul_add, sub_borrow};
use super::PlainRows;

pub trait Rows {
    /// # Safety
    /// As for [`super::linear::row`].
    unsafe fn mul_limb<const SIGN: i8>(out: *mut Limb, a: *const Limb, b: Limb, len: usize)
    -> Limb;

    /// `out[..a.len()] = a * b` for `SIGN` 0, or `+= a * b` for 1; returns the limb carried.
    #[cfg_attr(not(unoptimised), inline(always))]
    fn row<const SIGN: i8>(out: &mut [Limb], a: &[Limb], b: Limb) -> Limb {
        let out = &mut out[..a.len()];
        // SAFETY: the slices are disjoint and of one length.
        unsafe { Self::mul_limb::<SIGN>(out.as_mut_ptr(), a.as_ptr(), b, a.len()) }
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn product(out: &mut [Limb], a: &[Limb], b: &[Limb]) {
        out[a.len()] = Self::row::<0>(out, a, b[0]);
        for (i, &limb) in b.iter().enumerate().skip(1) {
            out[i + a.len()] = Self::row::<1>(&mut out[i..], a, limb);
        }
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn square(out: &mut [Limb], a: &[Limb]) {
        let n = a.len();
        (out[0], out[2 * n - 1]) = (0, 0);
        out[n] = Self::row::<0>(&mut out[1..], &a[1..], a[0]);
        for i in 1..n - 1 {
            out[n + i] = Self::row::<1>(&mut out[2 * i + 1..], &a[i + 1..], a[i]);
        }
        // Each product of two different limbs counts twice; then the squares of the limbs.
        let (mut shifted_out, mut carry) = (0, false);
        for (pair, &limb) in out.as_chunks_mut().0.iter_mut().zip(a) {
            let [low, high] = *pair;
            let square = mul_add(limb, limb, 0, 0);
            (pair[0], carry) = add_carry(low << 1 | shifted_out, square.0, carry);
            (pair[1], carry) = add_carry(high << 1 | low >> 63, square.1, carry);
            shifted_out = high >> 63;
        }
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn reduce(wide: &mut [Limb], m: &[Limb], neg_inverse: Limb) {
        for i in 0..wide.len() - m.len() {
            let quotient = wide[i].wrapping_mul(neg_inverse);
            wide[i] = Self::row::<1>(&mut wide[i..], m, quotient);
        }
    }
}

/// Defines the quadratic kernels of a backend from its [`Rows`].
macro_rules! define_kernels {
    ($rows:ty) => {
        /// `out = a * b`.
        ///
        /// # Safety
        /// `a.len() >= b.len() >= 1`, and `out` is as long as both together.
        pub unsafe fn mul_schoolbook(out: &mut [Limb], a: &[Limb], b: &[Limb]) {
            <$rows as rows::Rows>::product(out, a, b);
        }

        /// `out = a^2`.
        ///
        /// # Safety
        /// `a` is not empty, and `out` is twice as long.
        pub unsafe fn square_schoolbook(out: &mut [Limb], a: &[Limb]) {
            <$rows as rows::Rows>::square(out, a);
        }

        /// Adds to `wide` the multiple of `m` that clears as many low limbs as `m` is shorter, but parks
        /// the carries there. At twice the length, the sum of the two halves is then `wide / R` modulo `m`.
        ///
        /// # Safety
        /// `wide` is longer than `m`, and at most twice as long.
        pub unsafe fn montgomery_steps(wide: &mut [Limb], m: &[Limb], neg_inverse: Limb) {
            <$rows as rows::Rows>::reduce(wide, m, neg_inverse);
        }
    };
}
pub(in super::super) use define_kernels;

/// `x = x * y / R` modulo `m`, below `R`.
///
/// # Safety
/// `m` has 1 to 8 limbs and both pointers are valid for as many. With `SQUARE`, `y` equals `x`.
#[inline(never)]
pub unsafe fn montgomery_unrolled<const SQUARE: bool>(
    x: *mut Limb,
    y: *const Limb,
    m: &[Limb],
    neg_inverse: Limb,
) {
    macro_rules! lengths {
        ($($n:literal)*) => {
            match m.len() {
                // SAFETY: each pointer is valid for `m.len()` limbs, and the inputs are copied
                // before the output is written.
                $($n => unsafe {
                    let result = fixed::<$n, SQUARE>(*x.cast(), *y.cast(), &*m.as_ptr().cast(), neg_inverse);
                    x.cast::<[Limb; $n]>().write(result);
                },)*
                _ => unreachable!("no unrolled kernel of this length"),
            }
        };
    }
    lengths!(1 2 3 4 5 6 7 8)
}

/// With the length known, the compiler unrolls the rows and keeps them in registers.
#[cfg_attr(not(unoptimised), inline(always))]
fn fixed<const N: usize, const SQUARE: bool>(
    x: [Limb; N],
    y: [Limb; N],
    m: &[Limb; N],
    neg_inverse: Limb,
) -> [Limb; N] {
    let mut wide = [[0; N]; 2];
    if SQUARE {
        PlainRows::square(wide.as_flattened_mut(), &x);
    } else {
        PlainRows::product(wide.as_flattened_mut(), &x, &y);
    }
    PlainRows::reduce(wide.as_flattened_mut(), m, neg_inverse);
    let [parked, mut sum] = wide;
    let (mut carry, mut borrow) = (false, false);
    for (limb, parked) in sum.iter_mut().zip(parked) {
        (*limb, carry) = add_carry(*limb, parked, carry);
    }
    let mask = mask(carry.into());
    for (limb, modulus) in sum.iter_mut().zip(m) {
        (*limb, borrow) = sub_borrow(*limb, modulus & mask, borrow);
    }
    sum
}
