//! The sizes, in limbs, from which each method beats the one before it.
//!
//! `cargo bench --bench calibrate` measures them and prints them in this form.

#[cfg(test)]
pub mod tests;

use crate::kernels::{CoreClass, IntegerUnit, USES_VECTORS};
use crate::vector::float::{FloatBatch, FloatMontgomery};
use crate::vector::integer::{IntegerBatch, IntegerMontgomery};

/// The methods for products, or those for squares. `mul/method.rs` gives their order.
#[derive(Clone, Copy, Debug)]
pub struct Ladder {
    /// Schoolbook on the integer unit.
    pub integers: usize,
    /// Schoolbook on the float unit, and then its Fourier transform, as far as that is exact. Both
    /// come before the methods below.
    pub floats: usize,
    pub fourier: usize,
    pub karatsuba: usize,
    pub toom3: usize,
    /// The number-theoretic transform.
    pub ntt: usize,
    /// The least of these, which [`Thresholds::checked`] fills in.
    least: usize,
}

impl Ladder {
    const NONE: Ladder = Ladder {
        integers: NEVER,
        floats: NEVER,
        fourier: NEVER,
        karatsuba: NEVER,
        toom3: NEVER,
        ntt: NEVER,
        least: 0,
    };

    #[cfg(test)]
    const LOWEST: Ladder =
        Ladder { integers: 1, floats: 14, fourier: 28, karatsuba: 2, toom3: 9, ntt: 20, least: 0 };

    /// Operands that are both shorter than this take the scalar schoolbook.
    #[inline(always)]
    pub fn scalar_end(&self) -> usize {
        self.least
    }

    const fn checked(mut self) -> Ladder {
        assert!(self.karatsuba >= 2 && self.toom3 >= 5);
        assert!(self.integers == NEVER || self.karatsuba <= IntegerUnit::SHORT_LIMBS + 1);
        let (others, mut index) = ([self.integers, self.floats, self.fourier, self.ntt], 0);
        self.least = self.karatsuba;
        while index < others.len() {
            if others[index] < self.least {
                self.least = others[index];
            }
            index += 1;
        }
        self
    }
}

/// One row: every length at which a class of core changes method.
#[derive(Clone, Copy, Debug)]
pub struct Thresholds {
    pub mul: Ladder,
    pub square: Ladder,
    /// The mean length of two operands from which the NTT beats the Fourier transform again.
    pub fourier_end: usize,
    /// The Fourier transform, where one operand's serves many products.
    pub spectrum_fourier: usize,
    /// The same for the number-theoretic transform.
    pub spectrum_ntt: usize,
    /// Splitting a product modulo `B^n - 1` in two.
    pub mul_wrapped: usize,
    /// Calling a kernel for a shift. Its vector loads stall on limbs that were just stored one by one.
    pub shift_kernel: usize,
    /// Dividing by one limb: folding, folding four limbs at once, and finding the remainder first and
    /// then the quotient from the low end.
    pub limb_folding: usize,
    pub limb_fourfold: usize,
    pub limb_low_end: usize,
    /// Testing for a factor of one limb by a remainder, rather than by Hensel's division.
    pub limb_divisibility: usize,
    /// Leaving out the low limbs of a divisor, where only the quotient is wanted.
    pub div_cutting: usize,
    /// Finding a short quotient from the top limbs, so that the rest of the divisor is not shifted.
    pub div_short_quotient: usize,
    /// By the length of the quotient.
    pub div_recursive: usize,
    pub div_newton: usize,
    /// The same where one inverse serves many divisions.
    pub div_reused_inverse: usize,
    /// Recursion within the half-gcd, and its use by the gcd.
    pub half_gcd_recursive: usize,
    pub gcd_subquadratic: usize,
    pub print_recursive: usize,
    /// Printing by products with fractions, rather than by divisions.
    pub print_fractions: usize,
    pub parse_recursive: usize,
    /// Powers of 2 and 3, by products with one limb.
    pub pow_small_base: usize,
    /// Montgomery arithmetic on the vector unit, if there is one.
    pub montgomery_vector: usize,
    /// The products, times the square of the length, from which it beats limbs, set-up included.
    pub montgomery_vector_work: u64,
    /// Montgomery reduction by two products.
    pub montgomery_products: usize,
    /// A modulus in each of eight lanes, where those hold floats.
    pub montgomery_float_batch: usize,
    /// The same in 28-bit digits on NEON, which comes before floats.
    #[cfg_attr(not(native_kernels = "aarch64"), allow(dead_code))]
    pub montgomery_narrow_batch: usize,
    /// One modulus at a time, rather than one in each of eight lanes.
    pub montgomery_unbatched: usize,
}

