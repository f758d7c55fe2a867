//! The arithmetic methods, inherent and from `num-traits` and `num-integer`.

use num_integer::{Average, Integer, Roots};
use num_traits::bounds::LowerBounded;
use num_traits::{
    CheckedAdd, CheckedDiv, CheckedEuclid, CheckedMul, CheckedSub, ConstOne, ConstZero, Euclid,
    One, Signed, Zero,
};

use crate::{for_values, parts, same};

macro_rules! for_both_types {
    ($x:ident, $y:ident, $($expression:expr;)*) => {
        same! { [$x: BigUint = $x, $y: BigUint = $y] $($expression;)* }
        same! { [$x: BigInt = $x, $y: BigInt = $y] $($expression;)* }
    };
}

#[test]
fn divisions_and_divisors() {
    for_values(1200, |[a, b]| {
        for_both_types! { a, b,
            (a.div_rem(&b), a.div_floor(&b), a.mod_floor(&b), a.div_mod_floor(&b), a.div_ceil(&b));
            (a.div_euclid(&b), a.rem_euclid(&b), a.div_rem_euclid(&b));
            (a.checked_div_euclid(&b), a.checked_rem_euclid(&b));
            (!b.is_zero()).then(|| a.checked_div_rem_euclid(&b));
            (a.next_multiple_of(&b), a.prev_multiple_of(&b));
            (a.is_multiple_of(&b), (&a * &b).is_multiple_of(&b), a.is_even(), a.is_odd());
            (a.gcd(&b), a.lcm(&b), a.gcd_lcm(&b), (&a * &b).gcd(&(&b * &b)));
            a.extended_gcd(&b);
            (&a * &b).extended_gcd(&(&b * 2u8));
            (a.average_floor(&b), a.average_ceil(&b));
            parts!({ a.inc(); a });
            parts!({ a.dec(); a });
        }
        same! { [a: BigInt = a, b: BigInt = b] a.extended_gcd_lcm(&b); }
    });
}

#[test]
fn modular_powers_and_inverses() {
    for_values(600, |[a, e, m]| {
        same! { [a: BigUint = a, e: BigUint = e, m: BigUint = m] parts!(a.modpow(&e, &m)); a.modinv(&m); }
        same! { [a: BigInt = a, e: BigInt = e, m: BigInt = m] parts!(a.modpow(&e, &m)); }
        // Modulo 1 and -1, `num-bigint` leaves the range that it documents.
        if m.digits != [1] {
            same! { [a: BigInt = a, m: BigInt = m] a.modinv(&m); }
        }
    });
}

#[test]
fn roots() {
    for_values(500, |[a, b]| {
        let degree = b.digits.first().map_or(0, |digit| digit % if b.negative { 9 } else { 300 });
        for_both_types! { a, b,
            (a.sqrt(), Roots::sqrt(&a));
            (a.cbrt(), Roots::cbrt(&a), a.nth_root(u32::MAX));
            (a.nth_root(degree), Roots::nth_root(&a, degree));
            [a.pow(degree % 9), a.pow(degree % 9) - 1u8].map(|power| power.nth_root(degree % 9));
        }
    });
}

#[test]
fn identities_and_checked_forms() {
    for_values(400, |[a, b]| {
        for_both_types! { a, b,
            (CheckedAdd::checked_add(&a, &b), CheckedSub::checked_sub(&a, &b));
            (CheckedMul::checked_mul(&a, &b), CheckedDiv::checked_div(&a, &b));
            (a.checked_add(&b), a.checked_sub(&b), a.checked_mul(&b), a.checked_div(&b));
            (a.is_zero(), a.is_one(), { a.set_zero(); b.set_one(); (a, b) });
        }
        same! { [a: BigInt = a, b: BigInt = b]
            (a.abs(), a.abs_sub(&b), a.signum(), a.is_positive(), a.is_negative(), a.into_parts());
            parts!(BigInt::from_biguint(b.sign(), a.magnitude().clone()));
        }
    });
    same! { []
        (BigUint::zero(), BigUint::one(), BigUint::default(), BigUint::min_value(), const { BigUint::new_const(u32::MAX) });
        (BigInt::zero(), BigInt::one(), BigInt::default(), BigInt::NEG_ONE, const { BigInt::new_const(i32::MIN) });
        (<BigUint as ConstZero>::ZERO, <BigUint as ConstOne>::ONE, <BigInt as ConstZero>::ZERO, <BigInt as ConstOne>::ONE);
    }
}

#[test]
fn single_bits() {
    for_values(600, |[a, b]| {
        same! { [a: BigUint = a] (a.count_ones(), a.trailing_ones()); }
        for bit in [
            0,
            1,
            63,
            64,
            127,
            128,
            300,
            b.digits.first().map_or(2, |digit| u64::from(digit % 200)),
        ] {
            for_both_types! { a, b,
                (a.bits(), a.trailing_zeros(), a.bit(bit), a.bit(u64::MAX));
                parts!({ a.set_bit(bit, true); a });
                parts!({ a.set_bit(bit, false); a });
                parts!({ a.set_bit(a.bits().saturating_sub(1), false); a });
            }
        }
    });
}
