//! Powers with no modulus.

use super::super::{Engine, Limb, basic, mul, scratch};
use crate::kernels::word::{mul_add, mul_wide, split};

/// Calls `work` with the trimmed power of a trimmed nonzero `base`, to a nonzero `exponent`. The
/// exponent times the base's bits must fit a `u64`.
#[inline]
pub fn with_power<R>(
    e: Engine,
    base: &[Limb],
    exponent: Limb,
    work: impl FnOnce(&[Limb]) -> R,
) -> R {
    if base == [1] {
        return work(base);
    }
    // A product is written with up to two limbs more than its value has.
    let room = basic::locate(basic::bit_len(base) * exponent).0.saturating_add(2);
    scratch::with_uncleared(room.saturating_mul(2), |both| work(power(e, both, base, exponent)))
}

/// Squares from the exponent's top bit down, between the two halves of `both`.
fn power<'a>(e: Engine, both: &'a mut [Limb], base: &[Limb], exponent: Limb) -> &'a [Limb] {
    let (mut power, mut spare) = both.split_at_mut(both.len() / 2);
    let (mut bits, mut len) = (exponent.ilog2(), base.len());
    if let [limb] = *base {
        // The first steps fit in registers.
        let (mut low, mut high) = (limb, 0);
        while bits > 0 && high == 0 {
            let factor = if exponent >> (bits - 1) & 1 == 1 { limb } else { 1 };
            let square = split(mul_wide(low, low));
            let (first, carry) = split(mul_wide(square.0, factor));
            let (second, 0) = mul_add(square.1, factor, carry, 0) else { break };
            (low, high, bits) = (first, second, bits - 1);
        }
        (power[0], power[1]) = (low, high);
        len += usize::from(power[1] != 0);
    } else {
        power[..len].copy_from_slice(base);
    }
    for bit in (0..bits).rev() {
        mul::square(e, &mut spare[..2 * len], &power[..len]);
        len = 2 * len - usize::from(spare[2 * len - 1] == 0);
        if exponent >> bit & 1 == 0 {
            (power, spare) = (spare, power);
            continue;
        }
        match *base {
            [limb] => power[len] = e.mul_limb(&mut power[..len], &spare[..len], limb),
            _ => mul::mul(e, &mut power[..len + base.len()], &spare[..len], base),
        }
        len += base.len() - usize::from(power[len + base.len() - 1] == 0);
    }
    &power[..len]
}
