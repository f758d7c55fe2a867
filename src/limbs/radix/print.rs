//! From limbs to digits: cut in two by division until the pieces are short, then a chunk at a time.

use super::super::div::Divisor;
use super::super::div::by_limb::LimbDivisor;
use super::super::{Engine, Limb, basic, parallel, scratch};
use super::Chunk;
use super::powers::{self, Power};

/// `out` holds a whole number of chunks, enough for `a`.
pub fn to_digits(e: Engine, out: &mut [u8], a: &[Limb], chunk: Chunk) {
    scratch::with(a.len(), |copy| {
        copy.copy_from_slice(a);
        if a.len() < e.thresholds.print_recursive {
            return by_chunks(out, copy, chunk);
        }
        let prepare = |power: &[Limb], chunks, uses| Divisor::new(e, power, chunks, uses);
        let powers = powers::ladder(
            e,
            chunk,
            out.len() / chunk.digits,
            e.thresholds.print_recursive,
            prepare,
        );
        by_halves(e, out, copy, chunk, &powers);
    });
}

fn by_halves(e: Engine, out: &mut [u8], a: &mut [Limb], chunk: Chunk, powers: &[Power<Divisor>]) {
    let [power, smaller @ ..] = powers else { return by_chunks(out, a, chunk) };
    let (high_digits, low_digits) = out.split_at_mut(out.len() - power.chunks * chunk.digits);
    let len = basic::trim(a).len();
    let mut quotient =
        alloc::vec![0; (len + 1).saturating_sub(power.zero_limbs + power.value.len())];
    if !quotient.is_empty() {
        power.value.div_rem_assign(e, &mut quotient, &mut a[power.zero_limbs..len]);
    }
    parallel::join(
        4 * len,
        || by_halves(e, high_digits, &mut quotient, chunk, smaller),
        || by_halves(e, low_digits, &mut a[..len], chunk, smaller),
    );
}

fn by_chunks(out: &mut [u8], a: &mut [Limb], chunk: Chunk) {
    // With the radix a constant, nothing is shifted and nothing divides.
    if chunk.radix == 10 {
        divide_out(out, a, Chunk::DECIMAL, const { LimbDivisor::new(Chunk::DECIMAL.power) });
    } else {
        divide_out(out, a, chunk, LimbDivisor::new(chunk.power));
    }
}

#[inline(always)]
fn divide_out(out: &mut [u8], a: &mut [Limb], chunk: Chunk, divisor: LimbDivisor) {
    let mut end = out.len();
    let mut put = |value| {
        // A pass may give more chunks than there are; those are zero.
        if let Some(start) = end.checked_sub(chunk.digits) {
            write_chunk(&mut out[start..end], value, chunk.radix);
            end = start;
        }
    };
    let mut len = basic::trim(a).len();
    while len > 4 {
        divisor.div_rem_repeatedly::<4>(&mut a[..len]).into_iter().for_each(&mut put);
        len = basic::trim(&a[..len]).len();
    }
    while len > 0 {
        put(divisor.div_rem_assign(&mut a[..len]));
        len -= usize::from(a[len - 1] == 0);
    }
    out[..end].fill(0);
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
