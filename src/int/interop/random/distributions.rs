//! The distributions, which serve every enabled version of `rand`.

use crate::int::{BigInt, BigUint};

/// The uniform distribution over the values whose magnitude has at most so many bits.
#[derive(Clone, Copy, Debug)]
pub struct RandomBits {
    bits: u64,
}

impl RandomBits {
    /// For magnitudes below `2^bits`.
    pub fn new(bits: u64) -> RandomBits {
        RandomBits { bits }
    }
}

/// What `rand` samples a range of [`BigUint`] with.
#[derive(Clone, Debug)]
pub struct UniformBigUint {
    base: BigUint,
    len: BigUint,
}

/// What `rand` samples a range of [`BigInt`] with.
#[derive(Clone, Debug)]
pub struct UniformBigInt {
    base: BigInt,
    len: BigUint,
}

/// `$checked` is what the constructors of this version return, and `$check` makes it from an `Option`.
macro_rules! for_version {
    ($rand:ident::$distr:ident, $extension:ident: $bits:ident $signed_bits:ident $below:ident, $checked:ty, $check:expr) => {
        for_version!(@each $rand::$distr, $extension: $bits $below, $checked, $check, BigUint, UniformBigUint);
        for_version!(@each $rand::$distr, $extension: $signed_bits $below, $checked, $check, BigInt, UniformBigInt);
    };
    (@each $rand:ident::$distr:ident, $extension:ident: $bits:ident $below:ident, $checked:ty, $check:expr, $big:ident, $uniform:ident) => {
        const _: () = {
            use $rand::Rng;
            use $rand::$distr::Distribution;
            use $rand::$distr::uniform::{SampleBorrow, SampleUniform, UniformSampler};

            use super::exports::$extension;

            impl Distribution<$big> for RandomBits {
                fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> $big {
                    rng.$bits(self.bits)
                }
            }

            impl SampleUniform for $big {
                type Sampler = $uniform;
            }

            impl UniformSampler for $uniform {
                type X = $big;

                fn new<L: SampleBorrow<$big>, H: SampleBorrow<$big>>(low: L, high: H) -> $checked {
                    let (low, high) = (low.borrow(), high.borrow());
                    let len = || BigInt::from(high - low).into_parts().1;
                    $check((low < high).then(|| $uniform { base: low.clone(), len: len() }))
                }

                fn new_inclusive<L: SampleBorrow<$big>, H: SampleBorrow<$big>>(low: L, high: H) -> $checked {
                    <Self as UniformSampler>::new(low, high.borrow() + 1u8)
                }

                fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> $big {
                    $big::from(rng.$below(&self.len)) + &self.base
                }
            }
        };
    };
}

#[cfg(feature = "rand_0_8")]
for_version!(
    rand_0_8::distributions, RandBigInt: gen_biguint gen_bigint gen_biguint_below,
    Self, |sampler: Option<Self>| sampler.expect("cannot draw from an empty range")
);

#[cfg(feature = "rand_0_9")]
for_version!(
    rand_0_9::distr, BigRng09: random_biguint random_bigint random_biguint_below,
    Result<Self, rand_0_9::distr::uniform::Error>,
    |sampler: Option<Self>| sampler.ok_or(rand_0_9::distr::uniform::Error::EmptyRange)
);

#[cfg(feature = "rand_0_10")]
for_version!(
    rand_0_10::distr, BigRng010: random_biguint random_bigint random_biguint_below,
    Result<Self, rand_0_10::distr::uniform::Error>,
    |sampler: Option<Self>| sampler.ok_or(rand_0_10::distr::uniform::Error::EmptyRange)
);
