//! The sizes, in limbs, from which each method beats the one before it.

use crate::kernels::Kind;

#[derive(Clone, Copy, Debug)]
pub struct Thresholds {
    pub mul_karatsuba: usize,
    pub square_karatsuba: usize,
    /// Montgomery arithmetic on the vector unit, if there is one.
    pub montgomery_vector: usize,
}

const PORTABLE: Thresholds =
    Thresholds { mul_karatsuba: 24, square_karatsuba: 48, montgomery_vector: 6 };
const ADX: Thresholds = Thresholds { mul_karatsuba: 40, square_karatsuba: 80, ..PORTABLE };

impl Thresholds {
    /// The least that each method can work with.
    #[cfg(test)]
    pub const LOWEST: Thresholds =
        Thresholds { mul_karatsuba: 2, square_karatsuba: 2, montgomery_vector: 3 };

    #[inline]
    pub fn of(kind: Kind) -> &'static Thresholds {
        match kind {
            Kind::Adx | Kind::Ifma => &ADX,
            _ => &PORTABLE,
        }
    }
}
