//! Conversions to and from the primitive numbers, and between the two big types.

use num_traits::{FromPrimitive, ToPrimitive};

use super::{BigInt, BigUint, TryFromBigIntError, float};

/// A value that may be a [`BigUint`].
pub trait ToBigUint {
    /// The value, with a float's fraction dropped; `None` if that is negative or not finite.
    fn to_biguint(&self) -> Option<BigUint>;
}

/// A value that may be a [`BigInt`].
pub trait ToBigInt {
    /// The value, with a float's fraction dropped; `None` if it is not finite.
    fn to_bigint(&self) -> Option<BigInt>;
}

const OUT_OF_RANGE: TryFromBigIntError<()> = TryFromBigIntError { original: () };

/// `TryFrom` for a borrowed and an owned big integer, from the conversion of a borrowed one.
macro_rules! try_from_big {
    ($big:ty => $target:ty, $convert:expr) => {
        impl TryFrom<&$big> for $target {
            type Error = TryFromBigIntError<()>;

            #[inline]
            fn try_from(value: &$big) -> Result<Self, Self::Error> {
                $convert(value).ok_or(OUT_OF_RANGE)
            }
        }

        impl TryFrom<$big> for $target {
            type Error = TryFromBigIntError<$big>;

            #[inline]
            fn try_from(original: $big) -> Result<Self, Self::Error> {
                $convert(&original).ok_or(TryFromBigIntError { original })
            }
        }
    };
}

macro_rules! to_big {
    ($($type:ty: $from:ident),*) => {$(
        impl ToBigUint for $type {
            #[inline]
            fn to_biguint(&self) -> Option<BigUint> {
                BigUint::$from(*self)
            }
        }

        impl ToBigInt for $type {
            #[inline]
            fn to_bigint(&self) -> Option<BigInt> {
                BigInt::$from(*self)
            }
        }
    )*};
}

macro_rules! from_unsigned {
    ($($type:ty),*) => {$(
        impl From<$type> for BigUint {
            #[inline]
            fn from(value: $type) -> Self {
                BigUint::small(value as u128)
            }
        }

        impl From<$type> for BigInt {
            #[inline]
            fn from(value: $type) -> Self {
                BigInt::small(false, value as u128)
            }
        }
    )*};
}

macro_rules! from_signed {
    ($($type:ty),*) => {$(
        impl TryFrom<$type> for BigUint {
            type Error = TryFromBigIntError<()>;

            #[inline]
            fn try_from(value: $type) -> Result<Self, Self::Error> {
                value.to_biguint().ok_or(OUT_OF_RANGE)
            }
        }

        impl From<$type> for BigInt {
            #[inline]
            fn from(value: $type) -> Self {
                BigInt::small(value < 0, value.unsigned_abs() as u128)
            }
        }
    )*};
}

macro_rules! integers {
    ($($type:ty: $from:ident $to:ident),*) => {$(
        to_big!($type: $from);
        try_from_big!(BigUint => $type, BigUint::$to);
        try_from_big!(BigInt => $type, BigInt::$to);
    )*};
}

from_unsigned!(bool, u8, u16, u32, u64, u128, usize);
from_signed!(i8, i16, i32, i64, i128, isize);
to_big!(f32: from_f32, f64: from_f64);
integers! {
    u8: from_u8 to_u8, u16: from_u16 to_u16, u32: from_u32 to_u32, u64: from_u64 to_u64,
    u128: from_u128 to_u128, usize: from_usize to_usize,
    i8: from_i8 to_i8, i16: from_i16 to_i16, i32: from_i32 to_i32, i64: from_i64 to_i64,
    i128: from_i128 to_i128, isize: from_isize to_isize
}

impl TryFrom<&BigInt> for BigUint {
    type Error = TryFromBigIntError<()>;

    #[inline]
    fn try_from(value: &BigInt) -> Result<Self, Self::Error> {
        value.to_biguint().ok_or(OUT_OF_RANGE)
    }
}

impl TryFrom<BigInt> for BigUint {
    type Error = TryFromBigIntError<BigInt>;

    #[inline]
    fn try_from(original: BigInt) -> Result<Self, Self::Error> {
        if original.is_minus() {
            Err(TryFromBigIntError { original })
        } else {
            Ok(original.magnitude)
        }
    }
}

/// Implements a trait whose methods are all one expression.
macro_rules! one_liners {
    ($trait:ident for $type:ty { $(fn $name:ident $parameters:tt -> $result:ty = $body:expr;)* }) => {
        impl $trait for $type {
            $(
                #[inline]
                fn $name $parameters -> $result {
                    $body
                }
            )*
        }
    };
}
pub(super) use one_liners;

one_liners!(ToBigUint for BigUint { fn to_biguint(&self) -> Option<BigUint> = Some(self.clone()); });
one_liners!(ToBigUint for BigInt { fn to_biguint(&self) -> Option<BigUint> = BigInt::to_biguint(self); });
one_liners!(ToBigInt for BigUint { fn to_bigint(&self) -> Option<BigInt> = Some(self.clone().into()); });
one_liners!(ToBigInt for BigInt { fn to_bigint(&self) -> Option<BigInt> = Some(self.clone()); });

one_liners!(FromPrimitive for BigUint {
    fn from_u64(n: u64) -> Option<Self> = Some(n.into());
    fn from_u128(n: u128) -> Option<Self> = Some(n.into());
    fn from_i64(n: i64) -> Option<Self> = n.to_u64().map(Self::from);
    fn from_i128(n: i128) -> Option<Self> = n.to_u128().map(Self::from);
    fn from_f64(n: f64) -> Option<Self> = float::truncate(n)?.into_biguint();
});

one_liners!(FromPrimitive for BigInt {
    fn from_u64(n: u64) -> Option<Self> = Some(n.into());
    fn from_u128(n: u128) -> Option<Self> = Some(n.into());
    fn from_i64(n: i64) -> Option<Self> = Some(n.into());
    fn from_i128(n: i128) -> Option<Self> = Some(n.into());
    fn from_f64(n: f64) -> Option<Self> = float::truncate(n);
});

one_liners!(ToPrimitive for BigUint {
    fn to_u64(&self) -> Option<u64> = self.as_small()?.to_u64();
    fn to_u128(&self) -> Option<u128> = self.as_small();
    fn to_i64(&self) -> Option<i64> = self.as_small()?.to_i64();
    fn to_i128(&self) -> Option<i128> = self.as_small()?.to_i128();
    fn to_f32(&self) -> Option<f32> = Some(float::nearest_f32(self.limbs()));
    fn to_f64(&self) -> Option<f64> = Some(float::nearest_f64(self.limbs()));
});

one_liners!(ToPrimitive for BigInt {
    fn to_u64(&self) -> Option<u64> = self.to_u128()?.to_u64();
    fn to_u128(&self) -> Option<u128> = self.magnitude.as_small().filter(|_| !self.is_minus());
    fn to_i64(&self) -> Option<i64> = self.to_i128()?.to_i64();
    fn to_i128(&self) -> Option<i128> = match self.magnitude.as_small()? {
        magnitude if self.is_minus() => 0i128.checked_sub_unsigned(magnitude),
        magnitude => magnitude.to_i128(),
    };
    fn to_f32(&self) -> Option<f32> = self.magnitude.to_f32().map(|x| if self.is_minus() { -x } else { x });
    fn to_f64(&self) -> Option<f64> = self.magnitude.to_f64().map(|x| if self.is_minus() { -x } else { x });
});
