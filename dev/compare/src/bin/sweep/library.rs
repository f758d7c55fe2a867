//! One set of operands in each library's types, and results in one form.

use std::ffi::CString;

use gmp::{Mpz, Order};
use limbwise_compare::Contender;

use crate::operands::Numbers;

/// What an operation may read. One that works in place writes to `kept` or `signed_kept`.
pub struct Set<L: Library> {
    pub a: L::Unsigned,
    pub b: L::Unsigned,
    pub m: L::Unsigned,
    /// `a` and `b` with signs.
    pub x: L::Signed,
    pub y: L::Signed,
    pub kept: L::Unsigned,
    pub signed_kept: L::Signed,
    pub divisor: L::Divisor,
    /// The low limb of `b`.
    pub word: u64,
    /// Half the length of `a`, and odd.
    pub bit: u64,
    /// The forms of `a`.
    pub decimal: L::Text,
    pub hex: L::Text,
    pub bytes: Vec<u8>,
    pub digits: Vec<u32>,
}

pub trait Library: Sized + 'static {
    const NAME: &'static str;
    type Unsigned: Show;
    type Signed: Show;
    type Divisor;
    type Text;

    fn unsigned(x: &Mpz) -> Self::Unsigned;
    fn signed(x: &Mpz) -> Self::Signed;
    fn divisor(x: &Mpz) -> Self::Divisor;
    fn text(text: &str) -> Self::Text;

    fn contender<O: Show>(
        sets: &[Numbers],
        call: impl Fn(&mut Set<Self>) -> O + 'static,
    ) -> Contender<String> {
        let answer = |output: O, set: &Set<Self>| {
            [output.show(), set.kept.show(), set.signed_kept.show()].join(" ")
        };
        Contender::new(Self::NAME, Self::sets(sets), call, answer)
    }

    #[inline(never)]
    fn sets(sets: &[Numbers]) -> Vec<Set<Self>> {
        let set = |[x, y, m]: &Numbers| Set {
            a: Self::unsigned(x),
            b: Self::unsigned(y),
            m: Self::unsigned(m),
            x: Self::signed(x),
            y: Self::signed(y),
            kept: Self::unsigned(&Mpz::zero()),
            signed_kept: Self::signed(&Mpz::zero()),
            divisor: Self::divisor(y),
            word: y.limbs().first().copied().unwrap_or(0),
            bit: (x.bits() / 2) | 1,
            decimal: Self::text(gmp::abs(x).text(10).as_str()),
            hex: Self::text(gmp::abs(x).text(16).as_str()),
            bytes: x.to_bytes(Order::Most),
            digits: x.limbs().iter().flat_map(|&limb| [limb as u32, (limb >> 32) as u32]).collect(),
        };
        sets.iter().map(set).collect()
    }
}

pub struct Limbwise;
pub struct NumBigint;
pub struct Gmp;

macro_rules! with_num_bigint_api {
    ($library:ident, $name:literal, $krate:ident, $divisor:ty, $prepare:expr) => {
        impl Library for $library {
            const NAME: &'static str = $name;
            type Unsigned = $krate::BigUint;
            type Signed = $krate::BigInt;
            type Divisor = $divisor;
            type Text = String;

            fn unsigned(x: &Mpz) -> Self::Unsigned {
                $krate::BigUint::from_bytes_le(&x.to_bytes(Order::Least))
            }

            fn signed(x: &Mpz) -> Self::Signed {
                let magnitude = $krate::BigInt::from(Self::unsigned(x));
                if x.is_negative() { -magnitude } else { magnitude }
            }

            fn divisor(x: &Mpz) -> Self::Divisor {
                $prepare(Self::unsigned(x))
            }

            fn text(text: &str) -> String {
                text.into()
            }
        }

        show!(|x| format!("{x:x}"); $krate::BigUint, $krate::BigInt);
    };
}

impl Library for Gmp {
    const NAME: &'static str = "GMP";
    type Unsigned = Mpz;
    type Signed = Mpz;
    type Divisor = ();
    type Text = CString;

    fn unsigned(x: &Mpz) -> Mpz {
        gmp::abs(x)
    }

    fn signed(x: &Mpz) -> Mpz {
        x.clone()
    }

    fn divisor(_: &Mpz) {}

    fn text(text: &str) -> CString {
        CString::new(text).expect("digits hold no NUL")
    }
}

/// A result as text that is the same in every library.
pub trait Show {
    fn show(&self) -> String;
}

macro_rules! show {
    (|$x:ident| $text:expr; $($type:ty),*) => {$(
        impl Show for $type {
            fn show(&self) -> String {
                let $x = self;
                $text
            }
        }
    )*};
}

with_num_bigint_api!(
    Limbwise,
    "limbwise",
    limbwise,
    limbwise::math::Divisor,
    |d: limbwise::BigUint| {
        limbwise::math::Divisor::new(d.max(limbwise::BigUint::ONE)).expect("it is not zero")
    }
);
with_num_bigint_api!(NumBigint, "num-bigint", num_bigint, (), drop);
show!(|x| x.text(16).to_string(); Mpz);
show!(|x| x.to_string(); String, gmp::Text);
show!(|x| format!("{x:?}"); (), bool, i8, u64, usize, f64, std::cmp::Ordering, Vec<u8>, Vec<u32>, Vec<u64>);

impl<T: Show> Show for Option<T> {
    fn show(&self) -> String {
        self.as_ref().map_or("none".into(), T::show)
    }
}

impl<A: Show, B: Show> Show for (A, B) {
    fn show(&self) -> String {
        self.0.show() + "," + &self.1.show()
    }
}
