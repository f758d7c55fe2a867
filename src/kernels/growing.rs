//! A table in static memory that is filled as far as it is needed, and shared between threads.
//!
//! It takes nothing from the allocator, and the system maps only the pages that are touched. No
//! thread waits for another, so a signal or a `fork` in the middle of a fill cannot hang anything.

use alloc::borrow::Cow;
use core::cell::UnsafeCell;
#[cfg(target_has_atomic = "ptr")]
use core::sync::atomic::{AtomicUsize, Ordering};

use super::block::Block;

pub struct GrowingTable<const CAPACITY: usize> {
    #[cfg_attr(not(target_has_atomic = "ptr"), allow(dead_code))]
    blocks: UnsafeCell<[Block; CAPACITY]>,
    /// Twice the number of blocks that are filled, plus one while a thread is filling more.
    #[cfg(target_has_atomic = "ptr")]
    state: AtomicUsize,
}

// SAFETY: a block is written by one thread, before any can read it, and never again.
unsafe impl<const CAPACITY: usize> Sync for GrowingTable<CAPACITY> {}

impl<const CAPACITY: usize> GrowingTable<CAPACITY> {
    pub const fn new() -> Self {
        GrowingTable {
            blocks: UnsafeCell::new([Block::ZERO; CAPACITY]),
            #[cfg(target_has_atomic = "ptr")]
            state: AtomicUsize::new(0),
        }
    }

    /// The first `len` blocks. `fill` is given those that are missing, and the index of the first.
    /// While another thread is filling the table, this one makes a copy of its own.
    #[inline]
    pub fn prefix(&self, len: usize, fill: fn(&mut [Block], usize)) -> Cow<'_, [Block]> {
        assert!(len <= CAPACITY);
        #[cfg(target_has_atomic = "ptr")]
        {
            let (state, start) =
                (self.state.load(Ordering::Acquire), self.blocks.get().cast::<Block>());
            let filled = state / 2;
            let claim = || {
                self.state.compare_exchange(
                    2 * filled,
                    state | 1,
                    Ordering::Acquire,
                    Ordering::Relaxed,
                )
            };
            if len <= filled || claim().is_ok() {
                if len > filled {
                    // SAFETY: these are within the table, none has been lent, and the claim is this thread's.
                    fill(
                        unsafe { core::slice::from_raw_parts_mut(start.add(filled), len - filled) },
                        filled,
                    );
                    self.state.store(2 * len, Ordering::Release);
                }
                // SAFETY: these were filled before the state said so, and are never written again.
                return Cow::Borrowed(unsafe { core::slice::from_raw_parts(start, len) });
            }
        }
        let mut own = alloc::vec![Block::ZERO; len];
        fill(&mut own, 0);
        Cow::Owned(own)
    }
}

#[cfg(all(test, target_has_atomic = "ptr"))]
mod tests {
    use super::*;

    fn count(blocks: &mut [Block], first: usize) {
        blocks.iter_mut().zip(first as u64..).for_each(|(block, index)| block.0.fill(index));
    }

    fn counts(blocks: &[Block]) -> bool {
        blocks.iter().zip(0..).all(|(block, index)| block.0 == [index; 8])
    }

    #[test]
    fn a_table_grows_and_nobody_waits_for_it() {
        static TABLE: GrowingTable<9> = GrowingTable::new();
        assert!(counts(&TABLE.prefix(2, count)));
        let grown = TABLE.prefix(6, |blocks, first| {
            assert_eq!((first, blocks.len()), (2, 4));
            let [filled, missing] = [2, 9].map(|len| TABLE.prefix(len, count));
            assert!(matches!(filled, Cow::Borrowed(_)) && matches!(missing, Cow::Owned(_)));
            assert!(missing.len() == 9 && counts(&missing));
            count(blocks, first);
        });
        assert!(matches!(grown, Cow::Borrowed(_)) && counts(&grown));
        assert!(counts(&TABLE.prefix(5, |_, _| panic!("these are filled"))));
    }
}
