//! From digits to limbs.

use super::super::{Engine, Limb, basic};
use super::Chunk;

/// `out` has a limb for each chunk of `digits`.
pub fn from_digits(e: Engine, out: &mut [Limb], digits: &[u8], chunk: Chunk) {
    for (done, digits) in digits.rchunks(chunk.digits).rev().enumerate() {
        out[done] = e.mul_limb_assign(&mut out[..done], chunk.power);
        basic::add_limb(&mut out[..=done], read_chunk(digits, chunk.radix));
    }
}

#[inline]
fn read_chunk(digits: &[u8], radix: Limb) -> Limb {
    let (top, eights) = if radix == 10 { digits.as_rchunks::<8>() } else { (digits, &[][..]) };
    let value = top.iter().fold(0, |value, &digit| value * radix + Limb::from(digit));
    eights.iter().fold(value, |value, &eight| value * 100_000_000 + eight_decimals(eight))
}

/// Joins neighbouring digits, then pairs, then fours, side by side in one word.
#[inline]
fn eight_decimals(digits: [u8; 8]) -> u64 {
    let ones = u64::from_le_bytes(digits);
    let twos = (ones.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (twos.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
    fours.wrapping_mul(10_000 << 32 | 1) >> 32
}
