//! Division by multiplying with an inverse, which Newton's method finds.
//!
//! The *inverse* of a `k`-limb number `d` with its top bit set has `k + 1` limbs and is within 2 of
//! `B^2k / d`. It only makes the estimates; each remainder is computed exactly and corrects them.

use alloc::vec;
use alloc::vec::Vec;

use super::super::mul::{self, wrapped};
use super::super::{Engine, Limb, basic};
use super::recursive;

/// The limbs of quotient to find at a time. Halving the inverse saves more than a second block costs.
pub fn block_len(quotient_len: usize, n: usize) -> usize {
    let least = if 3 * quotient_len > n { 2 } else { 1 };
    quotient_len.div_ceil(quotient_len.div_ceil(n).max(least))
}

/// The inverse of the top `k >= 2` limbs of `d`.
pub fn inverse_for(e: Engine, d: &[Limb], k: usize) -> Vec<Limb> {
    let d = &d[d.len() - k..];
    let mut x = vec![0; k + 1];
    if k < e.thresholds.div_reused_inverse {
        let mut dividend = vec![Limb::MAX; 2 * k + 1];
        dividend[2 * k] = 0;
        recursive::div_rem(e, &mut x, &mut dividend, d);
        return x;
    }
    // With `error = B^(k + h) - d * rough`, the step is `rough * B^(k - h) + rough * error / B^2h`.
    // It squares the relative error, which `2h > k` makes negligible; truncation adds less than 2.
    let h = k / 2 + 1;
    let rough = inverse_for(e, d, h);
    let (mut power, mut error) = (vec![0; k + h + 1], vec![0; k + 1]);
    power[k + h] = 1;
    wrapped::small_difference(e, &mut error, &power, d, &rough);
    let negative = error[k] >> 63 == 1;
    if negative {
        basic::negate(&mut error);
    }
    let correction = &mut power[..k + 3];
    mul::mul(e, correction, &rough, &error[h - 1..]);
    x[k - h..].copy_from_slice(&rough);
    let apply = if negative { basic::sub_assign } else { basic::add_assign };
    apply(e, &mut x, &correction[h + 1..]);
    x
}

/// Divides in the shared form, given the inverse of the top limbs of `d`.
pub fn div_rem(e: Engine, quotient: &mut [Limb], a: &mut [Limb], d: &[Limb], inverse: &[Limb]) {
    let (n, k) = (d.len(), inverse.len() - 1);
    let mut scratch = vec![0; (2 * k).max(n + 1)];
    for (index, digit) in quotient.chunks_mut(k).enumerate().rev() {
        let j = digit.len();
        let window = &mut a[index * k..][..n + j];
        // The inverse's top limb is at most 2, and leaving it out keeps the product at a round size.
        let product = &mut scratch[..2 * j];
        mul::mul(e, product, &window[n..], &inverse[k - j..k]);
        digit.copy_from_slice(&product[j..]);
        if e.add_mul_limb(digit, &window[n..], inverse[k]) != 0 {
            digit.fill(Limb::MAX);
        }

        // The estimate is off by a few at most, so the remainder fits in one limb more than `d`.
        let rest = &mut scratch[..n + 1];
        wrapped::small_difference(e, rest, window, digit, d);
        while rest[n] >> 63 == 1 {
            basic::add_assign(e, rest, d);
            basic::sub_limb(digit, 1);
        }
        while rest[n] != 0 || basic::compare(&rest[..n], d).is_ge() {
            basic::sub_assign(e, rest, d);
            basic::add_limb(digit, 1);
        }
        window[..n].copy_from_slice(&rest[..n]);
    }
}
