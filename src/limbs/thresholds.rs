//! The sizes, in limbs, from which each method beats the one before it.
//!
//! `cargo bench --bench calibrate` measures them and prints them in this form.

use crate::kernels::Kind;
use crate::kernels::ifma::{VectorMontgomery, VectorUnit};

#[derive(Clone, Copy, Debug)]
pub struct Thresholds {
    /// Schoolbook on the vector unit, if there is one.
    pub mul_vector: usize,
    pub square_vector: usize,
    /// With a vector unit, at most one more than its longest short operand.
    pub mul_karatsuba: usize,
    pub square_karatsuba: usize,
    pub mul_transform: usize,
    pub square_transform: usize,
    /// Splitting a product modulo `B^n - 1` in two.
    pub mul_wrapped: usize,
    /// By the length of the quotient.
    pub div_recursive: usize,
    pub div_newton: usize,
    /// The same where one inverse serves many divisions.
    pub div_reused_inverse: usize,
    /// Recursion within the half-gcd, and its use by the gcd.
    pub half_gcd_recursive: usize,
    pub gcd_subquadratic: usize,
    pub print_recursive: usize,
    pub parse_recursive: usize,
    /// Montgomery arithmetic on the vector unit, if there is one.
    pub montgomery_vector: usize,
    /// Montgomery reduction by two products.
    pub montgomery_products: usize,
}

const PORTABLE: Thresholds = Thresholds {
    mul_vector: 12,
    square_vector: 14,
    mul_karatsuba: 24,
    square_karatsuba: 48,
    mul_transform: 800,
    square_transform: 800,
    mul_wrapped: 24,
    div_recursive: 40,
    div_newton: 2000,
    div_reused_inverse: 400,
    half_gcd_recursive: 100,
    gcd_subquadratic: 300,
    print_recursive: 40,
    parse_recursive: 80,
    montgomery_vector: 6,
    montgomery_products: 100,
};

const ADX: Thresholds = Thresholds {
    mul_karatsuba: 32,
    square_karatsuba: 64,
    mul_transform: 200,
    square_transform: 250,
    div_recursive: 16,
    div_newton: 600,
    div_reused_inverse: 150,
    ..PORTABLE
};

const IFMA: Thresholds = Thresholds {
    mul_karatsuba: 140,
    square_karatsuba: 200,
    mul_transform: 350,
    square_transform: 400,
    mul_wrapped: 100,
    half_gcd_recursive: 50,
    gcd_subquadratic: 100,
    montgomery_products: 500,
    ..ADX
};

/// Estimates: no ARM CPU has been timed.
const NEON: Thresholds = Thresholds { mul_transform: 500, square_transform: 600, ..PORTABLE };

const _: () = assert!(
    IFMA.mul_karatsuba <= VectorUnit::SHORT_LIMBS + 1
        && IFMA.square_karatsuba <= VectorUnit::SHORT_LIMBS + 1
        && IFMA.montgomery_products <= VectorMontgomery::MAX_LIMBS + 1
);

impl Thresholds {
    /// The least that each method can work with. The transform's leave room for Karatsuba.
    #[cfg(test)]
    pub const LOWEST: Thresholds = Thresholds {
        mul_vector: 1,
        square_vector: 1,
        mul_karatsuba: 2,
        square_karatsuba: 2,
        mul_transform: 20,
        square_transform: 20,
        mul_wrapped: 2,
        div_recursive: 4,
        div_newton: 10,
        div_reused_inverse: 6,
        half_gcd_recursive: 6,
        gcd_subquadratic: 8,
        print_recursive: 3,
        parse_recursive: 3,
        montgomery_vector: 3,
        montgomery_products: 12,
    };

    #[inline]
    pub fn of(kind: Kind) -> &'static Thresholds {
        match kind {
            Kind::Portable => &PORTABLE,
            Kind::Neon => &NEON,
            Kind::Adx => &ADX,
            _ => &IFMA,
        }
    }
}
