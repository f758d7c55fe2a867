//! A user's own loop on several elements at once.

use core::fmt;
use core::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use super::super::Error;
use super::super::operators::operator;
use super::{AnyModulus, Element};
use crate::BigUint;
use crate::limbs::packed::{self, PackedRing};
use crate::limbs::ring::{self, Ring};
use crate::limbs::scratch;

/// A loop over elements modulo `M`, written once for every [`Packing`]. [`run_packed`] runs it.
///
/// ```
/// use limbwise::modular::fixed::{AnyModulus, Element, Job, Packing, run_packed};
///
/// /// Replaces each `x` by `x^5 + constant`.
/// struct Round<'a, F> {
///     state: &'a mut [F],
///     constant: F,
/// }
///
/// impl<M: AnyModulus<N>, const N: usize> Job<M, N> for Round<'_, Element<M, N>> {
///     type Output = ();
///
///     fn run<P: Packing<M, N>>(self, packing: P) {
///         let constant = packing.splat(self.constant);
///         for group in self.state.chunks_mut(P::WIDTH) {
///             let x = packing.load(group);
///             packing.store(x.square().square() * x + constant, group);
///         }
///     }
/// }
///
/// limbwise::modulus!(F = "0xffff_ffff_0000_0001");
/// let mut state: Vec<F> = (0..100).map(F::from).collect();
/// run_packed(F::MODULUS, Round { state: &mut state, constant: F::ONE });
/// assert_eq!(state[10], F::from(100_001));
/// ```
pub trait Job<M: AnyModulus<N>, const N: usize> {
    /// What the loop gives.
    type Output;

    /// The loop. It must be right for any [`Packing::WIDTH`].
    fn run<P: Packing<M, N>>(self, packing: P) -> Self::Output;
}

/// Runs `job` on the fastest packing that this CPU has for the modulus.
#[inline]
pub fn run_packed<M: AnyModulus<N>, J: Job<M, N>, const N: usize>(modulus: M, job: J) -> J::Output {
    struct Public<M, J>(M, J);

    impl<M: AnyModulus<N>, J: Job<M, N>, const N: usize> packed::Job<N> for Public<M, J> {
        type Output = J::Output;

        #[inline]
        fn run<R: PackedRing<N>>(self, ring: &R) -> J::Output {
            self.1.run(Packer { ring, modulus: self.0 })
        }
    }

    packed::run(modulus.ring(), usize::MAX, Public(modulus, job))
}

/// A way to hold [`Self::WIDTH`] elements in one [`Packed`] value, each in its own *lane*.
///
/// Loading or storing a value costs about a third of a product, so keep values packed between steps.
pub trait Packing<M: AnyModulus<N>, const N: usize>: sealed::Arithmetic {
    /// The number of lanes: 8 with AVX-512 IFMA and a modulus of up to six limbs, and otherwise 1.
    const WIDTH: usize;

    /// The value with this element in every lane.
    ///
    /// # Panics
    /// If it has another modulus.
    fn splat(self, element: Element<M, N>) -> Packed<Self>;

    /// The value with these elements in its first lanes, and zero in the others.
    ///
    /// # Panics
    /// If there are more than [`Self::WIDTH`], or one has another modulus.
    fn load(self, elements: &[Element<M, N>]) -> Packed<Self>;

    /// Writes the first lanes to `elements`.
    ///
    /// # Panics
    /// If there are more than [`Self::WIDTH`].
    fn store(self, value: Packed<Self>, elements: &mut [Element<M, N>]);

    /// The value with the [Montgomery limbs](Element::montgomery_limbs) `limbs(lane)` in each lane.
    /// They may come from anywhere, such as another library's elements.
    ///
    /// # Panics
    /// If some are not below the modulus.
    fn gather_limbs(self, limbs: impl FnMut(usize) -> [u64; N]) -> Packed<Self>;

    /// Calls `put` with each lane and its Montgomery limbs.
    fn scatter_limbs(self, value: &Packed<Self>, put: impl FnMut(usize, [u64; N]));

    /// Inverts every lane of every value, for three products each and one inversion in all.
    ///
    /// # Errors
    /// [`Error::NoInverse`] if a lane has none, as zero has none, with the gcd of the modulus and the
    /// product of all the lanes. The values are then as they were.
    fn invert_all(self, values: &mut [Packed<Self>]) -> Result<(), Error>;
}

mod sealed {
    pub trait Arithmetic: Copy + Send + Sync {
        type Raw: Copy + Send + Sync;

        fn zero(self) -> Self::Raw;
        fn add(self, a: &Self::Raw, b: &Self::Raw) -> Self::Raw;
        fn sub(self, a: &Self::Raw, b: &Self::Raw) -> Self::Raw;
        fn mul(self, a: &Self::Raw, b: &Self::Raw) -> Self::Raw;
        fn square(self, x: &Self::Raw) -> Self::Raw;
    }
}

/// An element in each lane of a [`Packing`]. `+`, `-`, `*` and negation work lane by lane.
#[derive(Clone, Copy)]
pub struct Packed<P: sealed::Arithmetic> {
    raw: P::Raw,
    packing: P,
}

