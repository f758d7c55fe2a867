//! The number-theoretic transform of an operand, kept for many products.

use alloc::vec::Vec;

use super::super::super::{Engine, Limb, scratch};
use super::butterfly::{Context, rows};
use super::primes::PRIMES;
use super::{Plan, Product, Second, aligned, load_child, tree};
use crate::vector::field::{Field, FieldJob};

/// The values of a number at the roots of unity. They mean nothing to another backend.
pub struct Spectrum {
    plan: Plan,
    /// From `start` on, `plan.needed` values for each prime.
    words: Vec<u64>,
    start: usize,
    /// The lengths of the number, and of the longest that it may multiply.
    len: usize,
    other_len: usize,
    wraps: bool,
}

impl Spectrum {
    /// For [`Self::mul`] by up to `other_len` limbs. Neither operand is empty.
    pub fn new(e: Engine, b: &[Limb], other_len: usize) -> Spectrum {
        let plan = Plan::new(other_len + b.len() - 1, other_len.min(b.len()));
        e.with_field(Evaluation { plan, b, other_len, wraps: false })
    }

    /// The same for [`Self::mul_wrapped`] at `n` limbs, on the terms of [`super::mul_wrapped`].
    pub fn wrapped(e: Engine, b: &[Limb], other_len: usize, n: usize) -> Spectrum {
        let plan = Plan::wrapped(n, other_len, b.len());
        e.with_field(Evaluation { plan, b, other_len, wraps: true })
    }

    /// The `n` that it was made to wrap at, if any.
    pub fn wrapped_len(&self) -> Option<usize> {
        self.wraps.then_some(self.plan.len)
    }

    pub fn scratch_len(&self) -> usize {
        self.plan.scratch_len()
    }

    /// `out = a * b`, where `a` is not empty and `out` is as long as both.
    pub fn mul(&self, e: Engine, out: &mut [Limb], a: &[Limb], scratch: &mut [Limb]) {
        assert!(!self.wraps && a.len() <= self.other_len && out.len() == a.len() + self.len);
        Product { e, plan: self.plan, out, a, b: Second::Spectrum(self), scratch }.whole();
    }

    /// `out = a * b` modulo `B^n - 1`, where `out` has `n` limbs.
    pub fn mul_wrapped(&self, e: Engine, out: &mut [Limb], a: &[Limb], scratch: &mut [Limb]) {
        assert!(self.wrapped_len() == Some(out.len()) && a.len() <= self.other_len);
        Product { e, plan: self.plan, out, a, b: Second::Spectrum(self), scratch }.wrapped();
    }

    pub(super) fn values(&self, prime: usize) -> &[u64] {
        &self.words[self.start + prime * self.plan.needed..][..self.plan.needed]
    }
}

struct Evaluation<'a> {
    plan: Plan,
    b: &'a [Limb],
    other_len: usize,
    wraps: bool,
}

impl FieldJob for Evaluation<'_> {
    type Output = Spectrum;

    fn run<F: Field>(self, f: F) -> Spectrum {
        let Evaluation { plan, b, other_len, wraps } = self;
        // Each transform works in a whole `plan.len`, and the next overwrites what is not needed.
        let mut words = scratch::zeroed((plan.primes - 1) * plan.needed + plan.len + 8);
        let start = words.len() - aligned(&mut words).len();
        for (i, prime) in PRIMES[..plan.primes].iter().enumerate() {
            let c = Context::new(f, prime);
            let work = &mut words[start + i * plan.needed..][..plan.len];
            for (node, half) in rows::<2>(work).into_iter().enumerate() {
                load_child(c.f, half, b, node);
                tree::evaluate_prefix(c, half, node, plan.needed - node * plan.len / 2);
            }
        }
        Spectrum { plan, words, start, len: b.len(), other_len, wraps }
    }
}
