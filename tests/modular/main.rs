//! `modular` and `primes` through their public API, against `num-bigint` and brute force.

mod batches;
mod chinese;
mod factoring;
mod primality;
mod residues;
mod roots;
#[cfg(feature = "constant-time")]
mod secrets;

use limbwise::BigUint;
use limbwise_support::operands;
use limbwise_support::operands::Shape;

fn n(value: u128) -> BigUint {
    value.into()
}

fn two_to(exponent: u32) -> BigUint {
    BigUint::ONE << exponent
}

/// A nonzero number of this many limbs.
fn number(shape: Shape, len: usize) -> BigUint {
    limbwise::convert::from_limbs(shape.trimmed(len))
}

/// `base^exponent mod m` by the independent reference.
fn expected_power(base: &BigUint, exponent: &BigUint, m: &BigUint) -> BigUint {
    let [base, exponent, m] = [base, exponent, m].map(|x| operands::reference(&x.to_u64_digits()));
    BigUint::from_bytes_le(&base.modpow(&exponent, &m).to_bytes_le())
}

fn for_shapes<const N: usize>(cases: u32, salt: usize, test: impl Fn([Shape; N])) {
    operands::check(cases, salt, std::array::from_fn(|_| operands::shape()), test);
}

/// A seeded source of random bytes.
fn generator(seed: u64) -> impl FnMut(&mut [u8]) {
    let mut rng = fastrand::Rng::with_seed(seed);
    move |bytes| rng.fill(bytes)
}
