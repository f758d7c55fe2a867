//! Programs that know nothing of limbwise. `tools/compare-patched` times them both ways.
//!
//! Prints a line for each: its name, its seconds and a hash of its result, with tabs between.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::hint::black_box;
use std::time::Instant;

use bigdecimal::{BigDecimal, Context};
use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};
use rand::SeedableRng;

fn harmonic_sum() -> String {
    (1..=3000).map(|n| BigRational::new(BigInt::one(), n.into())).sum::<BigRational>().to_string()
}

fn decimal_root() -> String {
    let context = Context::default().with_prec(100_000).expect("a nonzero precision");
    BigDecimal::from(2).sqrt_with_context(&context).expect("2 is positive").to_string()
}

/// Gibbons's unbounded spigot.
fn pi_digits() -> String {
    let (mut q, mut r, mut t) = (BigInt::one(), BigInt::zero(), BigInt::one());
    let mut digits = String::new();
    for k in 1u32.. {
        r = (r + &q * 2u32) * (2 * k + 1);
        q *= k;
        t *= 2 * k + 1;
        let digit_at = |x: u32| ((&q * x + &r) / &t).to_u32();
        if let Some(digit) = digit_at(3).filter(|&digit| digit_at(4) == Some(digit)) {
            digits += &digit.to_string();
            r = (r - &t * digit) * 10u32;
            q *= 10u32;
        }
        if digits.len() == 5000 {
            break;
        }
    }
    assert!(digits.starts_with("314159265358979"));
    digits
}

fn primes() -> String {
    let mut rng = rand::rngs::StdRng::seed_from_u64(1);
    (0..4)
        .map(|_| glass_pumpkin::prime::from_rng(1024, &mut rng).expect("a valid size").to_string())
        .collect()
}

fn one_limb_loop() -> String {
    let [modulus, factor] = black_box([1_000_000_007u32, 48_271]).map(BigUint::from);
    let (mut x, mut sum) = (BigUint::one(), BigInt::zero());
    for i in 0..5_000_000u32 {
        x = (&x * &factor + i) % &modulus;
        sum += BigInt::from(x.clone()) - 500_000_000;
    }
    sum.to_string()
}

fn main() {
    let programs: [(_, fn() -> String); 5] = [
        ("Harmonic sum of 3,000 terms (num-rational)", harmonic_sum),
        ("Square root of 2 to 100,000 digits (bigdecimal)", decimal_root),
        ("5,000 digits of pi by spigot", pi_digits),
        ("Four 1024-bit primes (glass_pumpkin)", primes),
        ("5 million steps on one-limb values", one_limb_loop),
    ];
    for (name, program) in programs {
        let (start, mut hasher) = (Instant::now(), DefaultHasher::new());
        program().hash(&mut hasher);
        println!("{name}\t{}\t{}", start.elapsed().as_secs_f64(), hasher.finish());
    }
}
