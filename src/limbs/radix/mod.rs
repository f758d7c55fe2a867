//! Conversion to and from digits in a radix of 2 to 256.
//!
//! Digits are values, not characters, and the most significant comes first. Other radices than
//! powers of two work on *chunks*: as many digits as fit in a limb.

mod bits;
mod fraction;
mod parse;
mod powers;
mod print;
#[cfg(test)]
mod tests;
mod write;

pub use parse::short_decimal;

use super::{Engine, Limb, basic};

/// The largest power of a radix that fits in a limb.
#[derive(Clone, Copy, Debug)]
struct Chunk {
    radix: Limb,
    digits: usize,
    power: Limb,
}

impl Chunk {
    const DECIMAL: Chunk = Chunk::compute(10);

    const fn compute(radix: Limb) -> Chunk {
        let digits = Limb::MAX.ilog(radix);
        Chunk { radix, digits: digits as usize, power: radix.pow(digits) }
    }

    #[inline]
    fn of(radix: u32) -> Chunk {
        static CHUNKS: [Chunk; 257] = {
            let (mut chunks, mut radix) = ([Chunk::DECIMAL; 257], 2);
            while radix < chunks.len() {
                (chunks[radix], radix) = (Chunk::compute(radix as Limb), radix + 1);
            }
            chunks
        };
        if radix == 10 { Chunk::DECIMAL } else { CHUNKS[radix as usize] }
    }

    /// Enough chunks for a number of `bits` bits.
    #[inline]
    fn count_for_bits(self, bits: u64) -> usize {
        // Dividing by a constant is much faster.
        (if self.radix == 10 {
            bits.div_ceil(63)
        } else {
            bits.div_ceil(self.power.ilog2().into())
        }) as usize
    }
}

/// Room enough for [`to_digits`] of a trimmed `a`.
#[inline]
pub fn digits_bound(a: &[Limb], radix: u32) -> usize {
    let bits = basic::bit_len(a).max(1);
    if radix == 16 {
        return bits.div_ceil(4) as usize;
    } else if radix.is_power_of_two() {
        return bits.div_ceil(radix.ilog2().into()) as usize;
    }
    let chunk = Chunk::of(radix);
    chunk.count_for_bits(bits) * chunk.digits
}

/// How many digits a trimmed `a` has, or one more, from its length in bits alone. It is exact if the radix
/// is a power of two. Zero has one digit.
#[cfg(feature = "internals")]
#[inline]
pub fn digits_estimate(a: &[Limb], radix: u32) -> usize {
    digits_for_bits(basic::bit_len(a).max(1), radix) as usize
}

/// `bits / log2(radix)`, rounded up. It may be too large by 2^-60 of itself before that.
#[cfg(feature = "internals")]
#[inline]
pub fn digits_for_bits(bits: u64, radix: u32) -> u64 {
    /// `2^64 / log2(radix)`, too large by less than 2^-60 of itself.
    static DIGITS_PER_BIT: [Limb; 257] = {
        let (mut table, mut radix) = ([0; 257], 3u64);
        while radix < 257 {
            // Squaring a number from 1 to 2 doubles its logarithm, and so shows the next bit of that.
            let (mut log, mut mantissa) = (radix.ilog2() as u128, radix << radix.leading_zeros());
            let mut places = 0;
            while places < 63 {
                let square = mantissa as u128 * mantissa as u128;
                let bit = square >> 127;
                (log, mantissa, places) =
                    (log << 1 | bit, (square >> (63 + bit)) as Limb, places + 1);
            }
            (table[radix as usize], radix) = (((1 << 127) / log + 1) as Limb, radix + 1);
        }
        table
    };
    match radix {
        2 => bits,
        _ if radix.is_power_of_two() => bits.div_ceil(radix.ilog2().into()),
        _ => ((u128::from(bits) * u128::from(DIGITS_PER_BIT[radix as usize])) >> 64) as u64 + 1,
    }
}

/// Fills `out`, of [`digits_bound`] bytes, with the digits of a trimmed `a` after leading zeros.
pub fn to_digits(e: Engine, out: &mut [u8], a: &[Limb], radix: u32) {
    if radix.is_power_of_two() {
        bits::to_digits(out, a, radix.ilog2());
    } else {
        print::to_digits(e, out, a, Chunk::of(radix));
    }
}

/// Room enough for [`from_digits`] of this many digits.
#[inline]
pub fn limbs_bound(digits: usize, radix: u32) -> usize {
    if radix.is_power_of_two() {
        (digits as u64 * u64::from(radix.ilog2())).div_ceil(64) as usize
    } else if radix == 10 {
        digits.div_ceil(Chunk::DECIMAL.digits)
    } else {
        digits.div_ceil(Chunk::of(radix).digits)
    }
}

/// Fills `out`, of [`limbs_bound`] limbs, with the value of `digits`, each of them below `radix`.
pub fn from_digits(e: Engine, out: &mut [Limb], digits: &[u8], radix: u32) {
    if radix.is_power_of_two() {
        bits::from_digits(out, digits, radix.ilog2());
    } else {
        parse::from_digits(e, out, digits, Chunk::of(radix));
    }
}
