//! Reading one entry of a table without showing which: every entry is read, and masked.

use super::integer::with_lanes;
use crate::kernels::lanes::Lanes;
use crate::kernels::{Backend, Block};

const MOST_ENTRIES: usize = 32;

/// All ones at `index` and zero elsewhere. An optimiser that knew that could skip the other loads.
#[inline(always)]
fn masks(index: u64) -> [u64; 8] {
    let mut masks = [0; 8];
    for (entry, mask) in masks.iter_mut().enumerate() {
        *mask = ((entry as u64 ^ index).wrapping_sub(1) as i64 >> 63) as u64;
    }
    *core::hint::black_box(&masks)
}

impl Backend {
    /// Copies entry `index` of `table`, which holds 8, 16 or 32 entries as long as `out`.
    pub fn select(self, out: &mut [Block], table: &[Block], index: u64) {
        assert!([8, 16, MOST_ENTRIES].map(|entries| entries * out.len()).contains(&table.len()));
        if let Some(unit) = self.integer_unit() {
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
        self.vectorised(
            #[inline(always)]
            || {
                scan(
                    out,
                    table,
                    index,
                    #[inline(always)]
                    |mut found, block, mask| {
                        found
                            .0
                            .iter_mut()
                            .zip(block.0)
                            .for_each(|(found, limb)| *found |= limb & mask);
                        found
                    },
                )
            },
        );
    }
}

/// `merge` adds a masked block to what was found. Each pass over `out` takes eight entries.
#[inline(always)]
fn scan(
    out: &mut [Block],
    mut table: &[Block],
    index: u64,
    merge: impl Fn(Block, &Block, u64) -> Block,
) {
    let len = out.len();
    for pass in 0..MOST_ENTRIES / 8 {
        let Some(group) = table.split_off(..8 * len) else { return };
        let (masks, mut entries) = (masks(index ^ (8 * pass as u64)), [group; 8]);
        for (number, entry) in entries.iter_mut().enumerate() {
            *entry = &group[number * len..][..len];
        }
        for position in 0..len {
            let mut found = if pass == 0 { Block::default() } else { out[position] };
            for entry in 0..8 {
                found = merge(found, &entries[entry][position], masks[entry]);
            }
            out[position] = found;
        }
    }
}
