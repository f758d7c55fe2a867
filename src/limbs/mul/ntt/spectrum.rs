//! The number-theoretic transform of an operand, kept for many products.

use alloc::vec::Vec;

use super::super::super::{Engine, Limb, scratch};
use super::butterfly::{Context, rows};
use super::primes::PRIMES;
use super::{Layout, Product, Second, load_child, tree};
use crate::kernels::Block;
use crate::vector::field::{Field, FieldJob};

/// The values of a number at the roots of unity. They mean nothing to another backend.
pub struct NttSpectrum {
    layout: Layout,
    /// From `start` on, `layout.needed` values for each prime.
    words: Vec<u64>,
    start: usize,
    /// The lengths of the number, and of the longest that it may multiply.
    len: usize,
    other_len: usize,
    wraps: bool,
}

impl NttSpectrum {
    /// For [`Self::mul`] by up to `other_len` limbs. Neither operand is empty.
    pub fn new(e: Engine, b: &[Limb], other_len: usize) -> NttSpectrum {
        let layout = Layout::new(other_len + b.len() - 1, other_len.min(b.len()));
        e.with_field(Evaluation { layout, b, other_len, wraps: false })
    }

    /// The same for [`Self::mul_wrapped`] at `n` limbs, on the terms of [`super::mul_wrapped`].
    pub fn wrapped(e: Engine, b: &[Limb], other_len: usize, n: usize) -> NttSpectrum {
        let layout = Layout::wrapped(n, other_len, b.len());
        e.with_field(Evaluation { layout, b, other_len, wraps: true })
    }

    /// The `n` that it was made to wrap at, if any.
    pub fn wrapped_len(&self) -> Option<usize> {
        self.wraps.then_some(self.layout.len)
    }

    pub fn scratch_len(&self) -> usize {
        self.layout.scratch_len()
    }

    /// `out = a * b`, where `a` is not empty and `out` is as long as both.
    pub fn mul(&self, e: Engine, out: &mut [Limb], a: &[Limb], scratch: &mut [Limb]) {
        assert!(!self.wraps && a.len() <= self.other_len && out.len() == a.len() + self.len);
        Product { e, layout: self.layout, out, a, b: Second::NttSpectrum(self), scratch }.whole();
    }

    /// `out = a * b` modulo `B^n - 1`, where `out` has `n` limbs.
    pub fn mul_wrapped(&self, e: Engine, out: &mut [Limb], a: &[Limb], scratch: &mut [Limb]) {
        assert!(self.wrapped_len() == Some(out.len()) && a.len() <= self.other_len);
        Product { e, layout: self.layout, out, a, b: Second::NttSpectrum(self), scratch }.wrapped();
    }

    pub(super) fn values(&self, prime: usize) -> &[u64] {
        &self.words[self.start + prime * self.layout.needed..][..self.layout.needed]
    }
}

struct Evaluation<'a> {
    layout: Layout,
    b: &'a [Limb],
    other_len: usize,
    wraps: bool,
}

impl FieldJob for Evaluation<'_> {
    type Output = NttSpectrum;

    fn run<F: Field>(self, f: F) -> NttSpectrum {
        let Evaluation { layout, b, other_len, wraps } = self;
        // Each transform works in a whole `layout.len`, and the next overwrites what is not needed.
        let mut words = scratch::zeroed((layout.primes - 1) * layout.needed + layout.len + 8);
        let start = Block::start_in(&words);
        for (i, prime) in PRIMES[..layout.primes].iter().enumerate() {
            let c = Context::new(f, prime);
            let work = &mut words[start + i * layout.needed..][..layout.len];
            for (node, half) in rows::<2>(work).into_iter().enumerate() {
                load_child(c.f, half, b, node);
                tree::evaluate_prefix(c, half, node, layout.needed - node * layout.len / 2);
            }
        }
        NttSpectrum { layout, words, start, len: b.len(), other_len, wraps }
    }
}
