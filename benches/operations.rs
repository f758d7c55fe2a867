//! Each public operation, on the backend in use.

#[path = "support/workloads.rs"]
mod workloads;

use criterion::{BenchmarkId, Criterion};
use workloads::{Operands, WORKLOADS};

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    for bits in [64, 256, 2048, 4096, 1 << 16, 1 << 20] {
        let operands = Operands::new(bits);
        for &(name, _, call) in WORKLOADS.iter().filter(|workload| bits <= workload.1) {
            criterion.bench_with_input(BenchmarkId::new(name, bits), &operands, |bencher, x| {
                bencher.iter(|| call(x))
            });
        }
    }
    criterion.final_summary();
}
