//! Shifts. A right shift of a negative number rounds down, as in two's complement.

use core::ops::{Shl, ShlAssign, Shr, ShrAssign};

use super::super::unsigned::Repr;
use super::super::{BigInt, BigUint};
use super::form;
use crate::limbs::{Engine, Limb, basic};

/// Shifts by a count that has been checked, and capped at more bits than any number has.
trait Shift {
    fn left(&self, bits: u64) -> Self;
    fn left_assign(&mut self, bits: u64);
    fn right(&self, bits: u64) -> Self;
    fn right_assign(&mut self, bits: u64);
}

impl Shift for BigUint {
    #[cfg_attr(not(unoptimised), inline(always))]
    fn left(&self, bits: u64) -> BigUint {
        match self.as_small().and_then(|value| small_left(value, bits)) {
            Some(value) => BigUint::small(value),
            None => large_left(self.limbs(), bits).by_words(),
        }
    }

    #[inline]
    fn left_assign(&mut self, bits: u64) {
        if !self.change_small(|value| small_left(value, bits)) {
            large_left_assign(self, bits);
        }
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn right(&self, bits: u64) -> BigUint {
        match self.as_small() {
            Some(value) => BigUint::small(small_right(value, bits)),
            None => large_right(self.limbs(), bits).by_words(),
        }
    }

    #[inline]
    fn right_assign(&mut self, bits: u64) {
        if !self.change_small(|value| Some(small_right(value, bits))) {
            large_right_assign(self, bits);
        }
    }
}

#[inline(always)]
fn small_left(value: u128, bits: u64) -> Option<u128> {
    let shifted = value << (bits % 128);
    (value == 0 || (bits < 128 && shifted >> bits == value)).then_some(shifted)
}

#[inline(always)]
fn small_right(value: u128, bits: u64) -> u128 {
    if bits < 128 { value >> bits } else { 0 }
}

#[inline]
fn shifted_len(len: usize, bits: u64) -> usize {
    assert!(bits < u64::MAX, "capacity overflow");
    basic::locate(bits).0.saturating_add(len + 1)
}

#[inline(never)]
fn large_left(a: &[Limb], bits: u64) -> BigUint {
    BigUint::build(shifted_len(a.len(), bits), |out| basic::shl(Engine::current(), out, a, bits))
}

#[inline(never)]
fn large_left_assign(x: &mut BigUint, bits: u64) {
    let (zeros, within) = basic::locate(bits);
    match &mut x.0 {
        Repr::Large(limbs) if zeros == 0 || limbs.has_room_for(shifted_len(limbs.len(), bits)) => {
            let len = limbs.len();
            limbs.resize(zeros + len);
            if within == 0 {
                limbs.copy_within(..len, zeros);
            } else if let spilled @ 1.. = Engine::current().shl_within(limbs, zeros, within) {
                limbs.push(spilled);
            }
            if zeros > 0 {
                limbs[..zeros].fill(0);
            }
        }
        _ => *x = large_left(x.limbs(), bits),
    }
}

#[inline(never)]
fn large_right(a: &[Limb], bits: u64) -> BigUint {
    let (skipped, bits) = basic::locate(bits);
    let kept = a.get(skipped..).unwrap_or_default();
    BigUint::build(kept.len(), |out| basic::shr_bits(Engine::current(), out, kept, bits))
}

#[inline(never)]
fn large_right_assign(x: &mut BigUint, bits: u64) {
    let Repr::Large(limbs) = &mut x.0 else { unreachable!("a small value stays small") };
    let (skipped, bits) = basic::locate(bits);
    let skipped = skipped.min(limbs.len());
    if bits == 0 {
        limbs.copy_within(skipped.., 0);
    } else {
        Engine::current().shr_within(limbs, skipped, bits);
    }
    limbs.truncate(limbs.len() - skipped);
    x.normalise();
}

/// Whether rounding down takes the shifted magnitude up by one.
#[inline]
fn rounds_away(x: &BigInt, bits: u64) -> bool {
    x.is_minus() && x.trailing_zeros().is_some_and(|zeros| zeros < bits)
}

impl Shift for BigInt {
    #[cfg_attr(not(unoptimised), inline(always))]
    fn left(&self, bits: u64) -> BigInt {
        BigInt { sign: self.sign, magnitude: self.magnitude.left(bits) }
    }

    #[inline]
    fn left_assign(&mut self, bits: u64) {
        self.magnitude.left_assign(bits);
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn right(&self, bits: u64) -> BigInt {
        let mut magnitude = self.magnitude.right(bits);
        if rounds_away(self, bits) {
            magnitude += 1u8;
        }
        BigInt::negated_if(self.is_minus(), magnitude)
    }

    #[inline]
    fn right_assign(&mut self, bits: u64) {
        let rounds_away = rounds_away(self, bits);
        self.magnitude.right_assign(bits);
        if rounds_away {
            self.magnitude += 1u8;
        }
        self.set_sign(self.sign);
    }
}

#[inline]
fn count<T: Copy + Default + PartialOrd + TryInto<u64>>(bits: T, direction: &str) -> u64 {
    assert!(bits >= T::default(), "attempt to shift {direction} with negative");
    bits.try_into().unwrap_or(u64::MAX)
}

macro_rules! shift {
    ($big:ty, $count:ty, $trait:ident::$method:ident, $assign:ident::$assign_method:ident, $new:ident, $in_place:ident) => {
        form!($trait::$method, |a: &$big, bits: $count| -> $big {
            a.$new(count(bits, stringify!($new)))
        });
        form!($trait::$method, |a: $big, bits: $count| -> $big {
            let mut a = a.by_words();
            a.$assign_method(bits);
            a.by_words()
        });
        form!($trait::$method, |a: &$big, bits: &$count| -> $big { a.$method(*bits) });
        form!($trait::$method, |a: $big, bits: &$count| -> $big { a.$method(*bits) });
        form!($assign::$assign_method, |a: $big, bits: $count| {
            a.$in_place(count(bits, stringify!($new)))
        });
        form!($assign::$assign_method, |a: $big, bits: &$count| { a.$assign_method(*bits) });
    };
}

macro_rules! shifts {
    ($($count:ty),*) => {$(
        shift!(BigUint, $count, Shl::shl, ShlAssign::shl_assign, left, left_assign);
        shift!(BigUint, $count, Shr::shr, ShrAssign::shr_assign, right, right_assign);
        shift!(BigInt, $count, Shl::shl, ShlAssign::shl_assign, left, left_assign);
        shift!(BigInt, $count, Shr::shr, ShrAssign::shr_assign, right, right_assign);
    )*};
}

shifts!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
