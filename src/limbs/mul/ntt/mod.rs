//! Products by number-theoretic transform, in `O(n log n)`.
//!
//! The limbs of each operand are the coefficients of a polynomial. Modulo a prime, the transform
//! takes both to their values at roots of unity, where multiplying is linear, and takes the product
//! back. Three primes of 50 bits, or four, then give each coefficient by Chinese remaindering.
//!
//! The result is exact if the product of the primes exceeds every coefficient. A coefficient is a
//! sum of at most `min(a.len(), b.len())` terms below 2^128; [`Layout::new`] picks the primes by that.

mod butterfly;
mod leaf;
mod operand;
mod primes;
mod spectrum;
#[cfg(test)]
mod tests;
mod tree;

use butterfly::{Context, inlined, rows, sweep};
use operand::Operand;
use primes::PRIMES;
pub use spectrum::NttSpectrum;

use super::super::{Engine, Limb, basic, parallel, scratch};
use crate::kernels::Block;
use crate::vector::field::{Field, FieldJob};

/// The most coefficients that a transform can hold.
pub const MAX_LEN: usize = 1 << primes::MAX_LOG_LEN;
pub const MIN_LEN: usize = 64;

/// Whether these lengths reach a threshold of the transform, and fit one.
#[inline]
pub fn applies(threshold: usize, long: usize, short: usize) -> bool {
    super::super::thresholds::reaches(threshold, long, short) && long + short <= MAX_LEN
}

/// Whether it is the faster where the Fourier transform could serve too. That one has less to do, but
/// runs on one thread. From four times the length that is worth sharing, two threads make up for it.
#[inline]
pub fn beats_fourier(e: Engine, a: usize, b: usize) -> bool {
    let mean = (a + b) / 2;
    mean >= e.thresholds.fourier_end || parallel::is_worthwhile(mean / 4)
}

#[derive(Clone, Copy, Debug)]
struct Layout {
    /// A power of two.
    len: usize,
    /// The values computed: more than half of `len`, and a multiple of 32.
    needed: usize,
    primes: usize,
}

impl Layout {
    fn new(coefficients: usize, terms: usize) -> Layout {
        assert!(coefficients <= MAX_LEN);
        let len = coefficients.next_power_of_two().max(MIN_LEN);
        // A finer cut wastes fewer values, but every short node sets up its own roots.
        let grain = (len / 16).clamp(32, 128).max(len / 128);
        let needed = coefficients.next_multiple_of(grain).max(MIN_LEN);
        Layout { len, needed, primes: if terms <= primes::TERMS_FOR_THREE { 3 } else { 4 } }
    }

    /// Modulo `B^n - 1`, for operands of these lengths.
    fn wrapped(n: usize, a: usize, b: usize) -> Layout {
        let layout = Layout::new(n, a.min(b));
        assert!(layout.len == n && a.max(b) <= n);
        layout
    }

    /// One operand's transform, half of the other's, the residues of the primes between the first
    /// and the last, and room to align them.
    fn scratch_len(self) -> usize {
        self.len + self.len / 2 + (self.primes - 2) * self.needed + 8
    }
}

/// Scratch for a result of at most `len` limbs, from operands of which one has at most `short`.
/// It is below `4.2 len` with three primes and `5.3 len` with four, from 512 limbs on.
pub fn scratch_len(len: usize, short: usize) -> usize {
    Layout::new(len.min(MAX_LEN), short).scratch_len()
}

/// `out = a * b`, or with no `b` the square. Neither is empty, and `out` is as long as both.
pub fn mul(e: Engine, out: &mut [Limb], a: &[Limb], b: Option<&[Limb]>, scratch: &mut [Limb]) {
    let layout = Layout::new(out.len() - 1, a.len().min(b.unwrap_or(a).len()));
    Product { e, layout, out, a, b: b.map_or(Second::Same, Second::Limbs), scratch }.whole();
}

/// `out = a * b` modulo `B^n - 1`, where `n = out.len()` is a power of two from [`MIN_LEN`] to
/// [`MAX_LEN`] and neither operand is longer. Zero may come out as `B^n - 1`.
pub fn mul_wrapped(e: Engine, out: &mut [Limb], a: &[Limb], b: &[Limb], scratch: &mut [Limb]) {
    let layout = Layout::wrapped(out.len(), a.len(), b.len());
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    Product { e, layout, out, a, b: Second::Limbs(b), scratch }.wrapped();
}

#[derive(Clone, Copy)]
enum Second<'a> {
    Same,
    Limbs(&'a [Limb]),
    NttSpectrum(&'a NttSpectrum),
}

/// The sum of `coefficient[i] * B^i`, over as many as `out` has limbs.
struct Product<'a> {
    e: Engine,
    layout: Layout,
    out: &'a mut [Limb],
    a: &'a [Limb],
    b: Second<'a>,
    scratch: &'a mut [Limb],
}

impl Product<'_> {
    /// The top limb of `out` has no coefficient, and takes what overflows the others.
    fn whole(self) {
        let (top, out) = self.out.split_last_mut().expect("a product has limbs");
        assert!(out.len() <= self.layout.needed);
        *top = self.e.with_field(Product { out, ..self })[0];
    }

    fn wrapped(self) {
        let Product { e, out, .. } = self;
        let overflow = e.with_field(Product { out: &mut *out, ..self });
        let carry = basic::add_assign(e, out, &overflow);
        basic::add_limb(out, carry);
    }
}

