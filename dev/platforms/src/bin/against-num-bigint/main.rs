//! limbwise against `num-bigint`, with no test harness.
//!
//!     check BACKEND           answers on carry-heavy operands, with that backend in use
//!     time [OPERATION...]     a table of num-bigint's time over limbwise's
//!     repeat OPERATION BITS limbwise|num-bigint COUNT    for counting instructions

mod host;
mod operations;

use fastrand::Rng;
use operations::{Call, OPERATIONS, Operands, Operation};

/// With `runs`, the bytes are mostly all ones or all zeros. `b` is odd without.
fn operands(rng: &mut Rng, bits: usize, runs: bool) -> Operands {
    [bits / 8, bits / 8, bits / 4].map(|len| {
        let mut bytes = vec![0; len];
        rng.fill(&mut bytes);
        if runs {
            for run in bytes.chunks_mut(rng.usize(1..=len)) {
                if let Some(&byte) = [0, 0xff, 0xff].get(rng.usize(..4)) {
                    run.fill(byte);
                }
            }
            bytes[len - 1] |= 1;
        } else {
            bytes[0] |= 1;
            bytes[len - 1] |= 0x40;
        }
        bytes
    })
}

fn checked(operation: &Operation, operands: &Operands) -> [Call; 2] {
    let calls = (operation.prepare)(operands);
    assert!(calls[0](1) == calls[1](1), "{} differs for {operands:02x?}", operation.name);
    calls
}

fn check(backend: &str) {
    assert_eq!(limbwise::cpu::backend(), backend);
    let (mut rng, mut cases) = (Rng::with_seed(1), 0);
    let sizes = (8..1024).step_by(8).chain((1024..=4608).step_by(64));
    for bits in sizes.chain([8192, 20_000, 1 << 16, 1 << 18]) {
        for operation in OPERATIONS.iter().filter(|operation| bits <= operation.most_bits) {
            for runs in [false, true, true] {
                let mut operands = operands(&mut rng, bits, runs);
                if operation.name == "modpow" {
                    // A short exponent reaches the same products.
                    operands[0].truncate(10);
                }
                drop(checked(operation, &operands));
                cases += 1;
            }
        }
    }
    host::print(&format!("{backend}: {cases} results agree with num-bigint"));
}

/// The median over short rounds, which take turns to go first and rotate through operand sets.
fn ratio(operation: &Operation, bits: usize) -> f64 {
    let mut rng = Rng::with_seed(bits as u64);
    let sets = [(); 4].map(|()| checked(operation, &operands(&mut rng, bits, false)));
    let time = |call: &Call, count| {
        let start = host::seconds();
        call(count);
        host::seconds() - start
    };
    let mut count = 1;
    while sets[0].iter().map(|call| time(call, count)).sum::<f64>() < 0.004 {
        count *= 2;
    }
    let mut ratios = Vec::from_iter((0..17).map(|round| {
        let mut times = [0.0; 2];
        for side in [round % 2, 1 - round % 2] {
            times[side] = time(&sets[round / 2 % sets.len()][side], count);
        }
        times[1] / times[0]
    }));
    ratios.sort_by(f64::total_cmp);
    ratios[ratios.len() / 2]
}

fn table(operations: impl Iterator<Item = &'static Operation>) {
    const SIZES: [usize; 10] = [64, 128, 256, 512, 1024, 2048, 4096, 8192, 1 << 16, 1 << 18];
    let row = |name: &str, cell: &dyn Fn(usize) -> String| {
        let cells = SIZES.map(|bits| format!("{:>6}", cell(bits)));
        host::print(&format!("| {name:11} | {} |", cells.join(" | ")));
    };
    row("Bits", &|bits| bits.to_string());
    row("---", &|_| "---:".into());
    for operation in operations {
        row(operation.name, &|bits| {
            if bits > operation.most_bits {
                return String::new();
            }
            format!("{:.2}", ratio(operation, bits))
        });
    }
}

fn named(name: &str) -> &'static Operation {
    OPERATIONS.iter().find(|operation| operation.name == name).expect("no such operation")
}

fn main() {
    std::panic::set_hook(Box::new(|panic| host::print(&panic.to_string())));
    match Vec::from_iter(host::arguments().iter().map(String::as_str))[..] {
        ["check", backend] => check(backend),
        ["time"] => table(OPERATIONS.iter()),
        ["time", ref names @ ..] => table(names.iter().map(|name| named(name))),
        ["repeat", name, bits, library @ ("limbwise" | "num-bigint"), count] => {
            let operands = operands(&mut Rng::with_seed(1), bits.parse().expect("bits"), false);
            let call = &checked(named(name), &operands)[usize::from(library != "limbwise")];
            call(count.parse().expect("a count"));
        }
        _ => panic!("expected `check`, `time` or `repeat`, with their arguments"),
    }
}
