//! Montgomery arithmetic for eight odd moduli at once, one to a lane.
//!
//! `R` is a power of two and at least `16 m`. So factors below `4m` give a product below `2m` with
//! no final subtraction, and a sum or difference of two products may be a factor again.

#[cfg(any(test, native_kernels = "aarch64"))]
mod narrow;

use alloc::boxed::Box;

#[cfg(any(test, native_kernels = "aarch64"))]
use narrow::NarrowBatch;

use super::ifma::{Block, LANES, VectorUnit, WideBatch};
use super::{Backend, Limb};

/// Eight residues take [`BatchRing::blocks`] blocks, in a layout of the ring's own.
pub trait BatchRing {
    /// The base-2 logarithm of `R`.
    fn radix_bits(&self) -> usize;
    /// The length of eight residues, and of the scratch for a product.
    fn blocks(&self) -> usize;

    /// Sets each lane of `x` to a number below `R`, with no change of form.
    fn load(&self, x: &mut [Block], numbers: [&[Limb]; LANES]);
    /// Writes the value of a lane of `x`, with no change of form, as far as `limbs` reaches.
    fn store(&self, limbs: &mut [Limb], x: &[Block], lane: usize);
    /// Copies `x` to an entry of a table.
    fn scatter(&self, entry: &mut [Block], x: &[Block]);
    /// Sets each lane of `x` from its own entry of a table.
    fn gather(&self, x: &mut [Block], table: &[Block], entries: [usize; LANES]);

    /// `x = x * y / R` modulo `m`.
    fn mul(&self, x: &mut [Block], y: &[Block], scratch: &mut [Block]);
    /// `x = x^2 / R` modulo `m`, `count` times over.
    fn square(&self, x: &mut [Block], count: usize, scratch: &mut [Block]);
    /// `x += y`, where both are below `2m`.
    fn add(&self, x: &mut [Block], y: &[Block]);
    /// `x += 2m - y`, where both are below `2m`.
    fn sub(&self, x: &mut [Block], y: &[Block]);
}

/// A way to run eight lanes.
#[derive(Clone, Copy, Debug)]
pub enum BatchUnit {
    /// Digits of 52 bits.
    Wide(VectorUnit),
    /// Digits of 28 bits, in NEON.
    #[cfg(any(test, native_kernels = "aarch64"))]
    Narrow,
}

impl Backend {
    /// The lanes that beat this CPU's scalar multiplier on moduli of `len` limbs, if any can.
    pub fn batch_lanes(self, len: usize) -> Option<BatchUnit> {
        #[cfg(native_kernels = "aarch64")]
        if self.has_native_kernels() && super::native::has_slow_multiplier() {
            return (4..=NarrowBatch::MAX_LIMBS).contains(&len).then_some(BatchUnit::Narrow);
        }
        self.vector_unit().filter(|_| len <= WideBatch::MAX_LIMBS).map(BatchUnit::Wide)
    }
}

impl BatchUnit {
    /// The ring for odd moduli of at most `bits` bits, a length that this unit was chosen for.
    pub fn ring(self, moduli: [&[Limb]; LANES], bits: usize) -> Box<dyn BatchRing> {
        match self {
            BatchUnit::Wide(unit) => Box::new(WideBatch::new(unit, moduli, bits)),
            #[cfg(any(test, native_kernels = "aarch64"))]
            BatchUnit::Narrow => Box::new(NarrowBatch::new(moduli, bits)),
        }
    }

    /// About how many cycles a bit of exponent takes for a modulus of `bits`: alone, and in a group
    /// of eight. The wide figures are fitted to Zen 5, and the narrow ones to a model of Neoverse N1.
    pub fn cycles(self, bits: u64) -> [u64; 2] {
        let limbs = bits.div_ceil(64);
        match self {
            BatchUnit::Wide(_) => {
                let digits = WideBatch::digits_for(bits as usize) as u64;
                let alone = (4 * limbs * limbs + 10).min(130 + limbs * limbs * 9 / 20);
                [alone, 2 * digits * digits + 8 * digits + 40]
            }
            #[cfg(any(test, native_kernels = "aarch64"))]
            BatchUnit::Narrow => {
                let digits = NarrowBatch::digits_for(bits as usize) as u64;
                [11 * limbs * limbs + 12 * limbs, 8 * digits * digits + 60 * digits]
            }
        }
    }
}
