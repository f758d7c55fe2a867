//! The operations compared, and their operands.

use std::fmt;

use clap::ValueEnum;
use limbwise_compare::random;

/// A number, least significant limb first, with no leading zero.
pub type Limbs = Vec<u64>;

/// The jobs in a batch.
pub const JOBS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Operation {
    /// Odd modulus, full exponent
    Modpow,
    /// Even modulus, full exponent
    ModpowEven,
    /// Odd modulus, exponent 65537
    #[value(name = "modpow-65537")]
    Modpow65537,
    /// Eight jobs with different odd moduli, against GMP; the time is for one
    ModpowBatch,
    /// In constant time
    ModpowSecret,
    /// Two in constant time, against OpenSSL's paired call
    ModpowPair,
    /// Baillie-PSW on a prime, against GMP
    IsPrime,
    /// From eight starts, against GMP; the time is for one
    NextPrime,
    Add,
    Mul,
    Square,
    /// 13n by n bits
    MulUnequal,
    /// 2n by n bits
    DivRem,
    Gcd,
    /// Odd modulus
    Modinv,
    /// The root alone
    Sqrt,
    /// In decimal
    Print,
    /// In decimal
    Parse,
    /// `examples/pi.rs` against the same steps on GMP; the size is in decimals
    Pi,
}

/// Several sets of operands, so that the branch predictor cannot learn one.
pub struct Operands {
    pub bits: u64,
    pub sets: Vec<Vec<Limbs>>,
    /// For [`Operation::Parse`], the first operand of each set.
    pub texts: Vec<String>,
}

fn mpz(limbs: &[u64]) -> gmp::Mpz {
    gmp::Mpz::from_limbs(false, limbs)
}

impl Operation {
    fn one_set(self, rng: &mut fastrand::Rng, bits: u64) -> Vec<Limbs> {
        let mut number = |bits| random(rng, bits);
        match self {
            Self::ModpowBatch => (0..JOBS).flat_map(|_| Self::Modpow.one_set(rng, bits)).collect(),
            Self::ModpowPair => (0..2).flat_map(|_| Self::Modpow.one_set(rng, bits)).collect(),
            Self::IsPrime => vec![gmp::nextprime(&mpz(&number(bits))).limbs().to_vec()],
            Self::NextPrime => (0..JOBS).map(|_| number(bits)).collect(),
            Self::Modpow | Self::ModpowEven | Self::Modpow65537 | Self::ModpowSecret => {
                let mut modulus = number(bits);
                modulus[0] = modulus[0] & !1 | u64::from(self != Self::ModpowEven);
                let exponent = if self == Self::Modpow65537 { vec![65537] } else { number(bits) };
                vec![number(bits - 1), exponent, modulus]
            }
            Self::Modinv => {
                let (mut a, mut modulus) = (number(bits - 1), number(bits));
                modulus[0] |= 1;
                while gmp::gcd(&mpz(&a), &mpz(&modulus)).limbs() != [1] {
                    a[0] = a[0].wrapping_add(1);
                }
                vec![a, modulus]
            }
            Self::Add | Self::Mul | Self::Gcd => vec![number(bits), number(bits)],
            Self::Pi => vec![],
            Self::MulUnequal => vec![number(13 * bits), number(bits)],
            Self::DivRem => vec![number(2 * bits), number(bits)],
            Self::Square | Self::Sqrt | Self::Print | Self::Parse => vec![number(bits)],
        }
    }

    pub fn operands(self, bits: u64) -> Operands {
        let mut rng = fastrand::Rng::with_seed(bits);
        let least = if bits < 1 << 22 { 2 } else { 1 };
        let count = match self {
            // Searches differ so much in length that every call has to make the same ones.
            Self::NextPrime => 1,
            Self::IsPrime | Self::ModpowBatch => 4,
            Self::Modpow
            | Self::ModpowEven
            | Self::Modpow65537
            | Self::ModpowSecret
            | Self::ModpowPair => ((1 << 17) / bits).clamp(least, 16),
            _ => ((1 << 17) / bits).clamp(least, 64),
        };
        let sets: Vec<_> = (0..count).map(|_| self.one_set(&mut rng, bits)).collect();
        let to_parse = sets.iter().filter(|_| self == Self::Parse);
        let texts = to_parse.map(|set| mpz(&set[0]).text(10).to_string()).collect();
        Operands { bits, sets, texts }
    }

    /// How many of them one call makes.
    pub fn jobs(self) -> usize {
        if matches!(self, Self::ModpowBatch | Self::NextPrime) { JOBS } else { 1 }
    }
}

impl fmt::Display for Operation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.to_possible_value().expect("no variant is skipped").get_name())
    }
}
