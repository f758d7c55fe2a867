//! The heap memory of a big integer.
//!
//! For a sum of up to some ten thousand bits, `malloc` and `free` cost as much as the arithmetic. So
//! with `std`, each thread keeps two freed blocks of each small size for its next results, and two of
//! any middle size. That is at most 48 KiB a thread, and it is freed when the thread ends.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::ops::{Deref, DerefMut};

use crate::limbs::{Limb, scratch};

/// A vector whose spare room is initialised too, so a reused block needs no filling.
pub struct Buffer {
    block: Box<[Limb]>,
    len: usize,
}

/// Block sizes are `4k + 5`: a sum of two numbers of a round size fits, and with the usual
/// eight-byte header they fill an allocator's size class.
const CLASSES: usize = 25;

#[inline]
fn class_for(len: usize) -> usize {
    len.saturating_sub(2) / 4
}

#[inline(never)]
fn allocate(len: usize) -> Box<[Limb]> {
    let class = class_for(len);
    let kept = (class >= CLASSES).then(|| cache::take_middle(len)).flatten();
    kept.unwrap_or_else(|| scratch::uncleared((4 * class).saturating_add(5)))
}

#[inline(always)]
fn block_for(len: usize) -> Box<[Limb]> {
    cache::take(class_for(len)).unwrap_or_else(|| allocate(len))
}

impl Buffer {
    /// `len` limbs of no particular value.
    #[inline(always)]
    pub fn with_len(len: usize) -> Buffer {
        Buffer { block: block_for(len), len }
    }

    /// The block comes back in registers, which lets a caller build its result in place.
    #[inline(always)]
    pub fn copy_of(limbs: &[Limb]) -> Buffer {
        #[inline(never)]
        fn block_with(limbs: &[Limb]) -> Box<[Limb]> {
            let mut block = block_for(limbs.len());
            block[..limbs.len()].copy_from_slice(limbs);
            block
        }
        Buffer { block: block_with(limbs), len: limbs.len() }
    }

    /// See `BigUint::by_words`.
    #[inline(always)]
    pub fn by_words(self) -> Buffer {
        let mut old = core::mem::ManuallyDrop::new(self);
        Buffer { block: core::mem::take(&mut old.block), len: old.len }
    }

    #[inline]
    pub fn assign(&mut self, limbs: &[Limb]) {
        match self.block.get_mut(..limbs.len()) {
            Some(room) => {
                room.copy_from_slice(limbs);
                self.len = limbs.len();
            }
            None => *self = Buffer::copy_of(limbs),
        }
    }

    #[inline]
    pub fn truncate(&mut self, len: usize) {
        self.len = self.len.min(len);
    }

    #[inline]
    pub fn has_room_for(&self, len: usize) -> bool {
        len <= self.block.len()
    }

    /// Whether the spare room is most of a large block.
    #[inline]
    pub fn has_excess(&self) -> bool {
        self.block.len() > 64 && self.len < self.block.len() / 4
    }

    #[inline]
    pub fn release_excess(&mut self) {
        if self.has_excess() {
            self.shrink();
        }
    }

    #[cold]
    fn shrink(&mut self) {
        *self = Buffer::copy_of(self);
    }

    /// Sets the length, and returns the limbs added, which have no particular value.
    #[inline]
    pub fn resize(&mut self, len: usize) -> &mut [Limb] {
        if len > self.block.len() {
            self.grow(len);
        }
        let old = core::mem::replace(&mut self.len, len);
        &mut self.block[old.min(len)..len]
    }

    #[cold]
    fn grow(&mut self, len: usize) {
        let mut larger = Buffer::with_len(len.max(self.len + self.len / 4));
        larger.len = self.len;
        larger.copy_from_slice(self);
        *self = larger;
    }

    #[inline]
    pub fn push(&mut self, limb: Limb) {
        self.resize(self.len + 1)[0] = limb;
    }

    #[inline]
    pub fn extend(&mut self, limbs: &[Limb]) {
        if !limbs.is_empty() {
            self.resize(self.len + limbs.len()).copy_from_slice(limbs);
        }
    }

    pub fn take_vec(&mut self) -> Vec<Limb> {
        let mut limbs = core::mem::take(&mut self.block).into_vec();
        limbs.truncate(core::mem::take(&mut self.len));
        limbs
    }
}

impl From<Vec<Limb>> for Buffer {
    fn from(mut limbs: Vec<Limb>) -> Buffer {
        // A full vector becomes a box without moving.
        let len = limbs.len();
        limbs.resize(limbs.capacity(), 0);
        Buffer { block: limbs.into_boxed_slice(), len }
    }
}

impl Deref for Buffer {
    type Target = [Limb];

    #[inline]
    fn deref(&self) -> &[Limb] {
        &self.block[..self.len]
    }
}

impl DerefMut for Buffer {
    #[inline]
    fn deref_mut(&mut self) -> &mut [Limb] {
        &mut self.block[..self.len]
    }
}

#[cfg(feature = "std")]
impl Drop for Buffer {
    #[inline]
    fn drop(&mut self) {
        cache::keep(core::mem::take(&mut self.block));
    }
}

#[cfg(feature = "std")]
mod cache {
    use core::cell::Cell;

    use super::{Box, CLASSES, Limb};

    type Slot = Cell<Option<Box<[Limb]>>>;

    /// The longest block of a middle size.
    const MIDDLE_LIMBS: usize = 1600;

    std::thread_local! {
        /// The classes, and then the middle sizes.
        static FREED: [[Slot; 2]; CLASSES + 1] = const { [const { [const { Cell::new(None) }; 2] }; CLASSES + 1] };
    }

    #[inline(always)]
    pub fn take(class: usize) -> Option<Box<[Limb]>> {
        let found = FREED.try_with(|freed| {
            let [first, second] = freed[..CLASSES].get(class)?;
            first.take().or_else(|| second.take())
        });
        found.ok()?
    }

    /// A block that `len` limbs fill at least half of.
    #[inline]
    pub fn take_middle(len: usize) -> Option<Box<[Limb]>> {
        let take_if_fitting = |slot: &Slot| {
            let mut held = slot.take();
            let fitting = held.take_if(|block| (block.len() / 2..=block.len()).contains(&len));
            slot.set(held);
            fitting
        };
        FREED.try_with(|freed| freed[CLASSES].iter().find_map(take_if_fitting)).ok()?
    }

    pub fn keep(block: Box<[Limb]>) {
        if !(5..=MIDDLE_LIMBS).contains(&block.len()) {
            return;
        }
        // While the thread is ending there is no cache, and the block is freed.
        let _ = FREED.try_with(|freed| {
            let [first, second] = &freed[((block.len() - 5) / 4).min(CLASSES)];
            if let Some(older) = first.replace(Some(block)) {
                second.set(Some(older));
            }
        });
    }
}

#[cfg(not(feature = "std"))]
mod cache {
    #[inline]
    pub fn take(_class: usize) -> Option<super::Box<[super::Limb]>> {
        None
    }

    pub use take as take_middle;
}
