//! limbwise's batches, primes and constant-time powers, and crypto-bigint's power beside those.

use crypto_bigint::BoxedUint;
use crypto_bigint::modular::{BoxedMontyForm, BoxedMontyParams};
use limbwise::modular::constant_time::{Secret, SecretModulus, pow_pair};
use limbwise::{BigUint, modular, primes};
use limbwise_compare::Contender;

use super::number::{Answer, Number};
use crate::operation::Operation::{self, *};
use crate::operation::{JOBS, Limbs, Operands};

pub fn ours(operation: Operation, operands: &Operands) -> Option<Contender<Answer>> {
    Some(match operation {
        ModpowBatch => BigUint::many(operands, |numbers: &[_; 3 * JOBS]| {
            modular::pow_batch(numbers.as_chunks().0.iter().map(|[b, e, m]| (b, e, m))).unwrap()
        }),
        IsPrime => {
            BigUint::calling(operands, |[n]| primes::primality(n).is_prime(), Answer::Verdict)
        }
        NextPrime => BigUint::many(operands, |starts: &[_; JOBS]| {
            starts.iter().map(primes::next_prime).collect()
        }),
        _ => return Secret::contender(operation, operands),
    })
}

impl Number for Secret {
    const LIBRARY: &'static str = "limbwise";

    fn import(limbs: &[u64]) -> Self {
        Secret::from_be_bytes(&BigUint::import(limbs).to_bytes_be())
    }

    fn export(&self) -> Limbs {
        self.reveal().export()
    }

    fn contender(operation: Operation, operands: &Operands) -> Option<Contender<Answer>> {
        let residue =
            |base: &Secret, modulus: &Secret| SecretModulus::new(modulus).unwrap().residue(base);
        Some(match operation {
            ModpowSecret => Self::one(operands, move |[b, e, m]| residue(b, m).pow(e).value()),
            ModpowPair => Self::two(operands, move |[a, d, p, b, e, q]| {
                pow_pair([(&residue(a, p), d), (&residue(b, q), e)])
                    .map(|power| power.value())
                    .into()
            }),
            _ => return None,
        })
    }
}

impl Number for BoxedUint {
    const LIBRARY: &'static str = "crypto-bigint";

    fn import(limbs: &[u64]) -> Self {
        BoxedUint::from_words(limbs.iter().copied())
    }

    fn export(&self) -> Limbs {
        BigUint::import(self.as_words()).export()
    }

    fn contender(operation: Operation, operands: &Operands) -> Option<Contender<Answer>> {
        // It wants a base as wide as the modulus, and the bases are one bit shorter.
        (operation == ModpowSecret && operands.bits % 64 != 1).then(|| {
            <Self as Number>::one(operands, |[b, e, m]| {
                let parameters = BoxedMontyParams::new(m.to_odd().unwrap());
                BoxedMontyForm::new(b.clone(), &parameters).pow(e).retrieve()
            })
        })
    }
}
