//! Division by multiplying with an inverse, which Newton's method finds.
//!
//! The *inverse* of a `k`-limb number `d` with its top bit set has `k + 1` limbs and is within 2 of
//! `B^2k / d`. It only makes the estimates; each remainder is computed exactly and corrects them.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::super::mul::{self, Spectrum, difference};
use super::super::{Engine, Limb, basic, scratch};

/// The limbs of quotient to find at a time. A shorter inverse saves more than the extra blocks cost,
/// the more so while products are quadratic.
pub fn block_len(e: Engine, quotient_len: usize, n: usize) -> usize {
    let longest = if quotient_len > 2 * n {
        n
    } else if n < e.thresholds.any_transform() {
        n / 4 + 1
    } else {
        n / 2 + 1
    };
    basic::equal_blocks(quotient_len, longest)
}

/// Fills `x` with the inverse of the top `x.len() - 1 >= 2` limbs of `d`.
pub fn inverse(e: Engine, x: &mut [Limb], d: &[Limb]) {
    let k = x.len() - 1;
    let d = &d[d.len() - k..];
    if k < e.thresholds.div_recursive {
        return scratch::with(2 * k + 1, |dividend| {
            dividend[..2 * k].fill(Limb::MAX);
            super::normalised(e, x, dividend, d);
        });
    }
    // With `error = B^(k + h) - d * rough`, the step is `rough * B^(k - h) + rough * error / B^2h`.
    // It squares the relative error, which `2h > k` makes negligible; truncation adds less than 2.
    let h = k / 2 + 1;
    let (low, rough) = x.split_at_mut(k - h);
    low.fill(0);
    inverse(e, rough, d);
    refine(e, x, d, h);
}

/// Newton's step. It is a function of its own to keep its scratch out of the recursion's frames.
#[inline(never)]
fn refine(e: Engine, x: &mut [Limb], d: &[Limb], h: usize) {
    let k = d.len();
    scratch::with(2 * k + h + 2, |scratch| {
        let (rough, (power, error)) = (&x[k - h..], scratch.split_at_mut(k + h + 1));
        power[k + h] = 1;
        difference::small_difference(e, error, power, d, rough, None);
        let negative = error[k] >> 63 == 1;
        if negative {
            basic::negate(error);
        }
        let correction = &mut power[..k + 3];
        mul::mul(e, correction, rough, &error[h - 1..]);
        let apply = if negative { basic::sub_assign } else { basic::add_assign };
        apply(e, x, &correction[h + 1..]);
    });
}

/// The most that an estimate of a block is off by, either way. Dropping the low limbs of the dividend lowers
/// it by less than 2, and those of the divisor raise it by less than 4. The inverse's error moves it by less
/// than 2, and cutting the inverse and the product lower it by less than 1 each.
pub const MOST_ERROR: Limb = 6;

/// The inverse of the top limbs of a divisor, which finds as many limbs of quotient at a time.
pub struct Inverse {
    limbs: Vec<Limb>,
    /// Its transform and the divisor's, where keeping them is faster than fresh products.
    spectrum: Option<Box<Spectrum>>,
    divisor_spectrum: Option<Box<Spectrum>>,
}

impl Inverse {
    /// For this many blocks of `k >= 2` limbs, with the divisor `d` alone.
    pub fn new(e: Engine, d: &[Limb], k: usize, blocks: usize) -> Inverse {
        let t = e.thresholds;
        let transforms = blocks > 1 && 2 * d.len() >= t.spectrum_ntt.min(t.spectrum_fourier);
        let mut inverse = Inverse::of_top(e, d, k, transforms);
        if transforms {
            inverse.divisor_spectrum = difference::spectrum_for(e, d.len() + 1, k, d).map(Box::new);
        }
        inverse
    }

    /// For any divisors that have the top `k >= 2` limbs of `d`. It is transformed only if it `is_reused`.
    pub fn of_top(e: Engine, d: &[Limb], k: usize, is_reused: bool) -> Inverse {
        let mut limbs = alloc::vec![0; k + 1];
        inverse(e, &mut limbs, d);
        let spectrum = is_reused.then(|| mul::spectrum_for(e, k, &limbs[..k])).flatten();
        Inverse { limbs, spectrum: spectrum.map(Box::new), divisor_spectrum: None }
    }

    /// Divides in the shared form.
    pub fn div_rem(&self, e: Engine, quotient: &mut [Limb], a: &mut [Limb], d: &[Limb]) {
        let (n, k) = (d.len(), self.limbs.len() - 1);
        scratch::with((2 * k).max(n + 1), |scratch| {
            for (index, digit) in quotient.chunks_mut(k).enumerate().rev() {
                let window = &mut a[index * k..][..n + digit.len()];
                self.estimate(e, digit, &window[n..], scratch);

                // The estimate is off by so little that the remainder fits in one limb more than `d`.
                let (rest, kept) =
                    (&mut scratch[..n + 1], self.usable(&self.divisor_spectrum, digit));
                difference::small_difference(e, rest, window, digit, d, kept);
                while rest[n] >> 63 == 1 {
                    basic::add_assign(e, rest, d);
                    basic::sub_limb(digit, 1);
                }
                while rest[n] != 0 || basic::compare(&rest[..n], d).is_ge() {
                    basic::sub_assign(e, rest, d);
                    basic::add_limb(digit, 1);
                }
                window[..n].copy_from_slice(&rest[..n]);
            }
        });
    }

    /// [`Self::div_rem`] with no remainder, which saves the last block a product. The quotient is at least
    /// as long as a block, and may come out too large by twice [`MOST_ERROR`].
    pub fn approximate(&self, e: Engine, quotient: &mut [Limb], a: &mut [Limb], d: &[Limb]) {
        let k = self.limbs.len() - 1;
        let (last, others) = quotient.split_at_mut(k);
        self.div_rem(e, others, &mut a[k..], d);
        scratch::with(2 * k, |scratch| self.estimate(e, last, &a[d.len()..][..k], scratch));
        if basic::add_limb(last, MOST_ERROR) != 0 {
            last.fill(Limb::MAX);
        }
    }

    /// A short top block is cheaper without a kept transform.
    fn usable<'a>(&self, kept: &'a Option<Box<Spectrum>>, block: &[Limb]) -> Option<&'a Spectrum> {
        kept.as_deref().filter(|_| 2 * block.len() >= self.limbs.len())
    }

    /// A block of the quotient, from as many limbs at the top of what is left of the dividend.
    #[inline]
    fn estimate(&self, e: Engine, digit: &mut [Limb], top: &[Limb], scratch: &mut [Limb]) {
        // The inverse's top limb is at most 2, and leaving it out keeps the product at a round size.
        let (j, k, spectrum) =
            (digit.len(), self.limbs.len() - 1, self.usable(&self.spectrum, digit));
        let used = if spectrum.is_some() { k } else { j };
        let product = &mut scratch[..j + used];
        mul::mul_by(e, product, top, &self.limbs[k - used..k], spectrum);
        digit.copy_from_slice(&product[used..]);
        if e.add_mul_limb(digit, top, self.limbs[k]) != 0 {
            digit.fill(Limb::MAX);
        }
    }
}
