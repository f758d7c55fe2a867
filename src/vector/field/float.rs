//! The field of AVX2 and NEON: signed whole numbers in `f64` lanes. Every step is exact.
//!
//! For `x = A p` and a tight `y`, the product `x y` is `high + low`, where `high` is rounded and a
//! fused multiply-add gives the error `low` exactly. The quotient `q` is `x * (y / p)` rounded to a
//! whole number. `y / p` carries two roundings, so `q` is off by at most `1/2 + 2^-52 abs(x y / p)`,
//! and `abs(x y - q p) <= (0.5 + 0.126 A) p`. That and `low` are whole numbers far below 2^53, so
//! `high - q p` and the final sum are exact too. For `A <= 3.9` the result is narrow, and
//! `abs(q) < 2^51`, which rounding by [`ROUNDER`] needs.
//!
//! Two forward butterflies in a row narrow only their first input. From inputs up to `2.2 p`, no
//! value passes `3.0 p`, and the outputs are up to `2.2 p` again.

use core::hint::black_box;

use super::Field;
use crate::kernels::floats::FloatLanes;
use crate::kernels::inline_methods;

/// From 2^52 to 2^53 the floats are the whole numbers, and the mantissa counts them.
const TWO_52: f64 = (1u64 << 52) as f64;
const TWO_84: f64 = (1u128 << 84) as f64;
/// Adding this and taking it away rounds anything below 2^51 in magnitude to a whole number.
const ROUNDER: f64 = 1.5 * TWO_52;

#[derive(Clone, Copy)]
pub struct FloatField<L> {
    l: L,
    p: f64,
    reciprocal: f64,
}

impl<L: FloatLanes> FloatField<L> {
    pub fn new(l: L) -> Self {
        FloatField { l, p: 0.0, reciprocal: 0.0 }
    }

    inline_methods! {
        fn constant(self, value: f64) -> L::Vector { self.l.splat(value.to_bits()) }

        /// `bits * power / 2^52`, for `bits < 2^52`.
        fn convert(self, bits: L::Vector, power: f64) -> L::Vector {
            self.l.sub(self.l.xor(bits, self.constant(power)), self.constant(power))
        }

        /// `value - round(a b) p`
        fn remove_multiple(self, value: L::Vector, a: L::Vector, b: L::Vector) -> L::Vector {
            let (l, rounder) = (self.l, self.constant(ROUNDER));
            l.mul_sub_from(l.sub(l.mul_add(a, b, rounder), rounder), self.constant(self.p), value)
        }
    }
}

impl<L: FloatLanes> Field for FloatField<L> {
    type Vector = L::Vector;
    /// The factor, and its quotient by `p`.
    type Factor = (L::Vector, L::Vector);

    const LANES: usize = L::LANES;
    const RADIX_BITS: u32 = 0;
    const LAZY: bool = true;

    fn with_prime(self, p: u64) -> Self {
        // The barriers keep the division where it rounds to nearest.
        let reciprocal = self.l.enter(|| black_box(1.0 / black_box(p as f64)));
        FloatField { p: p as f64, reciprocal, ..self }
    }

    #[inline(always)]
    fn enter<R>(self, work: impl FnMut() -> R) -> R {
        self.l.enter(work)
    }

    inline_methods! {
        fn load(self, words: &[u64]) -> L::Vector { self.l.load(words) }
        fn store(self, words: &mut [u64], v: L::Vector) -> () { self.l.store(words, v) }
        fn splat(self, word: u64) -> L::Vector { self.l.splat(word) }
        fn lift_limbs(self, x: L::Vector) -> L::Vector {
            let low = self.lift_small(self.l.and(x, self.l.splat(u32::MAX.into())));
            self.l.add(self.narrow(self.convert(self.l.high_bits(x), TWO_84)), low)
        }
        fn lift_small(self, x: L::Vector) -> L::Vector { self.convert(x, TWO_52) }
        fn to_limbs(self, x: L::Vector) -> L::Vector {
            let (l, x) = (self.l, self.narrow(x));
            let positive = l.add(x, l.and(l.is_negative(x), self.constant(self.p)));
            l.xor(l.add(positive, self.constant(TWO_52)), self.constant(TWO_52))
        }
        fn add(self, x: L::Vector, y: L::Vector) -> L::Vector { self.l.add(x, y) }
        fn sub(self, x: L::Vector, y: L::Vector) -> L::Vector { self.l.sub(x, y) }
        /// The result is tight, as the bounds above assume.
        fn narrow(self, x: L::Vector) -> L::Vector { self.remove_multiple(x, x, self.constant(self.reciprocal)) }
        fn tighten(self, x: L::Vector) -> L::Vector { self.narrow(x) }
        fn factor(self, y: L::Vector) -> Self::Factor { (y, self.l.mul(y, self.constant(self.reciprocal))) }
        fn mul(self, x: L::Vector, y: Self::Factor) -> L::Vector {
            let high = self.l.mul(x, y.0);
            self.l.sub(self.remove_multiple(high, x, y.1), self.l.mul_sub_from(x, y.0, high))
        }
        fn exchange(self, run: usize, x: L::Vector, y: L::Vector) -> [L::Vector; 2] { self.l.exchange(run, x, y) }
        fn load_repeated(self, run: usize, words: &[u64]) -> L::Vector { self.l.load_repeated(run, words) }
    }
}
