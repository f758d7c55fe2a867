//! The binary gcd, for numbers in registers.

use core::hint::select_unpredictable;

use crate::kernels::word_division::div_double;

#[cold]
#[inline(never)]
fn odd_part(x: u128) -> u128 {
    x >> x.trailing_zeros()
}

pub fn gcd_of_double_limbs(x: u128, y: u128) -> u128 {
    let (small, mut large) = (x.min(y), x.max(y));
    if small == 0 {
        return large;
    }
    // Subtraction gains about two bits a step, so a large gap is worth a division.
    if large >> 8 > small {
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
    // The difference has the same trailing zeros in either order, so counting them need not wait.
    while (x | y) >> 64 != 0 {
        let (difference, swaps) = x.overflowing_sub(y);
        let distance = select_unpredictable(swaps, difference.wrapping_neg(), difference);
        y = select_unpredictable(swaps, x, y);
        x = match difference as u64 {
            0 if difference == 0 => return y << twos,
            0 => odd_part(distance),
            low => distance >> (low.trailing_zeros() % 64),
        };
    }
    let (mut x, mut y) = (x as u64, y as u64);
    while x != y {
        (x, y) = (x.abs_diff(y) >> x.wrapping_sub(y).trailing_zeros(), x.min(y));
    }
    u128::from(x) << twos
}
