//! What limbwise has beyond `num-bigint`.

mod literals;
mod math_functions;
mod symbols_and_primes;

use std::panic::catch_unwind;

use limbwise::limited::Limited;
use limbwise::{BigInt, BigUint, convert, limbs, math};
use limbwise_support::operands::{check, reference, shape};
use proptest::prelude::*;

fn number(most_limbs: usize) -> impl Strategy<Value = BigUint> {
    (shape(), 0..=most_limbs).prop_map(|(shape, len)| convert::from_limbs(shape.trimmed(len)))
}

fn signed_number(most_limbs: usize) -> impl Strategy<Value = BigInt> {
    (number(most_limbs), any::<bool>())
        .prop_map(|(x, negative)| if negative { -BigInt::from(x) } else { x.into() })
}

/// The same value in `num-bigint`.
fn theirs(x: &(impl Clone + Into<BigInt>)) -> num_bigint::BigInt {
    num_bigint::BigInt::from_signed_bytes_le(&x.clone().into().to_signed_bytes_le())
}

fn is_prime(n: u64) -> bool {
    n >= 2 && (2..=n.isqrt()).all(|d| !n.is_multiple_of(d))
}

#[test]
fn limbs_move_without_a_copy() {
    let mut limbs = Vec::with_capacity(500);
    limbs.extend([1, 2, 3, 0, 0]);
    let address = limbs.as_ptr();
    let x = convert::from_limbs(limbs);
    assert_eq!((convert::as_limbs(&x), convert::as_limbs(&x).as_ptr()), (&[1, 2, 3][..], address));
    let limbs = convert::into_limbs(x);
    assert_eq!((&limbs[..], limbs.as_ptr()), (&[1, 2, 3][..], address));
    assert_eq!(convert::from_limbs(vec![7, 0, 0]), BigUint::from(7u8));
    assert_eq!(convert::into_limbs(7u8.into()), [7]);
}

#[test]
fn assignment_reuses_the_left_operand() {
    let (mut x, y) = (BigInt::ONE << 1000u32, BigInt::ONE << 900u32);
    let address = convert::as_limbs(x.magnitude()).as_ptr();
    x += &y;
    x *= 3u32;
    x /= 5u32;
    x <<= 2;
    x >>= 70;
    x |= &y;
    x -= &y << 100;
    assert_eq!(convert::as_limbs(x.magnitude()).as_ptr(), address);
}

#[test]
fn buffers_are_filled_or_left_alone() {
    check(500, 0, (number(30), 2..=36u32), |(x, radix)| {
        let (text, bytes) = (x.to_str_radix(radix), x.bits().div_ceil(8) as usize);
        assert_eq!(math::digit_count(&x, radix), text.len() as u64);
        for spare in [0, 1, 100] {
            assert_eq!(
                convert::write_str_radix(&x, radix, &mut vec![0; text.len() + spare]),
                Ok(&text[..])
            );
            let mut buffer = vec![0xaa; bytes + spare];
            convert::write_bytes_be(&x, &mut buffer).unwrap();
            assert_eq!(BigUint::from_bytes_be(&buffer), x);
            convert::write_bytes_le(&x, &mut buffer).unwrap();
            assert_eq!(BigUint::from_bytes_le(&buffer), x);
        }
        let mut short = vec![0xaa; text.len() - 1];
        assert_eq!(
            convert::write_str_radix(&x, radix, &mut short).unwrap_err().needed(),
            text.len()
        );
        if bytes > 0 {
            assert_eq!(
                convert::write_bytes_be(&x, &mut short[..bytes - 1]).unwrap_err().needed(),
                bytes
            );
        }
        assert!(short.iter().all(|&byte| byte == 0xaa));
    });
}

#[test]
fn logarithms_at_and_around_powers() {
    check(
        400,
        0,
        (prop_oneof![number(3), (0..40u8).prop_map(BigUint::from)], 1..200u32),
        |(base, n)| {
            let base = base + 2u8;
            let power = base.pow(n);
            let logs = [&power - 1u8, power.clone(), &power + (&power >> 1u8)]
                .map(|x| math::ilog(&x, &base));
            assert_eq!(logs, [n - 1, n, n].map(|log| Some(log.into())));
            assert_eq!(
                [math::ilog(&BigUint::ZERO, &base), math::ilog(&power, &BigUint::ONE)],
                [None, None]
            );
        },
    );
}

