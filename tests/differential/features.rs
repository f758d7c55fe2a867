//! The optional features.

#[cfg(feature = "serde")]
#[test]
fn stored_data_opens_in_both_directions() {
    use crate::same;

    crate::for_values(300, |[x]| {
        macro_rules! against {
            ($($theirs:ident),*) => {$(
                same! { as $theirs, [a: BigInt = x]
                    serde_json::to_string(&(&a, a.magnitude(), a.sign()));
                    postcard::to_allocvec(&(&a, a.magnitude(), a.sign()));
                    postcard::from_bytes::<BigInt>(&postcard::to_allocvec(&a).unwrap()) == Ok(a);
                }
                for sign in -2..=2 {
                    let json = serde_json::to_string(&(sign, [&x.digits[..], &[0]].concat())).unwrap();
                    same! { as $theirs, [] serde_json::from_str::<BigInt>(&json).map(|x| crate::parts!(x)); }
                }
            )*};
        }
        against!(num_bigint, num_bigint_0_4);
    });
    for json in ["1", "\"1\"", "[4294967296]", "[1]", "[1,[2],3]", "[]"] {
        same! { [] serde_json::from_str::<BigInt>(json); serde_json::from_str::<BigUint>(json); }
    }
    let claims_a_huge_length = [0xff, 0xff, 0xff, 0xff, 0x0f, 1];
    assert!(postcard::from_bytes::<limbwise::BigUint>(&claims_a_huge_length).is_err());
}

/// One test for each version of `rand`. The generator's next word shows that as much was drawn.
macro_rules! same_random_values {
    (
        $(#[$gate:meta])* $test:ident: $theirs:ident, $rand:ident::$distr:ident,
        $bits:ident $signed_bits:ident $below:ident $range:ident $signed_range:ident $in_range:ident, $unwrap:expr
    ) => {
        $(#[$gate])*
        #[test]
        fn $test() {
            use $rand::$distr::{Distribution, Uniform};
            use $rand::prelude::*;

            crate::for_values(500, |[x, y]| {
                let seed = x.digits.iter().chain(&y.digits).map(|&digit| u64::from(digit)).sum();
                let bits = if x.negative { seed % 4 } else { seed % 2000 };
                macro_rules! draws {
                    ($bindings:tt $rng:ident => $draw:expr) => {
                        crate::same! { as $theirs, $bindings {
                            let $rng = &mut SmallRng::seed_from_u64(seed);
                            ([$draw, $draw, $draw], $rng.next_u32())
                        }; }
                    };
                }
                draws!([] rng => (rng.$bits(bits), rng.$signed_bits(bits)));
                draws!([] rng => Distribution::<BigInt>::sample(&RandomBits::new(bits), rng));
                draws!([] rng => Distribution::<BigUint>::sample(&RandomBits::new(bits), rng));
                draws!([a: BigUint = x] rng => rng.$below(&a));
                draws!([a: BigUint = x, b: BigUint = y] rng => rng.$range(&a, &b));
                draws!([a: BigInt = x, b: BigInt = y] rng => rng.$signed_range(&a, &b));
                draws!([a: BigUint = x, b: BigUint = y] rng => rng.$in_range(a.clone()..b.clone()));
                draws!([a: BigInt = x, b: BigInt = y] rng => rng.$in_range(a.clone()..=b.clone()));
                draws!([a: BigInt = x, b: BigInt = y] rng => $unwrap(Uniform::<BigInt>::new(&a, &b)).sample(rng));
                draws!([a: BigUint = x, b: BigUint = y] rng => $unwrap(Uniform::<BigUint>::new_inclusive(&a, &b)).sample(rng));
            });
        }
    };
}

same_random_values! {
    #[cfg(feature = "rand_0_8")]
    rand_0_8: num_bigint_0_4, rand_0_8::distributions,
    gen_biguint gen_bigint gen_biguint_below gen_biguint_range gen_bigint_range gen_range, core::convert::identity
}

same_random_values! {
    #[cfg(feature = "rand_0_9")]
    rand_0_9: num_bigint, rand_0_9::distr,
    random_biguint random_bigint random_biguint_below random_biguint_range random_bigint_range random_range, Result::unwrap
}

same_random_values! {
    #[cfg(feature = "rand_0_10")]
    rand_0_10: num_bigint, rand_0_10::distr,
    random_biguint random_bigint random_biguint_below random_biguint_range random_bigint_range random_range, Result::unwrap
}

/// On other targets `num-bigint` makes 32-bit digits.
#[cfg(all(feature = "arbitrary", feature = "quickcheck", target_pointer_width = "64"))]
#[test]
fn generated_values() {
    use arbitrary::Unstructured;
    use quickcheck::{Arbitrary, Gen};

    crate::for_values(200, |[x]| {
        let bytes: Vec<u8> = x.digits.iter().flat_map(|digit| digit.to_le_bytes()).collect();
        crate::same! { [a: BigInt = x]
            Unstructured::new(&bytes).arbitrary::<(BigInt, BigUint)>();
            <(BigInt, BigUint) as arbitrary::Arbitrary>::size_hint(0);
            <(BigInt, BigUint)>::arbitrary(&mut Gen::from_size_and_seed(8, bytes.len() as u64));
            (a.shrink().take(20).collect::<Vec<_>>(), a.magnitude().shrink().take(20).collect::<Vec<_>>());
        }
    });
}
