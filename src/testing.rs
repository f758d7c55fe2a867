//! What the unit tests share.

use std::ops::{Deref, DerefMut};
pub use std::vec::Vec;

pub use limbwise_support::operands::*;
pub use num_bigint::BigUint as Reference;

/// Runs `test` on `cases` sets of `N` shapes.
pub fn for_shapes<const N: usize>(cases: u32, salt: usize, test: impl Fn([Shape; N])) {
    check(cases, salt, core::array::from_fn(|_| shape()), test);
}

/// `B^limbs`
pub fn radix_power(limbs: usize) -> Reference {
    Reference::ONE << (64 * limbs)
}

/// Dirty limbs between guard limbs, which are checked when it is dropped.
pub struct Guarded(Vec<u64>);

const GUARD: [u64; 9] = [0xdead_beef_feed_f00d; 9];

impl Guarded {
    pub fn dirty(len: usize) -> Guarded {
        Guarded::holding(&Shape(Style::Uniform, len as u64).limbs(len))
    }

    pub fn holding(limbs: &[u64]) -> Guarded {
        Guarded([&GUARD, limbs, &GUARD].concat())
    }

    pub fn value(&self) -> Reference {
        reference(self)
    }
}

impl Deref for Guarded {
    type Target = [u64];

    fn deref(&self) -> &[u64] {
        &self.0[GUARD.len()..self.0.len() - GUARD.len()]
    }
}

impl DerefMut for Guarded {
    fn deref_mut(&mut self) -> &mut [u64] {
        let end = self.0.len() - GUARD.len();
        &mut self.0[GUARD.len()..end]
    }
}

impl Drop for Guarded {
    fn drop(&mut self) {
        let intact = self.0.starts_with(&GUARD) && self.0.ends_with(&GUARD);
        assert!(intact || std::thread::panicking(), "a guard limb was overwritten");
    }
}
