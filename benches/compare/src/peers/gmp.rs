//! GMP's `mpz` functions.

use std::ffi::{CStr, c_char, c_int};
use std::mem::MaybeUninit;
use std::ptr::null_mut;

use super::Number;
use super::c::{Text, fresh, terminated};
use crate::operation::Operation::{self, *};
use crate::operation::{JOBS, Limbs, Operands};
use crate::timing::{Answer, Contender};

#[repr(C)]
pub struct Mpz {
    allocated: c_int,
    size: c_int,
    limbs: *mut u64,
}

unsafe extern "C" {
    static __gmp_version: *const c_char;
    fn __gmpz_init(x: *mut Mpz);
    fn __gmpz_clear(x: &mut Mpz);
    fn __gmpz_import(
        x: &mut Mpz,
        count: usize,
        order: c_int,
        size: usize,
        endian: c_int,
        nails: usize,
        data: *const u64,
    );
    fn __gmpz_powm(out: &mut Mpz, base: &Mpz, exponent: &Mpz, modulus: &Mpz);
    fn __gmpz_powm_sec(out: &mut Mpz, base: &Mpz, exponent: &Mpz, modulus: &Mpz);
    fn __gmpz_probab_prime_p(n: &Mpz, rounds: c_int) -> c_int;
    fn __gmpz_nextprime(out: &mut Mpz, n: &Mpz);
    fn __gmpz_add(out: &mut Mpz, a: &Mpz, b: &Mpz);
    fn __gmpz_mul(out: &mut Mpz, a: &Mpz, b: &Mpz);
    fn __gmpz_tdiv_qr(quotient: &mut Mpz, remainder: &mut Mpz, a: &Mpz, d: &Mpz);
    fn __gmpz_gcd(out: &mut Mpz, a: &Mpz, b: &Mpz);
    fn __gmpz_invert(out: &mut Mpz, a: &Mpz, modulus: &Mpz) -> c_int;
    fn __gmpz_sqrt(out: &mut Mpz, a: &Mpz);

    fn __gmpz_tdiv_q(out: &mut Mpz, a: &Mpz, d: &Mpz);
    fn __gmpz_pow_ui(out: &mut Mpz, a: &Mpz, exponent: u64);
    fn __gmpz_get_str(buffer: *mut c_char, radix: c_int, x: &Mpz) -> *mut c_char;
    fn __gmpz_set_str(out: &mut Mpz, text: *const c_char, radix: c_int) -> c_int;
}

pub fn version() -> String {
    // SAFETY: GMP exports its version as a constant terminated string.
    unsafe { CStr::from_ptr(__gmp_version) }.to_string_lossy().into_owned()
}

impl Mpz {
    fn new() -> Mpz {
        let mut x = MaybeUninit::uninit();
        // SAFETY: `mpz_init` sets every field.
        unsafe {
            __gmpz_init(x.as_mut_ptr());
            x.assume_init()
        }
    }

    fn as_output(&mut self) -> &mut Mpz {
        self
    }

    pub fn gcd(&self, other: &Mpz) -> Mpz {
        fresh!(__gmpz_gcd([x], self, other))
    }

    pub fn next_prime(&self) -> Mpz {
        fresh!(__gmpz_nextprime([x], self))
    }

    pub fn decimal(&self) -> Text {
        // SAFETY: given no buffer, GMP allocates the string.
        unsafe { Text::own(__gmpz_get_str(null_mut(), 10, self)) }
    }
}

impl Drop for Mpz {
    fn drop(&mut self) {
        // SAFETY: it is initialised, and never used again.
        unsafe { __gmpz_clear(self) }
    }
}

impl Number for Mpz {
    const LIBRARY: &'static str = "GMP";

    fn import(limbs: &[u64]) -> Self {
        fresh!(__gmpz_import([x], limbs.len(), -1, 8, 0, 0, limbs.as_ptr()))
    }

    fn export(&self) -> Limbs {
        // SAFETY: an `mpz` holds as many limbs as its size says.
        unsafe { std::slice::from_raw_parts(self.limbs, self.size.unsigned_abs() as usize) }
            .to_vec()
    }

    fn contender(operation: Operation, operands: &Operands) -> Option<Contender> {
        Some(match operation {
            Modpow | ModpowEven | Modpow65537 => {
                Self::one(operands, |[b, e, m]| fresh!(__gmpz_powm([x], b, e, m)))
            }
            ModpowBatch => Self::many(operands, |numbers: &[_; 3 * JOBS]| {
                numbers
                    .as_chunks()
                    .0
                    .iter()
                    .map(|[b, e, m]| fresh!(__gmpz_powm([x], b, e, m)))
                    .collect()
            }),
            ModpowSecret => Self::one(operands, |[b, e, m]| fresh!(__gmpz_powm_sec([x], b, e, m))),
            ModpowPair => return None,
            // SAFETY: the number is initialised. By the manual, 24 rounds or fewer are Baillie-PSW alone.
            IsPrime => Self::calling(
                operands,
                |[n]| unsafe { __gmpz_probab_prime_p(n, 24) } > 0,
                Answer::Verdict,
            ),
            NextPrime => Self::many(operands, |starts: &[_; JOBS]| {
                starts.iter().map(Mpz::next_prime).collect()
            }),
            Add => Self::one(operands, |[a, b]| fresh!(__gmpz_add([x], a, b))),
            Mul | MulUnequal => Self::one(operands, |[a, b]| fresh!(__gmpz_mul([x], a, b))),
            Square => Self::one(operands, |[a]| fresh!(__gmpz_mul([x], a, a))),
            DivRem => Self::two(operands, |[a, b]| fresh!(__gmpz_tdiv_qr([q, r], a, b))),
            Gcd => Self::one(operands, |[a, b]| a.gcd(b)),
            Modinv => Self::one(operands, |[a, m]| fresh!(__gmpz_invert([x], a, m))),
            Sqrt => Self::one(operands, |[a]| fresh!(__gmpz_sqrt([x], a))),
            Pi => super::computing_pi::<Mpz>(Self::LIBRARY, operands),
            Print => Self::printing(operands, Mpz::decimal),
            Parse => Self::parsing(operands, terminated, |text| {
                fresh!(__gmpz_set_str([x], text.as_ptr(), 10))
            }),
        })
    }
}

impl crate::pi::Integer for Mpz {
    fn from_i128(value: i128) -> Self {
        let mut x =
            Mpz::import(&[value.unsigned_abs() as u64, (value.unsigned_abs() >> 64) as u64]);
        x.size *= value.signum() as c_int;
        x
    }
    fn add(&self, other: &Self) -> Self {
        fresh!(__gmpz_add([x], self, other))
    }
    fn mul(&self, other: &Self) -> Self {
        fresh!(__gmpz_mul([x], self, other))
    }
    fn div(&self, other: &Self) -> Self {
        fresh!(__gmpz_tdiv_q([x], self, other))
    }
    fn pow(&self, exponent: u32) -> Self {
        fresh!(__gmpz_pow_ui([x], self, exponent.into()))
    }
    fn sqrt(&self) -> Self {
        fresh!(__gmpz_sqrt([x], self))
    }
    fn decimal(&self) -> String {
        Mpz::decimal(self).to_string()
    }
}
