//! Long division, unrolled for each length of divisor. Only x86-64 has it.

use super::super::Limb;
use super::{routine, source};

/// The longest divisor that [`division_rows`] takes.
pub const DIVISOR_LIMBS: usize = 40;

/// # Safety
/// The CPU has ADX and BMI2. `d` has 2 to [`DIVISOR_LIMBS`] limbs, `quotient` is not empty, and `a` is as
/// long as both together.
#[inline(always)]
pub unsafe fn division_rows(
    quotient: &mut [Limb],
    a: &mut [Limb],
    d: &[Limb],
    inverse: Limb,
    cuts: bool,
) -> usize {
    #[unsafe(naked)]
    unsafe extern "C" fn rows(
        a: *mut Limb,
        d: *const Limb,
        count: usize,
        quotient: *mut Limb,
        more: &[Limb; 3],
    ) -> usize {
        routine!(rows, "division_rows.s")
    }
    let more = [inverse, d.len() as Limb - 2, if cuts { 0 } else { DIVISOR_LIMBS as Limb }];
    // SAFETY: the disjoint slices have the lengths that the routine is told. No address in it depends
    // on a value.
    unsafe { rows(a.as_mut_ptr(), d.as_ptr(), quotient.len(), quotient.as_mut_ptr(), &more) }
}
