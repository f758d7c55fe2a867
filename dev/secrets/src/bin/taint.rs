//! Run under valgrind's memcheck, on x86-64. Secrets are marked undefined, so any branch or address
//! that depends on one is reported. The argument is the backend that must be in use.

use std::hint::black_box;

use limbwise::modular::constant_time::subtle::{
    ConstantTimeEq, ConstantTimeGreater, ConstantTimeLess,
};
use limbwise::modular::constant_time::{Secret, SecretModulus, SecretResidue, pow_pair};
use limbwise::{BigUint, convert, cpu};

const RUNNING_ON_VALGRIND: usize = 0x1001;
const COUNT_ERRORS: usize = 0x1201;
const MAKE_UNDEFINED: usize = 0x4d43_0001;
const GET_VALIDITY_BITS: usize = 0x4d43_0008;

/// A client request: valgrind recognises these rotations, which otherwise do nothing.
fn request(code: usize, [a, b, c]: [usize; 3]) -> usize {
    let (block, mut result) = ([code, a, b, c, 0, 0], 0);
    // SAFETY: the rotations add up to 128 bits. The requests used write only to buffers passed for that.
    unsafe {
        std::arch::asm!(
            "rol rdi, 3", "rol rdi, 13", "rol rdi, 61", "rol rdi, 51", "xchg rbx, rbx",
            in("rax") block.as_ptr(), inout("rdx") result,
        );
    }
    result
}

fn taint<T>(items: &[T]) {
    request(MAKE_UNDEFINED, [items.as_ptr().expose_provenance(), size_of_val(items), 0]);
}

fn errors() -> usize {
    request(COUNT_ERRORS, [0; 3])
}

/// A result that no secret reached would pass for nothing.
fn assert_tainted(secret: Secret) {
    let bytes = secret.to_be_bytes();
    let mut validity = vec![0u8; bytes.len()];
    request(
        GET_VALIDITY_BITS,
        [
            bytes.as_ptr().expose_provenance(),
            validity.as_mut_ptr().expose_provenance(),
            bytes.len(),
        ],
    );
    assert!(
        validity.iter().any(|&undefined| undefined != 0),
        "the secrets never reached this result"
    );
}

/// With `odd`, its lowest bit is set, and is the one bit that is not secret.
fn secret(limbs: usize, odd: bool) -> Secret {
    let mut bytes = vec![0; 8 * limbs];
    fastrand::fill(&mut bytes);
    taint(&bytes);
    bytes[8 * limbs - 1] |= u8::from(odd);
    Secret::from_be_bytes(&bytes)
}

fn use_every_operation(limbs: usize) {
    let (a, b) = (secret(limbs, false), secret(2 * limbs + 1, false));
    let ((sum, carry), (difference, borrow)) = (a.overflowing_add(&b), a.overflowing_sub(&b));
    let choice = carry ^ borrow ^ a.ct_eq(&b) ^ a.ct_gt(&b) ^ a.ct_lt(&b);
    assert_tainted(Secret::select(&sum, &difference, choice).widening_mul(&a.clone()));
    assert_tainted(Secret::from_le_bytes(&b.to_le_bytes()[1..]));
    for count in [0, 1, 64, 127] {
        [b.unbounded_shl(count), b.unbounded_shr(count)].into_iter().for_each(assert_tainted);
    }

    let [p, q] = [(); 2].map(|()| SecretModulus::new(&secret(limbs, true)).expect("it is odd"));
    let (x, y) = (p.residue(&a), p.residue(&b));
    black_box((x.ct_eq(&y), x.inverse()));
    assert_tainted((-(&x + &y) * (&x - &y)).value());
    assert_tainted(SecretResidue::select(&x, &y, choice).square().value());
    // Exponents of one, two and six limbs take each width of window that there is.
    let (d, e) = (secret(if limbs <= 16 { 6 } else { 1 }, false), secret(1 + limbs % 2, false));
    assert_tainted(x.pow(&e).value());
    pow_pair([(&y, &d), (&q.residue(&b), &e)])
        .iter()
        .for_each(|power| assert_tainted(power.value()));
}

fn main() {
    assert!(request(RUNNING_ON_VALGRIND, [0; 3]) > 0, "run this through tools/check-secrets");
    assert_eq!(Some(cpu::backend()), std::env::args().nth(1).as_deref(), "the wrong backend");
    fastrand::seed(1);
    // These reach each unrolled kernel, each shape of vector product, each width of a fold's tile,
    // and a reduction in several passes.
    for limbs in (1..=13).chain([16, 18, 19, 24, 25, 31, 32, 37, 38, 48, 64]) {
        use_every_operation(limbs);
        assert_eq!(errors(), 0, "a leak at {limbs} limbs");
    }
    println!("{}: no branch or address depends on a secret", cpu::backend());

    println!("The control follows, and must be reported.");
    let [base, exponent, modulus] = [5u8, 7, 9].map(|x| BigUint::from(x).pow(300));
    taint(&convert::as_limbs(&exponent)[1..2]);
    black_box(base.modpow(&exponent, &modulus));
    assert!(errors() > 0, "the sliding-window power was not flagged, so this check cannot fail");
    println!("{}: the sliding-window power is flagged", cpu::backend());
}
