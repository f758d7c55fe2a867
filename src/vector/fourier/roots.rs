//! The roots of unity for each node of the tree, made by integer arithmetic.
//!
//! The root of the tree is node 1, and node `h` has children `2h` and `2h + 1`. Node `h` is modulo
//! `x^n - s^4`, and its four grandchildren modulo `x^(n/4)` less `s`, `-s`, `i s` and `-i s`. The table
//! holds `s`, `s^2` and `s^3`, the same for every length.
//!
//! A root is a product of up to 19 numbers with 62 bits of fraction, rounded to 53. That last rounding
//! costs up to `0.71 u`. A test checks that every root is within the `0.8 u` that the bound assumes.

use alloc::borrow::Cow;

use crate::kernels::{Block, GrowingTable};

/// The most levels of a transform. The last two use the roots of the nodes above them.
pub const MAX_LEVELS: u32 = 16;
/// Four nodes in a row keep each of their six numbers side by side.
pub const GROUP_WORDS: usize = 24;
const GROUP_BLOCKS: usize = GROUP_WORDS / Block::WORDS;

const fn table_len(levels: u32) -> usize {
    GROUP_BLOCKS << (levels - 3)
}

#[inline]
pub fn table(levels: u32) -> Cow<'static, [Block]> {
    static TABLE: GrowingTable<{ table_len(MAX_LEVELS) }> = GrowingTable::new();
    TABLE.prefix(table_len(levels), fill)
}

#[cold]
fn fill(blocks: &mut [Block], first: usize) {
    let groups = Block::flatten_mut(blocks).chunks_exact_mut(GROUP_WORDS);
    for (group, words) in (first / GROUP_BLOCKS..).zip(groups) {
        for node in (4 * group).max(1)..4 * group + 4 {
            let s = Fixed::at(angle(node));
            let square = s.times(s);
            let parts = [s, square, square.times(s)].map(Fixed::to_floats);
            for (index, part) in parts.as_flattened().iter().enumerate() {
                words[4 * index + node % 4] = part.to_bits();
            }
        }
    }
}

/// Angles are in units of a whole turn over two to this power.
pub const TURN_BITS: u32 = MAX_LEVELS + 2;

/// The angle of a node's `s`. A child's is half its parent's, plus an eighth of a turn for the second.
pub const fn angle(node: usize) -> u32 {
    let level = node.ilog2();
    let reversed = (node as u32).reverse_bits() >> (31 - level) >> 1;
    (4 * reversed + 1) << (TURN_BITS - 4 - level)
}

/// `s^(4 power)` for a node of level 3 or less. Multiples of a quarter turn are exact.
#[inline]
pub fn modulus_power(node: usize, power: usize) -> [f64; 2] {
    const STEP: u32 = 1 << (TURN_BITS - 5);
    static POWERS: [[f64; 2]; 32] = {
        let (mut powers, mut index) = ([[0.0; 2]; 32], 0);
        while index < 32 {
            powers[index] = Fixed::at(index as u32 * STEP).to_floats();
            index += 1;
        }
        powers
    };
    debug_assert!(node < 16);
    POWERS[(4 * angle(node) / STEP) as usize * power % 32]
}

/// A complex number with 62 bits of fraction.
#[derive(Clone, Copy)]
struct Fixed(i64, i64);

const ONE: i64 = 1 << 62;

impl Fixed {
    /// The root for each bit of an angle, by halving: `cos = sqrt((1 + cos 2a) / 2)`, and
    /// `sin = sin 2a / (2 cos)`.
    const OF_BITS: [Fixed; TURN_BITS as usize] = {
        let (mut roots, mut bit) = ([Fixed(-ONE, 0); TURN_BITS as usize], TURN_BITS as usize - 2);
        roots[bit] = Fixed(0, ONE);
        while bit > 0 {
            let Fixed(cos, sin) = roots[bit];
            let doubled = (((ONE + cos) as u128) << 63).isqrt();
            bit -= 1;
            roots[bit] = Fixed(
                doubled.div_ceil(2) as i64,
                (((sin as u128) << 63) / doubled).div_ceil(2) as i64,
            );
        }
        roots
    };

    const fn at(mut angle: u32) -> Fixed {
        let mut root = Fixed(ONE, 0);
        while angle != 0 {
            root = root.times(Self::OF_BITS[angle.trailing_zeros() as usize]);
            angle &= angle - 1;
        }
        root
    }

    const fn times(self, other: Fixed) -> Fixed {
        let (a, b, c, d) = (self.0 as i128, self.1 as i128, other.0 as i128, other.1 as i128);
        let half = ONE as i128 / 2;
        Fixed(((a * c - b * d + half) >> 62) as i64, ((a * d + b * c + half) >> 62) as i64)
    }

    /// Rounding first leaves the floats nothing to round, in any mode.
    const fn to_floats(self) -> [f64; 2] {
        const UNIT: f64 = 1.0 / (1u64 << 53) as f64;
        [((self.0 + 256) >> 9) as f64 * UNIT, ((self.1 + 256) >> 9) as f64 * UNIT]
    }
}
