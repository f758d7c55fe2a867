//! Just enough of a Linux process for qemu to run a program built for bare RISC-V or ARM.

use core::alloc::{GlobalAlloc, Layout};
use core::arch::asm;

#[cfg(target_arch = "arm")]
const CALLS: [usize; 3] = [3, 4, 1];
#[cfg(not(target_arch = "arm"))]
const CALLS: [usize; 3] = [63, 64, 93];
const READ: usize = CALLS[0];
const WRITE: usize = CALLS[1];
const EXIT: usize = CALLS[2];

/// # Safety
/// The arguments suit the call.
unsafe fn system_call(number: usize, mut first: usize, second: usize, third: usize) -> usize {
    // SAFETY: Linux changes only the first register, and the memory that the caller lent it.
    unsafe {
        #[cfg(not(target_arch = "arm"))]
        asm!("ecall", in("a7") number, inout("a0") first, in("a1") second, in("a2") third);
        // Thumb code keeps its frame pointer in r7, where the number goes.
        #[cfg(target_arch = "arm")]
        asm!(
            "push {{r7}}", "mov r7, r3", "svc 0", "pop {{r7}}",
            in("r3") number, inout("r0") first, in("r1") second, in("r2") third,
        );
    }
    first
}

pub fn read(bytes: &mut [u8]) {
    // SAFETY: it writes only to `bytes`.
    let len = unsafe { system_call(READ, 0, bytes.as_mut_ptr().expose_provenance(), bytes.len()) };
    assert!(len == bytes.len());
}

pub fn write(bytes: &[u8]) {
    // SAFETY: it only reads `bytes`.
    let len = unsafe { system_call(WRITE, 2, bytes.as_ptr().expose_provenance(), bytes.len()) };
    assert!(len == bytes.len());
}

fn exit(status: usize) -> ! {
    loop {
        // SAFETY: it touches no memory.
        unsafe { system_call(EXIT, status, 0, 0) };
    }
}

#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    super::main();
    exit(0)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    exit(101)
}

/// Hands out its memory once.
struct Arena;

#[global_allocator]
static ARENA: Arena = Arena;

// SAFETY: the blocks are aligned, disjoint and within `MEMORY`.
unsafe impl GlobalAlloc for Arena {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        const SIZE: usize = 4 << 20;
        static mut MEMORY: [u8; SIZE] = [0; SIZE];
        static mut USED: usize = 0;
        let memory = (&raw mut MEMORY).cast::<u8>();
        // SAFETY: there is one thread, and the block's end is checked.
        unsafe {
            let start = (memory.addr() + USED).next_multiple_of(layout.align()) - memory.addr();
            USED = start + layout.size();
            assert!(USED <= SIZE);
            memory.add(start)
        }
    }

    unsafe fn dealloc(&self, _: *mut u8, _: Layout) {}
}
