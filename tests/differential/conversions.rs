//! Text, digits, bytes, primitives and hashes.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use num_traits::{FromBytes, FromPrimitive, Num, ToBytes, ToPrimitive};
use proptest::prelude::*;

use crate::{for_values, parts, same};
use limbwise_support::operands::check;

#[test]
fn printing() {
    for_values(400, |[x, y]| {
        let radix = y.digits.first().map_or(10, |digit| digit % 39);
        macro_rules! print {
            ($($type:ident),*) => {$(same! { [a: $type = x]
                a.to_str_radix(radix);
                $type::from_str_radix(&a.to_str_radix(radix).to_uppercase(), radix);
                format!("{0} {0:?} {0:#?} {0:x?} {0:b} {0:o} {0:x} {0:X} {0:#b} {0:#o} {0:#x} {0:#X}", a);
                format!("{0:+} {0:50} {0:<50} {0:*^50} {0:050} {0:+#050x} {0:.2}", a);
                (a.to_radix_be(radix * 6 + 28), a.to_radix_le(radix + 2), a.to_radix_le(256));
            })*};
        }
        print!(BigUint, BigInt);
    });
}

/// Up to these sizes a value is handed to a primitive.
#[test]
fn around_the_limits_of_primitives() {
    for limit in [1i128 << 32, 1 << 53, 1 << 63, 1 << 64] {
        for value in (-3..=3).flat_map(|offset| [limit + offset, offset - limit]) {
            let (ours, theirs) = (limbwise::BigInt::from(value), num_bigint::BigInt::from(value));
            assert_eq!(format!("{ours} {ours:+030}"), format!("{value} {value:+030}"));
            assert_eq!(ours.to_str_radix(16), theirs.to_str_radix(16));
            assert_eq!(ours.to_f64(), Some(value as f64));
        }
    }
}

#[test]
fn parsing() {
    let text = prop_oneof![
        "[-+]{0,2}[0-9_]{0,45}",
        "[-+]?[0-9a-zA-Z_]{0,30}",
        "[-+_ 0-2/:@G`{é\u{10}]{0,4}"
    ];
    check(3000, 0, (text, prop_oneof![Just(10u32), Just(36), 0..39u32]), |(text, radix)| {
        same! { []
            (BigUint::from_str_radix(&text, radix), BigInt::from_str_radix(&text, radix));
            (BigUint::parse_bytes(text.as_bytes(), radix), BigInt::parse_bytes(text.as_bytes(), radix));
            BigInt::parse_bytes(&[text.as_bytes(), b"\xff"].concat(), radix);
            text.parse::<BigUint>().map(|x| parts!(x)).map_err(|error| format!("{error:>50}"));
            text.parse::<BigInt>().map(|x| parts!(x)).map_err(|error| error.to_string());
        }
    });
}

#[test]
fn from_bytes_and_digits() {
    let byte = prop_oneof![Just(0u8), Just(0xff), Just(0x80), 0..3u8, any::<u8>()];
    check(
        1500,
        0,
        (prop::collection::vec(byte, 0..42), 0..259u32, 0..3usize),
        |(bytes, radix, sign)| {
            let words: Vec<u32> =
                bytes.iter().take(9).map(|&byte| u32::from(byte) * 0x0101_0101).collect();
            let digits: Vec<u8> =
                bytes.iter().map(|&byte| (u32::from(byte) % radix.max(1)) as u8).collect();
            same! { []
                [
                    BigUint::from_bytes_be(&bytes), BigUint::from_bytes_le(&bytes), BigUint::from_be_bytes(&bytes),
                    BigUint::from_le_bytes(&bytes), BigUint::from_ne_bytes(&bytes), BigUint::new(words.clone()),
                    { let mut x = BigUint::ONE << 300u16; x.assign_from_slice(&words); x },
                ].map(|x: BigUint| parts!(x));
                {
                    let sign = [Sign::Minus, Sign::NoSign, Sign::Plus][sign];
                    [
                        BigInt::from_signed_bytes_be(&bytes), BigInt::from_signed_bytes_le(&bytes),
                        BigInt::from_be_bytes(&bytes), BigInt::from_le_bytes(&bytes),
                        BigInt::from_bytes_be(sign, &bytes), BigInt::from_bytes_le(sign, &bytes),
                        BigInt::new(sign, words.clone()), { let mut x = BigInt::ONE; x.assign_from_slice(sign, &words); x },
                    ].map(|x| parts!(x))
                };
                [&bytes, &digits].map(|buf| (BigUint::from_radix_be(buf, radix), BigUint::from_radix_le(buf, radix)));
                (BigInt::from_radix_be(Sign::Minus, &digits, radix), BigInt::from_radix_le(Sign::Plus, &digits, radix));
            }
        },
    );
}

