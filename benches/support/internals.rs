// The library's private layers, compiled into a benchmark so that they need not be public.

extern crate alloc;

#[allow(unused)]
#[path = "../../src/kernels/mod.rs"]
mod kernels;
#[allow(unused)]
#[path = "../../src/limbs/mod.rs"]
mod limbs;
#[allow(unused)]
#[path = "../../src/testing.rs"]
mod testing;
#[allow(unused)]
#[path = "../../src/vector/mod.rs"]
mod vector;

/// The same uniform limbs on every run, odd and with the top bit set.
fn random_limbs(len: usize, seed: u64) -> Vec<u64> {
    let mut limbs = testing::Shape(testing::Style::Uniform, seed).limbs(len);
    limbs[0] |= 1;
    limbs[len - 1] |= 1 << 63;
    limbs
}
