//! Checked entry points of the schoolbook, division and Montgomery kernels.
//!
//! For a modulus `m` of `n` limbs, `R` is 2^(64 n) and `neg_inverse` is `-1 / m` modulo 2^64.
//! Montgomery results are congruent to the true ones and below `R`, but may exceed `m`: that is
//! enough to chain them, and it spares a comparison.

use super::{Backend, Limb, dispatch};

/// The longest operands that have unrolled kernels.
pub const UNROLLED_LIMBS: usize = 8;

impl Backend {
    /// `out = a * b`, where `a` is no shorter than `b` and `b` is not empty.
    #[inline(always)]
    pub fn mul_schoolbook(self, out: &mut [Limb], a: &[Limb], b: &[Limb]) {
        assert!(a.len() >= b.len() && !b.is_empty() && out.len() == a.len() + b.len());
        // SAFETY: the backend proves the CPU features, and the lengths are checked.
        unsafe { dispatch!(self, mul_schoolbook(out, a, b)) }
    }

    /// `out = a^2`, where `a` is not empty.
    #[inline]
    pub fn square_schoolbook(self, out: &mut [Limb], a: &[Limb]) {
        assert!(!a.is_empty() && out.len() == 2 * a.len());
        // SAFETY: the backend proves the CPU features, and the lengths are checked.
        unsafe { dispatch!(self, square_schoolbook(out, a)) }
    }

    /// Finds the top limbs of a quotient by long division, and returns how many are left to find. It
    /// stops at a rare case, and does nothing unless there is a kernel for the length of `d`.
    ///
    /// `d` has its top bit set and exceeds the top `d.len()` limbs of `a`, as it still does for the
    /// shorter division that is left. `inverse` is `floor((B^3 - 1) / t) - B` for its top two limbs `t`.
    ///
    /// With `CUTS`, a row may ignore all but as many top limbs of `d` as there are rows left and one more,
    /// and as many low limbs of `a`. The top of `a` may then equal what is left of `d`.
    #[inline(always)]
    #[cfg_attr(not(native_kernels = "x86_64"), allow(unused_variables))]
    pub fn division_rows<const CUTS: bool>(
        self,
        quotient: &mut [Limb],
        a: &mut [Limb],
        d: &[Limb],
        inverse: Limb,
    ) -> usize {
        let rows = quotient.len();
        assert!(a.len() == rows + d.len());
        #[cfg(native_kernels = "x86_64")]
        if self.has_native_kernels()
            && rows > 0
            && (2..=super::native::DIVISOR_LIMBS).contains(&d.len())
        {
            // SAFETY: the backend proves the CPU features, and the lengths are checked.
            return unsafe { super::native::division_rows(quotient, a, d, inverse, CUTS) };
        }
        rows
    }

    /// `out = wide / R` modulo `m`, destroying the `2n` limbs of `wide`. If `wide < R`, the result
    /// is at most `m`.
    #[inline]
    pub fn montgomery_reduce(
        self,
        out: &mut [Limb],
        wide: &mut [Limb],
        m: &[Limb],
        neg_inverse: Limb,
    ) {
        if self.montgomery_overflowing(out, wide, m, neg_inverse) != 0 {
            self.sub_assign(out, m);
        }
    }

    /// [`Self::montgomery_reduce`] without its subtraction, and so without a branch on any value.
    /// Returns the bit above `out`.
    #[inline]
    pub fn montgomery_overflowing(
        self,
        out: &mut [Limb],
        wide: &mut [Limb],
        m: &[Limb],
        neg_inverse: Limb,
    ) -> Limb {
        self.montgomery_steps(wide, m, neg_inverse);
        let (parked, high) = wide.split_at(m.len());
        self.add(out, high, parked)
    }

    /// Adds to `wide` the multiple of `m` that clears as many low limbs as `m` is shorter, which is at
    /// most its length. The carries are parked in those limbs, and belong `m.len()` higher.
    #[inline]
    pub fn montgomery_steps(self, wide: &mut [Limb], m: &[Limb], neg_inverse: Limb) {
        assert!(m.len() < wide.len() && wide.len() <= 2 * m.len());
        // SAFETY: the backend proves the CPU features, and the lengths are checked.
        unsafe { dispatch!(self, montgomery_steps(wide, m, neg_inverse)) };
    }

    /// `x = x * y / R` modulo `m`, with `2n` limbs of scratch if `n` exceeds [`UNROLLED_LIMBS`].
    #[inline]
    pub fn montgomery_mul(
        self,
        x: &mut [Limb],
        y: &[Limb],
        m: &[Limb],
        neg_inverse: Limb,
        scratch: &mut [Limb],
    ) {
        assert!(!m.is_empty() && x.len() == m.len() && y.len() == m.len());
        if m.len() > UNROLLED_LIMBS {
            self.mul_schoolbook(scratch, x, y);
            return self.montgomery_reduce(x, scratch, m, neg_inverse);
        }
        // SAFETY: the backend proves the CPU features, and all hold the same 1 to 8 limbs.
        unsafe {
            dispatch!(
                self,
                montgomery_unrolled::<false>(x.as_mut_ptr(), y.as_ptr(), m, neg_inverse)
            )
        }
    }

    /// `x = x^2 / R` modulo `m`, with `2n` limbs of scratch if `n` exceeds [`UNROLLED_LIMBS`].
    #[inline]
    pub fn montgomery_square(
        self,
        x: &mut [Limb],
        m: &[Limb],
        neg_inverse: Limb,
        scratch: &mut [Limb],
    ) {
        assert!(!m.is_empty() && x.len() == m.len());
        if m.len() > UNROLLED_LIMBS {
            self.square_schoolbook(scratch, x);
            return self.montgomery_reduce(x, scratch, m, neg_inverse);
        }
        let x = x.as_mut_ptr();
        // SAFETY: the backend proves the CPU features, and both hold the same 1 to 8 limbs.
        unsafe { dispatch!(self, montgomery_unrolled::<true>(x, x, m, neg_inverse)) }
    }
}
