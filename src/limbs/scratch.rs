//! Working memory: on the stack when it is small, else one allocation.
#![allow(unsafe_code)]

use alloc::vec::Vec;
use core::mem::MaybeUninit;

use super::Limb;

const STACK_LIMBS: usize = 256;

/// Calls `work` with `len` zeroed limbs.
#[inline(always)]
pub fn with<R>(len: usize, work: impl FnOnce(&mut [Limb]) -> R) -> R {
    // Zeroing all of the array would cost more than a small division.
    let mut stack = [MaybeUninit::<Limb>::uninit(); STACK_LIMBS];
    let mut heap: Vec<Limb>;
    work(if let Some(used) = stack.get_mut(..len) {
        used.fill(MaybeUninit::new(0));
        // SAFETY: these `len` limbs were just written, and `MaybeUninit` has their layout.
        unsafe { core::slice::from_raw_parts_mut(used.as_mut_ptr().cast(), len) }
    } else {
        heap = alloc::vec![0; len];
        &mut heap
    })
}

/// Splits `len` items off the front of `scratch`.
#[inline(always)]
pub fn take<'a, T>(scratch: &mut &'a mut [T], len: usize) -> &'a mut [T] {
    let front;
    (front, *scratch) = core::mem::take(scratch).split_at_mut(len);
    front
}
