//! Plain loops, compiled for the widest vectors that a backend has.

use super::field::{Field, FieldJob};
use crate::kernels::Backend;

struct Loop<W>(W);

impl<W: FnMut()> FieldJob for Loop<W> {
    type Output = ();

    #[inline(always)]
    fn run<F: Field>(self, field: F) {
        field.enter(self.0);
    }
}

impl Backend {
    /// Runs `work`, an `#[inline(always)]` closure, with this backend's vector instructions enabled.
    #[inline]
    pub fn vectorised(self, work: impl FnMut()) {
        self.with_field(Loop(work));
    }
}
