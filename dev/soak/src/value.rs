//! One number held by both libraries.

use limbwise::convert::{as_limbs, from_limbs};
use limbwise::{BigInt, Sign};

use crate::Choices;
use gmp::Mpz;
use limbwise_support::operands::{Shape, Style};

pub struct Value {
    pub ours: BigInt,
    pub gmp: Mpz,
}

impl Value {
    /// Panics unless the two agree, limb for limb.
    #[track_caller]
    pub fn agreed(ours: impl Into<BigInt>, gmp: Mpz) -> Value {
        let ours = ours.into();
        let same = as_limbs(ours.magnitude()) == gmp.limbs() && ours.sign() == sign(&gmp);
        assert!(same, "limbwise has {ours:x} and GMP has {}", gmp.text(16).as_str());
        Value { ours, gmp }
    }

    pub fn from_gmp(gmp: Mpz) -> Value {
        Value { ours: BigInt::from_biguint(sign(&gmp), from_limbs(gmp.limbs().to_vec())), gmp }
    }

    /// A carry-heavy number of `len` limbs and either sign.
    pub fn shaped(choices: &mut impl Choices, len: usize) -> Value {
        use Style::*;
        let styles = [AllOnes, Runs(40), Runs(200), Runs(3000), Edges, Edges, Sparse, Uniform];
        let shape = Shape(styles[choices.below(styles.len())], choices.below(1 << 32) as u64);
        Value::from_gmp(Mpz::from_limbs(choices.flip(), &shape.trimmed(len)))
    }

    /// Short moduli reach every window width; long ones get exponents that keep the time down.
    pub fn exponent(choices: &mut impl Choices, modulus_len: usize) -> Value {
        let longest = (8192 / modulus_len).max(6);
        let bits = if choices.below(16) == 0 { longest } else { longest.min(70) };
        let bits = choices.scaled(bits);
        let whole = Value::shaped(choices, bits.div_ceil(64)).abs();
        Value::from_gmp(gmp::fdiv_q_2exp(&whole.gmp, (bits.wrapping_neg() % 64) as u64))
    }

    pub fn abs(&self) -> Value {
        Value::from_gmp(gmp::abs(&self.gmp))
    }

    /// `self * factor`, or one more or less: where quotients and roots need their corrections.
    pub fn near_multiple(&self, choices: &mut impl Choices, factor: &Value) -> Value {
        let offset = Mpz::from_limbs(choices.flip(), &[choices.below(2) as u64]);
        Value::from_gmp(gmp::add(&gmp::mul(&self.gmp, &factor.gmp), &offset))
    }

    pub fn len(&self) -> usize {
        self.gmp.limbs().len()
    }
}

fn sign(x: &Mpz) -> Sign {
    match x.limbs() {
        [] => Sign::NoSign,
        _ if x.is_negative() => Sign::Minus,
        _ => Sign::Plus,
    }
}
