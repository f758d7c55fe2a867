//! Montgomery arithmetic for eight odd moduli at once, one to a lane.
//!
//! `R` is a power of two and at least `16 m`. So factors below `4m` give a product below `2m` with
//! no final subtraction, and a sum or difference of two products may be a factor again.

use crate::kernels::{Block, Limb};

/// The moduli in a batch.
pub const JOBS: usize = 8;

/// Eight residues take [`BatchRing::blocks`] blocks, in a layout of the ring's own.
pub trait BatchRing {
    /// The base-2 logarithm of `R`.
    fn radix_bits(&self) -> usize;
    /// The length of eight residues, and of the scratch for a product.
    fn blocks(&self) -> usize;

    /// Sets each lane of `x` to a number below `R`, with no change of form.
    fn load(&self, x: &mut [Block], numbers: [&[Limb]; JOBS]);
    /// Writes the value of a lane of `x`, with no change of form, as far as `limbs` reaches.
    fn store(&self, limbs: &mut [Limb], x: &[Block], lane: usize);
    /// Copies `x` to an entry of a table.
    fn scatter(&self, entry: &mut [Block], x: &[Block]);
    /// Sets each lane of `x` from its own entry of a table.
    fn gather(&self, x: &mut [Block], table: &[Block], entries: [usize; JOBS]);

    /// `x = x * y / R` modulo `m`.
    fn mul(&self, x: &mut [Block], y: &[Block], scratch: &mut [Block]);
    /// `x = x^2 / R` modulo `m`, `count` times over.
    fn square(&self, x: &mut [Block], count: usize, scratch: &mut [Block]);
    /// `x += y`, where both are below `2m`.
    fn add(&self, x: &mut [Block], y: &[Block]);
    /// `x += 2m - y`, where both are below `2m`.
    fn sub(&self, x: &mut [Block], y: &[Block]);
}
