//! And, or, exclusive or and not. Negative numbers act as their endless two's complement.

use core::ops::Not;

use super::super::buffer::Buffer;
use super::super::unsigned::Repr;
use super::super::{BigInt, BigUint, Sign};
use super::Operation;
use crate::kernels::word::{join, split};
use crate::limbs::{Limb, basic};

pub struct And;
pub struct Or;
pub struct Xor;

trait Bitwise {
    fn apply(a: Limb, b: Limb) -> Limb;

    #[inline(always)]
    fn apply_to_pair(a: u128, b: u128) -> u128 {
        let ((a0, a1), (b0, b1)) = (split(a), split(b));
        join(Self::apply(a0, b0), Self::apply(a1, b1))
    }

    /// Whether a number of this sign decides every limb past its end, whatever the other has there.
    #[inline]
    fn decides_beyond(negative: bool) -> bool {
        Self::apply(0, negative.into()) == Self::apply(1, negative.into())
    }
}

macro_rules! bitwise {
    ($($name:ident $operator:tt),*) => {$(
        impl Bitwise for $name {
            #[inline]
            fn apply(a: Limb, b: Limb) -> Limb {
                a $operator b
            }
        }
    )*};
}

bitwise!(And &, Or |, Xor ^);

impl<B: Bitwise> Operation<BigUint> for B {
    const COMMUTES: bool = true;

    #[cfg_attr(not(unoptimised), inline(always))]
    fn fresh(a: &BigUint, b: &BigUint) -> BigUint {
        match (a.as_small(), b.as_small()) {
            (Some(a), Some(b)) => BigUint::small(B::apply_to_pair(a, b)),
            _ => large::<B>(a, b).by_words(),
        }
    }

    #[inline]
    fn assign(a: &mut BigUint, b: &BigUint) {
        if !a.change_small(|a| Some(B::apply_to_pair(a, b.as_small()?))) {
            large_assign::<B, false>(a, b.limbs(), [false; 2]);
        }
    }
}

#[inline(never)]
fn large<B: Bitwise>(a: &BigUint, b: &BigUint) -> BigUint {
    let (a, b) = (a.limbs(), b.limbs());
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    BigUint::build(if B::decides_beyond(false) { short.len() } else { long.len() }, |out| {
        let (shared, beyond) = out.split_at_mut(short.len());
        basic::vectorised_if_long(
            short.len(),
            #[inline(always)]
            || {
                shared
                    .iter_mut()
                    .zip(long)
                    .zip(short)
                    .for_each(|((out, &a), &b)| *out = B::apply(a, b))
            },
        );
        if !beyond.is_empty() {
            beyond.copy_from_slice(&long[short.len()..]);
        }
    })
}

/// Sets `a` to the magnitude of the result for the magnitudes `a` and `b`, with these signs.
#[inline(never)]
fn large_assign<B: Bitwise, const SIGNED: bool>(a: &mut BigUint, b: &[Limb], negative: [bool; 2]) {
    let negative = if SIGNED { negative } else { [false; 2] };
    match &mut a.0 {
        Repr::Large(limbs) if limbs.len() >= b.len() => {
            combine::<B>(limbs, b, negative);
            a.normalise();
        }
        _ => *a = large_signed::<B>(a.limbs(), b, negative),
    }
}

#[inline(never)]
fn large_signed<B: Bitwise>(
    a: &[Limb],
    b: &[Limb],
    [a_negative, b_negative]: [bool; 2],
) -> BigUint {
    if a.len() < b.len() {
        return large_signed::<B>(b, a, [b_negative, a_negative]);
    }
    let mut limbs = Buffer::copy_of(if B::decides_beyond(b_negative) { &a[..b.len()] } else { a });
    combine::<B>(&mut limbs, b, [a_negative, b_negative]);
    BigUint::from_buffer(limbs)
}

/// As [`large_assign`], where `b` is no longer. A negative number is the complement of its magnitude
/// less one. Past the end of `b`, the complements of `a` and of the result cancel.
#[inline(always)]
fn combine<B: Bitwise>(a: &mut Buffer, b: &[Limb], negative: [bool; 2]) {
    let [a_mask, b_mask] = negative.map(|negative| Limb::from(negative).wrapping_neg());
    let mask = B::apply(a_mask, b_mask);
    let apply = move |a: &mut Limb, b: Limb| *a = B::apply(*a ^ a_mask, b ^ b_mask) ^ mask;
    if B::decides_beyond(negative[1]) {
        a.truncate(b.len());
    }
    if negative[0] {
        basic::sub_limb(a, 1);
    }
    let (limbs, mut done, mut borrow) = (&mut a[..b.len()], 0, negative[1]);
    while borrow {
        apply(&mut limbs[done], b[done].wrapping_sub(1));
        (borrow, done) = (b[done] == 0, done + 1);
    }
    let (limbs, b) = (&mut limbs[done..], &b[done..]);
    basic::vectorised_if_long(
        b.len(),
        #[inline(always)]
        || limbs.iter_mut().zip(b).for_each(|(a, &b)| apply(a, b)),
    );
    if mask != 0 && basic::add_limb(a, 1) != 0 {
        a.push(1);
    }
}

#[inline(always)]
fn is_negative<B: Bitwise>(a: &BigInt, b: &BigInt) -> bool {
    B::apply(a.is_minus().into(), b.is_minus().into()) == 1
}

/// The magnitude of the result, if both operands and that are small.
#[inline(always)]
fn small_signed<B: Bitwise>(a: &BigInt, b: &BigInt) -> Option<u128> {
    let negated_if = |negative: bool, x: u128| if negative { x.wrapping_neg() } else { x };
    let [x, y] = [a.magnitude.as_small()?, b.magnitude.as_small()?];
    let bits = B::apply_to_pair(negated_if(a.is_minus(), x), negated_if(b.is_minus(), y));
    let negative = is_negative::<B>(a, b);
    (!negative || bits != 0).then_some(negated_if(negative, bits))
}

impl<B: Bitwise> Operation<BigInt> for B {
    const COMMUTES: bool = true;

    #[cfg_attr(not(unoptimised), inline(always))]
    fn fresh(a: &BigInt, b: &BigInt) -> BigInt {
        let (negative, signs) = (is_negative::<B>(a, b), [a.is_minus(), b.is_minus()]);
        if let Some(magnitude) = small_signed::<B>(a, b) {
            return BigInt::small(negative, magnitude);
        }
        let (a, b) = (&a.magnitude, &b.magnitude);
        let magnitude = if signs == [false; 2] {
            large::<B>(a, b)
        } else {
            large_signed::<B>(a.limbs(), b.limbs(), signs)
        };
        BigInt::negated_if(negative, magnitude)
    }

    #[inline]
    fn assign(a: &mut BigInt, b: &BigInt) {
        let (negative, signs, small) =
            (is_negative::<B>(a, b), [a.is_minus(), b.is_minus()], small_signed::<B>(a, b));
        if !a.magnitude.change_small(|_| small) {
            large_assign::<B, true>(&mut a.magnitude, b.magnitude.limbs(), signs);
        }
        a.set_sign(Sign::minus_if(negative));
    }
}

impl Not for BigInt {
    type Output = BigInt;

    #[inline]
    fn not(self) -> BigInt {
        -self - 1
    }
}

impl Not for &BigInt {
    type Output = BigInt;

    #[inline]
    fn not(self) -> BigInt {
        let magnitude = if self.is_minus() { &self.magnitude - 1u8 } else { &self.magnitude + 1u8 };
        BigInt::negated_if(!self.is_minus(), magnitude)
    }
}
