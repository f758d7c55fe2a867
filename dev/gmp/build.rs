//! Links the GMP that `tools/build-peers` installed.

fn main() {
    println!("cargo::rerun-if-env-changed=LIMBWISE_PEERS");
    // Without it the packages can be checked but not linked. They never fall back on a system's
    // GMP, which is built for generic CPUs and would be a weaker peer.
    if let Ok(prefix) = std::env::var("LIMBWISE_PEERS") {
        println!("cargo::rustc-link-search=native={prefix}/lib");
        println!("cargo::rustc-link-lib=static=gmp");
    }
}
