//! Reading one entry of a table without showing which: every entry is read, and masked.

use super::integer::with_lanes;
use crate::kernels::lanes::Lanes;
use crate::kernels::{Backend, Block};

const MOST_ENTRIES: usize = 32;

/// All ones at `index` and zero elsewhere.
#[inline(always)]
fn masks(index: u64) -> [u64; MOST_ENTRIES] {
    let mut masks = [0; MOST_ENTRIES];
    for (entry, mask) in masks.iter_mut().enumerate() {
        *mask = ((entry as u64 ^ index).wrapping_sub(1) as i64 >> 63) as u64;
    }
    masks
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
    let (len, masks) = (out.len(), masks(index));
    // An optimiser that knew what the masks are could skip the other loads.
    for (pass, masks) in core::hint::black_box(&masks).as_chunks::<8>().0.iter().enumerate() {
        let Some(group) = table.split_off(..8 * len) else { return };
        let mut entries = [group; 8];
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

#[test]
fn each_entry_of_each_size_of_table() {
    use crate::testing::*;
    for (entries, len) in [8, 16, 32].into_iter().flat_map(|n| [(n, 1), (n, 2), (n, 7)]) {
        let words = Shape(Style::Uniform, 1).limbs(Block::WORDS * entries * len);
        let table: Vec<_> = words.as_chunks().0.iter().copied().map(Block).collect();
        for backend in Backend::supported().chain([Backend::LANES]) {
            for (index, expected) in (0..).zip(table.chunks(len)) {
                let mut out = std::vec![Block([u64::MAX; 8]); len];
                backend.select(&mut out, &table, index);
                assert_eq!(out, expected, "{backend:?}");
            }
        }
    }
}
