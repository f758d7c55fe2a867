//! Long division, a quotient limb at a time.
//!
//! Dividing the top three limbs of what is left by the top two of the divisor gives a quotient limb
//! that is right, or very rarely one too large.

use super::super::{Engine, Limb};
use super::reciprocal::PairReciprocal;
use crate::kernels::word::{join, split};

/// Divides in the shared form, by two limbs or more; `reciprocal` is that of the top two.
pub fn div_rem(
    e: Engine,
    quotient: &mut [Limb],
    a: &mut [Limb],
    d: &[Limb],
    reciprocal: PairReciprocal,
) {
    let n = d.len();
    let d_low = &d[..n - 2];
    // The top two limbs of what is left stay in registers.
    let mut top = join(a[a.len() - 2], a[a.len() - 1]);
    for (i, digit) in quotient.iter_mut().enumerate().rev() {
        let window = &mut a[i..i + n];
        if top == reciprocal.divisor {
            // The estimate would overflow, and `B - 1` is exact.
            window[n - 1] = split(top).0;
            e.sub_mul_limb(window, d, Limb::MAX);
            (*digit, top) = (Limb::MAX, join(window[n - 2], window[n - 1]));
            continue;
        }
        let (estimate, rest) = reciprocal.div_rem(window[n - 2], top);
        let low = &mut window[..n - 2];
        let negative;
        (top, negative) = rest.overflowing_sub(e.sub_mul_limb(low, d_low, estimate).into());
        *digit = estimate;
        if negative {
            top =
                top.wrapping_add(reciprocal.divisor).wrapping_add(e.add_assign(low, d_low).into());
            *digit -= 1;
        }
    }
    (a[n - 2], a[n - 1]) = split(top);
}
