//! Estimates of roots of degree 3 and more, from the leading bits alone.
//!
//! A root of `p` bits depends on little more than the top `p` bits of the number. So logarithms give
//! its first 60 bits, Newton's method doubles them, and every power on the way is cut to the
//! precision in hand. For the cube root of 2, the step from 1.25 adds `(2 - 1.25^3) / (3 * 1.25^2)`
//! and gives 1.26, where the truth is 1.25992.
//!
//! Let `y` be the real root, scaled by a power of two to lie from `2^(p - 1)` to `2^p`. An *estimate*
//! to `p` bits is an integer `r` with `r <= y < r + SHORTFALL`.

use core::ops::Range;

use super::{Engine, Limb, basic, div, mul, scratch};
use crate::kernels::word::{join, mul_add, mul_wide, split};
use crate::kernels::word_division::div_wide;

pub const SHORTFALL: Limb = 8;
pub const FIRST_BITS: u64 = 60;
/// Bits below the last place of a step, which absorb the excess of an approximate quotient.
const FINE_BITS: u64 = div::MOST_EXCESS.ilog2() as u64 + 1;

/// The limbs of an estimate, with room to add [`SHORTFALL`].
pub fn estimate_len(precision: u64) -> usize {
    limbs_for(precision + 1)
}

fn limbs_for(bits: u64) -> usize {
    bits.div_ceil(64) as usize
}

/// Writes the estimate to `precision >= FIRST_BITS` bits of the root of degree `n >= 3` of a trimmed
/// nonzero `x`. `out` has [`estimate_len`] limbs.
pub fn estimate(e: Engine, out: &mut [Limb], x: &[Limb], n: u64, precision: u64) {
    // A step has at most `out.len() / 2 + 1` limbs, and a power is cut to `out.len() + 2`.
    let (step, kept) = (out.len() / 2 + 1, out.len() + 2);
    scratch::with(6 * step + 2 * (2 * kept + 1), |scratch| {
        refine(e, out, x, n, precision, scratch)
    });
}

/// From an estimate `r` to `h` bits, Newton's step adds `(y^n - r^n) / (n r^(n - 1))`. That passes `y`
/// by at most `n (y - r)^2 / r < n 2^(8 - h)`, which `h` is chosen to keep below 1 in the new last
/// place. Cutting the power adds less than 1, and the approximate division of cut operands less than
/// 1 more. Rounding takes off less than 2. So 3 less than the result is an estimate.
fn refine(
    e: Engine,
    out: &mut [Limb],
    x: &[Limb],
    n: u64,
    precision: u64,
    mut scratch: &mut [Limb],
) {
    if precision == FIRST_BITS {
        return out[0] = first_estimate(x, n);
    }
    let known = (precision + 9 + u64::from(n.ilog2())).div_ceil(2).max(FIRST_BITS);
    debug_assert!(known < precision, "a power of this degree would not fit in memory");
    let new = precision - known;
    refine(e, &mut out[..estimate_len(known)], x, n, known, scratch);
    let root = basic::trim(&out[..estimate_len(known)]);

    // The step is below `2^(new + 4)`.
    let (k, kept) = (limbs_for(new + 4 + FINE_BITS), limbs_for(precision + 4) + 1);
    let m = limbs_for(new + 7 + FINE_BITS);
    let [step, divisor, dividend, term, lower, spare] =
        [k, m, k + m, k + m, 2 * kept + 1, 2 * kept + 1]
            .map(|len| scratch::take(&mut scratch, len));
    let (lower, spare, place, cut) = leading_power(e, [lower, spare], root, n - 1, kept);
    let power = &mut spare[..place.len() + root.len()];
    mul::mul(e, power, &lower[place.clone()], root);
    lower[place.end] = e.mul_limb_assign(&mut lower[place.clone()], n);
    let slope = basic::trim(&lower[place.start..=place.end]);

    let dropped = basic::bit_len(slope) as i64 - 64 * m as i64;
    let from = dropped - (new + FINE_BITS) as i64;
    let root_scale = known as i64 - basic::bit_len(x).div_ceil(n) as i64;
    window(divisor, slope, dropped);
    // Above these limbs, the two terms cancel.
    window(dividend, x, from + cut - root_scale * n as i64);
    window(term, power, from);
    e.sub_assign(dividend, term);
    debug_assert!(basic::compare(&dividend[k..], divisor).is_lt());
    div::approximate(e, step, dividend, divisor);

    let (shifted, rounded) = (&mut spare[..out.len()], &mut term[..k.min(out.len())]);
    window(shifted, root, -(new as i64));
    window(rounded, step, FINE_BITS as i64);
    basic::add(e, out, shifted, rounded);
    basic::sub_limb(out, 3);
}

