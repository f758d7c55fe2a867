//! The binary gcd, for numbers in registers.

pub fn gcd_of_double_limbs(x: u128, y: u128) -> u128 {
    let (small, mut large) = (x.min(y), x.max(y));
    if small == 0 {
        return large;
    }
    // Subtraction gains about two bits a step, so a large gap is worth a division.
    if large >> 16 > small {
        large %= small;
        if large == 0 {
            return small;
        }
    }
    let twos = (small | large).trailing_zeros();
    let (mut x, mut y) = (small >> small.trailing_zeros(), large >> large.trailing_zeros());
    // The difference has the same trailing zeros in either order, so counting them need not wait.
    while (x | y) >> 64 != 0 {
        let low = (x as u64).wrapping_sub(y as u64);
        if x == y {
            return x << twos;
        }
        let distance = x.abs_diff(y);
        y = x.min(y);
        x = if low != 0 {
            distance >> (low.trailing_zeros() % 64)
        } else {
            distance >> distance.trailing_zeros()
        };
    }
    let (mut x, mut y) = (x as u64, y as u64);
    while x != y {
        (x, y) = (x.abs_diff(y) >> x.wrapping_sub(y).trailing_zeros(), x.min(y));
    }
    u128::from(x) << twos
}
