//! Long division with the divisor's length built in. Only x86-64 has it.

use super::super::Limb;
use super::{routine, source};

/// The kernel for long division by a divisor of exactly this length, if there is one.
#[inline]
pub fn division_rows(len: usize) -> Option<DivisionRows> {
    #[unsafe(naked)]
    unsafe extern "C" fn of_length<const K: usize>(
        a: *mut Limb,
        d: *const Limb,
        rows: usize,
        quotient: *mut Limb,
        inverse: Limb,
    ) -> usize {
        routine!(of_length::<K>, "division_rows.s", k = K)
    }
    macro_rules! lengths {
        ($($k:literal)*) => { const { &[$(of_length::<$k> as DivisionRows),*] } };
    }
    let kernels = lengths!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38);
    kernels.get(len.wrapping_sub(2)).copied()
}

type DivisionRows = unsafe extern "C" fn(*mut Limb, *const Limb, usize, *mut Limb, Limb) -> usize;
