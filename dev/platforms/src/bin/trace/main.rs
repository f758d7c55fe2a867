//! Runs every constant-time operation on secrets from standard input, and writes the results.
//! `check-traces` compares the instruction addresses that different secrets lead to.
//!
//! If the first byte is 1, it runs the sliding-window power instead, as a control.
#![cfg_attr(target_os = "none", no_std, no_main)]

#[cfg(target_os = "none")]
#[path = "bare.rs"]
mod system;
#[cfg(not(target_os = "none"))]
#[path = "hosted.rs"]
mod system;

use limbwise::BigUint;
use limbwise::modular::constant_time::subtle::{
    ConstantTimeEq, ConstantTimeGreater, ConstantTimeLess,
};
use limbwise::modular::constant_time::{Secret, SecretModulus, pow_pair};

/// These reach the unrolled kernels, the rows, and the kernels on narrow digits.
const LENGTHS: [usize; 7] = [1, 2, 3, 4, 8, 9, 16];
const MOST_BYTES: usize = 8 * (2 * 16 + 1);

fn secret(limbs: usize, odd: bool) -> Secret {
    let bytes = &mut [0; MOST_BYTES][..8 * limbs];
    system::read(bytes);
    bytes[8 * limbs - 1] |= u8::from(odd);
    Secret::from_be_bytes(bytes)
}

fn publish(secret: Secret) {
    system::write(&secret.to_be_bytes());
}

fn use_every_operation(limbs: usize) {
    let (a, b) = (secret(limbs, false), secret(2 * limbs + 1, false));
    let ((sum, carry), (difference, borrow)) = (a.overflowing_add(&b), a.overflowing_sub(&b));
    let choice = carry ^ borrow ^ a.ct_eq(&b) ^ a.ct_gt(&b) ^ a.ct_lt(&b);
    publish(Secret::select(&sum, &difference, choice).widening_mul(&a));

    let p = SecretModulus::new(&secret(limbs, true)).expect("it is odd");
    let (x, y) = (p.residue(&a), p.residue(&b));
    core::hint::black_box((x.ct_eq(&y), x.inverse()));
    publish((-(&x + &y) * (&x - &y)).value());
    let e = secret(1, false);
    publish(x.pow(&e).value());
    if limbs == 2 {
        pow_pair([(&x, &b), (&y, &e)]).iter().for_each(|power| publish(power.value()));
    }
}

fn main() {
    let mut control = [0];
    system::read(&mut control);
    if control == [1] {
        let [base, modulus] = [5u8, 9].map(|x| BigUint::from(x).pow(100));
        let exponent = secret(2, true).reveal();
        system::write(&base.modpow(&exponent, &modulus).to_bytes_be());
    } else {
        LENGTHS.into_iter().for_each(use_every_operation);
    }
}
