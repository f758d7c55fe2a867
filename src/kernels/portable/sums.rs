//! Eight 64-bit sums of 32-bit products, which must not overflow.

use core::array::from_fn;

#[derive(Clone, Copy)]
pub struct Sums([u64; 8]);

impl Sums {
    pub fn zero() -> Sums {
        Sums([0; 8])
    }

    pub fn mul_add(self, a: &[u32; 8], b: &[u32; 8]) -> Sums {
        Sums(from_fn(|lane| self.0[lane] + u64::from(a[lane]) * u64::from(b[lane])))
    }

    pub fn plus(self, other: Sums) -> Sums {
        Sums(from_fn(|lane| self.0[lane] + other.0[lane]))
    }

    pub fn shifted_down(self, bits: usize) -> Sums {
        Sums(self.0.map(|sum| sum >> bits))
    }

    /// The bits in `mask` of each sum times its factor.
    pub fn low_product(self, factors: &[u32; 8], mask: u32) -> [u32; 8] {
        from_fn(|lane| (self.0[lane] as u32).wrapping_mul(factors[lane]) & mask)
    }
}