/// Takes from both ends, then in one of the ways that consume the rest.
fn walk<I: DoubleEndedIterator + ExactSizeIterator>(make: impl Fn() -> I) -> impl std::fmt::Debug
where
    I::Item: std::fmt::Debug,
{
    let mut digits = make();
    let ends = (
        digits.next(),
        digits.len(),
        digits.next_back(),
        digits.size_hint(),
        digits.nth(1),
        digits.len(),
    );
    (ends, digits.rev().collect::<Vec<_>>(), make().last(), make().count())
}

#[test]
fn to_bytes_and_digits() {
    for_values(800, |[x]| {
        macro_rules! digits {
            ($($type:ident),*) => {$(same! { [a: $type = x]
                (a.to_bytes_be(), a.to_bytes_le(), a.to_be_bytes(), a.to_le_bytes(), a.to_ne_bytes());
                (a.to_u32_digits(), a.to_u64_digits());
                format!("{:?}", (walk(|| a.iter_u32_digits()), walk(|| a.iter_u64_digits())));
            })*};
        }
        digits!(BigUint, BigInt);
        same! { [a: BigInt = x] (a.to_signed_bytes_be(), a.to_signed_bytes_le()); }
        // On other targets `num-bigint` hashes 32-bit digits.
        if cfg!(target_pointer_width = "64") {
            let hasher = BuildHasherDefault::<DefaultHasher>::default();
            same! { [a: BigInt = x] (hasher.hash_one(&a), hasher.hash_one(a.magnitude())); }
        }
    });
}

#[test]
#[allow(clippy::unnecessary_fallible_conversions, reason = "one text serves every primitive")]
fn integers() {
    for_values(600, |[x]| {
        macro_rules! both_ways {
            ($($primitive:ident $from:ident $to:ident),*) => {$(same! { [a: BigInt = x, m: BigUint = x]
                (a.$to(), m.$to(), $primitive::try_from(&a), $primitive::try_from(&m).map_err(|error| error.to_string()));
                ($primitive::try_from(a).map_err(TryFromBigIntError::into_original), $primitive::try_from(m));
                a.$to().map(|p| (BigInt::from(p), BigInt::$from(p), BigUint::try_from(p), BigUint::$from(p)));
                a.$to().map(|p| (p.to_bigint(), p.to_biguint()));
            })*};
        }
        both_ways! {
            u8 from_u8 to_u8, u16 from_u16 to_u16, u32 from_u32 to_u32, u64 from_u64 to_u64, u128 from_u128 to_u128,
            i8 from_i8 to_i8, i16 from_i16 to_i16, i32 from_i32 to_i32, i64 from_i64 to_i64, i128 from_i128 to_i128,
            usize from_usize to_usize, isize from_isize to_isize
        }
        same! { [a: BigInt = x, m: BigUint = x]
            (a.to_biguint(), ToBigUint::to_biguint(&a), a.to_bigint(), m.to_bigint(), m.to_biguint(), BigInt::from(m));
            (BigUint::try_from(&a), BigUint::try_from(a.clone()), a.into_biguint());
            (BigUint::from(x.negative), BigInt::from(x.negative));
        }
    });
}

#[test]
fn floats() {
    // The standard library's parser is the reference, since it rounds correctly.
    for_values(2000, |[x]| {
        let a = limbwise::BigUint::from_slice(&x.digits);
        let ties = [24u32, 53]
            .map(|bits| ((&a % (1u64 << bits)) << 1u8 | limbwise::BigUint::ONE) << a.bits());
        for a in ties.iter().flat_map(|tie| [tie - 1u8, tie.clone(), tie + 1u8]).chain([a]) {
            assert_eq!(
                (a.to_f32(), a.to_f64()),
                (a.to_string().parse().ok(), a.to_string().parse().ok())
            );
        }
        same! { [a: BigInt = x] (a.to_f32(), a.to_f64().map(|float| float as f32)); }
    });
    check(2000, 0, prop_oneof![prop::num::f64::ANY, -4.0..4.0, -1e40..1e40], |float| {
        same! { []
            (BigUint::from_f64(float), BigInt::from_f64(float).map(|x| parts!(x)), float.to_bigint(), float.to_biguint());
            (BigUint::from_f32(float as f32), BigInt::from_f32(float as f32), (float as f32).to_bigint());
        }
    });
}
