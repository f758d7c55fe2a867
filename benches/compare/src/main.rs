//! Times limbwise beside its peers and prints the ratios. `docs/performance.md` has the method.

mod chart;
mod operation;
mod peers;
#[allow(dead_code)]
#[path = "../../../examples/pi.rs"]
mod pi;
mod targets;
mod timing;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use operation::Operation;

/// Prints, as a Markdown table, the fastest peer's time over ours. LIMBWISE_BACKEND picks the backend.
#[derive(Parser)]
struct Arguments {
    /// The operations to time [default: all]
    operations: Vec<Operation>,
    /// Operand sizes, each a number or 2^N [default: those that have a target]
    #[arg(long, value_delimiter = ',', value_parser = parse_bits)]
    bits: Vec<u64>,
    /// Time many sizes between those that have a target, to look for cliffs
    #[arg(long, conflicts_with = "bits")]
    dense: bool,
    /// Skip the default sizes above this one
    #[arg(long, value_parser = parse_bits)]
    up_to: Option<u64>,
    /// Interleaved rounds for each row
    #[arg(long, default_value_t = 21, value_parser = clap::value_parser!(u16).range(1..))]
    rounds: u16,
    /// Add each peer's own ratio
    #[arg(long)]
    each_peer: bool,
    /// Draw the ratios to this SVG file too
    #[arg(long)]
    chart: Option<PathBuf>,
}

fn parse_bits(text: &str) -> Result<u64, String> {
    let bits = match text.strip_prefix("2^") {
        Some(exponent) => exponent.parse().ok().and_then(|n| 1u64.checked_shl(n)),
        None => text.parse().ok(),
    };
    bits.filter(|&bits| bits >= 8).ok_or_else(|| "expected 8 or more, as a number or 2^N".into())
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let backend = limbwise::cpu::backend();
    let all = <Operation as clap::ValueEnum>::value_variants();
    let operations = if arguments.operations.is_empty() { all } else { &arguments.operations };
    println!("Backend `{backend}`, {}\n", peers::versions());
    println!("| Operation | Bits | limbwise | Fastest peer | Ratio | Target |");
    println!("| --- | ---: | ---: | --- | ---: | --- |");
    let (mut misses, mut points) = (0, Vec::new());
    for &operation in operations {
        let mut sizes = arguments.bits.clone();
        if sizes.is_empty() {
            sizes = if arguments.dense {
                targets::dense_sizes(operation)
            } else {
                targets::sizes(operation)
            };
            sizes.retain(|&bits| arguments.up_to.is_none_or(|limit| bits <= limit));
        }
        for bits in sizes {
            let operands = operation.operands(bits);
            let peers = peers::contenders(operation, &operands, backend == "portable");
            if peers.is_empty() {
                continue;
            }
            let race =
                timing::race(peers::ours(operation, &operands), peers, arguments.rounds.into());
            let (peer, ratio) = race.ratios[0];
            points.push((operation, bits, ratio));
            let target = targets::target(operation, bits, backend);
            let missed = target.is_some_and(|target| ratio < target);
            misses += usize::from(missed);
            let target = target
                .map_or(String::new(), |target| format!("{}", (target * 100.0).round() / 100.0));
            let verdict = if missed { ", **missed**" } else { "" };
            let size = if bits >= 1 << 16 && bits.is_power_of_two() {
                format!("2^{}", bits.ilog2())
            } else {
                bits.to_string()
            };
            print!(
                "| {operation} | {size} | {} | {peer} | {ratio:.2} | {target}{verdict} |",
                timing::show(race.seconds / operation.jobs() as f64)
            );
            if arguments.each_peer {
                race.ratios[1..].iter().for_each(|(peer, ratio)| print!(" {peer} {ratio:.2}"));
            }
            println!();
        }
    }
    println!("\nTargets missed: {misses}");
    if let Some(Err(error)) = arguments.chart.map(|path| chart::draw(&path, backend, &points)) {
        eprintln!("error: cannot draw the chart: {error}");
        return ExitCode::from(2);
    }
    ExitCode::from(u8::from(misses > 0))
}
