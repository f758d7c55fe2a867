//! The powers of the radix at which a long number is cut in two, and each half again.

use alloc::vec;
use alloc::vec::Vec;

use super::super::{Engine, Limb, basic, mul};
use super::Chunk;

/// `chunk.power^chunks = value * B^zero_limbs`. In decimal, 30% of the limbs are such zeros.
pub struct Power<T> {
    pub chunks: usize,
    pub zero_limbs: usize,
    pub value: T,
}

/// The powers for a half of `total` chunks, a quarter, and so on, until the pieces are shorter than
/// `threshold >= 2`. `prepare` is given each value, its chunks, and the number of cuts it will make.
pub fn ladder<T>(
    e: Engine,
    chunk: Chunk,
    total: usize,
    threshold: usize,
    prepare: impl Fn(&[Limb], usize, usize) -> T,
) -> Vec<Power<T>> {
    let twos = chunk.power.trailing_zeros();
    let mut powers = Vec::new();
    let mut odd_power = vec![1];
    for level in (1..=total.ilog2()).rev() {
        let chunks = total >> level;
        let mut next = vec![0; 2 * odd_power.len() + 1];
        mul::square(e, &mut next[..2 * odd_power.len()], &odd_power);
        if chunks % 2 == 1 {
            e.mul_limb_assign(&mut next, chunk.power >> twos);
        }
        next.truncate(basic::trim(&next).len());
        odd_power = next;
        if total >> (level - 1) >= threshold {
            let (zero_limbs, bits) = basic::locate(chunks as u64 * u64::from(twos));
            let mut shifted = vec![0; odd_power.len() + 1];
            basic::shl(e, &mut shifted, &odd_power, bits.into());
            powers.push(Power {
                chunks,
                zero_limbs,
                value: prepare(basic::trim(&shifted), chunks, 1 << (level - 1)),
            });
        }
    }
    powers.reverse();
    powers
}
