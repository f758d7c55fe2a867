//! Telling most numbers from squares by their residues.

use super::Limb;

/// [`may_be_square`] depends only on the number modulo this.
pub const PERIOD: Limb = 128 * ((1 << 48) - 1);

/// `false` proves that `a` is no square. Of other numbers, one in 1000 passes.
#[inline]
pub fn may_be_square(a: &[Limb]) -> bool {
    is_square_modulo::<128>(a.first().copied().unwrap_or(0)) && passes_odd_moduli(a)
}

fn passes_odd_moduli(a: &[Limb]) -> bool {
    let folded = if let [limb] = *a { limb } else { fold_to_48_bits(a) };
    is_square_modulo::<63>(folded)
        && is_square_modulo::<65>(folded)
        && is_square_modulo::<17>(folded)
        && is_square_modulo::<97>(folded)
        && is_square_modulo::<241>(folded)
        && is_square_modulo::<257>(folded)
}

#[inline]
pub fn is_square_modulo<const M: u64>(x: u64) -> bool {
    let squares = const {
        let (mut squares, mut root) = ([0u64; 5], 0);
        while root < M {
            squares[(root * root % M / 64) as usize] |= 1 << (root * root % M % 64);
            root += 1;
        }
        squares
    };
    squares[(x % M / 64) as usize] >> (x % M % 64) & 1 == 1
}

/// A number congruent to `a` modulo `2^48 - 1`, which 63, 65, 17, 97, 241 and 257 divide.
fn fold_to_48_bits(a: &[Limb]) -> u64 {
    // Modulo that, the places of the limbs are worth 1, 2^16 and 2^32 in turn.
    let (triples, rest) = a.as_chunks::<3>();
    let mut sums = [0, 1, 2].map(|i| rest.get(i).map_or(0, |&limb| u128::from(limb)));
    for triple in triples {
        sums = [0, 1, 2].map(|i| sums[i] + u128::from(triple[i]));
    }
    let fold = |x: u128| (x % (1 << 48) + (x >> 48) % (1 << 48) + (x >> 96)) as u64;
    fold((0..3).map(|i| u128::from(fold(sums[i])) << (16 * i)).sum())
}
