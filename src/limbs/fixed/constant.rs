//! What the compiler evaluates for a constant modulus. It cannot run the kernels.

use super::super::{Limb, basic};
use super::{FixedRing, padded};
use crate::kernels::montgomery;
use crate::kernels::word::{self, LIMB_BITS};

impl<const N: usize> FixedRing<N> {
    /// [`Self::new`] for the compiler to evaluate. It works a bit at a time.
    pub const fn constant(m: [Limb; N]) -> Self {
        let one = doubled(reduced_once(padded(&[1]), false, &m), N * LIMB_BITS, &m);
        let radix_squared = doubled(one, N * LIMB_BITS, &m);
        let bits = basic::bit_len(basic::trim(&m)) as usize;
        FixedRing { m: montgomery::Modulus::new(m), bits, one, radix_squared }
    }

    /// The form of a number or of its negative, or `None` unless the number is below `m`.
    pub const fn enter_constant(&self, negative: bool, number: &[Limb; N]) -> Option<[Limb; N]> {
        let (m, mut factor) = (self.modulus(), self.radix_squared);
        if !difference(number, m).1 {
            return None;
        }
        if negative {
            factor = difference(m, &factor).0;
        }
        // Montgomery's product, a row at a time. With its top bit, the sum stays below `2m`.
        let (mut sum, mut top, mut row) = ([0; N], false, 0);
        while row < N {
            let low = number[row].wrapping_mul(factor[0]).wrapping_add(sum[0]);
            let quotient = low.wrapping_mul(self.m.neg_inverse);
            let (mut carries, mut index) = ([0; 2], 0);
            while index < N {
                let mut limb;
                (limb, carries[0]) =
                    word::mul_add(number[row], factor[index], sum[index], carries[0]);
                (limb, carries[1]) = word::mul_add(quotient, m[index], limb, carries[1]);
                // The lowest limb is zero, and the next takes its place.
                sum[index.saturating_sub(1)] = limb;
                index += 1;
            }
            (sum[N - 1], top) = word::add_carry(carries[0], carries[1], top);
            row += 1;
        }
        Some(reduced_once(sum, top, m))
    }
}

/// `a - b`, and the borrow out.
const fn difference<const N: usize>(a: &[Limb; N], b: &[Limb; N]) -> ([Limb; N], bool) {
    let (mut out, mut borrow, mut index) = ([0; N], false, 0);
    while index < N {
        (out[index], borrow) = word::sub_borrow(a[index], b[index], borrow);
        index += 1;
    }
    (out, borrow)
}

/// `x` modulo `m`, where `x` has the further bit `top` and is below `2m`.
const fn reduced_once<const N: usize>(x: [Limb; N], top: bool, m: &[Limb; N]) -> [Limb; N] {
    let (less, borrow) = difference(&x, m);
    if top || !borrow { less } else { x }
}

/// `2^count x` modulo `m`, for an `x` below `m`.
const fn doubled<const N: usize>(mut x: [Limb; N], mut count: usize, m: &[Limb; N]) -> [Limb; N] {
    while count > 0 {
        let (mut carry, mut index) = (false, 0);
        while index < N {
            (x[index], carry) = (x[index] << 1 | carry as Limb, x[index] >> 63 == 1);
            index += 1;
        }
        (x, count) = (reduced_once(x, carry, m), count - 1);
    }
    x
}
