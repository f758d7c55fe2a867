//! From limbs to digits.

use super::super::div::by_limb::LimbDivisor;
use super::super::{Engine, Limb, basic, scratch};
use super::Chunk;

/// `out` holds a whole number of chunks, enough for `a`.
pub fn to_digits(_e: Engine, out: &mut [u8], a: &[Limb], chunk: Chunk) {
    let divisor = LimbDivisor::new(chunk.power);
    scratch::with(a.len(), |mut rest| {
        rest.copy_from_slice(a);
        for digits in out.rchunks_mut(chunk.digits) {
            write_chunk(digits, divisor.div_rem_assign(rest), chunk.radix);
            let len = basic::trim(rest).len();
            rest = &mut rest[..len];
        }
    });
}

#[inline]
fn write_chunk(out: &mut [u8], mut value: Limb, radix: Limb) {
    if radix == 10 {
        const E8: Limb = 100_000_000;
        out[..3].copy_from_slice(&eight_decimals(value / (E8 * E8))[5..]);
        out[3..11].copy_from_slice(&eight_decimals(value / E8 % E8));
        out[11..19].copy_from_slice(&eight_decimals(value % E8));
        return;
    }
    for digit in out.iter_mut().rev() {
        (value, *digit) = (value / radix, (value % radix) as u8);
    }
}

/// Splits a number below 10^8 in two, four and eight parts, side by side in one word. The
/// multipliers divide exactly by 100 below 10^4, and by 10 below 100.
#[inline]
fn eight_decimals(value: u64) -> [u8; 8] {
    let fours = (value / 10_000) << 32 | (value % 10_000);
    let hundreds = (fours * 5243) >> 19 & 0x7f_0000_007f;
    let twos = hundreds << 16 | (fours - hundreds * 100);
    let tens = (twos * 103) >> 10 & 0x000f_000f_000f_000f;
    (tens << 8 | (twos - tens * 10)).to_be_bytes()
}
