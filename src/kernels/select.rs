//! Reading one entry of a table without showing which: every entry is read, and masked.

use core::array::from_fn;

use super::Backend;
use super::ifma::lanes::Lanes;
use super::ifma::{Block, with_lanes};

const MOST_ENTRIES: usize = 32;

/// All ones at `index` and zero elsewhere. An optimiser that knew that could skip the other loads.
#[inline(always)]
fn masks(index: u64) -> [u64; MOST_ENTRIES] {
    core::hint::black_box(from_fn(|entry| {
        ((entry as u64 ^ index).wrapping_sub(1) as i64 >> 63) as u64
    }))
}

impl Backend {
    /// Copies entry `index` of `table`, which holds 8, 16 or 32 entries as long as `out`.
    pub fn select(self, out: &mut [Block], table: &[Block], index: u64) {
        let width = out.len();
        assert!([8, 16, MOST_ENTRIES].map(|entries| entries * width).contains(&table.len()));
        if let Some(unit) = self.vector_unit() {
            return with_lanes!(unit, |l| {
                let masks = masks(index);
                out.fill(Block::default());
                for (entries, masks) in table.chunks(8 * width).zip(masks.as_chunks::<8>().0) {
                    for (position, block) in out.iter_mut().enumerate() {
                        let mut found = l.load(block);
                        for (entry, &mask) in masks.iter().enumerate() {
                            found = l.or(
                                found,
                                l.and(l.load(&entries[entry * width + position]), l.splat(mask)),
                            );
                        }
                        *block = l.to_block(found);
                    }
                }
            });
        }
        let (out, table) = (Block::flatten_mut(out), Block::flatten(table));
        self.vectorised(
            #[inline(always)]
            || {
                let (masks, len) = (masks(index), out.len());
                out.fill(0);
                for (entries, &masks) in table.chunks(8 * len).zip(masks.as_chunks::<8>().0) {
                    add_masked(out, from_fn(|entry| &entries[entry * len..][..len]), masks);
                }
            },
        );
    }
}

#[inline(always)]
fn add_masked(out: &mut [u64], entries: [&[u64]; 8], masks: [u64; 8]) {
    for (position, limb) in out.iter_mut().enumerate() {
        *limb = (0..8).fold(*limb, |found, entry| found | entries[entry][position] & masks[entry]);
    }
}
