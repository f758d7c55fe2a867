//! The digits of one chunk.

use super::super::Limb;
use super::Chunk;
use crate::kernels::word::{mul_wide, split};
use crate::kernels::word_division::div_wide;

/// `out` is as long as the chunk, and `value` fits in it.
#[inline(always)]
pub fn write_chunk(out: &mut [u8], value: Limb, chunk: Chunk) {
    if chunk.radix == 10 {
        const BILLION: Limb = 1_000_000_000;
        // Each entry has a spare byte in front, which the next write covers.
        let mut put_nine = |end: usize, nine: Limb| {
            let nine = nine as u32;
            for (index, three) in
                [nine % 1000, nine / 1000 % 1000, nine / 1_000_000].into_iter().enumerate()
            {
                out[end - 3 * index - 4..][..4]
                    .copy_from_slice(&THREE_DECIMALS[three as usize % 1024]);
            }
        };
        put_nine(19, value % BILLION);
        put_nine(10, value / BILLION % BILLION);
        out[0] = (value / (BILLION * BILLION)) as u8;
        return;
    }
    // This lies from `value / power` to below `(value + 1) / power`, so it starts with the same digits.
    let mut fraction = div_wide(0, value, chunk.power).0 + 1;
    for digit in out {
        let whole;
        (fraction, whole) = split(mul_wide(fraction, chunk.radix));
        *digit = whole as u8;
    }
}

static THREE_DECIMALS: [[u8; 4]; 1024] = {
    let (mut table, mut n) = ([[0; 4]; 1024], 0);
    while n < 1000 {
        table[n] = [0, (n / 100) as u8, (n / 10 % 10) as u8, (n % 10) as u8];
        n += 1;
    }
    table
};
