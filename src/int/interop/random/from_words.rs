//! `rand` 0.8: whole 32-bit words are drawn, and the last one keeps its high bits.

use rand_0_8::Rng;

use super::{Source, buffer_len, generator_trait};
use crate::int::{BigInt, BigUint};

struct Words<'a, R: ?Sized>(&'a mut R);

impl<R: Rng + ?Sized> Source for Words<'_, R> {
    const RETRIED: bool = false;

    fn bits(&mut self, bits: u64) -> BigUint {
        let mut words = alloc::vec![0u32; buffer_len(bits, 32)];
        self.0.fill(&mut words[..]);
        if let Some(top) = words.last_mut() {
            *top >>= bits.wrapping_neg() % 32;
        }
        BigUint::new(words)
    }

    fn is_negative(&mut self) -> bool {
        !self.0.r#gen::<bool>()
    }

    fn bits_for(bound: &BigUint) -> u64 {
        bound.bits()
    }
}

generator_trait! {
    /// Random big integers from any generator of `rand` 0.8.
    RandBigInt: Rng, Words,
    gen_biguint gen_bigint gen_biguint_below gen_biguint_range gen_bigint_range {}
}
