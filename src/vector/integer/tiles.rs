//! Eight independent Montgomery products, one to a lane. Block `i` holds digit `i` of each number.
//!
//! Nothing crosses lanes, so this is the scalar algorithm with no shuffles. Numbers are cut into
//! tiles of `T <= 6` digits, whose products fit in registers. Tile column `c` gathers every pair of
//! tiles `(i, c - i)`, of the operands and of the quotient and modulus. In the low half it then
//! yields a tile of the quotient, and in the high half a tile of the result.

use super::super::unroll::unroll;
use super::unrolled::{Sums, Wide};
use crate::kernels::Block;
use crate::kernels::lanes::{DIGIT_BITS, DIGIT_MASK, Lanes};

type Tile<const T: usize> = [Block; T];

/// `x = x * y / R` modulo `m`, or `x^2 / R` with `SQUARE`, which ignores `y`. The result is below
/// `x y / R + m`, which must be at most `R`. `quotient` is scratch. All have as many tiles as `m`.
#[inline(always)]
pub fn product<L: Lanes, const T: usize, const SQUARE: bool>(
    l: L,
    x: &mut [Tile<T>],
    y: &[Tile<T>],
    m: &[Tile<T>],
    neg_inverse: L::Vector,
    quotient: &mut [Tile<T>],
) {
    let tiles = m.len();
    let mut pending = [l.zero(); T];
    for column in 0..2 * tiles - 1 {
        let first = (column + 1).saturating_sub(tiles);
        let mut sums = Sums::<L, T>::new(l);
        if SQUARE {
            add_pairs(l, &mut sums, &x[first..column.div_ceil(2)], &x[..=column - first]);
            add_diagonal(l, &mut sums, (column % 2 == 0).then(|| &x[column / 2]));
        } else {
            add_pairs(l, &mut sums, &x[first..tiles.min(column + 1)], &y[..=column - first]);
        }
        add_pairs(l, &mut sums, &quotient[first..tiles.min(column)], &m[..=column - first]);
        let mut wide = total(l, sums, pending);
        if column < tiles {
            clear_low_tile(l, &mut wide, &mut quotient[column], &m[0], neg_inverse);
        } else {
            // No later column reads this tile of `x`.
            wide[1][0] = l.add(wide[1][0], carry(l, &mut x[column - tiles], wide[0]));
        }
        pending = wide[1];
    }
    carry(l, &mut x[tiles - 1], pending);
}

/// Adds the products of `rising`, from its start, with `falling`, from its end.
#[inline(always)]
fn add_pairs<L: Lanes, const T: usize>(
    l: L,
    sums: &mut Sums<L, T>,
    rising: &[Tile<T>],
    falling: &[Tile<T>],
) {
    for (a, b) in rising.iter().zip(falling.iter().rev()) {
        unroll!(i < T, {
            let digit = l.load(&a[i]);
            unroll!(j < T, { sums.add(l, i + j, digit, l.load(&b[j])) });
        });
    }
}

/// Doubles `sums`, and adds the square of the tile on the diagonal if this column has one.
#[inline(always)]
fn add_diagonal<L: Lanes, const T: usize>(l: L, sums: &mut Sums<L, T>, tile: Option<&Tile<T>>) {
    let Some(a) = tile else { return sums.double(l) };
    unroll!(i < T, {
        unroll!(j < T, {
            if i < j {
                sums.add(l, i + j, l.load(&a[i]), l.load(&a[j]));
            }
        });
    });
    sums.double(l);
    unroll!(i < T, { sums.add(l, 2 * i, l.load(&a[i]), l.load(&a[i])) });
}

/// The uncarried digits of `sums`, with `pending` added to the low tile.
#[inline(always)]
fn total<L: Lanes, const T: usize>(l: L, sums: Sums<L, T>, pending: [L::Vector; T]) -> Wide<L, T> {
    let Sums { low: mut wide, high } = sums;
    unroll!(i < T, {
        wide[0][i] = l.add(wide[0][i], pending[i]);
        if i > 0 {
            wide[0][i] = l.add(wide[0][i], high[0][i - 1]);
        }
        let below = high.as_flattened()[T + i - 1];
        // No product has its low half in the last column.
        wide[1][i] = if i + 1 < T { l.add(wide[1][i], below) } else { below };
    });
    wide
}

/// Adds the multiple of the modulus's lowest tile `m` that clears the low tile of `wide`.
#[inline(always)]
fn clear_low_tile<L: Lanes, const T: usize>(
    l: L,
    wide: &mut Wide<L, T>,
    quotient: &mut Tile<T>,
    m: &Tile<T>,
    neg_inverse: L::Vector,
) {
    let wide = wide.as_flattened_mut();
    unroll!(i < T, {
        let digit = l.mul_low(l.zero(), wide[i], neg_inverse);
        quotient[i] = l.to_block(digit);
        // The lowest product rounds this column up to a multiple of the radix, so it is not needed.
        let carry = l.shr(l.add(wide[i], l.splat(DIGIT_MASK)), DIGIT_BITS as u32);
        unroll!(j < T, {
            if j > 0 {
                wide[i + j] = l.mul_low(wide[i + j], digit, l.load(&m[j]));
            }
        });
        wide[i + 1] = l.add(wide[i + 1], l.mul_high(carry, digit, l.load(&m[0])));
        unroll!(j < T, {
            if j > 0 {
                wide[i + j + 1] = l.mul_high(wide[i + j + 1], digit, l.load(&m[j]));
            }
        });
    });
}

/// Writes the digits of `sums` and returns the carry out.
#[inline(always)]
fn carry<L: Lanes, const T: usize>(l: L, tile: &mut Tile<T>, sums: [L::Vector; T]) -> L::Vector {
    let mut carry = l.zero();
    unroll!(i < T, {
        let sum = l.add(sums[i], carry);
        tile[i] = l.to_block(l.and(sum, l.splat(DIGIT_MASK)));
        carry = l.shr(sum, DIGIT_BITS as u32);
    });
    carry
}
