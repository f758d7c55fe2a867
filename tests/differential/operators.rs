//! Every operator, in every form.

use num_traits::{FromPrimitive, Pow, ToPrimitive};

use crate::{Value, for_values, parts, same};

/// The low bits of a value, so that edge values stay edges.
fn low_bits(value: &Value) -> u128 {
    let low =
        value.digits.iter().take(4).rfold(0u128, |high, &digit| high << 32 | u128::from(digit));
    if value.negative { low.wrapping_neg() } else { low }
}

macro_rules! between_bigs {
    ($type:ident, $x:ident, $y:ident, $($op:tt $assign:tt),*) => {$(
        same! { [a: $type = $x, b: $type = $y]
            parts!(&a $op &b); parts!(a $op &b); parts!(&a $op b); parts!(a $op b);
            parts!({ a $assign &b; a }); parts!({ a $assign b; a });
            parts!(&a $op &a);
        }
    )*};
}

#[test]
fn big_operands() {
    for_values(1500, |[x, y]| {
        between_bigs!(BigUint, x, y, + +=, - -=, * *=, / /=, % %=, & &=, | |=, ^ ^=);
        between_bigs!(BigInt, x, y, + +=, - -=, * *=, / /=, % %=, & &=, | |=, ^ ^=);
        same! { [a: BigInt = x, b: BigInt = y]
            [-&a, !&a, -a, !b].map(|result| parts!(result));
            (a.cmp(&b), a == b, a.partial_cmp(&b), a.magnitude().cmp(b.magnitude()));
            (-a.sign(), a.sign() * b.sign(), a.sign().cmp(&b.sign()));
            parts!({ a.clone_from(&b); a });
            [[&a, &b].into_iter().sum::<BigInt>(), [a, b].into_iter().product(), [3, -4].iter().product()];
            [a.magnitude(), b.magnitude()].into_iter().sum::<BigUint>() * (1..5u8).product::<BigUint>();
        }
    });
}

macro_rules! with_primitives {
    ($type:ident, $x:ident, $bits:ident, $($primitive:ty),*) => {$({
        let p = $bits as $primitive;
        with_primitives!(@each $type, $x, p, + +=, - -=, * *=, / /=, % %=);
    })*};
    (@each $type:ident, $x:ident, $p:ident, $($op:tt $assign:tt),*) => {$(
        same! { [a: $type = $x]
            [&a $op $p, &a $op &$p, a.clone() $op $p, a.clone() $op &$p, { a $assign $p; a }];
            [$p $op &a, &$p $op &a, $p $op a.clone(), &$p $op a];
        }
    )*};
}

#[test]
#[allow(clippy::op_ref, reason = "the borrowed forms are under test")]
fn primitive_operands() {
    for_values(400, |[x, y]| {
        let bits = low_bits(&y);
        with_primitives!(BigUint, x, bits, u8, u16, u32, u64, u128, usize);
        with_primitives!(
            BigInt, x, bits, u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize
        );
    });
}

#[test]
fn a_primitive_modulo_a_big_number() {
    macro_rules! remainders {
        ($x:ident, $bits:ident, $($primitive:ty),*) => {$({
            let p = $bits as $primitive;
            // `num-bigint` is wrong for the least value modulo its own magnitude.
            if p != <$primitive>::MIN {
                same! { [d: BigUint = $x] { let mut r = p; r %= &d; r }; { let mut r = p; r %= d; r }; }
            }
        })*};
    }
    for_values(400, |[x, y]| {
        let bits = low_bits(&y);
        remainders!(x, bits, u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
    });
}

#[test]
#[allow(clippy::op_ref, reason = "the borrowed forms are under test")]
fn shifts() {
    macro_rules! shifts {
        ($x:ident, $count:ident, $($primitive:ty),*) => {$(
            if let Some(n) = <$primitive as FromPrimitive>::from_i64($count) {
                shifts!(@each $x, n, BigUint << <<=, BigUint >> >>=, BigInt << <<=, BigInt >> >>=);
            }
        )*};
        (@each $x:ident, $n:ident, $($type:ident $op:tt $assign:tt),*) => {$(
            same! { [a: $type = $x] [
                &a $op $n, &a $op &$n, a.clone() $op $n, a.clone() $op &$n,
                { let mut b = a.clone(); b $assign &$n; b }, { a $assign $n; a },
            ].map(|result| parts!(result)); }
        )*};
    }
    for_values(500, |[x, y]| {
        let bits = low_bits(&y);
        let count = [bits % 300, bits % 5 * 64, bits % 3][y.digits.len() % 3] as i64
            - i64::from(bits.is_multiple_of(17)) * 70;
        shifts!(x, count, u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
        same! { [a: BigInt = x] &a >> u128::MAX; a >> u64::MAX; a << u128::MAX; }
    });
}

#[test]
fn powers() {
    macro_rules! powers {
        ($type:ident, $x:ident, $($exponent:expr),*) => {$(
            same! { [a: $type = $x]
                [Pow::pow(&a, $exponent), Pow::pow(&a, &$exponent), Pow::pow(a.clone(), &$exponent), Pow::pow(a, $exponent)];
            }
        )*};
    }
    for_values(150, |[x, y]| {
        let n = (low_bits(&y) % 12).to_u8().unwrap();
        powers!(
            BigUint,
            x,
            n,
            u16::from(n),
            u32::from(n),
            u64::from(n),
            u128::from(n),
            usize::from(n),
            BigUint::from(n)
        );
        powers!(
            BigInt,
            x,
            n,
            u16::from(n),
            u32::from(n),
            u64::from(n),
            u128::from(n),
            usize::from(n),
            BigUint::from(n)
        );
        same! { [a: BigInt = x]
            (BigInt::pow(&a, n.into()), BigUint::pow(a.magnitude(), n.into()));
            Pow::pow(a, (BigUint::ONE << 200) + n);
        }
    });
}
