//! FLINT's `fmpz` functions, on its default of one thread.

use std::ffi::{CStr, c_char, c_int};
use std::ptr::null_mut;

use gmp::Text;
use limbwise_compare::Contender;

use super::c::{fresh, terminated};
use super::number::{Answer, Number};
use crate::operation::Operation::{self, *};
use crate::operation::{Limbs, Operands};

/// A small value, or a tagged pointer to a large one.
#[repr(C)]
pub struct Fmpz(i64);

unsafe extern "C" {
    static flint_version: c_char;
    fn _fmpz_clear_mpz(x: i64);
    fn fmpz_size(x: &Fmpz) -> i64;
    fn fmpz_set_ui_array(out: &mut Fmpz, limbs: *const u64, len: i64);
    fn fmpz_get_ui_array(limbs: *mut u64, len: i64, x: &Fmpz);
    fn fmpz_powm(out: &mut Fmpz, base: &Fmpz, exponent: &Fmpz, modulus: &Fmpz);
    fn fmpz_add(out: &mut Fmpz, a: &Fmpz, b: &Fmpz);
    fn fmpz_mul(out: &mut Fmpz, a: &Fmpz, b: &Fmpz);
    fn fmpz_tdiv_qr(quotient: &mut Fmpz, remainder: &mut Fmpz, a: &Fmpz, d: &Fmpz);
    fn fmpz_gcd(out: &mut Fmpz, a: &Fmpz, b: &Fmpz);
    fn fmpz_invmod(out: &mut Fmpz, a: &Fmpz, modulus: &Fmpz) -> c_int;
    fn fmpz_sqrt(out: &mut Fmpz, a: &Fmpz);
    fn fmpz_get_str(buffer: *mut c_char, radix: c_int, x: &Fmpz) -> *mut c_char;
    fn fmpz_set_str(out: &mut Fmpz, text: *const c_char, radix: c_int) -> c_int;
}

pub fn version() -> String {
    // SAFETY: FLINT exports its version as a terminated array of characters.
    unsafe { CStr::from_ptr(&raw const flint_version) }.to_string_lossy().into_owned()
}

impl Fmpz {
    fn new() -> Fmpz {
        Fmpz(0)
    }

    fn as_output(&mut self) -> &mut Fmpz {
        self
    }
}

impl Drop for Fmpz {
    /// In C, `fmpz_clear` is inline, so small values pay for no call here either.
    fn drop(&mut self) {
        if self.0 >> 62 == 1 {
            // SAFETY: the manual gives these top bits as the tag of a large value.
            unsafe { _fmpz_clear_mpz(self.0) }
        }
    }
}

impl Number for Fmpz {
    const LIBRARY: &'static str = "FLINT";

    fn import(limbs: &[u64]) -> Self {
        fresh!(fmpz_set_ui_array([x], limbs.as_ptr(), limbs.len() as i64))
    }

    fn export(&self) -> Limbs {
        // SAFETY: the buffer has the length passed, which FLINT wants to be at least one.
        unsafe {
            let len = fmpz_size(self) as usize;
            let mut limbs = vec![0; len + 1];
            fmpz_get_ui_array(limbs.as_mut_ptr(), limbs.len() as i64, self);
            limbs.truncate(len);
            limbs
        }
    }

    fn contender(operation: Operation, operands: &Operands) -> Option<Contender<Answer>> {
        Some(match operation {
            Modpow | ModpowEven | Modpow65537 => {
                Self::one(operands, |[b, e, m]| fresh!(fmpz_powm([x], b, e, m)))
            }
            Add => Self::one(operands, |[a, b]| fresh!(fmpz_add([x], a, b))),
            Mul | MulUnequal => Self::one(operands, |[a, b]| fresh!(fmpz_mul([x], a, b))),
            Square => Self::one(operands, |[a]| fresh!(fmpz_mul([x], a, a))),
            DivRem => Self::two(operands, |[a, b]| fresh!(fmpz_tdiv_qr([q, r], a, b))),
            Gcd => Self::one(operands, |[a, b]| fresh!(fmpz_gcd([x], a, b))),
            Modinv => Self::one(operands, |[a, m]| fresh!(fmpz_invmod([x], a, m))),
            Sqrt => Self::one(operands, |[a]| fresh!(fmpz_sqrt([x], a))),

            Print => Self::printing(operands, |a| {
                // SAFETY: given no buffer, FLINT allocates the string.
                unsafe { Text::own(fmpz_get_str(null_mut(), 10, a)) }
            }),
            Parse => Self::parsing(operands, terminated, |text| {
                fresh!(fmpz_set_str([x], text.as_ptr(), 10))
            }),
            _ => return None,
        })
    }
}