const NEVER: usize = usize::MAX;

/// Whether operands are long enough for a method of multiplying. A long operand spreads the method's
/// fixed cost, so the shorter one may be half the threshold.
#[inline]
pub fn reaches(threshold: usize, long: usize, short: usize) -> bool {
    short >= threshold.div_ceil(2) && (long + short) / 2 >= threshold
}

const PORTABLE: Thresholds = Thresholds {
    mul: Ladder { karatsuba: 22, toom3: 132, ntt: 1748, ..Ladder::NONE },
    square: Ladder { karatsuba: 32, toom3: 162, ntt: 1748, ..Ladder::NONE },
    fourier_end: NEVER,
    spectrum_fourier: NEVER,
    spectrum_ntt: 790,
    mul_wrapped: 16,
    shift_kernel: 9,
    limb_folding: 5,
    limb_fourfold: 14,
    limb_low_end: 56,
    limb_divisibility: 25,
    div_cutting: 14,
    div_short_quotient: 40,
    div_recursive: 28,
    div_newton: 1938,
    div_reused_inverse: 324,
    half_gcd_recursive: 150,
    gcd_subquadratic: 500,
    print_recursive: 62,
    print_fractions: 32814,
    parse_recursive: 398,
    pow_small_base: 9,
    montgomery_vector: 6,
    montgomery_vector_work: 15_000,
    montgomery_products: 58,
    montgomery_float_batch: 3,
    montgomery_narrow_batch: NEVER,
    montgomery_unbatched: 60,
}
.checked();

/// Each schoolbook product on narrow digits must cut and carry, so it beats Karatsuba's three for longer.
const NARROW: Thresholds = Thresholds {
    mul: Ladder { karatsuba: 60, toom3: 200, ntt: 3000, ..PORTABLE.mul },
    square: Ladder { karatsuba: 71, toom3: 240, ntt: 3000, ..PORTABLE.square },
    spectrum_ntt: 1400,
    mul_wrapped: 32,
    shift_kernel: if cfg!(target_arch = "x86") { 5 } else { 9 },
    limb_divisibility: 0,
    montgomery_products: 100,
    ..PORTABLE
}
.checked();

const AVX2: Thresholds = Thresholds {
    mul: Ladder { floats: 24, fourier: 96, ntt: 356, ..PORTABLE.mul },
    square: Ladder { floats: 32, fourier: 128, ntt: 382, ..PORTABLE.square },
    spectrum_fourier: 72,
    spectrum_ntt: 246,
    div_newton: 200,
    div_reused_inverse: 96,
    print_fractions: 1400,
    montgomery_vector: 9,
    montgomery_products: 120,
    montgomery_unbatched: 28,
    ..PORTABLE
}
.checked();

/// Measured on a Zen 3.
const ADX: Thresholds = Thresholds {
    mul: Ladder { floats: 38, fourier: 70, karatsuba: 24, toom3: 108, ntt: 356, ..PORTABLE.mul },
    square: Ladder {
        floats: 44,
        fourier: 70,
        karatsuba: 44,
        toom3: 174,
        ntt: 382,
        ..PORTABLE.square
    },
    spectrum_fourier: 36,
    spectrum_ntt: 246,
    mul_wrapped: 18,
    div_cutting: 11,
    div_recursive: 40,
    div_newton: 142,
    div_reused_inverse: 58,
    half_gcd_recursive: 94,
    gcd_subquadratic: 186,
    print_recursive: 50,
    print_fractions: 348,
    parse_recursive: 108,
    montgomery_vector: 11,
    montgomery_products: 108,
    montgomery_unbatched: 24,
    ..PORTABLE
}
.checked();

