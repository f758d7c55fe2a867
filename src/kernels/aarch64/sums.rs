//! [`Sums`] in NEON. The compiler does not vectorise the portable twin.

use core::arch::aarch64::*;
use core::mem::transmute;

/// Eight 64-bit sums of 32-bit products.
#[derive(Clone, Copy)]
pub struct Sums([uint64x2_t; 4]);

/// Defines methods from intrinsics that take no pointer.
macro_rules! methods {
    ($(fn $name:ident $parameters:tt -> $result:ty $body:block)*) => {
        impl Sums {$(
            #[inline(always)]
            pub fn $name $parameters -> $result {
                // SAFETY: every target of this module has NEON, and any bits are valid for the types transmuted.
                unsafe { $body }
            }
        )*}
    };
}

methods! {
    fn zero() -> Sums { Sums([vdupq_n_u64(0); 4]) }
    fn mul_add(self, a: &[u32; 8], b: &[u32; 8]) -> Sums {
        let [a, b] = transmute::<[[u32; 8]; 2], [[uint32x4_t; 2]; 2]>([*a, *b]);
        Sums([
            vmlal_u32(self.0[0], vget_low_u32(a[0]), vget_low_u32(b[0])),
            vmlal_high_u32(self.0[1], a[0], b[0]),
            vmlal_u32(self.0[2], vget_low_u32(a[1]), vget_low_u32(b[1])),
            vmlal_high_u32(self.0[3], a[1], b[1]),
        ])
    }
    fn plus(self, other: Sums) -> Sums { Sums(core::array::from_fn(|i| vaddq_u64(self.0[i], other.0[i]))) }
    fn shifted_down(self, bits: usize) -> Sums { Sums(core::array::from_fn(|i| vshlq_u64(self.0[i], vdupq_n_s64(-(bits as i64))))) }
    fn low_product(self, factors: &[u32; 8], mask: u32) -> [u32; 8] {
        let factors = transmute::<[u32; 8], [uint32x4_t; 2]>(*factors);
        transmute::<[uint32x4_t; 2], [u32; 8]>(core::array::from_fn(|i| {
            let low = vmovn_high_u64(vmovn_u64(self.0[2 * i]), self.0[2 * i + 1]);
            vandq_u32(vmulq_u32(low, factors[i]), vdupq_n_u32(mask))
        }))
    }
}
