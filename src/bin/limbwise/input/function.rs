//! The functions that an expression may call. Each checks the limits before it starts work.

use std::fmt;

use limbwise::primes::{self, Effort};
use limbwise::{BigInt, BigUint, math};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

use super::limit::Limit;
use super::operation::{self, Refusal};

type Value = Result<BigInt, Refusal>;

pub struct Function {
    name: &'static str,
    /// `None` for any number of arguments, which `apply` gets one or two at a time.
    pub arity: Option<usize>,
    parameters: &'static str,
    pub apply: fn(&[BigInt], Limit) -> Value,
}

const fn function(
    name: &'static str,
    arity: Option<usize>,
    parameters: &'static str,
    apply: fn(&[BigInt], Limit) -> Value,
) -> Function {
    Function { name, arity, parameters, apply }
}

static FUNCTIONS: [Function; 13] = [
    function("binomial", Some(2), "n, k", |x, limit| binomial(&x[0], &x[1], limit)),
    function("factorial", Some(1), "n", |x, limit| {
        operation::factorial(natural(&x[0])?.clone().into(), limit.bits())
    }),
    function("fib", Some(1), "n", |x, limit| golden(math::fibonacci, &x[0], limit)),
    function("gcd", None, "a, ...", |x, _| Ok(x.iter().fold(BigInt::ZERO, |gcd, x| gcd.gcd(x)))),
    function("lcm", None, "a, ...", |x, limit| lcm(&x[0], x.get(1), limit)),
    function("lucas", Some(1), "n", |x, limit| golden(math::lucas, &x[0], limit)),
    function("moddiv", Some(3), "a, b, m", |x, limit| {
        let inverse = inverse(&x[1], &x[2], limit)?;
        Ok((x[0].mod_floor(&x[2]) * inverse).mod_floor(&x[2]))
    }),
    function("modinv", Some(2), "a, m", |x, limit| inverse(&x[0], &x[1], limit)),
    function("modpow", Some(3), "base, exp, m", |x, limit| {
        let m = modulus(&x[2], limit)?;
        if x[1].is_negative() {
            return Err(Refusal::Undefined("has a negative exponent; modinv gives an inverse"));
        }
        Ok(x[0].modpow(&x[1], m))
    }),
    function("next_prime", Some(1), "n", |x, limit| {
        // No prime is negative, so any negative number does what zero does.
        let n = x[0].to_biguint().unwrap_or_default();
        require_modulus_size(n.bits(), limit).map(|()| primes::next_prime(&n).into())
    }),
    function("phi", Some(1), "n", |x, limit| phi(&x[0], limit)),
    function("root", Some(2), "x, degree", |x, _| root(&x[0], &x[1])),
    function("sqrt", Some(1), "x", |x, _| Ok(natural(&x[0])?.sqrt().into())),
];

impl Function {
    /// Neither letter case nor `_` matters.
    pub fn named(name: &str) -> Option<&'static Function> {
        fn letters(name: &str) -> impl Iterator<Item = u8> {
            name.bytes().filter(|&c| c != b'_').map(|c| c.to_ascii_lowercase())
        }
        FUNCTIONS.iter().find(|function| letters(function.name).eq(letters(name)))
    }

    pub fn all_names() -> String {
        FUNCTIONS.each_ref().map(|function| function.name).join(", ")
    }

    pub fn name(&self) -> &'static str {
        self.name
    }
}

/// How it is called.
impl fmt::Display for Function {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}({})", self.name, self.parameters)
    }
}

fn natural(n: &BigInt) -> Result<&BigUint, Refusal> {
    (!n.is_negative()).then(|| n.magnitude()).ok_or(Refusal::Undefined("takes no negative number"))
}

fn require_modulus_size(bits: u64, limit: Limit) -> Result<(), Refusal> {
    if bits <= limit.modulus_bits() { Ok(()) } else { Err(Refusal::Works(limit.modulus_bits())) }
}

fn modulus(m: &BigInt, limit: Limit) -> Result<&BigInt, Refusal> {
    if !m.is_positive() {
        return Err(Refusal::Undefined("needs a modulus of 1 or more"));
    }
    require_modulus_size(m.bits(), limit).map(|()| m)
}

fn inverse(a: &BigInt, m: &BigInt, limit: Limit) -> Value {
    let why = "needs the inverse of a number that shares a factor with the modulus";
    a.modinv(modulus(m, limit)?).ok_or(Refusal::Undefined(why))
}

fn lcm(a: &BigInt, b: Option<&BigInt>, limit: Limit) -> Value {
    match b {
        None => Ok(a.abs()),
        Some(b) if b.is_zero() => Ok(BigInt::ZERO),
        Some(b) => operation::product(a.abs() / a.gcd(b), b.abs(), limit.bits()),
    }
}

fn root(x: &BigInt, degree: &BigInt) -> Value {
    if !degree.is_positive() {
        return Err(Refusal::Undefined("needs a degree of 1 or more"));
    }
    if x.is_negative() && degree.is_even() {
        return Err(Refusal::Undefined("takes no negative number to an even degree"));
    }
    match degree.to_u32() {
        _ if *degree >= x.bits().into() => Ok(x.signum()),
        Some(degree) => Ok(x.nth_root(degree)),
        None => Err(Refusal::Undefined("needs a degree below 2^32")),
    }
}

/// Term `n` of a sequence that grows by the golden ratio.
fn golden(term: fn(u64) -> BigUint, n: &BigInt, limit: Limit) -> Value {
    // A lower bound on the bits, from the logarithm of that ratio.
    let n = natural(n)?.to_u64().filter(|&n| n as f64 * 0.694_241_913 - 2.0 <= limit.bits() as f64);
    n.map(|n| term(n).into()).ok_or(Refusal::TooLarge)
}

fn binomial(n: &BigInt, k: &BigInt, limit: Limit) -> Value {
    /// The product of `count` numbers, from `top` down.
    fn falling(top: &BigUint, count: u64) -> BigUint {
        match count {
            0 => BigUint::ONE,
            1 => top.clone(),
            _ => falling(top, count / 2) * falling(&(top - count / 2), count - count / 2),
        }
    }
    let (n, k) = (natural(n)?, natural(k)?);
    if k > n {
        return Ok(BigInt::ZERO);
    }
    // That product bounds the result, and the memory of either way to it.
    let most = limit.working_bits();
    let k = k.min(&(n - k)).to_u64().filter(|k| k.saturating_mul(n.bits()) <= most);
    let k = k.ok_or(Refusal::Works(most))?;
    Ok(BigInt::from(match n.to_u64() {
        Some(n) => math::binomial(n, k),
        None => math::div_exact(&falling(n, k), &math::factorial(k)),
    }))
}

fn phi(n: &BigInt, limit: Limit) -> Value {
    if !n.is_positive() {
        return Err(Refusal::Undefined("needs a number of 1 or more"));
    }
    require_modulus_size(n.bits(), limit)?;
    let why = "cannot factor its number fully; the phi command has --effort";
    let factors = primes::factor(n.magnitude(), Effort::default());
    factors.map(|factors| factors.phi().into()).map_err(|_| Refusal::Undefined(why))
}