/// Float digits beat limbs only in a ring, which converts once for many products.
const INTEL_ADX: Thresholds = Thresholds {
    mul: Ladder { floats: NEVER, fourier: 86, karatsuba: 20, toom3: 70, ..ADX.mul },
    square: Ladder { floats: NEVER, fourier: 76, ..ADX.square },
    spectrum_fourier: 44,
    div_recursive: 42,
    div_newton: 152,
    div_reused_inverse: 76,
    half_gcd_recursive: 170,
    gcd_subquadratic: 300,
    print_recursive: 36,
    print_fractions: 456,
    montgomery_vector: 14,
    montgomery_products: 108,
    ..ADX
}
.checked();

/// At half the rate, floats beat the scalar multiplier only where they do less work.
const FIRST_ZEN: Thresholds = Thresholds {
    mul: Ladder { floats: 200, fourier: 200, ..ADX.mul },
    square: Ladder { floats: 264, fourier: 264, ..ADX.square },
    spectrum_fourier: 94,
    div_newton: 264,
    div_reused_inverse: 124,
    print_recursive: 34,
    print_fractions: 1576,
    montgomery_vector: 34,
    montgomery_vector_work: 200_000,
    montgomery_products: 112,
    montgomery_unbatched: 0,
    ..ADX
}
.checked();

const IFMA: Thresholds = Thresholds {
    mul: Ladder {
        integers: 9,
        floats: NEVER,
        fourier: 520,
        karatsuba: 208,
        toom3: 316,
        ntt: 724,
        ..ADX.mul
    },
    square: Ladder {
        integers: 9,
        floats: NEVER,
        fourier: 400,
        karatsuba: 208,
        toom3: 416,
        ntt: 832,
        ..ADX.square
    },
    fourier_end: 8500,
    spectrum_fourier: 400,
    spectrum_ntt: 398,
    mul_wrapped: 40,
    div_recursive: 26,
    div_newton: 62,
    div_reused_inverse: 26,
    half_gcd_recursive: 76,
    gcd_subquadratic: 76,
    print_recursive: 34,
    print_fractions: 6710,
    parse_recursive: 82,
    pow_small_base: 426,
    montgomery_vector: 7,
    montgomery_vector_work: 0,
    montgomery_products: 426,
    montgomery_unbatched: 60,
    ..ADX
}
.checked();

const INTEL_IFMA: Thresholds = Thresholds {
    mul: Ladder { integers: 11, fourier: 440, karatsuba: 160, toom3: 264, ntt: 846, ..IFMA.mul },
    square: Ladder {
        integers: 17,
        fourier: 320,
        karatsuba: 200,
        toom3: 336,
        ntt: 906,
        ..IFMA.square
    },
    spectrum_fourier: 280,
    spectrum_ntt: 488,
    div_recursive: 32,
    div_newton: 82,
    div_reused_inverse: 32,
    gcd_subquadratic: 88,
    print_fractions: 60,
    montgomery_products: 372,
    ..IFMA
}
.checked();

/// From the model of a Neoverse V2, where floats beat limbs only as a transform.
const WIDE_ARM: Thresholds = Thresholds {
    mul: Ladder { floats: 224, fourier: 224, karatsuba: 16, toom3: 132, ntt: 500, ..PORTABLE.mul },
    square: Ladder {
        floats: 300,
        fourier: 300,
        karatsuba: 30,
        toom3: 162,
        ntt: 600,
        ..PORTABLE.square
    },
    spectrum_fourier: 130,
    spectrum_ntt: 300,
    div_recursive: 24,
    div_newton: 240,
    div_reused_inverse: 140,
    print_fractions: 2000,
    montgomery_vector: NEVER,
    montgomery_products: 56,
    montgomery_float_batch: NEVER,
    ..PORTABLE
}
.checked();

/// From the model of a Neoverse N1.
const SLOW_ARM: Thresholds = Thresholds {
    mul: Ladder { floats: 22, fourier: 44, karatsuba: 12, ..WIDE_ARM.mul },
    square: Ladder { floats: 20, fourier: 68, karatsuba: 20, ..WIDE_ARM.square },
    spectrum_fourier: 32,
    div_recursive: 44,
    div_newton: 94,
    div_reused_inverse: 44,
    print_fractions: 688,
    montgomery_vector: 9,
    montgomery_vector_work: 2200,
    montgomery_products: 88,
    montgomery_narrow_batch: 4,
    montgomery_unbatched: 40,
    ..WIDE_ARM
}
.checked();

