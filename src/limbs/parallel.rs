//! Running two halves of a large job, on two threads if the `rayon` feature is on.

/// Work on fewer limbs than this is not worth a task.
const LEAST_LIMBS: usize = 1 << 13;

/// Whether [`join`] would share work on this many limbs.
#[inline]
pub fn is_worthwhile(limbs: usize) -> bool {
    cfg!(feature = "rayon") && limbs >= LEAST_LIMBS
}

#[inline]
pub fn join(limbs: usize, first: impl FnOnce() + Send, second: impl FnOnce() + Send) {
    if is_worthwhile(limbs) {
        #[cfg(feature = "rayon")]
        {
            rayon::join(first, second);
            return;
        }
    }
    first();
    second();
}
