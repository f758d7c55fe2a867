//! Instruction counts under valgrind. `tools/count-instructions` runs this on each backend, and
//! compares the counts with `instructions.json`.
#![allow(missing_docs, reason = "the macros make public items")]

#[cfg(target_os = "linux")]
#[path = "support/workloads.rs"]
mod workloads;

cfg_if::cfg_if! {
    if #[cfg(target_os = "linux")] {
        use iai_callgrind::{LibraryBenchmarkConfig, library_benchmark, library_benchmark_group, main};
        use workloads::{Operands, WORKLOADS};

        fn prepare(name: &str, bits: usize) -> (fn(&Operands), Operands) {
            // Valgrind hides ADX, so an unchecked run could count the fallback by mistake.
            if let Ok(expected) = std::env::var("LIMBWISE_BACKEND") {
                assert_eq!(limbwise::cpu::backend(), expected);
            }
            let workload = WORKLOADS.iter().find(|workload| workload.0 == name && bits <= workload.1);
            let (call, operands) = (workload.expect("a known workload").2, Operands::new(bits));
            // A first call fills the thread's caches, which would outweigh a short operation.
            call(&operands);
            (call, operands)
        }

        #[library_benchmark(setup = prepare)]
        #[bench::add_256("add", 256)]
        #[bench::add_4096("add", 4096)]
        #[bench::add_word_65536("add_word", 65_536)]
        #[bench::xor_65536("xor", 65_536)]
        #[bench::count_ones_65536("count_ones", 65_536)]
        #[bench::rem_word_256("rem_word", 256)]
        #[bench::rem_word_65536("rem_word", 65_536)]
        #[bench::div_word_256("div_word", 256)]
        #[bench::div_word_65536("div_word", 65_536)]
        #[bench::mul_shifted_65536("mul_shifted", 65_536)]
        #[bench::gcd_shifted_65536("gcd_shifted", 65_536)]
        #[bench::short_quotient_65536("short_quotient", 65_536)]
        #[bench::root_17_256("root_17", 256)]
        #[bench::small_chain_64("small_chain", 64)]
        #[bench::mul_mod_128("mul_mod", 128)]
        #[bench::quotient_2048("quotient", 2048)]
        #[bench::invert_word_2048("invert_word", 2048)]
        #[bench::mul_256("mul", 256)]
        #[bench::mul_4096("mul", 4096)]
        #[bench::mul_262144("mul", 262_144)]
        #[bench::square_2048("square", 2048)]
        #[bench::div_rem_2048("div_rem", 2048)]
        #[bench::div_rem_262144("div_rem", 262_144)]
        #[bench::gcd_2048("gcd", 2048)]
        #[bench::modinv_65536("modinv", 65_536)]
        #[bench::sqrt_2048("sqrt", 2048)]
        #[bench::print_65536("print", 65_536)]
        #[bench::parse_65536("parse", 65_536)]
        #[bench::modpow_256("modpow", 256)]
        #[bench::modpow_2048("modpow", 2048)]
        #[bench::modpow_low_bits_2048("modpow_low_bits", 2048)]
        fn operation((call, operands): (fn(&Operands), Operands)) -> Operands {
            call(&operands);
            operands
        }

        library_benchmark_group!(name = operations; benchmarks = operation);
        main!(
            config = LibraryBenchmarkConfig::default().pass_through_env("LIMBWISE_BACKEND");
            library_benchmark_groups = operations
        );
    } else {
        fn main() {
            eprintln!("instruction counts need valgrind on Linux");
        }
    }
}
