//! The commands that test and find primes.

use limbwise::BigUint;
use limbwise::primes::{self, Primality};
use num_traits::{Signed, ToPrimitive};

use super::Calculator;
use crate::progress;
use crate::status::{Failure, Outcome, Status};

impl Calculator {
    /// No prime is negative, so any negative number does what zero does.
    fn candidate(&mut self, n: &str) -> Result<BigUint, Failure> {
        let n = self.operands.number("N", n)?.into_biguint().unwrap_or_default();
        self.operands.require_modulus_size("N", n.bits())?;
        Ok(n)
    }

    pub fn primality(mut self, n: &str) -> Outcome {
        let n = self.candidate(n)?;
        let (verdict, status) = match progress::during("testing", || primes::primality(&n)) {
            Primality::Prime => ("prime", Status::Success),
            Primality::ProbablePrime => ("probably prime", Status::Success),
            Primality::Composite => ("composite", Status::No),
            Primality::Neither => ("not prime", Status::No),
        };
        self.style.line(&[("result", verdict)]).map(|_| status)
    }

    pub fn next_prime(mut self, n: &str) -> Outcome {
        let n = self.candidate(n)?;
        self.style.number(progress::during("searching", || primes::next_prime(&n)))
    }

    pub fn random_prime(mut self, bits: &str) -> Outcome {
        let bits = self.operands.number("BITS", bits)?;
        let bits = bits.to_u64().unwrap_or(if bits.is_negative() { 0 } else { u64::MAX });
        self.operands.require_modulus_size("a prime of that size", bits)?;
        // The search has no way to fail, and without randomness it might never end.
        let fill = |bytes: &mut [u8]| {
            if let Err(error) = getrandom::fill(bytes) {
                let failure = Failure::bad_input(format!("the system has no randomness: {error}"));
                std::process::exit(failure.report() as i32);
            }
        };
        match progress::during("searching", || primes::random_prime(bits, fill)) {
            Ok(prime) => self.style.number(prime),
            Err(_) => Err(Failure::bad_input("BITS must be 2 or more, as no prime has fewer")),
        }
    }
}
