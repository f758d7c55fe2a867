//! Links the C peers that `tools/build-peers` installed.

fn main() {
    println!("cargo::rerun-if-env-changed=LIMBWISE_PEERS");
    // Without the peers the package can be checked but not linked. It never falls back on a
    // system GMP, which is built for generic CPUs and would be a weaker peer.
    let Ok(prefix) = std::env::var("LIMBWISE_PEERS") else {
        println!(
            "cargo::warning=LIMBWISE_PEERS is not set; run the comparison through tools/compare"
        );
        return;
    };
    println!("cargo::rustc-link-search=native={prefix}/lib");
    for library in ["flint", "gmp", "crypto"] {
        println!("cargo::rustc-link-lib=static={library}");
    }
    println!("cargo::rustc-link-lib=mpfr");
}
