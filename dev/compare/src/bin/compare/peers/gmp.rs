//! GMP's `mpz` functions.

use gmp::Mpz;
use limbwise_compare::Contender;

use super::c::terminated;
use super::number::{Answer, Number, computing_pi};
use crate::operation::Operation::{self, *};
use crate::operation::{JOBS, Limbs, Operands};

impl Number for Mpz {
    const LIBRARY: &'static str = "GMP";

    fn import(limbs: &[u64]) -> Self {
        Mpz::from_limbs(false, limbs)
    }

    fn export(&self) -> Limbs {
        self.limbs().to_vec()
    }

    fn contender(operation: Operation, operands: &Operands) -> Option<Contender<Answer>> {
        Some(match operation {
            Modpow | ModpowEven | Modpow65537 => {
                Self::one(operands, |[b, e, m]| gmp::powm(b, e, m))
            }
            ModpowBatch => Self::many(operands, |numbers: &[_; 3 * JOBS]| {
                numbers.as_chunks().0.iter().map(|[b, e, m]| gmp::powm(b, e, m)).collect()
            }),
            ModpowSecret => Self::one(operands, |[b, e, m]| gmp::powm_sec(b, e, m)),
            ModpowPair => return None,
            IsPrime => Self::calling(operands, |[n]| gmp::is_prime(n), Answer::Verdict),
            NextPrime => Self::many(operands, |starts: &[_; JOBS]| {
                starts.iter().map(gmp::nextprime).collect()
            }),
            Add => Self::one(operands, |[a, b]| gmp::add(a, b)),
            Mul | MulUnequal => Self::one(operands, |[a, b]| gmp::mul(a, b)),
            Square => Self::one(operands, |[a]| gmp::mul(a, a)),
            DivRem => Self::two(operands, |[a, b]| gmp::tdiv_qr(a, b)),
            Gcd => Self::one(operands, |[a, b]| gmp::gcd(a, b)),
            Modinv => Self::one(operands, |[a, m]| gmp::invert(a, m).unwrap()),
            Sqrt => Self::one(operands, |[a]| gmp::sqrt(a)),
            Pi => computing_pi::<Mpz>(Self::LIBRARY, operands),
            Print => Self::printing(operands, |a| a.text(10)),
            Parse => Self::parsing(operands, terminated, |text| Mpz::parse(text, 10).unwrap()),
        })
    }
}

impl crate::pi::Integer for Mpz {
    fn from_i128(value: i128) -> Self {
        Mpz::from_limbs(
            value < 0,
            &[value.unsigned_abs() as u64, (value.unsigned_abs() >> 64) as u64],
        )
    }
    fn add(&self, other: &Self) -> Self {
        gmp::add(self, other)
    }
    fn mul(&self, other: &Self) -> Self {
        gmp::mul(self, other)
    }
    fn div(&self, other: &Self) -> Self {
        gmp::tdiv_q(self, other)
    }
    fn pow(&self, exponent: u32) -> Self {
        gmp::pow_ui(self, exponent.into())
    }
    fn sqrt(&self) -> Self {
        gmp::sqrt(self)
    }
    fn decimal(&self) -> String {
        self.text(10).to_string()
    }
}
