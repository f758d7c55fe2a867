//! The binary gcd, for numbers in registers.

use core::hint::select_unpredictable;

use crate::kernels::word::{join, split};
use crate::kernels::word_division::div_double;

/// A subtraction removes about two bits, so one division closes a gap wider than this faster.
pub(super) const GAP_BITS: usize = 8;

/// For odd numbers whose low limbs differ: the odd part of their distance, the smaller number, and how
/// many twos the distance had.
#[inline(always)]
pub(super) fn double_step(x: u128, y: u128) -> (u128, u128, u32) {
    // The distance has the trailing zeros of `x ^ y`, so counting them need not wait for it.
    let twos = ((x ^ y) as u64).trailing_zeros();
    let (difference, swaps) = x.overflowing_sub(y);
    let ((low, high), sign) = (split(difference), u64::from(swaps).wrapping_neg());
    // The low limb is not zero, so negating it carries nothing.
    let (low, high) = ((low ^ sign).wrapping_sub(sign), high ^ sign);
    let odd = join(low >> twos | high << (64 - twos), high >> twos);
    (odd, select_unpredictable(swaps, x, y), twos)
}

pub fn gcd_of_double_limbs(x: u128, y: u128) -> u128 {
    let (small, mut large) = (x.min(y), x.max(y));
    if small == 0 {
        return large;
    }
    if large >> GAP_BITS > small {
        large = div_double(large, small).1;
        if large == 0 {
            return small;
        }
    }
    let twos = (small | large).trailing_zeros();
    let (mut x, mut y) = (small >> small.trailing_zeros(), large >> large.trailing_zeros());
    if x == 1 || y == 1 {
        return 1 << twos;
    }
    while (x | y) >> 64 != 0 {
        if x as u64 == y as u64 {
            return gcd_of_double_limbs(x.abs_diff(y), x.min(y)) << twos;
        }
        (x, y, _) = double_step(x, y);
    }
    let (mut x, mut y) = (x as u64, y as u64);
    while let differing @ 1.. = x ^ y {
        (x, y) = (x.abs_diff(y) >> differing.trailing_zeros(), x.min(y));
    }
    u128::from(x) << twos
}

/// The gcd of each pair, of which one number may be zero.
///
/// A step waits on the one before it, and the end of the loop is a branch that misses. So a second
/// pair in the same loop costs little. A finished pair stays at its odd gcd and zero.
#[cfg(feature = "rational")]
#[inline(always)]
pub fn gcds_of_limbs<const N: usize>(mut pairs: [[u64; 2]; N]) -> [u64; N] {
    let mut twos = [0; N];
    for ([x, y], twos) in pairs.iter_mut().zip(&mut twos) {
        let (small, mut large) = (*x.min(y), *x.max(y));
        if large >> GAP_BITS > small && small != 0 {
            large %= small;
        }
        *twos = (small | large).trailing_zeros();
        [*x, *y] = [small, large].map(|limb| limb.wrapping_shr(limb.trailing_zeros()));
    }
    loop {
        let mut unfinished = 0;
        for [x, y] in &mut pairs {
            let (distance, smaller) = (x.abs_diff(*y), *x.min(y));
            unfinished |= smaller;
            (*x, *y) = (distance.wrapping_shr((*x ^ *y).trailing_zeros()), smaller);
        }
        if unfinished == 0 {
            return core::array::from_fn(|index| pairs[index][0] << twos[index]);
        }
    }
}

#[test]
fn pairs_whose_low_limbs_agree() {
    for low in [1, 3, 105, 1 << 63 | 21, u64::MAX] {
        for (a, b, twos) in (0..40).flat_map(|a| (0..=a).flat_map(move |b| [(a, b, 0), (a, b, 5)]))
        {
            let [x, y] = [a, b].map(|high| join(low, high) << twos);
            assert_eq!(gcd_of_double_limbs(x, y), num_integer::gcd(x, y), "{x} {y}");
        }
    }
}
