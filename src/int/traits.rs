//! The traits of `num-traits` that only name what the types already do.

use num_traits::bounds::LowerBounded;
use num_traits::{
    CheckedAdd, CheckedDiv, CheckedMul, CheckedSub, ConstOne, ConstZero, Num, One, Signed,
    Unsigned, Zero,
};

use super::primitive::one_liners;
use super::{BigInt, BigUint, ParseBigIntError, Sign, text};

macro_rules! for_both {
    ($($big:ident: $parse:path),*) => {$(
        one_liners!(Zero for $big {
            fn zero() -> Self = Self::ZERO;
            fn is_zero(&self) -> bool = *self == Self::ZERO;
        });
        one_liners!(One for $big {
            fn one() -> Self = Self::ONE;
            fn is_one(&self) -> bool = *self == Self::ONE;
        });
        one_liners!(CheckedAdd for $big { fn checked_add(&self, v: &Self) -> Option<Self> = Some(self + v); });
        one_liners!(CheckedMul for $big { fn checked_mul(&self, v: &Self) -> Option<Self> = Some(self * v); });
        one_liners!(CheckedDiv for $big {
            fn checked_div(&self, v: &Self) -> Option<Self> = (!v.is_zero()).then(|| self / v);
        });

        impl ConstZero for $big {
            const ZERO: Self = $big::ZERO;
        }

        impl ConstOne for $big {
            const ONE: Self = $big::ONE;
        }

        impl Num for $big {
            type FromStrRadixErr = ParseBigIntError;

            fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseBigIntError> {
                $parse(text, radix)
            }
        }
    )*};
}

for_both!(BigUint: text::parse_unsigned, BigInt: text::parse_signed);

impl Unsigned for BigUint {}

one_liners!(LowerBounded for BigUint { fn min_value() -> Self = Self::ZERO; });
one_liners!(CheckedSub for BigUint { fn checked_sub(&self, v: &Self) -> Option<Self> = (self >= v).then(|| self - v); });
one_liners!(CheckedSub for BigInt { fn checked_sub(&self, v: &Self) -> Option<Self> = Some(self - v); });

one_liners!(Signed for BigInt {
    fn abs(&self) -> Self = BigInt { sign: self.sign * self.sign, magnitude: self.magnitude.clone() };
    fn abs_sub(&self, other: &Self) -> Self = if self > other { self - other } else { Self::ZERO };
    fn signum(&self) -> Self = BigInt::from_biguint(self.sign, BigUint::ONE);
    fn is_positive(&self) -> bool = self.sign == Sign::Plus;
    fn is_negative(&self) -> bool = self.is_minus();
});

impl BigInt {
    /// `self + v`, which never fails.
    #[inline]
    pub fn checked_add(&self, v: &BigInt) -> Option<BigInt> {
        CheckedAdd::checked_add(self, v)
    }

    /// `self - v`, which never fails.
    #[inline]
    pub fn checked_sub(&self, v: &BigInt) -> Option<BigInt> {
        CheckedSub::checked_sub(self, v)
    }

    /// `self * v`, which never fails.
    #[inline]
    pub fn checked_mul(&self, v: &BigInt) -> Option<BigInt> {
        CheckedMul::checked_mul(self, v)
    }

    /// `self / v`, unless `v` is zero.
    #[inline]
    pub fn checked_div(&self, v: &BigInt) -> Option<BigInt> {
        CheckedDiv::checked_div(self, v)
    }
}
