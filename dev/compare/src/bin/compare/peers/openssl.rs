//! OpenSSL's `BN` functions. Each contender keeps one `BN_CTX`, as a careful user would.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::ptr::null_mut;

use limbwise_compare::Contender;

use super::c::fresh;
use super::number::{Answer, Number, bytes_of};
use crate::operation::Operation::{self, *};
use crate::operation::{Limbs, Operands};

type Handle = *mut c_void;

/// The constant-time power has kernels of its own and is sometimes the faster, so it runs too.
pub struct Bignum<const CONSTANT_TIME: bool>(Handle);

unsafe extern "C" {
    safe fn OpenSSL_version(kind: c_int) -> *const c_char;
    safe fn BN_new() -> Handle;
    safe fn BN_CTX_new() -> Handle;
    fn BN_free(x: Handle);
    fn BN_num_bits(x: Handle) -> c_int;
    fn BN_lebin2bn(bytes: *const u8, len: c_int, out: Handle) -> Handle;
    fn BN_bn2lebinpad(x: Handle, bytes: *mut u8, len: c_int) -> c_int;
    fn BN_mod_exp(
        out: Handle,
        base: Handle,
        exponent: Handle,
        modulus: Handle,
        context: Handle,
    ) -> c_int;
    fn BN_mod_exp_mont_consttime(
        out: Handle,
        base: Handle,
        exponent: Handle,
        modulus: Handle,
        context: Handle,
        montgomery: Handle,
    ) -> c_int;
    fn BN_mod_exp_mont_consttime_x2(
        out: Handle,
        base: Handle,
        exponent: Handle,
        modulus: Handle,
        montgomery: Handle,
        second_out: Handle,
        second_base: Handle,
        second_exponent: Handle,
        second_modulus: Handle,
        second_montgomery: Handle,
        context: Handle,
    ) -> c_int;
    fn BN_add(out: Handle, a: Handle, b: Handle) -> c_int;
    fn BN_mul(out: Handle, a: Handle, b: Handle, context: Handle) -> c_int;
    fn BN_sqr(out: Handle, a: Handle, context: Handle) -> c_int;
    fn BN_div(quotient: Handle, remainder: Handle, a: Handle, d: Handle, context: Handle) -> c_int;
}

pub fn version() -> String {
    // SAFETY: it returns a constant terminated string.
    let text = unsafe { CStr::from_ptr(OpenSSL_version(0)) }.to_string_lossy();
    text.split(' ').take(2).collect::<Vec<_>>().join(" ")
}

impl<const CONSTANT_TIME: bool> Bignum<CONSTANT_TIME> {
    fn new() -> Self {
        Bignum(BN_new())
    }

    fn as_output(&mut self) -> Handle {
        self.0
    }
}

impl<const CONSTANT_TIME: bool> Drop for Bignum<CONSTANT_TIME> {
    fn drop(&mut self) {
        // SAFETY: it came from `BN_new`, and this is its only owner.
        unsafe { BN_free(self.0) }
    }
}

impl<const CONSTANT_TIME: bool> Number for Bignum<CONSTANT_TIME> {
    const LIBRARY: &'static str = if CONSTANT_TIME { "OpenSSL consttime" } else { "OpenSSL" };

    fn import(limbs: &[u64]) -> Self {
        let bytes = bytes_of(limbs);
        // SAFETY: the length is that of the buffer; given no number, OpenSSL allocates one.
        Bignum(unsafe { BN_lebin2bn(bytes.as_ptr(), bytes.len() as c_int, null_mut()) })
    }

    fn export(&self) -> Limbs {
        // SAFETY: the length is that of the buffer. The peers are built only on little-endian CPUs.
        unsafe {
            let mut limbs = vec![0u64; (BN_num_bits(self.0) as usize).div_ceil(64)];
            BN_bn2lebinpad(self.0, limbs.as_mut_ptr().cast(), 8 * limbs.len() as c_int);
            limbs
        }
    }

    fn contender(operation: Operation, operands: &Operands) -> Option<Contender<Answer>> {
        let context = BN_CTX_new();
        Some(match operation {
            ModpowPair if CONSTANT_TIME => Self::two(operands, move |[a, d, p, b, e, q]| {
                let y = Self::new();
                (
                    fresh!(BN_mod_exp_mont_consttime_x2(
                        [x],
                        a.0,
                        d.0,
                        p.0,
                        null_mut(),
                        y.0,
                        b.0,
                        e.0,
                        q.0,
                        null_mut(),
                        context
                    )),
                    y,
                )
            }),
            Modpow | ModpowSecret if CONSTANT_TIME => Self::one(operands, move |[b, e, m]| {
                fresh!(BN_mod_exp_mont_consttime([x], b.0, e.0, m.0, context, null_mut()))
            }),
            // Its other methods are quadratic or Karatsuba at every size.
            _ if CONSTANT_TIME || operands.bits > 1 << 16 => return None,
            Modpow | ModpowEven | Modpow65537 => Self::one(operands, move |[b, e, m]| {
                fresh!(BN_mod_exp([x], b.0, e.0, m.0, context))
            }),
            Add => Self::one(operands, |[a, b]| fresh!(BN_add([x], a.0, b.0))),
            Mul | MulUnequal => {
                Self::one(operands, move |[a, b]| fresh!(BN_mul([x], a.0, b.0, context)))
            }
            Square => Self::one(operands, move |[a]| fresh!(BN_sqr([x], a.0, context))),
            DivRem => Self::two(operands, move |[a, b]| fresh!(BN_div([q, r], a.0, b.0, context))),
            _ => return None,
        })
    }
}
