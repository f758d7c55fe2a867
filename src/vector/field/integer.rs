//! The field of IFMA: eight residues, with Montgomery products in radix 2^52.
//!
//! For `x < 4p < 2^52` and `y < p`, let `q = x y / p` modulo 2^52. Then `x y` and `q p` have equal low
//! halves and high halves below `p`, so the difference of the high halves, plus `p`, is narrow.

use super::{Field, LOW_50_BITS};
use crate::kernels::lanes::{LANES, Lanes};
use crate::kernels::word::inverse;
use crate::kernels::{Block, inline_methods};

#[derive(Clone, Copy)]
pub struct IntegerField<L> {
    l: L,
    p: u64,
    inverse: u64,
}

impl<L: Lanes> IntegerField<L> {
    pub fn new(l: L) -> Self {
        IntegerField { l, p: 0, inverse: 0 }
    }

    /// Subtracts `amount` from the lanes that are no smaller.
    #[inline(always)]
    fn reduce_by(self, x: L::Vector, amount: u64) -> L::Vector {
        self.l.min(x, self.l.sub(x, self.l.splat(amount)))
    }
}

impl<L: Lanes> Field for IntegerField<L> {
    type Vector = L::Vector;
    /// The factor, and its product with `1 / p` modulo 2^52.
    type Factor = (L::Vector, L::Vector);

    const LANES: usize = LANES;
    const RADIX_BITS: u32 = 52;
    const LAZY: bool = false;

    fn with_prime(self, p: u64) -> Self {
        IntegerField { p, inverse: inverse(p), ..self }
    }

    #[inline(always)]
    fn enter<R>(self, work: impl FnMut() -> R) -> R {
        self.l.enter(work)
    }

    inline_methods! {
        fn load(self, words: &[u64]) -> L::Vector { self.l.load_unaligned(words.first_chunk().expect("a vector")) }
        fn store(self, words: &mut [u64], v: L::Vector) -> () { *words.first_chunk_mut().expect("a vector") = self.l.to_block(v).0 }
        fn splat(self, word: u64) -> L::Vector { self.l.splat(word) }
        fn lift_limbs(self, x: L::Vector) -> L::Vector {
            let l = self.l;
            self.narrow(l.mul_low(l.and(x, l.splat(LOW_50_BITS)), l.shr(x, 50), l.splat((1 << 50) - self.p)))
        }
        fn lift_small(self, x: L::Vector) -> L::Vector { x }
        fn to_limbs(self, x: L::Vector) -> L::Vector { self.tighten(self.narrow(x)) }
        fn add(self, x: L::Vector, y: L::Vector) -> L::Vector { self.l.add(x, y) }
        fn sub(self, x: L::Vector, y: L::Vector) -> L::Vector { self.l.sub(self.l.add(x, self.l.splat(2 * self.p)), y) }
        fn narrow(self, x: L::Vector) -> L::Vector { self.reduce_by(x, 2 * self.p) }
        fn tighten(self, x: L::Vector) -> L::Vector { self.reduce_by(x, self.p) }
        fn factor(self, y: L::Vector) -> Self::Factor { (y, self.l.mul_low(self.l.zero(), y, self.l.splat(self.inverse))) }
        fn mul(self, x: L::Vector, y: Self::Factor) -> L::Vector {
            let (l, p) = (self.l, self.l.splat(self.p));
            l.sub(l.mul_high(p, x, y.0), l.mul_high(l.zero(), l.mul_low(l.zero(), x, y.1), p))
        }
        fn exchange(self, run: usize, x: L::Vector, y: L::Vector) -> [L::Vector; 2] { self.l.exchange(run, x, y) }
        fn load_repeated(self, run: usize, words: &[u64]) -> L::Vector {
            let indices = self.l.load(&Block([0, 1, 2, 3, 4, 5, 6, 7]));
            self.l.permute(self.load(words), self.l.shr(indices, run.ilog2()))
        }
    }
}