/// In a debug build the assembly keeps its speed, while all else runs tens of times slower.
const UNOPTIMISED: Thresholds = Thresholds {
    mul: Ladder { karatsuba: 128, toom3: 400, ntt: 1 << 21, ..PORTABLE.mul },
    square: Ladder { karatsuba: 192, toom3: 500, ntt: 1 << 21, ..PORTABLE.square },
    spectrum_ntt: 1 << 21,
    mul_wrapped: 128,
    div_recursive: 200,
    div_newton: 1 << 21,
    div_reused_inverse: 2000,
    print_fractions: 1 << 21,
    montgomery_vector: NEVER,
    montgomery_products: 700,
    montgomery_unbatched: 0,
    ..PORTABLE
}
.checked();

const _: () = assert!(
    IFMA.montgomery_products <= IntegerMontgomery::MAX_LIMBS + 1
        && AVX2.montgomery_products <= FloatMontgomery::MAX_LIMBS + 1
        && ADX.montgomery_products <= FloatMontgomery::MAX_LIMBS + 1
        && INTEL_ADX.montgomery_products <= FloatMontgomery::MAX_LIMBS + 1
        && SLOW_ARM.montgomery_products <= FloatMontgomery::MAX_LIMBS + 1
        && AVX2.montgomery_unbatched <= FloatBatch::MAX_LIMBS + 1
        && ADX.montgomery_unbatched <= FloatBatch::MAX_LIMBS + 1
        && IFMA.montgomery_unbatched <= IntegerBatch::MAX_LIMBS + 1
);

impl Thresholds {
    /// The least that each method can work with. The transform's leave room for the others.
    #[cfg(test)]
    pub const LOWEST: Thresholds = Thresholds {
        mul: Ladder::LOWEST,
        square: Ladder::LOWEST,
        fourier_end: NEVER,
        spectrum_fourier: 24,
        spectrum_ntt: 12,
        mul_wrapped: 2,
        shift_kernel: 1,
        limb_folding: 2,
        limb_fourfold: 6,
        limb_low_end: 9,
        limb_divisibility: 3,
        div_cutting: 4,
        div_short_quotient: 8,
        div_recursive: 4,
        div_newton: 10,
        div_reused_inverse: 6,
        half_gcd_recursive: 6,
        gcd_subquadratic: 8,
        print_recursive: 3,
        print_fractions: 9,
        parse_recursive: 3,
        pow_small_base: 2,
        montgomery_vector: 3,
        montgomery_vector_work: 1,
        montgomery_products: 12,
        montgomery_float_batch: 1,
        montgomery_narrow_batch: NEVER,
        montgomery_unbatched: 12,
    }
    .checked();

    /// Every row, whatever this machine is.
    #[cfg(test)]
    pub const ROWS: [&Thresholds; 11] = [
        &PORTABLE,
        &NARROW,
        &AVX2,
        &ADX,
        &FIRST_ZEN,
        &INTEL_ADX,
        &IFMA,
        &INTEL_IFMA,
        &WIDE_ARM,
        &SLOW_ARM,
        &UNOPTIMISED,
    ];

    /// Asserts what the methods need of a row, and fills in what follows from it.
    pub const fn checked(self) -> Thresholds {
        assert!(self.limb_folding >= 2 && self.limb_low_end >= 4);
        Thresholds { mul: self.mul.checked(), square: self.square.checked(), ..self }
    }

    #[inline(always)]
    pub fn ladder(&self, is_square: bool) -> &Ladder {
        if is_square { &self.square } else { &self.mul }
    }

    /// From here on, products are no longer quadratic.
    pub fn any_transform(&self) -> usize {
        self.mul.fourier.min(self.mul.ntt)
    }

    #[inline]
    pub fn of(class: CoreClass) -> &'static Thresholds {
        match class {
            CoreClass::Portable if cfg!(narrow_multiplier) => &NARROW,
            CoreClass::Portable => &PORTABLE,
            _ if !USES_VECTORS => &UNOPTIMISED,
            CoreClass::Avx2 => &AVX2,
            CoreClass::Adx => &ADX,
            CoreClass::FirstZen => &FIRST_ZEN,
            CoreClass::IntelAdx => &INTEL_ADX,
            CoreClass::Ifma => &IFMA,
            CoreClass::IntelIfma => &INTEL_IFMA,
            CoreClass::WideArm => &WIDE_ARM,
            CoreClass::SlowArm => &SLOW_ARM,
        }
    }
}
