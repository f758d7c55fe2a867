//! The shapes of operand.

use fastrand::Rng;
use gmp::Mpz;
use limbwise_compare::random;

/// The numbers of one call. Their magnitudes serve where a call takes no sign.
pub type Numbers = [Mpz; 3];

pub struct Shape {
    pub name: &'static str,
    make: fn(&mut Source, u64) -> Vec<Mpz>,
}

impl Shape {
    /// Several sets, so that the branch predictor cannot learn one. They take turns in their signs.
    pub fn sets(&self, bits: u64) -> Vec<Numbers> {
        let mut source = Source(Rng::with_seed(bits));
        let set = |index: u64| {
            let numbers = (self.make)(&mut source, bits);
            std::array::from_fn(|i| {
                let limbs = numbers.get(i).map_or(&[][..], Mpz::limbs);
                Mpz::from_limbs(i < 2 && index >> i & 1 == 1, limbs)
            })
        };
        (0..if bits <= 2048 { 8 } else { 4 }).map(set).collect()
    }
}

struct Source(Rng);

impl Source {
    fn any(&mut self, bits: u64) -> Mpz {
        Mpz::from_limbs(false, &random(&mut self.0, bits))
    }

    fn odd(&mut self, bits: u64) -> Mpz {
        gmp::ior(&self.any(bits), &word(1))
    }

    /// The low half is zeros.
    fn shifted(&mut self, bits: u64) -> Mpz {
        gmp::mul_2exp(&self.any(bits - bits / 2), bits / 2)
    }
}

fn word(value: u64) -> Mpz {
    gmp::set_ui(value)
}

fn power_of_two(bits: u64) -> Mpz {
    gmp::mul_2exp(&word(1), bits - 1)
}

fn ones(bits: u64) -> Mpz {
    gmp::sub_ui(&power_of_two(bits + 1), 1)
}

/// Each list of shapes, made from the source `$s` at the size `$n`.
macro_rules! shapes {
    (|$s:ident, $n:ident| $($(#[$doc:meta])* $list:ident { $($name:literal => $numbers:expr,)* })*) => {$(
        $(#[$doc])*
        #[allow(unused_variables)]
        pub const $list: &[Shape] = &[$(Shape { name: $name, make: |$s, $n| Vec::from($numbers) }),*];
    )*};
}

shapes! { |s, n|
    ONE { "random" => [s.any(n)], }
    ONE_SPECIAL {
        "power of two" => [power_of_two(n)],
        "low zeros" => [s.shifted(n)],
        "all ones" => [ones(n)],
    }
    /// The first is never the smaller, here and below.
    TWO {
        "random" => [s.any(n), s.any(n - 1)],
        "n by n/8" => [s.any(n), s.any(n / 8)],
    }
    TWO_SPECIAL {
        "n by 2 limbs" => [s.any(n), s.any(120.min(n - 2))],
        "power of two" => [s.any(n), power_of_two(n - 1)],
        "low zeros" => [s.shifted(n), s.shifted(n - 1)],
        "all ones" => [ones(n), ones(n - 1)],
        "by 1" => [s.any(n), word(1)],
        "by 2" => [s.any(n), word(2)],
    }
    BY_ZERO { "by 0" => [s.any(n), word(0)], }
    /// The second is also a primitive.
    BY_WORD {
        "by a full word" => [s.any(n), s.any(64.min(n - 1))],
        "by 30 bits" => [s.any(n + 1), s.odd(30)],
        "by 10" => [s.any(n), word(10)],
    }
    DIVISION {
        "2n by n" => [s.any(2 * n), s.any(n)],
        "n by n/8" => [s.any(n), s.any(n / 8)],
        "short quotient" => [s.any(n + 40), s.any(n)],
    }
    DIVISION_SPECIAL {
        "n by 2 limbs" => [s.any(n), s.any(120.min(n - 2))],
        "power of two" => [s.any(2 * n), power_of_two(n)],
        "low zeros" => [s.shifted(2 * n), s.shifted(n)],
        "all ones" => [ones(2 * n), ones(n)],
        "by 1" => [s.any(n), word(1)],
        "by 2" => [s.any(n), word(2)],
    }
    MULTIPLES {
        "2n by n" => multiple(s.any(n), s.any(n)),
        "n by n/8" => multiple(s.any(n), s.any(n / 8)),
        "by a word" => multiple(s.any(n), s.any(60)),
        "short quotient" => multiple(s.any(40), s.any(n)),
    }
    /// The second is odd.
    SYMBOLS {
        "random" => [s.any(n), s.odd(n)],
        "small on top" => [word(5), s.odd(n)],
        "n by n/8" => [s.any(n), s.odd(n / 8)],
    }
    POWERS {
        "square" => [gmp::pow_ui(&s.odd(n / 2), 2)],
        "fifth power" => [gmp::pow_ui(&s.odd(n / 5), 5)],
    }
    WITH_FACTORS {
        "3^k times n/2" => [gmp::mul(&gmp::pow_ui(&word(3), n / 4), &s.any(n / 2)), word(3)],
        "none of 7919" => [s.any(n), word(7919)],
        "of 2" => [s.shifted(n), word(2)],
    }
    /// A base, an exponent and a modulus.
    MODULAR {
        "odd" => [s.any(n - 1), s.any(n.min(300)), s.odd(n)],
        "even" => [s.odd(n - 1), s.any(n.min(300)), gmp::mul_ui(&s.any(n - 1), 2)],
        "modulo 2^k" => [s.odd(n - 1), s.any(n.min(300)), power_of_two(n + 1)],
        "base 2" => [word(2), s.any(n.min(300)), s.odd(n)],
        "base 1" => [word(1), s.any(n.min(300)), s.odd(n)],
        "exponent 0" => [s.any(n - 1), word(0), s.odd(n)],
        "exponent 2" => [s.any(n - 1), word(2), s.odd(n)],
        "exponent 17" => [s.any(n - 1), word(17), s.odd(n)],
        "exponent 65537" => [s.any(n - 1), word(65537), s.odd(n)],
        "long base" => [s.any(4 * n), word(65537), s.odd(n)],
    }
    PRIMALITY {
        "odd" => [s.odd(n)],
        "prime" => [gmp::nextprime(&s.any(n))],
    }
    /// The second is a primitive, for a result of roughly that many bits.
    COUNT { "count" => [word(0), word(n)], }
    SMALL_COUNT { "count" => [word(0), word(n / u64::from(n.ilog2() - 3))], }
    EXPONENT {
        "of 10" => [word(10), word(n * 3 / 10)],
        "of 3" => [word(3), word(n * 5 / 8)],
        "of 2" => [word(2), word(n)],
        "cube" => [s.any(n / 3), word(3)],
        "17th" => [s.any(n / 17 + 1), word(17)],
    }
}

fn multiple(quotient: Mpz, divisor: Mpz) -> [Mpz; 2] {
    [gmp::mul(&quotient, &divisor), divisor]
}
