//! Rounding to nearest for a while. A host in C or Python may call with its thread in another mode.

use core::marker::PhantomData;

/// The register that holds the rounding mode.
pub trait Control {
    /// The bits of the mode, which are zero for rounding to nearest.
    const MODE: u64;

    fn read() -> u64;

    /// # Safety
    /// `bits` is what [`Self::read`] gave on this thread, or that with the mode cleared.
    unsafe fn write(bits: u64);
}

/// Holds the register as it was, if it had to be changed, and puts it back even after a panic.
pub struct Nearest<C: Control>(Option<u64>, PhantomData<*const C>);

impl<C: Control> Nearest<C> {
    #[inline(always)]
    pub fn ensure() -> Self {
        let found = Some(C::read()).filter(|bits| bits & C::MODE != 0);
        if let Some(bits) = found {
            // SAFETY: these are the bits just read, with the mode cleared.
            unsafe { C::write(bits & !C::MODE) };
        }
        Nearest(found, PhantomData)
    }
}

impl<C: Control> Drop for Nearest<C> {
    #[inline(always)]
    fn drop(&mut self) {
        if let Some(bits) = self.0 {
            // SAFETY: these bits were read on this thread, since the type is not `Send`.
            unsafe { C::write(bits) };
        }
    }
}
