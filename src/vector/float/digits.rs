//! Digits in floats: their exact sums of products, their carries, and conversion from and to limbs.

use crate::kernels::Limb;
use crate::kernels::floats::FloatLanes;
use crate::kernels::word::{self, LIMB_BITS};

/// The floats from 2^52 to 2^53 are the whole numbers, so near this one the bits count in ones.
pub const COUNTER: f64 = (3u64 << 51) as f64;

/// The width of a digit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Radix {
    pub bits: usize,
}

/// Exact for a magnitude below 2^51, with no branch, in any rounding mode.
#[inline(always)]
fn to_float(digit: i64) -> u64 {
    (f64::from_bits(COUNTER.to_bits().wrapping_add_signed(digit)) - COUNTER).to_bits()
}

#[inline(always)]
pub fn to_integer(digit: u64) -> i64 {
    (f64::from_bits(digit) + COUNTER).to_bits().wrapping_sub(COUNTER.to_bits()) as i64
}

#[inline(always)]
pub const fn power_of_two(exponent: isize) -> f64 {
    f64::from_bits(((1023 + exponent) as u64) << 52)
}

impl Radix {
    /// The widest digit for which `fits` gives something, and what it gave.
    pub fn widest<T>(fits: impl FnMut(Radix) -> Option<T>) -> T {
        (44..=49)
            .rev()
            .map(|bits| Radix { bits })
            .find_map(fits)
            .expect("within the longest length")
    }

    /// How many times `D` a whole number can be and stay exact.
    pub const fn room(self) -> usize {
        1 << (53 - self.bits)
    }

    /// The digits of a number of this many limbs, which have a bit to spare for the sign.
    #[inline(always)]
    pub const fn digits_in(self, limbs: usize) -> usize {
        limbs * LIMB_BITS / self.bits + 1
    }

    /// The signed digit in the low bits.
    #[inline(always)]
    fn low_digit(self, bits: Limb) -> i64 {
        (bits << (LIMB_BITS - self.bits)) as i64 >> (LIMB_BITS - self.bits)
    }

    /// `-1 / m` modulo `D`, as a digit.
    pub fn neg_inverse(self, m: &[Limb]) -> u64 {
        to_float(self.low_digit(word::inverse(m[0]).wrapping_neg()))
    }

    /// Fills `digits`, which must have a bit to spare. A field with its top bit set counts as
    /// negative, and that bit is added to the next digit.
    #[inline(always)]
    pub fn split<'a>(self, digits: impl Iterator<Item = &'a mut u64>, limbs: &[Limb]) {
        let (mut position, mut lent) = (0, 0);
        for digit in digits {
            let [low, high] = match limbs.get(position / LIMB_BITS..) {
                Some(&[low, high, ..]) => [low, high],
                Some(&[low]) => [low, 0],
                _ => [0, 0],
            };
            let field = self.low_digit((word::join(low, high) >> (position % LIMB_BITS)) as Limb);
            *digit = to_float(field - lent);
            (position, lent) = (position + self.bits, field >> 63);
        }
    }

    /// Fills `limbs` with the low end of the two's complement of `digits`, each below 2^62.
    #[inline(always)]
    pub fn join(self, limbs: &mut [Limb], mut digits: impl Iterator<Item = i64>) {
        let (mut carry, mut held, mut held_bits) = (0, 0, 0);
        let mut next_field = || {
            let sum = carry + digits.next().unwrap_or(0);
            carry = sum >> self.bits;
            sum as Limb & ((1 << self.bits) - 1)
        };
        // `held` has fewer bits than a field, so a limb takes one or two more.
        for limb in limbs {
            let mut field = next_field();
            if held_bits + self.bits < LIMB_BITS {
                held |= field << held_bits;
                (field, held_bits) = (next_field(), held_bits + self.bits);
            }
            *limb = held | field << held_bits;
            (held, held_bits) =
                (field >> (LIMB_BITS - held_bits), held_bits + self.bits - LIMB_BITS);
        }
    }

    #[inline(always)]
    pub fn on<L: FloatLanes>(self, l: L) -> Digits<L> {
        let bits = self.bits as isize;
        Digits { l, rounder: COUNTER * power_of_two(bits), reciprocal: power_of_two(-bits) }
    }
}

