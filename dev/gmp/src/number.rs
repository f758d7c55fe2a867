//! An `mpz_t`, and its conversions.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::fmt;
use std::mem::MaybeUninit;
use std::ptr::null_mut;

/// Always initialised, which is what makes GMP's arithmetic safe to call on it.
#[repr(C)]
pub struct Mpz {
    allocated: c_int,
    size: c_int,
    limbs: *mut u64,
}

unsafe extern "C" {
    fn free(pointer: *mut c_void);
    fn __gmpz_init(x: *mut Mpz);
    fn __gmpz_init_set(x: *mut Mpz, source: &Mpz);
    safe fn __gmpz_set(x: &mut Mpz, source: &Mpz);
    fn __gmpz_clear(x: &mut Mpz);
    fn __gmpz_get_str(buffer: *mut c_char, radix: c_int, x: &Mpz) -> *mut c_char;
    fn __gmpz_set_str(out: &mut Mpz, text: *const c_char, radix: c_int) -> c_int;
    safe fn __gmpz_limbs_write(x: &mut Mpz, len: i64) -> *mut u64;
    fn __gmpz_limbs_finish(x: &mut Mpz, signed_len: i64);
    safe fn __gmpz_sizeinbase(x: &Mpz, radix: c_int) -> usize;
    fn __gmpz_import(
        x: &mut Mpz,
        count: usize,
        order: c_int,
        size: usize,
        endian: c_int,
        nails: usize,
        from: *const u8,
    );
    fn __gmpz_export(
        to: *mut u8,
        count: *mut usize,
        order: c_int,
        size: usize,
        endian: c_int,
        nails: usize,
        x: &Mpz,
    ) -> *mut u8;
}

/// Which byte comes first.
#[derive(Clone, Copy)]
pub enum Order {
    Least = -1,
    Most = 1,
}

impl Mpz {
    #[inline]
    pub fn zero() -> Mpz {
        let mut x = MaybeUninit::uninit();
        // SAFETY: this call sets every field.
        unsafe {
            __gmpz_init(x.as_mut_ptr());
            x.assume_init()
        }
    }

    pub fn from_limbs(negative: bool, limbs: &[u64]) -> Mpz {
        let (mut x, len) = (Mpz::zero(), limbs.len() as i64);
        // SAFETY: GMP makes room for the limbs, and is told of no more than were written.
        unsafe {
            __gmpz_limbs_write(&mut x, len.max(1)).copy_from(limbs.as_ptr(), limbs.len());
            __gmpz_limbs_finish(&mut x, if negative { -len } else { len });
        }
        x
    }

    #[inline]
    pub fn is_negative(&self) -> bool {
        self.size < 0
    }

    #[inline]
    pub fn limbs(&self) -> &[u64] {
        // SAFETY: the pointer is never null, and the size counts the limbs behind it.
        unsafe { std::slice::from_raw_parts(self.limbs, self.size.unsigned_abs() as usize) }
    }

    #[inline]
    pub fn bits(&self) -> u64 {
        if self.size == 0 { 0 } else { __gmpz_sizeinbase(self, 2) as u64 }
    }

    #[inline]
    pub fn from_bytes(bytes: &[u8], order: Order) -> Mpz {
        let mut x = Mpz::zero();
        // SAFETY: it reads as many bytes as there are.
        unsafe { __gmpz_import(&mut x, bytes.len(), order as c_int, 1, 0, 0, bytes.as_ptr()) };
        x
    }

    /// The bytes of the magnitude; none for zero.
    #[inline]
    pub fn to_bytes(&self, order: Order) -> Vec<u8> {
        let (mut bytes, mut len) = (Vec::with_capacity(8 * self.limbs().len() + 1), 0);
        // SAFETY: there is room for every limb, and GMP says how many bytes it wrote.
        unsafe {
            __gmpz_export(bytes.as_mut_ptr(), &mut len, order as c_int, 1, 0, 0, self);
            bytes.set_len(len);
        }
        bytes
    }

    #[inline]
    pub fn text(&self, radix: u32) -> Text {
        assert!((2..=36).contains(&radix));
        // SAFETY: given no buffer, GMP allocates the string.
        unsafe { Text::own(__gmpz_get_str(null_mut(), radix as c_int, self)) }
    }

    #[inline]
    pub fn parse(text: &CStr, radix: u32) -> Option<Mpz> {
        let mut x = Mpz::zero();
        // SAFETY: the text is terminated.
        (unsafe { __gmpz_set_str(&mut x, text.as_ptr(), radix as c_int) } == 0).then_some(x)
    }
}

impl Clone for Mpz {
    #[inline]
    fn clone(&self) -> Mpz {
        let mut x = MaybeUninit::uninit();
        // SAFETY: this call sets every field.
        unsafe {
            __gmpz_init_set(x.as_mut_ptr(), self);
            x.assume_init()
        }
    }

    #[inline]
    fn clone_from(&mut self, source: &Mpz) {
        __gmpz_set(self, source);
    }
}

impl Drop for Mpz {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: it is initialised, and never used again.
        unsafe { __gmpz_clear(self) }
    }
}

/// A string from `malloc`, which is the default allocator of GMP and FLINT.
pub struct Text(*mut c_char);

impl Text {
    /// # Safety
    /// `text` is a terminated string from `malloc` that nothing else will free.
    pub unsafe fn own(text: *mut c_char) -> Text {
        Text(text)
    }

    pub fn as_str(&self) -> &str {
        // SAFETY: the string is terminated and lives as long as `self`.
        unsafe { CStr::from_ptr(self.0) }.to_str().expect("ASCII digits")
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl Drop for Text {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: it came from `malloc`, and this is its only owner.
        unsafe { free(self.0.cast()) }
    }
}
