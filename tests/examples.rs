//! Worked examples, and the cases where other big-integer libraries have gone wrong.

#[path = "../examples/rsa210/mod.rs"]
mod rsa210;

#[allow(dead_code)]
#[path = "../examples/pi.rs"]
mod pi;

use limbwise::{BigInt, BigUint, math};
use num_integer::Integer;
use num_traits::{CheckedEuclid, ToPrimitive};

fn int(value: i128) -> BigInt {
    value.into()
}

fn two_to(exponent: u32) -> BigInt {
    BigInt::ONE << exponent
}

#[test]
fn modular_powers() {
    for [base, exponent, modulus, power] in [
        [2, 123, 35, 8],
        [2, 13, 20, 12],
        [5, 64, 18, 13],
        [2, 345, 31, 1],
        [-1, 2, 10, 1],
        [-3, 3, 10, 3],
        [2, 0, 1, 0],
        [5, 1, 3, 2],
        [0, 2, (1 << 96) - 1, 0],
        [2, 0, -5, -4],
    ] {
        assert_eq!(
            int(base).modpow(&int(exponent), &int(modulus)),
            int(power),
            "{base}^{exponent} mod {modulus}"
        );
    }
}

#[test]
fn moduli_either_side_of_a_digit_or_limb() {
    for bits in (1..=42).flat_map(|count| [52 * count, 64 * count]) {
        for modulus in [two_to(bits) - 1, two_to(bits) + 1] {
            // 2^bits is 1 or -1 here, and so is the modulus less one.
            assert_eq!(int(2).modpow(&int(2 * i128::from(bits) + 1), &modulus), int(2));
            assert_eq!(
                int(-1).mod_floor(&modulus).modpow(&(two_to(64) + 1), &modulus),
                &modulus - 1
            );
        }
    }
}

#[test]
fn inverses() {
    for (x, modulus, inverse) in
        [(4, 6, None), (2, 6, None), (-50, 83, Some(78)), (-3, 2, Some(1)), (17, 60, Some(53))]
    {
        assert_eq!(int(x).modinv(&int(modulus)), inverse.map(int));
    }
}

/// `num-bigint` gives 1, -1 and -128.
#[test]
fn remainders_stay_below_their_modulus() {
    assert_eq!([int(-3).modinv(&int(1)), int(3).modinv(&int(-1))], [Some(int(0)), Some(int(0))]);
    macro_rules! least_values {
        ($($type:ty),*) => {$(
            let mut least = <$type>::MIN;
            least %= BigUint::from(least.unsigned_abs());
            assert_eq!(least, 0);
        )*};
    }
    least_values!(i8, i16, i32, i64, i128, isize);
}

/// `num-bigint` panics.
#[test]
fn a_checked_division_by_zero_gives_none() {
    assert_eq!(int(5).checked_div_rem_euclid(&BigInt::ZERO), None);
    assert_eq!(BigUint::ONE.checked_div_rem_euclid(&BigUint::ZERO), None);
}

#[test]
fn rsa_210_encrypts_and_decrypts() {
    use rsa210::*;
    let [m, e, n, p, q, c] = [M, E, N, P, Q, C].map(|text| text.parse::<BigUint>().unwrap());
    assert_eq!(&p * &q, n);
    assert_eq!(m.modpow(&e, &n), c);
    let d = e.modinv(&((p - 1u8) * (q - 1u8))).unwrap();
    assert_eq!(c.modpow(&d, &n), m);
}

#[test]
fn twos_complement() {
    let bytes = [127, -1, -128, 128].map(|x| int(x).to_signed_bytes_be());
    assert_eq!(bytes, [&[0x7f][..], &[0xff], &[0x80], &[0x00, 0x80]]);
    assert_eq!(int(-1) >> 1, int(-1));
    let mut x = -(two_to(32) + 1u8);
    assert_eq!(&x >> 32, int(-2));
    x >>= 32;
    assert_eq!(x, int(-2));
    let mut zero = BigInt::ZERO;
    zero += -1isize;
    assert_eq!(zero, int(-1));
}

#[test]
fn a_near_tie_rounds_up() {
    assert_eq!(
        (two_to(120) + two_to(67) + 1u8).to_f64(),
        Some(((1u128 << 120) + (1 << 68)) as f64)
    );
    let halfway_to_infinity = two_to(1024) - two_to(970);
    assert_eq!((&halfway_to_infinity - 1u8).to_f64(), Some(f64::MAX));
    assert_eq!((-halfway_to_infinity).to_f64(), Some(f64::NEG_INFINITY));
}

#[test]
fn roots_past_the_range_of_floats() {
    assert_eq!(two_to(1100).sqrt(), two_to(550));
    assert_eq!((two_to(1100) - 1u8).nth_root(11), two_to(100) - 1);
}

#[test]
#[ignore = "slow under emulation; CI runs it natively"]
fn millions_of_digits() {
    let text = math::factorial(1_000_000).to_string();
    assert!(text.starts_with("82639316883312400623"));
    assert_eq!((text.len(), text.len() - text.trim_end_matches('0').len()), (5_565_709, 249_998));

    let nines: BigUint = "9".repeat(25_000_000).parse().unwrap();
    assert!(nines + 1u8 == BigUint::from(10u8).pow(25_000_000));
}

#[test]
fn pi_up_to_the_six_nines() {
    let digits = pi::pi::<BigInt>(768);
    assert!(
        digits.starts_with("3.14159265358979323846") && digits.ends_with("11349999998"),
        "{digits}"
    );
}

#[test]
fn operands_with_low_zero_limbs() {
    let odd = [0u32, 1, 40, 41, 900].map(|exponent| BigUint::from(3u8).pow(exponent));
    for (a, b) in odd.iter().flat_map(|a| odd.iter().map(move |b| (a, b))) {
        for (i, j) in [(64u32, 0), (0, 200), (128, 128), (640, 70), (3, 4096)] {
            assert_eq!((a << i) * (b << j), (a * b) << (i + j));
            assert_eq!((a << i).gcd(&(b << j)), a.min(b) << i.min(j));
        }
    }
}
