//! limbwise and the other Rust crates.

use dashu_int::UBig;
use dashu_int::fast_div::ConstDivisor;
use limbwise_compare::Contender;
use malachite_base::num::arithmetic::traits as malachite;
use malachite_nz::natural::Natural;
use num_integer::Integer;

use super::number::{Answer, Number};
use crate::operation::Operation::{self, *};
use crate::operation::{Limbs, Operands};

/// Whether a crate with no fast large-operand methods would take minutes over this.
fn too_slow(operation: Operation, operands: &Operands) -> bool {
    let limit = match operation {
        Add | Mul | Square | MulUnequal => 22,
        Gcd | Modinv => 16,
        _ => 20,
    };
    operands.bits > 1 << limit
}

/// limbwise and `num-bigint` take the same source text.
macro_rules! with_num_bigint_api {
    ($type:ty, $library:literal, $skip:expr) => {
        impl Number for $type {
            const LIBRARY: &'static str = $library;

            fn import(limbs: &[u64]) -> Self {
                Self::from_bytes_le(&super::number::bytes_of(limbs))
            }

            fn export(&self) -> Limbs {
                self.to_u64_digits()
            }

            fn contender(operation: Operation, operands: &Operands) -> Option<Contender<Answer>> {
                if $skip(operation, operands) {
                    return None;
                }
                Some(match operation {
                    Modpow | ModpowEven | Modpow65537 => {
                        Self::one(operands, |[b, e, m]| b.modpow(e, m))
                    }
                    Add => Self::one(operands, |[a, b]| a + b),
                    Mul | MulUnequal => Self::one(operands, |[a, b]| a * b),
                    Square => Self::one(operands, |[a]| a * a),
                    DivRem => Self::two(operands, |[a, b]| a.div_rem(b)),
                    Gcd => Self::one(operands, |[a, b]| a.gcd(b)),
                    Modinv => Self::one(operands, |[a, m]| a.modinv(m).unwrap()),
                    Sqrt => Self::one(operands, |[a]| a.sqrt()),
                    Print => Self::printing(operands, |a| a.to_str_radix(10)),
                    Parse => Self::parsing(operands, |text| text, |text| text.parse().unwrap()),
                    _ => return None,
                })
            }
        }
    };
}

with_num_bigint_api!(limbwise::BigUint, "limbwise", |_, _| false);
with_num_bigint_api!(num_bigint::BigUint, "num-bigint", too_slow);

impl Number for Natural {
    const LIBRARY: &'static str = "malachite";

    fn import(limbs: &[u64]) -> Self {
        Natural::from_limbs_asc(limbs)
    }

    fn export(&self) -> Limbs {
        self.to_limbs_asc()
    }

    fn contender(operation: Operation, operands: &Operands) -> Option<Contender<Answer>> {
        Some(match operation {
            Modpow | ModpowEven | Modpow65537 => {
                Self::one(operands, |[b, e, m]| malachite::ModPow::mod_pow(b, e, m))
            }
            Add => Self::one(operands, |[a, b]| a + b),
            Mul | MulUnequal => Self::one(operands, |[a, b]| a * b),
            Square => Self::one(operands, |[a]| malachite::Square::square(a)),
            DivRem => Self::two(operands, |[a, b]| malachite::DivRem::div_rem(a, b)),
            Gcd => Self::one(operands, |[a, b]| malachite::Gcd::gcd(a, b)),
            Modinv => {
                Self::one(operands, |[a, m]| malachite::ModInverse::mod_inverse(a, m).unwrap())
            }
            Sqrt => Self::one(operands, |[a]| malachite::FloorSqrt::floor_sqrt(a)),
            Print => Self::printing(operands, |a| a.to_string()),
            Parse => Self::parsing(operands, |text| text, |text| text.parse().unwrap()),
            _ => return None,
        })
    }
}

impl Number for UBig {
    const LIBRARY: &'static str = "dashu";

    fn import(limbs: &[u64]) -> Self {
        UBig::from_words(limbs)
    }

    fn export(&self) -> Limbs {
        self.as_words().to_vec()
    }

    fn contender(operation: Operation, operands: &Operands) -> Option<Contender<Answer>> {
        if too_slow(operation, operands) {
            return None;
        }
        Some(match operation {
            Modpow | ModpowEven | Modpow65537 => Self::one(operands, |[b, e, m]| {
                ConstDivisor::new(m.clone()).reduce(b.clone()).pow(e).residue()
            }),
            Add => Self::one(operands, |[a, b]| a + b),
            Mul | MulUnequal => Self::one(operands, |[a, b]| a * b),
            Square => Self::one(operands, |[a]| a.sqr()),
            DivRem => Self::two(operands, |[a, b]| dashu_base::DivRem::div_rem(a, b)),
            Gcd => Self::one(operands, |[a, b]| dashu_base::Gcd::gcd(a, b)),
            Modinv => Self::one(operands, |[a, m]| {
                ConstDivisor::new(m.clone()).reduce(a.clone()).inv().unwrap().residue()
            }),
            Sqrt => Self::one(operands, |[a]| dashu_base::SquareRoot::sqrt(a)),
            Print => Self::printing(operands, |a| a.to_string()),
            Parse => Self::parsing(operands, |text| text, |text| text.parse().unwrap()),
            _ => return None,
        })
    }
}