/// Vectors of digits of one width.
#[derive(Clone, Copy)]
pub struct Digits<L> {
    pub l: L,
    /// The middle of the floats whose last place is `D`.
    rounder: f64,
    reciprocal: f64,
}

impl<L: FloatLanes> Digits<L> {
    #[inline(always)]
    pub fn splat(self, value: f64) -> L::Vector {
        self.l.splat(value.to_bits())
    }

    #[inline(always)]
    pub fn zero(self) -> L::Vector {
        self.l.splat(0)
    }

    /// What a [`Sum`]'s high part starts from, times `scale`, which is 1, 2 or their negative.
    #[inline(always)]
    pub fn rounder(self, scale: f64) -> L::Vector {
        self.splat(scale * self.rounder)
    }

    #[inline(always)]
    pub fn start(self, scale: f64) -> Sum<L> {
        Sum { high: self.rounder(scale), low: self.zero() }
    }

    /// `low + multiple / D`
    #[inline(always)]
    pub fn add_carry(self, low: L::Vector, multiple: L::Vector) -> L::Vector {
        self.l.mul_add(multiple, self.splat(self.reciprocal), low)
    }

    /// The multiple of the last place of `rounder` that is nearest to `x`.
    #[inline(always)]
    pub fn round(self, x: L::Vector, rounder: L::Vector) -> L::Vector {
        self.l.sub(self.l.add(x, rounder), rounder)
    }

    /// `a b` modulo `D`, at most `D / 2` in magnitude. The product must be within a sum's range.
    #[inline(always)]
    pub fn low_product(self, a: L::Vector, b: L::Vector) -> L::Vector {
        let (l, rounder) = (self.l, self.rounder(1.0));
        l.mul_add(a, b, l.sub(rounder, l.mul_add(a, b, rounder)))
    }
}

/// A sum of products in each lane: `high + low`, less the rounder that `high` started from.
#[derive(Clone, Copy)]
pub struct Sum<L: FloatLanes> {
    pub high: L::Vector,
    pub low: L::Vector,
}

impl<L: FloatLanes> Sum<L> {
    /// Adds the high part of `a b`, and returns the rest of it.
    #[inline(always)]
    pub fn add_high(&mut self, l: L, a: L::Vector, b: L::Vector) -> L::Vector {
        let rest;
        [self.high, rest] = l.split_product(a, b, self.high);
        rest
    }

    #[inline(always)]
    pub fn add(&mut self, l: L, a: L::Vector, b: L::Vector) {
        let rest = self.add_high(l, a, b);
        self.low = l.add(self.low, rest);
    }

    /// The total of two sums that started from opposite rounders, which cancel.
    #[inline(always)]
    pub fn merge(self, l: L, other: Self) -> Self {
        Sum { high: l.add(self.high, other.high), low: l.add(self.low, other.low) }
    }
}

/// Moves multiples of `D` up one column, along a number that comes a vector at a time.
pub struct Carrier<L: FloatLanes> {
    below: L::Vector,
}

impl<L: FloatLanes> Carrier<L> {
    #[inline(always)]
    pub fn new(d: Digits<L>) -> Self {
        Carrier { below: d.zero() }
    }

    /// `low`, plus the lane below each of `multiples` over `D`.
    #[inline(always)]
    pub fn step(&mut self, d: Digits<L>, low: L::Vector, multiples: L::Vector) -> L::Vector {
        let below = core::mem::replace(&mut self.below, multiples);
        d.add_carry(low, d.l.lane_up(below, multiples))
    }

    /// From exact columns to digits.
    #[inline(always)]
    pub fn digits(&mut self, d: Digits<L>, columns: L::Vector) -> L::Vector {
        let multiples = d.round(columns, d.rounder(1.0));
        self.step(d, d.l.sub(columns, multiples), multiples)
    }

    /// The same where only the first lane needs it, so that nothing leaves the vector. The second
    /// lane grows by that carry.
    #[inline(always)]
    pub fn last_digits(mut self, d: Digits<L>, columns: L::Vector) -> L::Vector {
        // The last place of the second rounder is far above any column.
        let multiples = d.round(columns, d.l.lane_up(d.rounder(1.0), d.splat(power_of_two(200))));
        self.step(d, d.l.sub(columns, multiples), multiples)
    }
}
