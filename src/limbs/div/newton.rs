//! Division by multiplying with an inverse, which Newton's method finds.
//!
//! The *inverse* of a `k`-limb number `d` with its top bit set has `k + 1` limbs and is within 2 of
//! `B^2k / d`. It only makes the estimates; each remainder is computed exactly and corrects them.

use super::super::mul::{self, wrapped};
use super::super::{Engine, Limb, basic, scratch};

/// The limbs of quotient to find at a time. A shorter inverse saves more than the extra blocks cost,
/// the more so while products are quadratic.
pub fn block_len(e: Engine, quotient_len: usize, n: usize) -> usize {
    let longest = if quotient_len > 2 * n {
        n
    } else if n < e.thresholds.mul_transform {
        n / 4 + 1
    } else {
        n / 2 + 1
    };
    quotient_len.div_ceil(quotient_len.div_ceil(longest))
}

/// Fills `x` with the inverse of the top `x.len() - 1 >= 2` limbs of `d`.
pub fn inverse(e: Engine, x: &mut [Limb], d: &[Limb]) {
    let k = x.len() - 1;
    let d = &d[d.len() - k..];
    if k < e.thresholds.div_recursive {
        return scratch::with(2 * k + 1, |dividend| {
            dividend[..2 * k].fill(Limb::MAX);
            super::normalised(e, x, dividend, d);
        });
    }
    // With `error = B^(k + h) - d * rough`, the step is `rough * B^(k - h) + rough * error / B^2h`.
    // It squares the relative error, which `2h > k` makes negligible; truncation adds less than 2.
    let h = k / 2 + 1;
    let (low, rough) = x.split_at_mut(k - h);
    low.fill(0);
    inverse(e, rough, d);
    refine(e, x, d, h);
}

/// Newton's step. It is a function of its own to keep its scratch out of the recursion's frames.
#[inline(never)]
fn refine(e: Engine, x: &mut [Limb], d: &[Limb], h: usize) {
    let k = d.len();
    scratch::with(2 * k + h + 2, |scratch| {
        let (rough, (power, error)) = (&x[k - h..], scratch.split_at_mut(k + h + 1));
        power[k + h] = 1;
        wrapped::small_difference(e, error, power, d, rough);
        let negative = error[k] >> 63 == 1;
        if negative {
            basic::negate(error);
        }
        let correction = &mut power[..k + 3];
        mul::mul(e, correction, rough, &error[h - 1..]);
        let apply = if negative { basic::sub_assign } else { basic::add_assign };
        apply(e, x, &correction[h + 1..]);
    });
}

/// Divides in the shared form, given the inverse of the top limbs of `d`.
pub fn div_rem(e: Engine, quotient: &mut [Limb], a: &mut [Limb], d: &[Limb], inverse: &[Limb]) {
    let len = (2 * inverse.len()).max(d.len() + 1);
    scratch::with(len, |scratch| by_blocks(e, quotient, a, d, inverse, scratch));
}

fn by_blocks(
    e: Engine,
    quotient: &mut [Limb],
    a: &mut [Limb],
    d: &[Limb],
    inverse: &[Limb],
    scratch: &mut [Limb],
) {
    let (n, k) = (d.len(), inverse.len() - 1);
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
