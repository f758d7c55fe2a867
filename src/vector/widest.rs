//! Plain loops, compiled for the widest vectors that a backend has.

use crate::kernels::floats::FloatLanes;
use crate::kernels::lanes::Lanes;
use crate::kernels::{Backend, with_floats, with_integers};

impl Backend {
    /// Runs `work`, an `#[inline(always)]` closure, with this backend's vector instructions enabled.
    /// The rounding mode stays as the caller has it.
    #[inline]
    pub fn vectorised(self, mut work: impl FnMut()) {
        if let Some(unit) = self.integer_unit() {
            with_integers!(unit, |l| l.enter(work))
        } else if let Some(unit) = self.float_unit() {
            with_floats!(unit, |l| l.resume(work))
        } else {
            work()
        }
    }
}