impl FieldJob for Product<'_> {
    /// What does not fit in `out`.
    type Output = [Limb; 3];

    fn run<F: Field>(self, f: F) -> [Limb; 3] {
        let Product { e, layout, out, a, b, scratch } = self;
        let mut scratch = scratch.split_at_mut(Block::start_in(scratch)).1;
        let (work, other) =
            (scratch::take(&mut scratch, layout.len), scratch::take(&mut scratch, layout.len / 2));
        let count = out.len();

        // Each coefficient is `d0 + p0 (d1 + p1 (d2 + ...))`, and `digits[i]` gets every `di`.
        let mut digits: [&mut [Limb]; primes::COUNT] = [out, &mut [], &mut [], &mut []];
        for (i, prime) in PRIMES[..layout.primes].iter().enumerate() {
            let c = Context::new(f, prime);
            for (node, half) in rows::<2>(work).into_iter().enumerate() {
                load_child(c.f, half, a, node);
                let other = match b {
                    Second::Same => Operand::Same,
                    Second::Limbs(b) => load_repeated(c.f, other, b, node),
                    Second::NttSpectrum(b) => Operand::Values(&b.values(i)[node * half.len()..]),
                };
                tree::convolve_prefix(c, half, other, node, layout.needed - node * layout.len / 2);
            }
            work[layout.needed..].fill(0);
            tree::recover_from_children(c, work, 0, layout.needed);
            to_digits(c, &mut work[..count.next_multiple_of(8)], &digits[..i], layout.len);
            if i + 1 < layout.primes {
                if i > 0 {
                    digits[i] = scratch::take(&mut scratch, count);
                }
                digits[i].copy_from_slice(&work[..count]);
            }
        }

        // Each row of digits is itself a number in limbs, so Horner's rule applies to whole rows.
        let (mut above, mut overflow) = (&work[..count], [0; 3]);
        for (row, prime) in digits[..layout.primes - 1].iter_mut().zip(&PRIMES).rev() {
            e.mul_limb_assign(&mut overflow, prime.p);
            basic::add_limb(&mut overflow, e.add_mul_limb(row, above, prime.p));
            above = row;
        }
        overflow
    }
}

/// The vector of limbs from `at` on, with zeros past the end.
#[inline(always)]
fn load_padded<F: Field>(f: F, limbs: &[Limb], at: usize) -> F::Vector {
    if let Some(whole) = limbs.get(at..at + F::LANES) {
        return f.load(whole);
    }
    let mut padded = [0; 8];
    for (lane, slot) in padded[..F::LANES].iter_mut().enumerate() {
        *slot = limbs.get(at + lane).copied().unwrap_or(0);
    }
    f.load(&padded)
}

/// Fills `words` with child 0 or 1 of the root: the low half of `limbs` plus or minus the high half.
fn load_child<F: Field>(f: F, words: &mut [u64], limbs: &[Limb], node: usize) {
    let (low, high) = limbs.split_at(limbs.len().min(words.len()));
    let (filled, zeros) = words.split_at_mut(low.len().next_multiple_of(8));
    zeros.fill(0);
    let step = inlined!(move |_: &(), at, _| {
        let x = f.lift_limbs(load_padded(f, low, at));
        if at >= high.len() {
            return [x];
        }
        let y = f.lift_limbs(load_padded(f, high, at));
        [if node == 0 { f.add(x, y) } else { f.sub(x, y) }]
    });
    sweep(f, [filled], || (), step);
}

/// [`load_child`] for the second operand, which may be short enough to repeat.
fn load_repeated<'a, F: Field>(
    f: F,
    words: &'a mut [u64],
    limbs: &[Limb],
    node: usize,
) -> Operand<'a> {
    let period = limbs.len().next_power_of_two().max(leaf::MAX_LEN);
    let loaded = period.min(words.len());
    load_child(f, &mut words[..loaded], limbs, node);
    (loaded..words.len()).step_by(loaded).for_each(|start| words.copy_within(..loaded, start));
    Operand::Coefficients { words, period }
}

/// Garner's step: from residues, which are scaled by `len` and short of one field radix, to the
/// digits `(residue - d0 - p0 d1 - ...) / (p0 p1 ...)`.
fn to_digits<F: Field>(c: Context<F>, words: &mut [u64], earlier: &[&mut [Limb]], len: usize) {
    let (f, prime) = (c.f, c.prime);
    let constants = inlined!(|| {
        let scale = prime.mul(prime.inverse_power_of_two(len.ilog2()), prime.scalar(c.radix));
        let mut factors = [c.factor(prime.mul(prime.garner, scale)); primes::COUNT];
        let mut weight = prime.garner;
        for (factor, before) in factors[1..].iter_mut().zip(&PRIMES[..earlier.len()]) {
            *factor = c.factor(weight);
            weight = prime.mul(weight, prime.scalar(before.p));
        }
        factors
    });
    let step = inlined!(move |factors: &[F::Factor; primes::COUNT], at, [residue]: [_; 1]| {
        let mut digit = f.mul(residue, factors[0]);
        for (i, (row, &weight)) in earlier.iter().zip(&factors[1..]).enumerate() {
            let product = f.mul(f.lift_small(load_padded(f, row, at)), weight);
            digit = f.sub(if i == 0 { digit } else { f.narrow(digit) }, product);
        }
        [f.to_limbs(digit)]
    });
    sweep(f, [words], constants, step);
}
