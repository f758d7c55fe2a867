//! The heap memory of a big integer.
//!
//! Up to a few thousand bits, `malloc` and `free` cost as much as the arithmetic. So with `std`,
//! each thread keeps two freed buffers of each small capacity for its next results. That is at most
//! 48 KiB a thread, and it is freed when the thread ends.

use alloc::vec::Vec;
use core::ops::{Deref, DerefMut};

use crate::limbs::Limb;

pub struct Buffer(Vec<Limb>);

impl Buffer {
    /// `len` limbs of no particular value.
    #[inline]
    pub fn with_len(len: usize) -> Buffer {
        match cache::take(len) {
            Some(mut limbs) => {
                // A loop, since a call to `memset` costs more than the limb or two that are missing.
                while limbs.len() < len {
                    limbs.push(0);
                }
                limbs.truncate(len);
                Buffer(limbs)
            }
            None => Buffer::allocate(len),
        }
    }

    #[inline(never)]
    fn allocate(len: usize) -> Buffer {
        let mut limbs = alloc::vec![0; cache::capacity_for(len)];
        limbs.truncate(len);
        Buffer(limbs)
    }

    #[inline]
    pub fn copy_of(limbs: &[Limb]) -> Buffer {
        if limbs.len() > cache::LARGEST {
            return Buffer(limbs.to_vec());
        }
        let mut buffer = Buffer::with_len(limbs.len());
        buffer.copy_from_slice(limbs);
        buffer
    }
}

impl From<Vec<Limb>> for Buffer {
    #[inline]
    fn from(limbs: Vec<Limb>) -> Buffer {
        Buffer(limbs)
    }
}

impl Deref for Buffer {
    type Target = Vec<Limb>;

    #[inline]
    fn deref(&self) -> &Vec<Limb> {
        &self.0
    }
}

impl DerefMut for Buffer {
    #[inline]
    fn deref_mut(&mut self) -> &mut Vec<Limb> {
        &mut self.0
    }
}

impl Drop for Buffer {
    #[inline]
    fn drop(&mut self) {
        cache::keep(&mut self.0);
    }
}

#[cfg(feature = "std")]
mod cache {
    use core::cell::Cell;

    use super::{Limb, Vec};

    /// Capacities are `4k + 1`: a sum of two numbers of a round size fits, and with the usual
    /// eight-byte header they fill an allocator's size class.
    const CLASSES: usize = 37;
    pub const LARGEST: usize = 4 * CLASSES + 1;

    std::thread_local! {
        static FREED: [[Cell<Option<Vec<Limb>>>; 2]; CLASSES] =
            const { [const { [const { Cell::new(None) }; 2] }; CLASSES] };
    }

    #[inline]
    fn class(len: usize) -> usize {
        len.saturating_sub(2) / 4
    }

    pub fn capacity_for(len: usize) -> usize {
        if len <= LARGEST { 4 * class(len) + 5 } else { len }
    }

    #[inline]
    pub fn take(len: usize) -> Option<Vec<Limb>> {
        let found = FREED.try_with(|freed| {
            let [first, second] = freed.get(class(len))?;
            first.take().or_else(|| second.take())
        });
        found.ok()?
    }

    /// Takes the memory of `limbs` if there is a place for it.
    #[inline]
    pub fn keep(limbs: &mut Vec<Limb>) {
        let capacity = limbs.capacity();
        if (5..=LARGEST).contains(&capacity) && capacity % 4 == 1 {
            // While the thread is ending there is no cache, and the caller frees the memory.
            let _ = FREED.try_with(|freed| {
                let [first, second] = &freed[class(capacity)];
                if let Some(older) = first.replace(Some(core::mem::take(limbs))) {
                    second.set(Some(older));
                }
            });
        }
    }
}

#[cfg(not(feature = "std"))]
mod cache {
    use super::{Limb, Vec};

    pub const LARGEST: usize = 0;

    pub fn capacity_for(len: usize) -> usize {
        len
    }

    #[inline]
    pub fn take(_len: usize) -> Option<Vec<Limb>> {
        None
    }

    #[inline]
    pub fn keep(_limbs: &mut Vec<Limb>) {}
}
