//! Checks many operations against GMP: `limbwise-soak [OPERATIONS [FIRST-CHAIN]]`.

use std::process::ExitCode;

use limbwise_soak::{assert_requested_backend, check_chain};

const CHAIN_STEPS: u64 = 10;

/// Long operands are rare, so that each range of lengths takes a similar share of the time.
fn max_limbs(chain: u64) -> usize {
    let rarest_first = [(100_000, 1 << 16), (1000, 1 << 11), (10, 1 << 7)];
    let tier = rarest_first.into_iter().find(|&(period, _)| chain.is_multiple_of(period));
    tier.map_or(16, |(_, limbs)| limbs)
}

fn main() -> ExitCode {
    let numbers: Result<Vec<u64>, _> = std::env::args().skip(1).map(|text| text.parse()).collect();
    let (operations, first) = match numbers.as_deref() {
        Ok([]) => (100_000_000, 0),
        Ok(&[operations]) => (operations, 0),
        Ok(&[operations, first]) => (operations, first),
        _ => {
            eprintln!("usage: soak [OPERATIONS [FIRST-CHAIN]]");
            return ExitCode::from(2);
        }
    };
    assert_requested_backend();
    let (backend, mut checked) = (limbwise::cpu::backend(), 0);
    for chain in (first..).take(operations.div_ceil(CHAIN_STEPS) as usize) {
        let run = || {
            let mut choices = fastrand::Rng::with_seed(chain);
            check_chain(&mut choices, CHAIN_STEPS as usize, max_limbs(chain));
        };
        if std::panic::catch_unwind(run).is_err() {
            eprintln!("to repeat: LIMBWISE_BACKEND={backend} tools/soak {CHAIN_STEPS} {chain}");
            return ExitCode::FAILURE;
        }
        checked += CHAIN_STEPS;
        if checked.is_multiple_of(10_000_000) {
            eprintln!("{checked} so far");
        }
    }
    println!("{checked} operations on {backend} agree with GMP");
    ExitCode::SUCCESS
}
