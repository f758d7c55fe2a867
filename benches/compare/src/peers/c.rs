//! What the C peers share.

use std::ffi::{CStr, CString, c_char, c_void};
use std::fmt;

unsafe extern "C" {
    fn free(pointer: *mut c_void);
}

/// A string that a peer allocated with `malloc`, which is the default allocator of all three.
pub struct Text(*mut c_char);

impl Text {
    /// # Safety
    /// `text` is a terminated string from `malloc` that nothing else will free.
    pub unsafe fn own(text: *mut c_char) -> Text {
        Text(text)
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // SAFETY: the string is terminated and lives as long as `self`.
        f.write_str(&unsafe { CStr::from_ptr(self.0) }.to_string_lossy())
    }
}

impl Drop for Text {
    fn drop(&mut self) {
        // SAFETY: it came from `malloc`, and this is its only owner.
        unsafe { free(self.0.cast()) }
    }
}

pub fn terminated(text: String) -> CString {
    CString::new(text).expect("digits hold no NUL")
}

/// Calls a C function that writes to the new numbers in brackets, and returns those.
macro_rules! fresh {
    ($function:ident([$($out:ident),+] $(, $argument:expr)*)) => {{
        $(let mut $out = Self::new();)+
        // SAFETY: the declaration follows the library's manual. Every number passed is initialised,
        // and the outputs are new, so they alias no input.
        unsafe { $function($($out.as_output()),+ $(, $argument)*) };
        ($($out),+)
    }};
}
pub(super) use fresh;
