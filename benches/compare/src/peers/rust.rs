//! limbwise and the other Rust crates.

use dashu_int::UBig;
use dashu_int::fast_div::ConstDivisor;
use malachite_base::num::arithmetic::traits as malachite;
use malachite_nz::natural::Natural;

use super::Number;
use crate::operation::Operation::{self, *};
use crate::operation::{Limbs, Operands};
use crate::timing::Contender;

/// Whether a crate with no fast large-operand methods would take minutes over this.
fn too_slow(operation: Operation, operands: &Operands) -> bool {
    operands.bits > if matches!(operation, Add | Mul | Square | MulUnequal) { 1 << 22 } else { 1 << 20 }
}

/// limbwise and `num-bigint` take the same source text.
macro_rules! with_num_bigint_api {
    ($type:ty, $library:literal, $skip:expr) => {
        impl Number for $type {
            const LIBRARY: &'static str = $library;

            fn import(limbs: &[u64]) -> Self {
                let hex: String = limbs.iter().rev().map(|limb| format!("{limb:016x}")).collect();
                Self::parse_bytes(hex.as_bytes(), 16).unwrap()
            }

            fn export(&self) -> Limbs {
                num_bigint::BigUint::parse_bytes(self.to_str_radix(16).as_bytes(), 16).unwrap().to_u64_digits()
            }

            fn contender(operation: Operation, operands: &Operands) -> Option<Contender> {
                if $skip(operation, operands) {
                    return None;
                }
                Some(match operation {
                    Modpow | ModpowEven | Modpow65537 => Self::one(operands, |[b, e, m]| b.modpow(e, m)),
                    Add => Self::one(operands, |[a, b]| a + b),
                    Mul | MulUnequal => Self::one(operands, |[a, b]| a * b),
                    Square => Self::one(operands, |[a]| a * a),
                    DivRem => Self::two(operands, |[a, b]| (a / b, a % b)),
                    Print => Self::printing(operands, |a| a.to_str_radix(10)),
                    Parse => Self::parsing(operands, |text| text, |text| text.parse().unwrap()),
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

    fn contender(operation: Operation, operands: &Operands) -> Option<Contender> {
        Some(match operation {
            Modpow | ModpowEven | Modpow65537 => Self::one(operands, |[b, e, m]| malachite::ModPow::mod_pow(b, e, m)),
            Add => Self::one(operands, |[a, b]| a + b),
            Mul | MulUnequal => Self::one(operands, |[a, b]| a * b),
            Square => Self::one(operands, |[a]| malachite::Square::square(a)),
            DivRem => Self::two(operands, |[a, b]| malachite::DivRem::div_rem(a, b)),
            Print => Self::printing(operands, |a| a.to_string()),
            Parse => Self::parsing(operands, |text| text, |text| text.parse().unwrap()),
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

    fn contender(operation: Operation, operands: &Operands) -> Option<Contender> {
        if too_slow(operation, operands) {
            return None;
        }
        Some(match operation {
            Modpow | ModpowEven | Modpow65537 => {
                Self::one(operands, |[b, e, m]| ConstDivisor::new(m.clone()).reduce(b.clone()).pow(e).residue())
            }
            Add => Self::one(operands, |[a, b]| a + b),
            Mul | MulUnequal => Self::one(operands, |[a, b]| a * b),
            Square => Self::one(operands, |[a]| a.sqr()),
            DivRem => Self::two(operands, |[a, b]| dashu_base::DivRem::div_rem(a, b)),
            Print => Self::printing(operands, |a| a.to_string()),
            Parse => Self::parsing(operands, |text| text, |text| text.parse().unwrap()),
        })
    }
}
