//! Reading one entry of a table without showing which: every entry is read, and masked.

use core::array::from_fn;

use super::Backend;
use super::ifma::lanes::Lanes;
use super::ifma::{Block, with_lanes};

const MOST_ENTRIES: usize = 32;

/// All ones at `index` and zero elsewhere. An optimiser that knew that could skip the other loads.
#[inline(always)]
fn masks(index: u64) -> [u64; MOST_ENTRIES] {
    let mut masks = [0; MOST_ENTRIES];
    for (entry, mask) in masks.iter_mut().enumerate() {
        *mask = ((entry as u64 ^ index).wrapping_sub(1) as i64 >> 63) as u64;
    }
    *core::hint::black_box(&masks)
}

impl Backend {
    /// Copies entry `index` of `table`, which holds 8, 16 or 32 entries as long as `out`.
    pub fn select(self, out: &mut [Block], table: &[Block], index: u64) {
        assert!([8, 16, MOST_ENTRIES].map(|entries| entries * out.len()).contains(&table.len()));
        if let Some(unit) = self.vector_unit() {
            return with_lanes!(unit, |l| {
                scan(
                    out,
                    table,
                    index,
                    #[inline(always)]
                    |found, block, mask| {
                        l.to_block(l.or(l.load(&found), l.and(l.load(block), l.splat(mask))))
                    },
                )
            });
        }
        let (out, table) = (Block::flatten_mut(out), Block::flatten(table));
        self.vectorised(
            #[inline(always)]
            || scan(out, table, index, |found, limb, mask| found | limb & mask),
        );
    }
}

/// `merge` adds a masked word to what was found. Each pass over `out` takes eight entries.
#[inline(always)]
fn scan<T: Copy + Default>(
    out: &mut [T],
    mut table: &[T],
    index: u64,
    merge: impl Fn(T, &T, u64) -> T,
) {
    let (masks, len) = (masks(index), out.len());
    for (pass, &masks) in masks.as_chunks::<8>().0.iter().enumerate() {
        let Some(group) = table.split_off(..8 * len) else { return };
        let entries: [_; 8] = from_fn(|entry| &group[entry * len..][..len]);
        for position in 0..len {
            let mut found = if pass == 0 { T::default() } else { out[position] };
            for (entry, mask) in entries.into_iter().zip(masks) {
                found = merge(found, &entry[position], mask);
            }
            out[position] = found;
        }
    }
}
