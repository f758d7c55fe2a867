//! What FLINT's and OpenSSL's bindings share.

use std::ffi::CString;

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
