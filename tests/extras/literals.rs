use limbwise::{bigint, biguint};

use super::*;

#[test]
fn literals_are_what_parsing_gives() {
    macro_rules! check {
        ($($prefix:literal $radix:literal $digits:literal,)*) => {$(
            let long = concat!($digits, $digits, $digits, $digits, $digits, $digits, $digits);
            let [short, long] = [$digits, long]
                .map(|text| num_bigint::BigInt::parse_bytes(text.as_bytes(), $radix).unwrap());
            assert_eq!(theirs(&biguint!(concat!($prefix, $digits))), short);
            let negative = bigint!(concat!(
                " -", $prefix, $digits, $digits, "\n", $digits, $digits, " ", $digits, $digits, $digits
            ));
            assert_eq!(theirs(&negative), -long);
        )*};
    }
    check! {
        "" 10 "0",
        "" 10 "007",
        "" 10 "9999999999999999999",
        "" 10 "18_446_744_073_709_551_616",
        "0x" 16 "ffffffffffffffffFFFFFFFFFFFFFFFF",
        "0x" 16 "1000000000000000",
        "0o" 8 "1234567012345670123456701",
        "0b" 2 "10110111_01111011_111",
    }
    assert_eq!(bigint!("-0"), BigInt::ZERO);
}