#[test]
fn limits_are_exact() {
    check(400, 0, (number(3), 0..60u32), |(x, n)| {
        let x = -BigInt::from(x);
        let (power, shifted) = (x.pow(n), &x << n);
        assert_eq!(x.pow_within(n.into(), power.bits()).as_ref(), Ok(&power));
        assert_eq!(x.shl_within(n.into(), shifted.bits()).as_ref(), Ok(&shifted));
        assert!(power.bits() == 0 || x.pow_within(n.into(), power.bits() - 1).is_err());
        assert!(shifted.bits() == 0 || x.shl_within(n.into(), shifted.bits() - 1).is_err());
    });
}

/// Any of these would exhaust memory if it were tried.
#[test]
fn huge_results_are_refused_without_being_computed() {
    let three = BigUint::from(3u8);
    let error = three.pow_within(1 << 40, 3 << 39).unwrap_err();
    assert_eq!(error.to_string(), "the result would have more than 1649267441664 bits");
    assert!(
        three.pow_within(u64::MAX, u64::MAX).is_err()
            && three.shl_within(u64::MAX, u64::MAX).is_err()
    );
    assert_eq!(BigInt::NEG_ONE.pow_within(u64::MAX, 1), Ok(BigInt::NEG_ONE));
    assert_eq!(BigUint::ZERO.shl_within(u64::MAX, 0), Ok(BigUint::ZERO));
}

#[test]
fn arithmetic_on_slices() {
    check(300, 0, (shape(), shape(), 1..40usize, 0..40usize), |(a, b, short, extra)| {
        let (a, b) = (a.limbs(short + extra), b.trimmed(short));
        let (x, y, wrap) =
            (reference(&a), reference(&b), num_bigint::BigUint::ONE << (64 * a.len()));
        let [mut out, mut product, mut square, mut quotient, mut rest] =
            [a.len(), a.len() + short, 2 * a.len(), extra + 1, short].map(|len| vec![0xaa; len]);
        let carry = limbs::add(&mut out, &a, &b);
        assert_eq!(reference(&out) + &wrap * u8::from(carry), &x + &y);
        let borrow = limbs::sub(&mut out, &a, &b);
        assert_eq!(reference(&out) + &y, &x + wrap * u8::from(borrow));
        limbs::mul(&mut product, &b, &a);
        limbs::square(&mut square, &a);
        limbs::div_rem(&mut quotient, &mut rest, &a, &b);
        assert_eq!(
            [product, square, quotient, rest].map(|limbs| reference(&limbs)),
            [&x * &y, &x * &x, &x / &y, x % y]
        );
    });
}

#[test]
fn wrong_slice_lengths_name_the_rule() {
    let calls: [(fn(), &str); 8] = [
        (|| _ = limbs::add(&mut [0; 2], &[0; 2], &[0; 3]), "no longer"),
        (|| _ = limbs::sub(&mut [0; 3], &[0; 2], &[0; 2]), "as long as `a`"),
        (|| limbs::mul(&mut [0; 3], &[0; 2], &[0; 2]), "together"),
        (|| limbs::square(&mut [0; 5], &[0; 2]), "twice"),
        (|| limbs::div_rem(&mut [0], &mut [0; 2], &[1; 2], &[1, 0]), "nonzero"),
        (|| limbs::div_rem(&mut [], &mut [0; 2], &[1], &[1; 2]), "no shorter"),
        (|| limbs::div_rem(&mut [0], &mut [0], &[1; 2], &[1]), "`quotient`"),
        (|| limbs::div_rem(&mut [0; 2], &mut [], &[1; 2], &[1]), "`remainder`"),
    ];
    for (call, rule) in calls {
        assert!(
            catch_unwind(call).unwrap_err().downcast_ref::<&str>().unwrap().contains(rule),
            "{rule}"
        );
    }
}

#[cfg(feature = "zeroize")]
#[test]
fn zeroize_leaves_zero() {
    for mut x in [BigInt::from(-5), BigInt::NEG_ONE << 1000u32] {
        zeroize::Zeroize::zeroize(&mut x);
        assert_eq!(x, BigInt::ZERO);
    }
}
