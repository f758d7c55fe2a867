//! The reference: GMP's integers, on a target where a limb and a C `long` have 64 bits.

use std::ffi::{c_char, c_int};
use std::mem::MaybeUninit;

/// Always initialised, which is what makes the `safe` declarations below safe.
#[repr(C)]
pub struct Mpz {
    allocated: c_int,
    size: c_int,
    limbs: *mut u64,
}

unsafe extern "C" {
    fn __gmpz_init(x: *mut Mpz);
    fn __gmpz_clear(x: &mut Mpz);
    fn __gmpz_get_str(buffer: *mut c_char, radix: c_int, x: &Mpz) -> *mut c_char;
    safe fn __gmpz_limbs_write(x: &mut Mpz, len: i64) -> *mut u64;
    fn __gmpz_limbs_finish(x: &mut Mpz, signed_len: i64);
    safe fn __gmpz_sizeinbase(x: &Mpz, radix: c_int) -> usize;
    safe fn __gmpz_cmp(a: &Mpz, b: &Mpz) -> c_int;
    safe fn __gmpz_jacobi(a: &Mpz, n: &Mpz) -> c_int;
    safe fn __gmpz_probab_prime_p(n: &Mpz, rounds: c_int) -> c_int;
    safe fn __gmpz_invert(out: &mut Mpz, a: &Mpz, modulus: &Mpz) -> c_int;
}

/// Wraps `mpz_name(out, arguments)` as `name(arguments) -> out`.
macro_rules! functions {
    ($($name:ident($($argument:ident: $type:ty),*);)*) => {$(
        pub fn $name($($argument: $type),*) -> Mpz {
            unsafe extern "C" {
                #[link_name = concat!("__gmpz_", stringify!($name))]
                safe fn call(out: &mut Mpz, $($argument: $type),*);
            }
            let mut out = Mpz::zero();
            call(&mut out, $($argument),*);
            out
        }
    )*};
}

functions! {
    abs(a: &Mpz);
    neg(a: &Mpz);
    com(a: &Mpz);
    add(a: &Mpz, b: &Mpz);
    sub(a: &Mpz, b: &Mpz);
    mul(a: &Mpz, b: &Mpz);
    and(a: &Mpz, b: &Mpz);
    ior(a: &Mpz, b: &Mpz);
    xor(a: &Mpz, b: &Mpz);
    tdiv_q(a: &Mpz, b: &Mpz);
    tdiv_r(a: &Mpz, b: &Mpz);
    fdiv_q(a: &Mpz, b: &Mpz);
    fdiv_r(a: &Mpz, b: &Mpz);
    gcd(a: &Mpz, b: &Mpz);
    lcm(a: &Mpz, b: &Mpz);
    nextprime(a: &Mpz);
    mul_2exp(a: &Mpz, bits: u64);
    fdiv_q_2exp(a: &Mpz, bits: u64);
    pow_ui(a: &Mpz, exponent: u64);
    root(a: &Mpz, degree: u64);
    powm(base: &Mpz, exponent: &Mpz, modulus: &Mpz);
}

/// The inverse that has the sign of `modulus`.
pub fn invert(a: &Mpz, modulus: &Mpz) -> Option<Mpz> {
    let mut inverse = Mpz::zero();
    (__gmpz_invert(&mut inverse, a, modulus) != 0).then(|| fdiv_r(&inverse, modulus))
}

/// For an odd `n`.
pub fn jacobi(a: &Mpz, n: &Mpz) -> i8 {
    __gmpz_jacobi(a, n) as i8
}

/// With so few rounds, this is the Baillie-PSW test.
pub fn is_prime(n: &Mpz) -> bool {
    __gmpz_probab_prime_p(n, 24) != 0
}

pub fn compare(a: &Mpz, b: &Mpz) -> std::cmp::Ordering {
    __gmpz_cmp(a, b).cmp(&0)
}

impl Mpz {
    fn zero() -> Mpz {
        let mut x = MaybeUninit::uninit();
        // SAFETY: this call sets every field.
        unsafe {
            __gmpz_init(x.as_mut_ptr());
            x.assume_init()
        }
    }

    pub fn new(negative: bool, limbs: &[u64]) -> Mpz {
        let (mut x, len) = (Mpz::zero(), limbs.len() as i64);
        // SAFETY: GMP makes room for the limbs, and is told of no more than were written.
        unsafe {
            __gmpz_limbs_write(&mut x, len.max(1)).copy_from(limbs.as_ptr(), limbs.len());
            __gmpz_limbs_finish(&mut x, if negative { -len } else { len });
        }
        x
    }

    pub fn is_negative(&self) -> bool {
        self.size < 0
    }

    pub fn limbs(&self) -> &[u64] {
        // SAFETY: the pointer is never null, and the size counts the limbs behind it.
        unsafe { std::slice::from_raw_parts(self.limbs, self.size.unsigned_abs() as usize) }
    }

    pub fn text(&self, radix: u32) -> String {
        assert!((2..=36).contains(&radix));
        let mut bytes = vec![0u8; __gmpz_sizeinbase(self, radix as c_int) + 2];
        // SAFETY: there is room for the digits, a sign and the terminator.
        unsafe { __gmpz_get_str(bytes.as_mut_ptr().cast(), radix as c_int, self) };
        bytes.retain(|&byte| byte != 0);
        String::from_utf8(bytes).expect("ASCII digits")
    }
}

impl Drop for Mpz {
    fn drop(&mut self) {
        // SAFETY: it is initialised, and never used again.
        unsafe { __gmpz_clear(self) }
    }
}
