//! Fixed-window exponentiation. Every window costs a product, and a read of the whole table.

use alloc::vec::Vec;

use zeroize::Zeroize;

use super::super::pow::window::fixed_width;
use super::super::ring::{Block, Chosen, Purpose};
use super::super::{Limb, basic, scratch};
use super::{Limbs, OddModulus, zeroed};
use crate::kernels::word::LIMB_BITS;

/// Raises each residue to its exponent. The jobs advance a window at a time, side by side.
pub fn pow<const N: usize>(jobs: [(&OddModulus, &[Limb], &[Limb]); N]) -> [Limbs; N] {
    let bits =
        jobs.iter().map(|job| (job.2.len() * LIMB_BITS) as u64).fold(LIMB_BITS as u64, u64::max);
    let window = fixed_width(bits);
    let mut powers =
        jobs.map(|(modulus, base, exponent)| Power::new(modulus, base, exponent, window));
    let top = (bits - 1) / window;
    powers.iter_mut().for_each(|power| power.select(top));
    powers.iter_mut().for_each(|power| power.x.copy_from_slice(&power.factor));
    for index in (0..top).rev() {
        powers.iter_mut().for_each(|power| power.select(index));
        if !step_together(&mut powers, window as usize) {
            for Power { ring, x, factor, scratch, .. } in &mut powers {
                ring.square(x, window as usize, scratch);
                ring.mul(x, factor, scratch);
            }
        }
    }
    powers.map(Power::finish)
}

/// Takes a pair through one window if a kernel can interleave them, and returns whether it did.
fn step_together(powers: &mut [Power], squarings: usize) -> bool {
    let [a, b] = powers else { return false };
    Chosen::step_pair([&a.ring, &b.ring], [&mut a.x, &mut b.x], squarings, [&a.factor, &b.factor])
}

struct Power<'a> {
    modulus: &'a OddModulus,
    exponent: &'a [Limb],
    window: u64,
    ring: Chosen<'a>,
    x: Vec<Block>,
    factor: Vec<Block>,
    table: Vec<Block>,
    scratch: Vec<Block>,
}

impl<'a> Power<'a> {
    fn new(modulus: &'a OddModulus, base: &[Limb], exponent: &'a [Limb], window: u64) -> Self {
        let ring = Chosen::new(modulus.e, modulus.m[..].into(), Purpose::Secret);
        // The ring's radix over the modulus's is a power of two, which moves residues into it.
        let extra_bits = ring.radix_bits() as usize - modulus.len() * LIMB_BITS;
        let (width, scratch_len) = (ring.width(), ring.scratch_len());
        let [mut x, mut factor, mut table, mut scratch] =
            [width, width, width << window, scratch_len]
                .map(|len| alloc::vec![Block::default(); len]);
        let one = scratch::with(extra_bits / LIMB_BITS + 1, |power_of_two| {
            power_of_two[extra_bits / LIMB_BITS] = 1 << (extra_bits % LIMB_BITS);
            modulus.enter(power_of_two)
        });
        ring.load(&mut table[..width], &one);
        ring.load(&mut factor, &modulus.mul(base, &one));
        table[width..2 * width].copy_from_slice(&factor);
        for power in 2..1 << window {
            if power % 2 == 0 {
                x.copy_from_slice(&table[power / 2 * width..][..width]);
                ring.square(&mut x, 1, &mut scratch);
            } else {
                ring.mul(&mut x, &factor, &mut scratch);
            }
            table[power * width..][..width].copy_from_slice(&x);
        }
        Power { modulus, exponent, window, ring, x, factor, table, scratch }
    }

    /// Sets `factor` to the entry for this window of the exponent.
    fn select(&mut self, index: u64) {
        let wanted = basic::bits_at(self.exponent, index * self.window) % (1 << self.window);
        self.modulus.e.select(&mut self.factor, &self.table, self.ring.words(), wanted);
    }

    fn finish(mut self) -> Limbs {
        let (modulus, ring) = (self.modulus, &self.ring);
        // This trades the ring's radix for `R^2`, and gives less than `m R`.
        ring.load(&mut self.factor, &modulus.radix);
        ring.mul(&mut self.x, &self.factor, &mut self.scratch);
        let mut wide = zeroed(2 * modulus.len());
        ring.store(&mut wide, &self.x);
        modulus.divided_by_radix(&wide)
    }
}

impl Drop for Power<'_> {
    fn drop(&mut self) {
        for blocks in [&mut self.x, &mut self.factor, &mut self.table, &mut self.scratch] {
            Block::flatten_mut(blocks).zeroize();
        }
        self.ring.wipe();
    }
}
