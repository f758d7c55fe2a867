//! Montgomery reduction by a low product and a wrapped one, which is subquadratic.

use alloc::vec::Vec;

use super::super::mul::{low, wrapped};
use super::super::{Engine, Limb, scratch};

pub struct ByProducts {
    /// `1 / m` modulo `R`.
    inverse: Vec<Limb>,
    wrapped_len: usize,
}

impl ByProducts {
    pub fn new(e: Engine, m: &[Limb]) -> Self {
        let mut inverse = alloc::vec![0; m.len()];
        scratch::with(low::scratch_len(e, m.len()), |scratch| {
            low::inverse(e, &mut inverse, m, scratch)
        });
        ByProducts { inverse, wrapped_len: wrapped::good_len(e, m.len()) }
    }

    /// It is enough for a whole product too.
    pub fn scratch_len(&self, e: Engine) -> usize {
        let low = low::scratch_len(e, self.inverse.len());
        self.wrapped_len + low.max(wrapped::scratch_len(e, self.wrapped_len))
    }

    /// With `x = wide / m` modulo `R`, `x m` has the low half of `wide`, so the high halves differ by
    /// `wide / R` modulo `m`. The high half of `x m` is below `m`, so its residue determines it.
    pub fn reduce(
        &self,
        e: Engine,
        x: &mut [Limb],
        wide: &[Limb],
        m: &[Limb],
        mut scratch: &mut [Limb],
    ) {
        let n = x.len();
        let (wide_low, wide_high) = wide.split_at(n);
        let high = scratch::take(&mut scratch, self.wrapped_len);
        low::mul_low(e, x, wide_low, &self.inverse, scratch);
        wrapped::mul_wrapped(e, high, x, m, scratch);
        wrapped::sub_wrapped(e, high, wide_low);
        high.rotate_left(n);
        if high.iter().all(|&limb| limb == Limb::MAX) {
            high.fill(0);
        }
        if e.sub(x, wide_high, &high[..n]) != 0 {
            e.add_assign(x, m);
        }
    }
}
