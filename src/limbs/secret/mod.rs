//! Arithmetic whose branches and addresses depend on lengths alone, never on values.
//!
//! It calls only the linear and schoolbook kernels, which have that property. Operands may have
//! leading zeros. Working memory is wiped, and none comes from the scratch that a thread keeps.

mod inverse;
mod modulus;
mod pow;
#[cfg(test)]
mod tests;

use alloc::vec::Vec;

pub use modulus::OddModulus;
pub use pow::pow;
use zeroize::Zeroizing;

use super::Limb;
use crate::kernels::word::mask;

/// Limbs that are wiped on drop. They must never grow, since that would leave a copy behind.
pub type Limbs = Zeroizing<Vec<Limb>>;

pub fn zeroed(len: usize) -> Limbs {
    Zeroizing::new(alloc::vec![0; len])
}

/// `a`, with zeros up to `len` limbs.
pub fn padded(a: &[Limb], len: usize) -> Limbs {
    let mut limbs = zeroed(len);
    limbs[..a.len()].copy_from_slice(a);
    limbs
}

/// 1 if `limb` is zero, else 0.
#[inline(always)]
pub fn is_zero(limb: Limb) -> Limb {
    (!limb & limb.wrapping_sub(1)) >> 63
}

/// `x = y` if `bit` is 1.
#[inline(always)]
pub fn assign_if(bit: Limb, x: &mut [Limb], y: &[Limb]) {
    let mask = mask(bit);
    x.iter_mut().zip(y).for_each(|(x, y)| *x ^= (*x ^ y) & mask);
}
