//! Memory that touches an inaccessible page, so that a stray read faults. Guard limbs catch only
//! stray writes, and valgrind cannot run AVX-512.

use std::ffi::{c_int, c_long};
use std::ptr::null_mut;

const PROT_NONE: c_int = 0;
const PROT_READ_WRITE: c_int = 3;
const MAP_PRIVATE_ANONYMOUS: c_int = 0x22;
const SIGSEGV: c_int = 11;

unsafe extern "C" {
    safe fn getpagesize() -> c_int;
    fn mmap(at: *mut u8, len: usize, mode: c_int, flags: c_int, fd: c_int, from: c_long)
    -> *mut u8;
    fn mprotect(at: *mut u8, len: usize, mode: c_int) -> c_int;
    fn munmap(at: *mut u8, len: usize) -> c_int;
    fn fork() -> c_int;
    fn signal(number: c_int, handler: extern "C" fn(c_int) -> !) -> usize;
    safe fn waitpid(child: c_int, status: &mut c_int, options: c_int) -> c_int;
    safe fn _exit(status: c_int) -> !;
}

/// The end of a block that touches the inaccessible page.
#[derive(Clone, Copy, Debug)]
pub enum Side {
    Start,
    End,
}

pub const SIDES: [Side; 2] = [Side::Start, Side::End];

/// `size` bytes, aligned as far as `size` is, up to a page. Null if there is no memory.
pub fn map(size: usize, side: Side) -> *mut u8 {
    let page = getpagesize() as usize;
    let body = size.next_multiple_of(page);
    // SAFETY: this makes a new mapping, and opens all but its first and last page.
    unsafe {
        let whole = mmap(null_mut(), body + 2 * page, PROT_NONE, MAP_PRIVATE_ANONYMOUS, -1, 0);
        // qemu refuses to protect an empty range.
        let open = || body == 0 || mprotect(whole.add(page), body, PROT_READ_WRITE) == 0;
        if whole.addr() == usize::MAX || !open() {
            return null_mut();
        }
        whole.add(match side {
            Side::Start => page,
            Side::End => page + body - size,
        })
    }
}

/// # Safety
/// [`map`] returned `block` for this `size`, and it is not used again.
pub unsafe fn unmap(block: *mut u8, size: usize) {
    let page = getpagesize() as usize;
    // SAFETY: on either side the block starts in the second page of its mapping.
    unsafe {
        munmap(block.sub(block.addr() % page + page), size.next_multiple_of(page) + 2 * page)
    };
}

/// Whether `access` faults. It runs in a child process, and must not allocate or lock.
pub fn faults(access: impl FnOnce()) -> bool {
    extern "C" fn exit_with_signal(number: c_int) -> ! {
        _exit(number)
    }
    // SAFETY: the child makes only calls that are safe in a signal handler, and never returns.
    let child = unsafe { fork() };
    if child == 0 {
        // SAFETY: the handler only ends the process.
        unsafe { signal(SIGSEGV, exit_with_signal) };
        access();
        _exit(0);
    }
    let mut status = 0;
    assert!(child > 0 && waitpid(child, &mut status, 0) == child);
    assert!(status == 0 || status == SIGSEGV << 8, "the child ended with status {status}");
    status != 0
}
