//! Radices that are powers of two: each digit is a run of `width` bits.
//!
//! Eight digits fill `width` whole bytes, so they move as one limb, spread or squeezed by halves.

use super::super::{Limb, basic};

/// `pattern` repeated every `period` bits.
const fn repeat(pattern: u64, period: u32) -> u64 {
    if period == 64 { pattern } else { pattern * (u64::MAX / ((1 << period) - 1)) }
}

/// The masks of the low `width`, `2 width` and `4 width` bits in every 16, 32 and 64.
fn masks(width: u32) -> [u64; 3] {
    [0, 1, 2].map(|level| repeat((1 << (width << level)) - 1, 16 << level))
}

pub fn to_digits(out: &mut [u8], a: &[Limb], width: u32) {
    let masks = masks(width);
    let eight_digits = |group: usize| {
        let mut x = basic::bits_at(a, group as u64 * u64::from(8 * width));
        for level in [2, 1, 0] {
            x = (x & masks[level]) | (x >> (width << level) & masks[level]) << (8 << level);
        }
        x.to_be_bytes()
    };
    let (top, groups) = out.as_rchunks_mut::<8>();
    for (index, group) in groups.iter_mut().rev().enumerate() {
        *group = eight_digits(index);
    }
    top.copy_from_slice(&eight_digits(groups.len())[8 - top.len()..]);
}

pub fn from_digits(out: &mut [Limb], digits: &[u8], width: u32) {
    let masks = masks(width);
    let (top, groups) = digits.as_rchunks::<8>();
    let top = top.iter().fold(0, |bytes, &digit| bytes << 8 | u64::from(digit));
    let mut limbs = out.iter_mut();
    let (mut pending, mut pending_bits) = (0u128, 0);
    for mut x in groups.iter().rev().map(|&group| u64::from_be_bytes(group)).chain([top]) {
        for (level, mask) in masks.into_iter().enumerate() {
            x = (x & mask) | (x >> (8 << level) & mask) << (width << level);
        }
        pending |= u128::from(x) << pending_bits;
        pending_bits += 8 * width;
        if pending_bits >= Limb::BITS {
            let Some(limb) = limbs.next() else { return };
            *limb = pending as Limb;
            (pending, pending_bits) = (pending >> Limb::BITS, pending_bits - Limb::BITS);
        }
    }
    if let Some(limb) = limbs.next() {
        *limb = pending as Limb;
    }
}
