//! The portable field: one residue in a word, with Montgomery products.

use super::{Field, LOW_50_BITS};
use crate::kernels::inline_methods;
use crate::kernels::word::{inverse, mul_wide, split};

#[derive(Clone, Copy, Default)]
pub struct WordField {
    p: u64,
    inverse: u64,
}

impl Field for WordField {
    type Vector = u64;
    /// The factor, and its product with `1 / p` modulo 2^64.
    type Factor = (u64, u64);

    const LANES: usize = 1;
    const RADIX_BITS: u32 = 64;
    const LAZY: bool = false;

    fn with_prime(self, p: u64) -> Self {
        WordField { p, inverse: inverse(p) }
    }

    fn enter<R>(self, mut work: impl FnMut() -> R) -> R {
        work()
    }

    inline_methods! {
        fn load(self, words: &[u64]) -> u64 { words[0] }
        fn store(self, words: &mut [u64], v: u64) -> () { words[0] = v }
        fn splat(self, word: u64) -> u64 { word }
        fn lift_limbs(self, x: u64) -> u64 { self.narrow((x & LOW_50_BITS) + (x >> 50) * ((1 << 50) - self.p)) }
        fn lift_small(self, x: u64) -> u64 { x }
        fn to_limbs(self, x: u64) -> u64 { self.tighten(self.narrow(x)) }
        fn add(self, x: u64, y: u64) -> u64 { x + y }
        fn sub(self, x: u64, y: u64) -> u64 { x + 2 * self.p - y }
        fn narrow(self, x: u64) -> u64 { x.min(x.wrapping_sub(2 * self.p)) }
        fn tighten(self, x: u64) -> u64 { x.min(x.wrapping_sub(self.p)) }
        fn factor(self, y: u64) -> (u64, u64) { (y, y.wrapping_mul(self.inverse)) }
        fn mul(self, x: u64, y: (u64, u64)) -> u64 {
            split(mul_wide(x, y.0)).1 + self.p - split(mul_wide(x.wrapping_mul(y.1), self.p)).1
        }
        fn exchange(self, _run: usize, _x: u64, _y: u64) -> [u64; 2] { unreachable!("one lane has no runs") }
        fn load_repeated(self, _run: usize, _words: &[u64]) -> u64 { unreachable!("one lane has no runs") }
    }
}
