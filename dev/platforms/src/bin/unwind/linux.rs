//! Single steps as signals, and libgcc's unwinder.

use std::ffi::{c_int, c_void};

use super::Frame;

pub const SAVED: usize = 6;

/// rbx, rbp and r12 to r15, by their places in `ucontext_t` and by their DWARF numbers.
const IN_CONTEXT: [usize; SAVED] = [16, 15, 9, 10, 11, 12];
const IN_DWARF: [c_int; SAVED] = [3, 6, 12, 13, 14, 15];

#[repr(C)]
struct Action {
    handler: extern "C" fn(c_int, *const c_void, &mut [usize; 23]),
    mask: [u64; 16],
    flags: c_int,
    restorer: usize,
}

struct Search {
    sp: usize,
    found: Option<Frame>,
}

unsafe extern "C" {
    fn sigaction(signal: c_int, action: &Action, old: *mut Action) -> c_int;
    fn _Unwind_Backtrace(
        visit: extern "C" fn(*mut c_void, &mut Search) -> c_int,
        search: *mut c_void,
    ) -> c_int;
    fn _Unwind_GetCFA(context: *mut c_void) -> usize;
    fn _Unwind_GetIP(context: *mut c_void) -> usize;
    fn _Unwind_GetGR(context: *mut c_void, register: c_int) -> usize;
}

extern "C" fn visit(context: *mut c_void, search: &mut Search) -> c_int {
    // SAFETY: the unwinder passed this context, and the signal frame gave every register a place.
    unsafe {
        let sp = _Unwind_GetCFA(context);
        if sp >= search.sp {
            let saved = IN_DWARF.map(|register| _Unwind_GetGR(context, register));
            search.found = Some(Frame { pc: _Unwind_GetIP(context), sp, saved });
        }
    }
    search.found.is_some().into()
}

extern "C" fn handler(_: c_int, _: *const c_void, context: &mut [usize; 23]) {
    let here = Frame { pc: context[21], sp: context[20], saved: IN_CONTEXT.map(|i| context[i]) };
    super::step(here, |sp| {
        let mut search = Search { sp, found: None };
        // SAFETY: `visit` takes a `Search`.
        unsafe { _Unwind_Backtrace(visit, (&raw mut search).cast()) };
        search.found
    });
    context[22] = context[22] & !super::TRAP_FLAG | super::trap_flag();
}

pub fn install_handler() {
    const SIGTRAP: c_int = 5;
    const SA_SIGINFO: c_int = 4;
    let action = Action { handler, mask: [0; 16], flags: SA_SIGINFO, restorer: 0 };
    // SAFETY: `Action` has the layout of `struct sigaction` on x86-64.
    assert_eq!(unsafe { sigaction(SIGTRAP, &action, std::ptr::null_mut()) }, 0);
}
