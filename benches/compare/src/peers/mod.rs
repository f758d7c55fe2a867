//! Each library's public calls, behind one interface.

mod c;
mod flint;
mod gmp;
mod openssl;
mod rust;
mod toolkit;

use crate::operation::{Limbs, Operands, Operation};
use crate::pi;
use crate::timing::{Answer, Contender};

/// A library's unsigned integer.
trait Number: Sized + 'static {
    const LIBRARY: &'static str;

    fn import(limbs: &[u64]) -> Self;
    fn export(&self) -> Limbs;
    fn contender(operation: Operation, operands: &Operands) -> Option<Contender>;

    fn calling<const N: usize, O>(
        operands: &Operands,
        call: impl Fn(&[Self; N]) -> O + 'static,
        answer: impl Fn(O) -> Answer,
    ) -> Contender {
        let import = |set: &Vec<Limbs>| std::array::from_fn(|i| Self::import(&set[i]));
        Contender::new(Self::LIBRARY, operands.sets.iter().map(import).collect(), call, answer)
    }

    /// For a call that returns one number.
    fn one<const N: usize>(
        operands: &Operands,
        call: impl Fn(&[Self; N]) -> Self + 'static,
    ) -> Contender {
        Self::calling(operands, call, |x| Answer::Numbers(vec![x.export()]))
    }

    fn two<const N: usize>(
        operands: &Operands,
        call: impl Fn(&[Self; N]) -> (Self, Self) + 'static,
    ) -> Contender {
        Self::calling(operands, call, |(x, y)| Answer::Numbers(vec![x.export(), y.export()]))
    }

    fn many<const N: usize>(
        operands: &Operands,
        call: impl Fn(&[Self; N]) -> Vec<Self> + 'static,
    ) -> Contender {
        Self::calling(operands, call, |all| Answer::Numbers(all.iter().map(Self::export).collect()))
    }

    fn printing<T: ToString>(
        operands: &Operands,
        call: impl Fn(&Self) -> T + 'static,
    ) -> Contender {
        Self::calling(operands, move |[x]| call(x), |text| Answer::Text(text.to_string()))
    }

    /// `prepare` puts the text in the library's own string type, untimed.
    fn parsing<T: 'static>(
        operands: &Operands,
        prepare: impl Fn(String) -> T,
        call: impl Fn(&T) -> Self + 'static,
    ) -> Contender {
        let texts = operands.texts.iter().cloned().map(prepare).collect();
        Contender::new(Self::LIBRARY, texts, call, |x| Answer::Numbers(vec![x.export()]))
    }
}

fn computing_pi<T: pi::Integer>(library: &'static str, operands: &Operands) -> Contender {
    let decimals = operands.bits.try_into().expect("too many decimals");
    Contender::new(library, vec![decimals], |&decimals| pi::pi::<T>(decimals), Answer::Text)
}

pub fn ours(operation: Operation, operands: &Operands) -> Contender {
    if operation == Operation::Pi {
        return computing_pi::<limbwise::BigInt>("limbwise", operands);
    }
    limbwise::BigUint::contender(operation, operands)
        .or_else(|| toolkit::ours(operation, operands))
        .expect("limbwise has every operation")
}

pub fn contenders(
    operation: Operation,
    operands: &Operands,
    only_num_bigint: bool,
) -> Vec<Contender> {
    let num_bigint = num_bigint::BigUint::contender(operation, operands);
    if only_num_bigint {
        return num_bigint.into_iter().collect();
    }
    let others = [
        gmp::Mpz::contender,
        flint::Fmpz::contender,
        openssl::Bignum::<false>::contender,
        openssl::Bignum::<true>::contender,
        malachite_nz::natural::Natural::contender,
        dashu_int::UBig::contender,
        crypto_bigint::BoxedUint::contender,
    ];
    others.into_iter().filter_map(|peer| peer(operation, operands)).chain(num_bigint).collect()
}

pub fn decimal(limbs: &[u64]) -> String {
    gmp::Mpz::import(limbs).decimal().to_string()
}

pub fn next_prime(limbs: &[u64]) -> Limbs {
    gmp::Mpz::import(limbs).next_prime().export()
}

pub fn are_coprime(a: &[u64], b: &[u64]) -> bool {
    gmp::Mpz::import(a).gcd(&gmp::Mpz::import(b)).export() == [1]
}

pub fn versions() -> String {
    format!("GMP {}, FLINT {}, {}", gmp::version(), flint::version(), openssl::version())
}

fn bytes_of(limbs: &[u64]) -> Vec<u8> {
    limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect()
}
