//! From digits to limbs: short pieces a chunk at a time, then joined in pairs by products.

use alloc::vec::Vec;

use super::super::{Engine, Limb, basic, mul, parallel};
use super::Chunk;
use super::powers::{self, Power};

/// `out` has a limb for each chunk of `digits`.
pub fn from_digits(e: Engine, out: &mut [Limb], digits: &[u8], chunk: Chunk) {
    if out.len() < e.thresholds.parse_recursive {
        return by_chunks(e, out, digits, chunk);
    }
    let powers =
        powers::ladder(e, chunk, out.len(), e.thresholds.parse_recursive / 2 + 1, |power, _, _| {
            power.to_vec()
        });
    by_halves(e, out, digits, chunk, &powers, &mut alloc::vec![0; out.len()]);
}

/// `scratch` is as long as `out`.
fn by_halves(
    e: Engine,
    out: &mut [Limb],
    digits: &[u8],
    chunk: Chunk,
    powers: &[Power<Vec<Limb>>],
    scratch: &mut [Limb],
) {
    let [power, smaller @ ..] = powers else { return by_chunks(e, out, digits, chunk) };
    let (high_digits, low_digits) = digits.split_at(digits.len() - power.chunks * chunk.digits);
    let ((low, high), (low_scratch, high_scratch)) =
        (out.split_at_mut(power.chunks), scratch.split_at_mut(power.chunks));
    parallel::join(
        4 * power.chunks,
        || by_halves(e, low, low_digits, chunk, smaller, low_scratch),
        || by_halves(e, high, high_digits, chunk, smaller, high_scratch),
    );
    let product = &mut scratch[..high.len() + power.value.len()];
    mul::mul(e, product, high, &power.value);
    high.fill(0);
    basic::add_assign(e, &mut out[power.zero_limbs..], product);
}

fn by_chunks(e: Engine, out: &mut [Limb], digits: &[u8], chunk: Chunk) {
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
