//! The public operations that are timed and counted, with their operands.

use limbwise::BigUint;
use num_integer::Integer;

/// Two odd numbers of one size, their product plus one, a power of two, and the first in decimal.
pub struct Operands {
    a: BigUint,
    b: BigUint,
    wide: BigUint,
    power_of_two: BigUint,
    text: String,
}

impl Operands {
    pub fn new(bits: usize) -> Operands {
        let mut rng = fastrand::Rng::with_seed(1);
        let mut random =
            || limbwise::convert::from_limbs((0..bits / 64).map(|_| rng.u64(..) | 1).collect());
        let (a, b) = (random(), random());
        Operands {
            wide: &a * &b + 1u8,
            power_of_two: BigUint::from(1u8) << bits,
            text: a.to_string(),
            a,
            b,
        }
    }
}

/// A name, the largest size in bits that is worth running, and the call.
pub type Workload = (&'static str, usize, fn(&Operands));

macro_rules! workloads {
    ($($name:literal up to $bits:expr, |$x:ident| $call:expr;)*) => {
        &[$(($name, $bits, |$x| _ = std::hint::black_box($call))),*]
    };
}

pub const WORKLOADS: &[Workload] = workloads! {
    "add" up to 4096, |x| &x.a + &x.b;
    "sub" up to 4096, |x| &x.wide - &x.b;
    "shl" up to 4096, |x| &x.a << 77u8;
    "add_word" up to 65_536, |x| &x.a + 7u8;
    "xor" up to 65_536, |x| &x.a ^ &x.b;
    "count_ones" up to 65_536, |x| x.a.count_ones();
    "rem_word" up to 65_536, |x| &x.a % 1_000_000_007u32;
    "div_word" up to 65_536, |x| &x.a / 10u32;
    "mul_shifted" up to 65_536, |x| &x.a * &x.power_of_two;
    "gcd_shifted" up to 65_536, |x| x.a.gcd(&x.power_of_two);
    "short_quotient" up to 65_536, |x| &x.a / &x.b;
    "root_17" up to 65_536, |x| x.a.nth_root(17);
    "small_chain" up to 64, |x| (&x.a * &x.b + 7u8) % &x.b + 1u8;
    "mul_mod" up to 4096, |x| &x.a * &x.a % &x.b;
    "quotient" up to 65_536, |x| &x.wide / &x.b;
    "invert_word" up to 65_536, |x| BigUint::from(65_537u32).modinv(&x.b);
    "mul" up to usize::MAX, |x| &x.a * &x.b;
    "square" up to usize::MAX, |x| &x.a * &x.a;
    "div_rem" up to usize::MAX, |x| x.wide.div_rem(&x.b);
    "gcd" up to usize::MAX, |x| x.a.gcd(&x.b);
    "modinv" up to usize::MAX, |x| x.a.modinv(&x.b);
    "sqrt" up to usize::MAX, |x| x.wide.sqrt();
    "print" up to usize::MAX, |x| x.a.to_string();
    "parse" up to usize::MAX, |x| x.text.parse::<BigUint>();
    "modpow" up to 4096, |x| x.a.modpow(&x.a, &x.b);
    "modpow_low_bits" up to 4096, |x| x.a.modpow(&x.b, &x.power_of_two);
};
