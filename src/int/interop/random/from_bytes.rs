//! `rand_core` 0.9 and 0.10: whole bytes are drawn, and the last one keeps its low bits.

use super::{Source, buffer_len, generator_trait};
use crate::int::text::with_bytes;
use crate::int::{BigInt, BigUint};

macro_rules! old_names {
    ($($old:ident = $new:ident($($argument:ident: $type:ty),*) -> $result:ty;)*) => {$(
        #[doc = concat!("The old name of [`Self::", stringify!($new), "`].")]
        #[deprecated = "the `gen_` methods are now called `random_`"]
        fn $old(&mut self, $($argument: $type),*) -> $result {
            self.$new($($argument),*)
        }
    )*};
}

macro_rules! for_version {
    ($(#[$doc:meta])* $name:ident: $generator:path, $source:ident) => {
        struct $source<'a, R: ?Sized>(&'a mut R);

        impl<R: $generator + ?Sized> Source for $source<'_, R> {
            const RETRIED: bool = true;

            fn bits(&mut self, bits: u64) -> BigUint {
                with_bytes(buffer_len(bits, 8), |bytes| {
                    self.0.fill_bytes(bytes);
                    if let Some(top) = bytes.last_mut() {
                        *top &= u8::MAX >> (bits.wrapping_neg() % 8);
                    }
                    BigUint::from_bytes_le(bytes)
                })
            }

            fn is_negative(&mut self) -> bool {
                self.0.next_u32() >> 31 == 1
            }

            fn bits_for(bound: &BigUint) -> u64 {
                bound.bits() - u64::from(bound.count_ones() == 1)
            }
        }

        generator_trait! {
            $(#[$doc])* $name: $generator, $source,
            random_biguint random_bigint random_biguint_below random_biguint_range random_bigint_range {
                old_names! {
                    gen_biguint = random_biguint(bit_size: u64) -> BigUint;
                    gen_bigint = random_bigint(bit_size: u64) -> BigInt;
                    gen_biguint_below = random_biguint_below(bound: &BigUint) -> BigUint;
                    gen_biguint_range = random_biguint_range(lbound: &BigUint, ubound: &BigUint) -> BigUint;
                    gen_bigint_range = random_bigint_range(lbound: &BigInt, ubound: &BigInt) -> BigInt;
                }
            }: $generator
        }
    };
}

#[cfg(feature = "rand_core_0_9")]
for_version! {
    /// Random big integers from any generator of `rand_core` 0.9.
    BigRng09: rand_core_0_9::RngCore, Bytes09
}

#[cfg(feature = "rand_core_0_10")]
for_version! {
    /// Random big integers from any generator of `rand_core` 0.10.
    BigRng010: rand_core_0_10::Rng, Bytes010
}
