//! What the unit tests, the public tests, the benchmarks and the soak share.

#[cfg(target_os = "linux")]
pub mod fence;
pub mod operands;
