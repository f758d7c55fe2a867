//! Links the other C peers that `tools/build-peers` installed.

fn main() {
    println!("cargo::rerun-if-env-changed=LIMBWISE_PEERS");
    if let Ok(prefix) = std::env::var("LIMBWISE_PEERS") {
        println!("cargo::rustc-link-search=native={prefix}/lib");
        // FLINT needs MPFR, and both need GMP.
        for library in ["flint", "crypto", "mpfr", "gmp"] {
            println!("cargo::rustc-link-arg-bin=compare=-l{library}");
        }
        println!("cargo::rustc-link-arg-bin=compare=-lm");
        println!("cargo::rustc-link-arg-bin=compare=-lc");
    }
}