/// `out = a / 2^from`, rounded down, modulo the length of `out`.
fn window(out: &mut [Limb], a: &[Limb], from: i64) {
    // A negative index wraps to one far past the end.
    let (first, shift) = (from.div_euclid(64) as usize, from.rem_euclid(64));
    let limb = |index: usize| a.get(first.wrapping_add(index)).copied().unwrap_or(0);
    let mut low = limb(0);
    for (index, out) in out.iter_mut().enumerate() {
        let high = limb(index + 1);
        (*out, low) = ((join(low, high) >> shift) as Limb, high);
    }
}

/// The top `kept` limbs of `base^exponent`, for an exponent of 2 or more, in two buffers of over twice
/// that. Returns the buffer with them, the other, where they lie, and how many bits were cut.
///
/// A cut loses under `B^(1 - kept)` of the value, and later squarings multiply that. In all, the
/// result is short by less than `2 exponent B^(1 - kept)` of it.
#[inline]
fn leading_power<'a>(
    e: Engine,
    [mut held, mut spare]: [&'a mut [Limb]; 2],
    base: &[Limb],
    exponent: u64,
    kept: usize,
) -> (&'a mut [Limb], &'a mut [Limb], Range<usize>, i64) {
    let (mut place, mut cut) = (0..base.len(), 0);
    held[place.clone()].copy_from_slice(base);
    for bit in (0..exponent.ilog2()).rev() {
        cut *= 2;
        for squares in [true, false].into_iter().take(1 + (exponent >> bit & 1) as usize) {
            let value = &held[place];
            let product =
                &mut spare[..value.len() + if squares { value.len() } else { base.len() }];
            if squares {
                mul::square(e, product, value)
            } else {
                mul::mul(e, product, value, base)
            }
            let len = basic::trim(product).len();
            place = len.saturating_sub(kept)..len;
            cut += 64 * place.start as i64;
            (held, spare) = (spare, held);
        }
    }
    (held, spare, place, cut)
}

/// The estimate to [`FIRST_BITS`] bits, as `exp(ln(x) / n)` in fractions of 64 bits.
///
/// Every operation rounds down. In units of `2^-64`, the logarithm of the mantissa is short by less
/// than 12, its share with that of the exponent by less than 6, and the exponential by less than 32.
pub fn first_estimate(x: &[Limb], n: u64) -> Limb {
    const LN_2: Limb = 0xb172_17f7_d1cf_79ab;
    const ONE: Limb = 1 << 62;
    /// `1/3, 1/5, 1/7, ...` and `1/2!, 1/3!, 1/4!, ...`
    const SERIES: [[Limb; 18]; 2] = {
        let (mut series, mut factorial, mut i) = ([[0; 18]; 2], 1, 0);
        while i < 18 {
            factorial *= i as Limb + 2;
            (series[0][i], series[1][i]) = (Limb::MAX / (2 * i as Limb + 3), Limb::MAX / factorial);
            i += 1;
        }
        series
    };
    let times = |a, b| split(mul_wide(a, b)).1;
    let sum = |terms: &[Limb; 18], at| terms.iter().rfold(0, |rest, term| term + times(rest, at));

    let bits = basic::bit_len(x);
    let mantissa = basic::bits_at(x, bits.saturating_sub(63)) << 63u64.saturating_sub(bits);
    // `ln m = 2 (z + z^3 / 3 + z^5 / 5 + ...)`, where `z = (m - 1) / (m + 1)` is below 1/3.
    let z = div_wide(0, mantissa - ONE, mantissa + ONE).0;
    let square = times(z, z);
    let log = 2 * (z + times(times(z, square), sum(&SERIES[0], square)));
    let (low, high) = mul_add((bits - 1) % n, LN_2, log, 0);
    let share = div_wide(low, high, n).0;
    let fraction = share + times(times(share, share), sum(&SERIES[1], share));
    1 << (FIRST_BITS - 1) | fraction >> (65 - FIRST_BITS)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    /// A root is rarely near enough to an integer to show a broken bound, so this checks the bound.
    #[test]
    fn estimates_keep_their_bound() {
        for n in [3, 4, 5, 7, 16, 31, 100] {
            let precisions = FIRST_BITS..FIRST_BITS + 6000 / u64::from(n);
            check(60, n as usize, (shape(), 1..40usize, precisions), |(x, len, most)| {
                let x = x.trimmed(len);
                let bits = basic::bit_len(&x).div_ceil(n.into());
                for (e, precision) in
                    Engine::all().zip([most, FIRST_BITS, most].into_iter().cycle())
                {
                    let mut r = Guarded::dirty(estimate_len(precision));
                    estimate(e, &mut r, &x, n.into(), precision);
                    let y_power = reference(&x) << (precision * u64::from(n));
                    let power = |r: Reference| r.pow(n) << (bits * u64::from(n));
                    assert!(
                        power(r.value()) <= y_power && y_power < power(r.value() + 5u8),
                        "{e:?}"
                    );
                }
            });
        }
    }
}
