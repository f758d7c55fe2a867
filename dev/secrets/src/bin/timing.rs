//! A timing test after dudect (Reparaz, Balasch and Verbauwhede), on the backend in use.
//!
//! It times calls on a fixed secret and on random ones, in random order, and compares the two
//! distributions by Welch's t-test. The argument is the number of seconds for each row.

use std::hint::black_box;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use limbwise::modular::constant_time::{Secret, SecretModulus, pow_pair};
use limbwise::{BigUint, cpu};

/// The usual limit. Chance alone passes it about once in 100,000 tries.
const LEAK: f64 = 4.5;

/// A base, an exponent and an odd modulus, as big-endian bytes.
type Operands = [Vec<u8>; 3];

/// The fixed class has the long runs of ones that take the variable-time code's rare paths.
fn operands(bits: usize, fixed: bool) -> Operands {
    let mut operands = [0xff, 0, 0xff].map(|byte| vec![byte; bits / 8]);
    operands[0][bits / 8 - 1] = 0xfd;
    for bytes in &mut operands {
        // Both classes do the same work, so that they leave the machine in the same state.
        let keep = u8::from(fixed).wrapping_neg();
        bytes.iter_mut().for_each(|byte| *byte = *byte & keep | fastrand::u8(..) & !keep);
        bytes[0] |= 0x80;
        bytes[bits / 8 - 1] |= 1;
    }
    operands
}

fn welch(samples: &[(f64, bool)]) -> f64 {
    let [(mean_a, spread_a), (mean_b, spread_b)] = [false, true].map(|class| {
        let times = || samples.iter().filter(|sample| sample.1 == class).map(|sample| sample.0);
        let count = times().count() as f64;
        let mean = times().sum::<f64>() / count;
        (mean, times().map(|time| (time - mean).powi(2)).sum::<f64>() / (count - 1.0) / count)
    });
    ((mean_a - mean_b) / (spread_a + spread_b).sqrt()).abs()
}

/// Prints and returns the greatest `t`, over several cuts of the slowest samples, which are mostly noise.
fn measure<T, R>(
    name: &str,
    bits: usize,
    seconds: u64,
    import: fn(&[u8]) -> T,
    call: impl Fn(&[T; 3]) -> R,
) -> f64 {
    let (mut samples, end) = (Vec::new(), Instant::now() + Duration::from_secs(seconds));
    while Instant::now() < end {
        let input = |fixed| (operands(bits, fixed).map(|bytes| import(&bytes)), fixed);
        for (input, fixed) in &Vec::from_iter((0..256).map(|_| input(fastrand::bool()))) {
            let start = Instant::now();
            black_box(call(black_box(input)));
            samples.push((start.elapsed().as_secs_f64(), *fixed));
        }
    }
    samples.sort_by(|a, b| a.0.total_cmp(&b.0));
    let t = [50, 75, 90, 99, 100]
        .map(|percent| welch(&samples[..samples.len() * percent / 100]))
        .into_iter()
        .fold(0.0, f64::max);
    println!("| {name} | {bits} | {} | {t:.1} |", samples.len());
    t
}

fn main() -> ExitCode {
    let Ok(seconds @ 1..) = std::env::args().nth(1).map_or(Ok(10), |text| text.parse()) else {
        eprintln!("error: the argument is a whole number of seconds, at least 1");
        return ExitCode::from(2);
    };
    println!(
        "Backend `{}`\n\n| Operation | Bits | Samples | t |\n| --- | ---: | ---: | ---: |",
        cpu::backend()
    );
    let residue = |base: &Secret, modulus: &Secret| {
        SecretModulus::new(modulus).expect("it is odd").residue(base)
    };
    let mut worst: f64 = 0.0;
    for bits in [1024, 2048] {
        let import = Secret::from_be_bytes;
        worst = worst
            .max(measure("pow", bits, seconds, import, |[b, e, m]| residue(b, m).pow(e).value()))
            .max(measure("pow_pair", bits, seconds, import, |[b, e, m]| {
                pow_pair([(&residue(b, m), e), (&residue(m, b), e)])
            }))
            .max(measure("inverse", bits, seconds, import, |[b, _, m]| residue(b, m).inverse()));
    }
    let control = measure("control: modpow", 1024, seconds, BigUint::from_bytes_be, |[b, e, m]| {
        b.modpow(e, m)
    });
    if control < LEAK {
        eprintln!("error: the control's leak did not show, so this run proves nothing");
    } else if worst >= LEAK {
        eprintln!("error: the time depends on the secret");
    }
    ExitCode::from(u8::from(control < LEAK || worst >= LEAK))
}