impl<P: sealed::Arithmetic> Packed<P> {
    /// The square of each lane.
    #[inline(always)]
    #[must_use]
    pub fn square(&self) -> Self {
        Packed { raw: self.packing.square(&self.raw), packing: self.packing }
    }
}

impl<P: sealed::Arithmetic> fmt::Debug for Packed<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Packed").finish_non_exhaustive()
    }
}

macro_rules! operators {
    ($($trait:ident::$method:ident, $assign_trait:ident::$assign:ident;)*) => {$(
        operator!([P: sealed::Arithmetic] $trait::$method -> Packed<P>, |x: &Packed<P>, y: &Packed<P>| {
            Packed { raw: x.packing.$method(&x.raw, &y.raw), packing: x.packing }
        });
        operator!([P: sealed::Arithmetic] $trait::$method -> Packed<P>, |x: Packed<P>, y: Packed<P>| {
            (&x).$method(&y)
        });

        impl<P: sealed::Arithmetic> $assign_trait for Packed<P> {
            #[inline(always)]
            fn $assign(&mut self, other: Self) {
                self.raw = self.packing.$method(&self.raw, &other.raw);
            }
        }
    )*};
}

operators! {
    Add::add, AddAssign::add_assign;
    Sub::sub, SubAssign::sub_assign;
    Mul::mul, MulAssign::mul_assign;
}

operator!([P: sealed::Arithmetic] Neg::neg -> Packed<P>, |x: Packed<P>| {
    Packed { raw: x.packing.sub(&x.packing.zero(), &x.raw), ..x }
});

/// The one kind of [`Packing`]. A job knows it only as a type parameter, so it cannot mix the values
/// of two packings, and the operators need not compare moduli.
struct Packer<'a, R, M, const N: usize> {
    ring: &'a R,
    modulus: M,
}

impl<R, M: Copy, const N: usize> Copy for Packer<'_, R, M, N> {}

impl<R, M: Copy, const N: usize> Clone for Packer<'_, R, M, N> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R: PackedRing<N>, M: AnyModulus<N>, const N: usize> sealed::Arithmetic
    for Packer<'_, R, M, N>
{
    type Raw = <R as Ring>::Element;

    #[inline(always)]
    fn zero(self) -> Self::Raw {
        self.ring.splat(&[0; N])
    }

    #[inline(always)]
    fn add(self, a: &Self::Raw, b: &Self::Raw) -> Self::Raw {
        self.ring.add(a, b)
    }

    #[inline(always)]
    fn sub(self, a: &Self::Raw, b: &Self::Raw) -> Self::Raw {
        self.ring.sub(a, b)
    }

    #[inline(always)]
    fn mul(self, a: &Self::Raw, b: &Self::Raw) -> Self::Raw {
        self.ring.mul(a, b)
    }

    #[inline(always)]
    fn square(self, x: &Self::Raw) -> Self::Raw {
        self.ring.square(x)
    }
}

impl<R: PackedRing<N>, M: AnyModulus<N>, const N: usize> Packing<M, N> for Packer<'_, R, M, N> {
    const WIDTH: usize = R::WIDTH;

    #[inline(always)]
    #[track_caller]
    fn splat(self, element: Element<M, N>) -> Packed<Self> {
        Packed { raw: self.ring.splat(element.form_modulo(self.modulus)), packing: self }
    }

    #[inline(always)]
    #[track_caller]
    fn load(self, elements: &[Element<M, N>]) -> Packed<Self> {
        assert!(elements.len() <= R::WIDTH, "attempt to load more elements than there are lanes");
        let form = |lane| {
            elements.get(lane).map_or([0; N], |x: &Element<M, N>| *x.form_modulo(self.modulus))
        };
        Packed { raw: self.ring.gather(form), packing: self }
    }

    #[inline(always)]
    #[track_caller]
    fn store(self, value: Packed<Self>, elements: &mut [Element<M, N>]) {
        assert!(elements.len() <= R::WIDTH, "attempt to store more elements than there are lanes");
        self.scatter_limbs(&value, |lane, form| {
            if let Some(element) = elements.get_mut(lane) {
                *element = Element::new(self.modulus, form);
            }
        });
    }

    #[inline(always)]
    fn gather_limbs(self, limbs: impl FnMut(usize) -> [u64; N]) -> Packed<Self> {
        Packed { raw: self.ring.gather_checked(limbs), packing: self }
    }

    #[inline(always)]
    fn scatter_limbs(self, value: &Packed<Self>, put: impl FnMut(usize, [u64; N])) {
        self.ring.scatter(&value.raw, put);
    }

    fn invert_all(self, values: &mut [Packed<Self>]) -> Result<(), Error> {
        scratch::with_reused(R::limbs_for(values.len()), |limbs| {
            let (inverses, raws) = (R::elements_in(limbs), values.iter().map(|x| &x.raw));
            ring::inverses(self.ring, inverses, raws, |all| self.ring.inverse(all))
                .map_err(|gcd| Error::NoInverse { gcd: BigUint::from_limbs(&gcd) })?;
            for (value, inverse) in values.iter_mut().zip(inverses) {
                self.ring.assign(&mut value.raw, inverse);
            }
            Ok(())
        })
    }
}
