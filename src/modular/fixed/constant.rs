//! Moduli that are chosen at compile time.
//!
//! The modulus is spelled out in the type, as eight parts of 128 bits. So the macro has only an alias
//! to declare, and its residues get every method and operator from [`Element`].

use core::str::FromStr;

use num_traits::{One, Zero};

use super::super::Reducible;
use super::modulus::sealed::Source;
use super::{AnyModulus, Element, ParseError};
use crate::BigUint;
use crate::kernels::word::{join, split};
use crate::limbs::fixed::{FixedRing, MAX_LIMBS, padded};
use crate::limbs::{Limb, basic};
use crate::literal::Literal;

/// Names the type of the residues modulo a constant, which is odd and has at most 1024 bits.
///
/// The text is as for [`biguint!`](crate::biguint). The compiler checks it and does the set-up, and a
/// value is just its limbs. The type is an alias of [`Element`](crate::modular::fixed::Element), and
/// has `From` for every integer and `bool`, `FromStr`, `from_literal`, `ZERO` and `ONE`.
///
/// ```
/// limbwise::modulus!(
///     /// The field of Curve25519.
///     pub Fq = "0x7fffffff ffffffff ffffffff ffffffff ffffffff ffffffff ffffffff ffffffed"
/// );
///
/// assert_eq!(Fq::from(-1).sqrt()?.square() + Fq::ONE, Fq::ZERO);
/// assert_eq!(size_of::<Fq>(), 32);
/// # Ok::<(), limbwise::modular::Error>(())
/// ```
///
/// A modulus that is even, zero or too long does not compile:
///
/// ```compile_fail,E0080
/// limbwise::modulus!(Even = "10");
/// ```
///
/// ```compile_fail,E0080
/// limbwise::modulus!(Zero = "0");
/// ```
///
/// ```compile_fail,E0080
/// limbwise::modulus!(Long = "0x1
///     0000000000000000000000000000000000000000000000000000000000000000
///     0000000000000000000000000000000000000000000000000000000000000000
///     0000000000000000000000000000000000000000000000000000000000000000
///     0000000000000000000000000000000000000000000000000000000000000001");
/// ```
#[macro_export]
macro_rules! modulus {
    ($(#[$attribute:meta])* $visibility:vis $name:ident = $text:expr $(,)? $(;)?) => {
        $crate::__modulus_alias!(
            $(#[$attribute])* $visibility $name = $crate::__literal!($text, false).limbs(),
            0 1 2 3 4 5 6 7
        );
    };
}

/// The compiler evaluates nothing in an alias that is never used, so a constant item checks it too.
#[doc(hidden)]
#[macro_export]
macro_rules! __modulus_alias {
    ($(#[$attribute:meta])* $visibility:vis $name:ident = $limbs:expr, $($index:literal)*) => {
        $(#[$attribute])*
        $visibility type $name = $crate::modular::fixed::Element<
            $crate::modular::fixed::Constant<
                { $crate::modular::fixed::__width($limbs) },
                $({ $crate::modular::fixed::__part($limbs, $index) }),*
            >,
            { $crate::modular::fixed::__width($limbs) },
        >;
        const _: usize = $crate::modular::fixed::__width($limbs);
    };
}

/// The width for a trimmed modulus. It panics on a bad one, which in a constant is a compile error.
pub const fn width(m: &[Limb]) -> usize {
    assert!(!m.is_empty(), "the modulus is zero");
    assert!(m[0] % 2 == 1, "the modulus is even");
    assert!(m.len() <= MAX_LIMBS, "the modulus has more than 1024 bits");
    m.len()
}

/// Part `index` of a modulus, from the least significant.
pub const fn part(m: &[Limb], index: usize) -> u128 {
    // `width` reports a modulus that is too long.
    let limbs: [Limb; MAX_LIMBS] = padded(if m.len() <= MAX_LIMBS { m } else { &[] });
    join(limbs[2 * index], limbs[2 * index + 1])
}

/// The limbs of the modulus with these parts. A program can name a `Constant` without the macro, so
/// this checks it again.
const fn limbs_of<const N: usize>(parts: [u128; MAX_LIMBS / 2]) -> [Limb; N] {
    let (mut limbs, mut index) = ([0; MAX_LIMBS], 0);
    while index < parts.len() {
        (limbs[2 * index], limbs[2 * index + 1]) = split(parts[index]);
        index += 1;
    }
    let trimmed = basic::trim(&limbs);
    assert!(width(trimmed) <= N, "the modulus is wider than its residues");
    padded(trimmed)
}

macro_rules! with_parts {
    ($($part:ident)*) => {
        /// The modulus of a type that [`modulus!`](crate::modulus) names. It takes no space. The
        /// parameters are its width, and its bits, 128 at a time from the least significant.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub struct Constant<const N: usize, $(const $part: u128),*>(());

        impl<$(const $part: u128,)* const N: usize> AnyModulus<N> for Constant<N, $($part),*> {}

        impl<$(const $part: u128,)* const N: usize> Source<N> for Constant<N, $($part),*> {
            const IMPLIED: Option<Self> = Some(Constant(()));

            #[inline(always)]
            fn ring(&self) -> &FixedRing<N> {
                Element::<Self, N>::RING
            }

            #[inline(always)]
            fn is(self, _: Self) -> bool {
                true
            }
        }

        impl<$(const $part: u128,)* const N: usize> Element<Constant<N, $($part),*>, N> {
            const RING: &'static FixedRing<N> = &FixedRing::constant(limbs_of([$($part),*]));

            /// The modulus, as [`Self::modulus`] gives it.
            pub const MODULUS: Constant<N, $($part),*> = Constant(());
            /// Zero.
            pub const ZERO: Self = Self::new(Self::MODULUS, [0; N]);
            /// One.
            pub const ONE: Self = Self::new(Self::MODULUS, Self::RING.one());
            /// The length of the modulus in bytes, and so that of [`Self::to_bytes_be`].
            pub const BYTES: usize = Self::RING.bits().div_ceil(8);

            /// A residue for a `const` or `static`, from a text as for [`bigint!`](crate::bigint).
            ///
            /// ```
            /// limbwise::modulus!(F = "101");
            /// const G: F = F::from_literal("-0x5");
            /// assert_eq!(G, F::from(96));
            /// ```
            ///
            /// # Panics
            /// If the text is malformed, or the number without its sign is not below the modulus. In a
            /// constant, that is a compile error. For text that arrives at run time, use `parse`.
            ///
            /// ```compile_fail,E0080
            /// limbwise::modulus!(F = "101");
            /// const G: F = F::from_literal("101");
            /// ```
            #[track_caller]
            pub const fn from_literal(text: &str) -> Self {
                let literal = Literal::<N>::parse(text, true);
                let form = Self::RING.enter_constant(literal.is_negative(), &padded(literal.limbs()));
                Self::new(Self::MODULUS, form.expect("the literal is not below the modulus"))
            }

            /// The residue with these bytes, the most significant first, or `None` unless they are a
            /// number below the modulus.
            pub fn from_bytes_be(bytes: &[u8]) -> Option<Self> {
                Self::MODULUS.residue_from_bytes_be(bytes)
            }

            /// [`Self::from_bytes_be`] with the least significant byte first.
            pub fn from_bytes_le(bytes: &[u8]) -> Option<Self> {
                Self::MODULUS.residue_from_bytes_le(bytes)
            }

            /// [`Self::from_bytes_be`] for exactly [`Self::BYTES`] bytes, so that a value has one
            /// encoding. Any other length gives `None`.
            pub fn from_exact_bytes_be(bytes: &[u8]) -> Option<Self> {
                Self::MODULUS.residue_from_exact_bytes_be(bytes)
            }

            /// [`Self::from_exact_bytes_be`] with the least significant byte first.
            pub fn from_exact_bytes_le(bytes: &[u8]) -> Option<Self> {
                Self::MODULUS.residue_from_exact_bytes_le(bytes)
            }

            /// A uniform residue, from a function that fills a buffer with uniform bytes.
            pub fn random(fill: impl FnMut(&mut [u8])) -> Self {
                Self::MODULUS.random_residue(fill)
            }

            /// The residue with these [`Self::montgomery_limbs`], or `None` unless they are below the
            /// modulus.
            #[inline]
            pub fn from_montgomery_limbs(limbs: [u64; N]) -> Option<Self> {
                Self::MODULUS.residue_from_montgomery_limbs(limbs)
            }

            /// `a[0] * b[0] + a[1] * b[1] + ...`, with one reduction in all.
            ///
            /// # Panics
            /// If the lengths differ.
            #[track_caller]
            pub fn sum_of_products(a: &[Self], b: &[Self]) -> Self {
                Self::MODULUS.sum_of_products(a, b)
            }
        }

        impl<$(const $part: u128,)* const N: usize> Constant<N, $($part),*> {
            /// The modulus itself.
            pub fn value(self) -> BigUint {
                AnyModulus::value(self)
            }
        }

        impl<T: Reducible, $(const $part: u128,)* const N: usize> From<T>
            for Element<Constant<N, $($part),*>, N>
        {
            #[inline]
            fn from(integer: T) -> Self {
                Self::MODULUS.residue(integer)
            }
        }

        impl<$(const $part: u128,)* const N: usize> From<bool> for Element<Constant<N, $($part),*>, N> {
            #[inline]
            fn from(bit: bool) -> Self {
                if bit { Self::ONE } else { Self::ZERO }
            }
        }

        /// As [`Modulus::parse`](super::Modulus::parse).
        impl<$(const $part: u128,)* const N: usize> FromStr for Element<Constant<N, $($part),*>, N> {
            type Err = ParseError;

            fn from_str(text: &str) -> Result<Self, ParseError> {
                Self::MODULUS.parse(text)
            }
        }

        impl<$(const $part: u128,)* const N: usize> Default for Element<Constant<N, $($part),*>, N> {
            fn default() -> Self {
                Self::ZERO
            }
        }

        impl<$(const $part: u128,)* const N: usize> Zero for Element<Constant<N, $($part),*>, N> {
            fn zero() -> Self {
                Self::ZERO
            }

            fn is_zero(&self) -> bool {
                Element::is_zero(self)
            }
        }

        impl<$(const $part: u128,)* const N: usize> One for Element<Constant<N, $($part),*>, N> {
            fn one() -> Self {
                Self::ONE
            }
        }
    };
}

with_parts!(P0 P1 P2 P3 P4 P5 P6 P7);
