//! Arithmetic on signed digits of `w` bits held in `f64` lanes, where `w` is 44 to 49.
//!
//! A product of two digits has too many bits for a float, but a fused multiply-add rounds only
//! once, so two of them split it exactly. In decimal, with three-figure floats and `D` = 10: start
//! from `h` = 1500, whose last figure counts tens. Then `h + 4 * 8` rounds to `h'` = 1530, and
//! `4 * 8 + (h - h')` is 2. So `h` gathers the high parts of a column of products, and a second sum
//! the low parts. This is the method of Emmart, Zheng and Weems, with the sums kept in floats.
//!
//! # Bounds
//!
//! Let `D = 2^w` and `room = 2^(53 - w)`, so that whole numbers up to `room D` are exact.
//!
//! - A *digit* is a whole number of magnitude at most `0.501 D`. A carry leaves `D / 2`, and brings
//!   in at most `room <= 2^9` from the place below, so carries never ripple.
//! - A product of digits is at most `0.2511 D^2`. It adds at most `0.252 D` to the column above and
//!   `D / 2` to its own.
//! - A [`digits::Sum`] is exact while its products add up to less than `room D^2 / 4` in magnitude.
//! - If digits stand for at most `D^n / 4`, those from place `n` up are zero: the highest nonzero
//!   digit outweighs all below it by `0.498` of its place.
//!
//! Each algorithm derives its longest operands from these. Whole numbers are never subnormal, so
//! no instruction's time depends on a value.

mod batch;
mod columns;
pub(super) mod convert;
pub(super) mod digits;
mod fold;
mod montgomery;
mod product;
pub(super) mod source;
#[cfg(test)]
mod tests;

pub use batch::FloatBatch;
pub use montgomery::FloatMontgomery;
pub use product::Schoolbook;

/// Runs `$body` with `$lanes` bound to the unit's lanes, and its instructions enabled.
macro_rules! with_lanes {
    ($unit:expr, |$lanes:ident| $body:expr) => {
        $crate::kernels::with_floats!($unit, |$lanes| $lanes.enter(
            #[inline(always)]
            || $body,
        ))
    };
}
pub(super) use with_lanes;
