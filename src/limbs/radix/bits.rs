//! Radices that are powers of two: each digit is a run of `width` bits.
//!
//! Eight digits fill `width` whole bytes, so they move as one limb, spread or squeezed by halves.

use super::super::{Limb, basic};

/// The masks of the low `width`, `2 width` and `4 width` bits in every 16, 32 and 64.
#[inline(always)]
fn masks(width: u32) -> [u64; 3] {
    let low = |bits: u32| (1 << bits) - 1;
    [low(width) * 0x0001_0001_0001_0001, low(2 * width) * 0x0000_0001_0000_0001, low(4 * width)]
}

/// The eight digits at the bottom of `x`.
#[inline(always)]
fn spread(mut x: u64, width: u32, masks: [u64; 3]) -> [u8; 8] {
    for level in [2, 1, 0] {
        x = (x & masks[level]) | (x >> (width << level) & masks[level]) << (8 << level);
    }
    x.to_be_bytes()
}

pub fn to_digits(out: &mut [u8], a: &[Limb], width: u32) {
    if width != 4 {
        return to_digits_of_any_width(out, a, width);
    }
    // In hexadecimal every shift is a constant, and no digit straddles two limbs.
    #[inline(always)]
    fn sixteen_digits(out: &mut [u8; 16], limb: Limb) {
        out[..8].copy_from_slice(&spread(limb >> 32, 4, masks(4)));
        out[8..].copy_from_slice(&spread(limb, 4, masks(4)));
    }
    let (top, groups) = out.as_rchunks_mut::<16>();
    groups.iter_mut().rev().zip(a).for_each(|(group, &limb)| sixteen_digits(group, limb));
    let mut rest = a.get(groups.len()).copied().unwrap_or(0);
    for digit in top.iter_mut().rev() {
        (*digit, rest) = (rest as u8 % 16, rest / 16);
    }
}

fn to_digits_of_any_width(out: &mut [u8], a: &[Limb], width: u32) {
    let masks = masks(width);
    let eight_digits =
        |group: usize| spread(basic::bits_at(a, group as u64 * u64::from(8 * width)), width, masks);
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
