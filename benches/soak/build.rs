//! Links the GMP that `tools/build-peers` installed, or else the system's: only its answers matter.

fn main() {
    println!("cargo::rerun-if-env-changed=LIMBWISE_PEERS");
    if let Ok(prefix) = std::env::var("LIMBWISE_PEERS") {
        println!("cargo::rustc-link-search=native={prefix}/lib");
    }
    println!("cargo::rustc-link-lib=gmp");
}
