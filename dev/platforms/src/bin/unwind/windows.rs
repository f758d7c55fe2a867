//! Single steps as exceptions, and Windows' unwinder.

use std::ffi::c_void;
use std::ptr::null_mut;

use super::Frame;

pub const SAVED: usize = 8;

/// `CONTEXT`, as words.
#[derive(Clone, Copy)]
#[repr(C, align(16))]
struct Context([usize; 154]);

impl Context {
    /// The saved registers are rbx, rbp, rsi, rdi and r12 to r15.
    fn frame(&self) -> Frame {
        let saved = [18, 20, 21, 22, 27, 28, 29, 30].map(|i| self.0[i]);
        Frame { pc: self.0[31], sp: self.0[19], saved }
    }

    fn caller(mut self) -> Option<Frame> {
        let (pc, mut base, mut data, mut frame) = (self.frame().pc, 0, 0, 0);
        // SAFETY: the context is that of this thread's live stack, and the outputs are locals.
        unsafe {
            let entry = RtlLookupFunctionEntry(pc, &mut base, null_mut()).as_ref()?;
            RtlVirtualUnwind(0, base, pc, entry, &mut self, &mut data, &mut frame, null_mut());
        }
        Some(self.frame())
    }
}

#[repr(C)]
struct Exception<'a> {
    code: &'a u32,
    context: &'a mut Context,
}

#[link(name = "kernel32")]
unsafe extern "system" {
    fn AddVectoredExceptionHandler(
        first: u32,
        handler: extern "system" fn(&mut Exception) -> i32,
    ) -> usize;
    fn RtlLookupFunctionEntry(pc: usize, base: &mut usize, cache: *mut c_void) -> *const [u32; 3];
    fn RtlVirtualUnwind(
        handlers: u32,
        base: usize,
        pc: usize,
        entry: &[u32; 3],
        context: &mut Context,
        data: &mut usize,
        frame: &mut usize,
        pointers: *mut c_void,
    ) -> usize;
}

extern "system" fn handler(exception: &mut Exception) -> i32 {
    const SINGLE_STEP: u32 = 0x8000_0004;
    if *exception.code != SINGLE_STEP {
        return 0;
    }
    // The routines call nothing, so their caller is one frame up.
    super::step(exception.context.frame(), |_| exception.context.caller());
    // Windows clears the flag at each step. The flags are the high half of this word.
    exception.context.0[8] |= super::trap_flag() << 32;
    -1
}

pub fn install_handler() {
    // SAFETY: the handler has the signature that Windows expects.
    assert_ne!(unsafe { AddVectoredExceptionHandler(1, handler) }, 0);
}
