//! Times every public operation beside GMP and num-bigint, on many sizes and shapes of operand, and
//! lists where limbwise is slower.

mod cases;
mod library;
mod operands;

use std::process::ExitCode;

use clap::Parser;
use limbwise_compare::race;
use limbwise_report::show_time;

/// Below this ratio, a case is a loss.
const LEVEL: f64 = 0.95;

/// Prints each loss, the worst first, and then a summary. LIMBWISE_BACKEND picks the backend;
/// `portable` is compared with num-bigint alone.
#[derive(Parser)]
struct Arguments {
    /// Run only the operations whose text contains one of these
    filters: Vec<String>,
    /// The sizes of operand, in bits
    #[arg(long, value_delimiter = ',', value_parser = clap::value_parser!(u64).range(30..))]
    #[arg(default_value = "30,64,127,192,256,521,1024,2048,5000,16384,65536")]
    bits: Vec<u64>,
    /// Print every case
    #[arg(long)]
    all: bool,
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let backend = limbwise::cpu::backend();
    let is_wanted = |name: &str| {
        arguments.filters.is_empty() || arguments.filters.iter().any(|filter| name.contains(filter))
    };
    let mut results = Vec::new();
    for case in cases::all().iter().filter(|case| is_wanted(case.name)) {
        for shape in case.shapes.iter().copied().flatten() {
            for &bits in arguments.bits.iter().filter(|&&bits| bits <= case.most_bits) {
                let label = format!("`{}` | {} | {bits}", case.name, shape.name);
                let sets = shape.sets(bits);
                let mut peers = Vec::from_iter(case.num_bigint.map(|prepare| prepare(&sets)));
                peers.extend(
                    case.gmp.filter(|_| backend != "portable").map(|prepare| prepare(&sets)),
                );
                if peers.is_empty() {
                    continue;
                }
                let mut ours = (case.ours)(&sets);
                let mut run = |rounds, seconds| {
                    let work = std::panic::AssertUnwindSafe(|| {
                        race(&mut ours, &mut peers, rounds, seconds)
                    });
                    std::panic::catch_unwind(work).unwrap_or_else(|_| panic!("in {label}"))
                };
                // A glance settles most cases. Those that are close or behind get a proper look.
                let mut result = run(3, 20e-6);
                if result.ratios[0].1 < 1.2 {
                    result = run(15, 60e-6);
                }
                results.push((result.ratios[0], result.seconds, label));
            }
        }
    }
    results.sort_by(|a, b| a.0.1.total_cmp(&b.0.1));
    let losses = results.partition_point(|result| result.0.1 < LEVEL);
    println!("| Operation | Operands | Bits | limbwise | Faster peer | Ratio |");
    println!("| --- | --- | ---: | ---: | --- | ---: |");
    for ((peer, ratio), seconds, label) in
        &results[..if arguments.all { results.len() } else { losses }]
    {
        println!("| {label} | {} | {peer} | {ratio:.2} |", show_time(*seconds));
    }
    let mean =
        (results.iter().map(|result| result.0.1.ln()).sum::<f64>() / results.len() as f64).exp();
    println!(
        "\n`{backend}`: {} cases, geometric mean {mean:.2}, {losses} under {LEVEL}",
        results.len()
    );
    ExitCode::from(u8::from(losses > 0 || results.is_empty()))
}
