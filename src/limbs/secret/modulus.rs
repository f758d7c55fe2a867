//! Montgomery arithmetic for a secret odd modulus `m` of `n` limbs, with `R = B^n`.
//!
//! A *residue* is `x R` modulo `m`, below `m`, in `n` limbs.

use zeroize::Zeroizing;

use super::super::{Engine, Limb, mul};
use super::{Limbs, assign_if, bits, padded, zeroed};
use crate::kernels::montgomery::FixedKernels;
use crate::kernels::word;

pub struct OddModulus {
    pub(super) e: Engine,
    pub(super) m: Limbs,
    /// `-1 / m` modulo `B`.
    pub(super) neg_inverse: Zeroizing<Limb>,
    /// The residue of `R`.
    pub(super) radix: Limbs,
}

impl OddModulus {
    /// The lowest bit of `m` is taken to be set.
    pub fn new(e: Engine, m: &[Limb]) -> Self {
        let n = m.len();
        let neg_inverse = Zeroizing::new(word::inverse(m[0] | 1).wrapping_neg());
        let mut modulus = OddModulus { e, m: padded(m, n), neg_inverse, radix: zeroed(0) };
        modulus.m[0] |= 1;
        // Modulo a multiple of `m` that has its top bit set, `R` is just its negative, and doubling
        // needs one subtraction. So the length of `m` in bits stays secret too.
        let multiple = bits::shl_by_secret(e, &modulus.m, bits::leading_zeros(&modulus.m));
        let (mut x, mut spare) = (zeroed(n), zeroed(n));
        e.sub_assign(&mut x, &multiple);
        for _ in 0..n {
            let carry = e.shl_assign(&mut x, 1);
            subtract_if_not_less(e, &mut x, carry, &multiple, &mut spare);
        }
        // This is 2^n R. Six squarings give R^2 and a seventh R^3, which a reduction brings to `m` or less.
        (0..7).for_each(|_| modulus.product(&mut x, None));
        modulus.radix = modulus.divided_by_radix(&x);
        modulus
    }

    pub fn len(&self) -> usize {
        self.m.len()
    }

    /// The residue of a number of any length.
    pub fn enter(&self, number: &[Limb]) -> Limbs {
        let n = self.len();
        let mut parts = number.chunks(n).rev().map(|part| {
            let mut wide = zeroed(2 * n);
            self.e.mul_schoolbook(&mut wide[..n + part.len()], &self.radix, part);
            self.reduce(&mut wide)
        });
        let top = parts.next().unwrap_or_else(|| zeroed(n));
        parts.fold(top, |mut above, part| {
            self.mul_assign(&mut above, &self.radix);
            self.add_assign(&mut above, &part);
            above
        })
    }

    /// The residue of 1.
    pub fn one(&self) -> Limbs {
        self.divided_by_radix(&self.radix)
    }

    /// `x / R` modulo `m`, below `m`, for `x < m R` of up to `2n` limbs. Of a residue, it is the value.
    pub fn divided_by_radix(&self, x: &[Limb]) -> Limbs {
        self.reduce(&mut padded(x, 2 * self.len()))
    }

    /// The same of exactly `2n` limbs, which it destroys.
    pub(super) fn reduce(&self, wide: &mut [Limb]) -> Limbs {
        let mut out = zeroed(self.len());
        self.reduce_into(&mut out, wide);
        out
    }

    fn reduce_into(&self, out: &mut [Limb], wide: &mut [Limb]) {
        let carry = self.e.montgomery_overflowing(out, wide, &self.m, *self.neg_inverse);
        subtract_if_not_less(self.e, out, carry, &self.m, wide);
    }

    pub fn add_assign(&self, x: &mut [Limb], y: &[Limb]) {
        let carry = self.e.add_assign(x, y);
        self.with_scratch(|scratch| subtract_if_not_less(self.e, x, carry, &self.m, scratch));
    }

    pub fn sub_assign(&self, x: &mut [Limb], y: &[Limb]) {
        let borrow = self.e.sub_assign(x, y);
        self.e.add_mul_limb(x, &self.m, core::hint::black_box(borrow));
    }

    /// `x = x y / R` modulo `m`, below `m`. Only `y` has to be below `m`.
    #[inline]
    pub fn mul_assign(&self, x: &mut [Limb], y: &[Limb]) {
        self.product(x, Some(y));
    }

    /// The same of a residue and itself.
    pub fn square_assign(&self, x: &mut [Limb]) {
        self.product(x, None);
    }

    pub fn negated(&self, x: &[Limb]) -> Limbs {
        let mut negated = zeroed(self.len());
        self.sub_assign(&mut negated, x);
        negated
    }

    /// Any factors below `R` give a result below `R`. It makes no ring, which would add a fifth to a
    /// short product.
    #[inline(always)]
    fn product(&self, x: &mut [Limb], y: Option<&[Limb]>) {
        match (FixedKernels::new(*self.e, self.len()), y) {
            (Some(kernels), Some(y)) => kernels.mul(x, y, &self.m, *self.neg_inverse),
            (Some(kernels), None) => kernels.square(x, 1, &self.m, *self.neg_inverse),
            (None, _) => self.with_scratch(|wide| {
                mul::scalar(self.e, wide, x, y);
                self.reduce_into(x, wide);
            }),
        }
    }

    /// Calls `work` with `2n` limbs. For a short modulus, allocating them would cost more than a product.
    #[inline(always)]
    fn with_scratch(&self, work: impl FnOnce(&mut [Limb])) {
        let (len, mut stack, mut heap) = (2 * self.len(), [0; 16], None);
        work(match stack.get_mut(..len) {
            Some(limbs) => limbs,
            None => heap.insert(zeroed(len)),
        });
    }
}

/// Subtracts `m` from `x`, whose next bit is `carry`, unless that would make it negative.
pub fn subtract_if_not_less(
    e: Engine,
    x: &mut [Limb],
    carry: Limb,
    m: &[Limb],
    scratch: &mut [Limb],
) {
    let difference = &mut scratch[..x.len()];
    let borrow = e.sub(difference, x, m);
    assign_if(carry | (borrow ^ 1), x, difference);
}
