//! The [`Ring`] trait, with what square roots and primality tests need beyond it,
//! and the part that a power needs.

use core::hint::select_unpredictable;

use super::super::{Engine, Limb, basic, gcd, scratch};

/// Arithmetic modulo `m`, on elements that hold one number in each lane. A scalar ring has one lane.
///
/// A ring may leave its results unreduced, so one number may have several elements. Code that serves
/// every ring therefore compares numbers only after [`Ring::leave`]. It also gives a sum or difference
/// only operands that were entered or are products. Anything may be a factor.
pub trait Ring {
    type Element: Clone;

    /// How many numbers an element holds.
    #[inline(always)]
    fn lanes(&self) -> usize {
        1
    }

    /// The element that holds `number(lane)` in each lane. The numbers may have any length.
    fn enter<'a>(&self, number: impl Fn(usize) -> &'a [Limb]) -> Self::Element;

    /// Writes the number in one lane, which is below `m`, padded with zeros. `out` is at least as long
    /// as the ring's modulus.
    fn leave(&self, out: &mut [Limb], x: &Self::Element, lane: usize);

    /// 1 in every lane.
    #[inline(always)]
    fn one(&self) -> Self::Element {
        self.enter(|_| &[1])
    }

    /// `x = y`
    #[inline(always)]
    fn assign(&self, x: &mut Self::Element, y: &Self::Element) {
        x.clone_from(y);
    }

    /// `x += y`
    fn add_assign(&self, x: &mut Self::Element, y: &Self::Element);
    /// `x -= y`
    fn sub_assign(&self, x: &mut Self::Element, y: &Self::Element);
    /// `x *= y`
    fn mul_assign(&self, x: &mut Self::Element, y: &Self::Element);
    /// Squares `x`, `count` times over.
    fn square_assign(&self, x: &mut Self::Element, count: usize);
}

/// A ring of one lane in which each number has one element, with the steps that it has its own way to take.
pub trait ScalarRing: Ring<Element: PartialEq> {
    /// The modulus, which may have leading zeros.
    fn modulus_limbs(&self) -> &[Limb];
    /// `x^exponent`, for a trimmed exponent. Zero to the power zero is one.
    fn power(&self, x: &Self::Element, exponent: &[Limb]) -> Self::Element;
    /// `V(k)` and `V(k + 1)` of the [sequence](super::lucas) of `p`, for a trimmed `k`.
    fn lucas_pair(&self, p: &Self::Element, k: &[Limb]) -> [Self::Element; 2];
    fn inverse_of(&self, x: &Self::Element) -> Option<Self::Element>;

    /// `x * y`
    #[inline(always)]
    fn times(&self, mut x: Self::Element, y: &Self::Element) -> Self::Element {
        self.mul_assign(&mut x, y);
        x
    }

    /// `x - y`
    #[inline(always)]
    fn minus(&self, mut x: Self::Element, y: &Self::Element) -> Self::Element {
        self.sub_assign(&mut x, y);
        x
    }

    /// Calls `work` with the trimmed number that `x` stands for.
    fn with_value<T>(&self, x: &Self::Element, work: impl FnOnce(&[Limb]) -> T) -> T {
        scratch::with(self.modulus_limbs().len(), |value| {
            self.leave(value, x, 0);
            work(basic::trim(value))
        })
    }

    /// The Jacobi symbol, or 0 for an even modulus.
    fn jacobi(&self, x: &Self::Element) -> i8 {
        let (e, m) = (Engine::current(), basic::trim(self.modulus_limbs()));
        if m[0] % 2 == 0 { 0 } else { self.with_value(x, |value| gcd::jacobi(e, value, m)) }
    }
}

/// The part of a [`Ring`] that a power needs, with each element as a slice.
///
/// The rings for long moduli offer only this. Their length is known only at run time, so their elements
/// lie in the caller's scratch, and their digits have no room for a general sum.
pub trait Products {
    type Unit: Copy;

    /// The units in an element.
    fn width(&self) -> usize;
    /// `x *= y`
    fn mul(&self, x: &mut [Self::Unit], y: &[Self::Unit], scratch: &mut [Self::Unit]);
    /// Squares `x`, `count` times over.
    fn square(&self, x: &mut [Self::Unit], count: usize, scratch: &mut [Self::Unit]);
    /// `x += y`, where `x` is a product and `y` was made from a number below `m`.
    fn add_to_product(&self, x: &mut [Self::Unit], y: &[Self::Unit]);

    /// Exchanges two elements, or else the references to them. A second exchange undoes either.
    #[inline(always)]
    fn swap_if(&self, swaps: bool, pair: &mut [&mut [Self::Unit]; 2]) {
        if swaps {
            pair.swap(0, 1);
        }
    }
}

/// An element is one unit, and there is no scratch.
impl<R: Ring<Element: Copy>> Products for R {
    type Unit = R::Element;

    #[inline(always)]
    fn width(&self) -> usize {
        1
    }

    #[inline(always)]
    fn mul(&self, x: &mut [R::Element], y: &[R::Element], _: &mut [R::Element]) {
        self.mul_assign(&mut x[0], &y[0]);
    }

    #[inline(always)]
    fn square(&self, x: &mut [R::Element], count: usize, _: &mut [R::Element]) {
        self.square_assign(&mut x[0], count);
    }

    #[inline(always)]
    fn add_to_product(&self, x: &mut [R::Element], y: &[R::Element]) {
        self.add_assign(&mut x[0], &y[0]);
    }

    /// With their places fixed, short elements stay in registers.
    #[inline(always)]
    fn swap_if(&self, swaps: bool, [x, y]: &mut [&mut [R::Element]; 2]) {
        (x[0], y[0]) =
            (select_unpredictable(swaps, y[0], x[0]), select_unpredictable(swaps, x[0], y[0]));
    }
}
