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
    work(if len <= STACK_LIMBS {
        // A fixed length needs no call to `memset`.
        stack[..16].fill(MaybeUninit::new(0));
        if len > 16 {
            stack[16..len].fill(MaybeUninit::new(0));
        }
        // SAFETY: these `len` limbs were just written, and `MaybeUninit` has their layout.
        unsafe { core::slice::from_raw_parts_mut(stack.as_mut_ptr().cast(), len) }
    } else {
        heap = zeroed(len);
        &mut heap
    })
}

/// Calls `work` with `len` limbs of no particular value.
///
/// Allocators hand large blocks back to the operating system, and faulting them in again takes as
/// long as the product they are for. So with `std`, each thread keeps one block of up to 16 MiB.
pub fn with_reused<R>(len: usize, work: impl FnOnce(&mut [Limb]) -> R) -> R {
    #[cfg(feature = "std")]
    if (STACK_LIMBS..=1 << 21).contains(&len) {
        std::thread_local! {
            static KEPT: core::cell::Cell<Vec<Limb>> = const { core::cell::Cell::new(Vec::new()) };
        }
        let mut block = KEPT.try_with(|kept| kept.take()).unwrap_or_default();
        if block.len() < len {
            drop(block);
            block = zeroed(len);
        }
        let result = work(&mut block[..len]);
        // While the thread is ending there is nowhere to keep it.
        let _ = KEPT.try_with(|kept| kept.set(block));
        return result;
    }
    with(len, work)
}

/// `len` zeros. From 4 MiB on, Linux is asked for huge pages, which fault in several times faster.
#[inline]
pub fn zeroed(len: usize) -> Vec<Limb> {
    let limbs = alloc::vec![0; len];
    #[cfg(all(feature = "std", target_os = "linux", not(miri)))]
    if len >= 1 << 19 {
        use core::ffi::{c_int, c_void};
        const HUGE_PAGE: usize = 2 << 20;
        const MADV_HUGEPAGE: c_int = 14;
        unsafe extern "C" {
            fn madvise(address: *mut c_void, len: usize, advice: c_int) -> c_int;
        }
        let start = limbs.as_ptr().cast::<c_void>().cast_mut();
        let skipped = start.addr().wrapping_neg() % HUGE_PAGE;
        let whole_pages = (size_of_val(&limbs[..]) - skipped) / HUGE_PAGE;
        // SAFETY: the range lies within the allocation, and this advice changes none of its
        // contents. If it fails, ordinary pages serve.
        unsafe {
            madvise(start.wrapping_byte_add(skipped), whole_pages * HUGE_PAGE, MADV_HUGEPAGE)
        };
    }
    limbs
}

/// Splits `len` items off the front of `scratch`.
#[inline(always)]
pub fn take<'a, T>(scratch: &mut &'a mut [T], len: usize) -> &'a mut [T] {
    let front;
    (front, *scratch) = core::mem::take(scratch).split_at_mut(len);
    front
}
