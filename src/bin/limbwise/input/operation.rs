//! What each operator gives, under a limit on size.

use std::f64::consts::{E, TAU};

use limbwise::limited::Limited;
use limbwise::{BigInt, math};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

use super::syntax::Operator;

pub enum Refusal {
    TooLarge,
    /// It would work on a number of more than these bits.
    Works(u64),
    Undefined(&'static str),
}

fn power(base: BigInt, exponent: BigInt, max_bits: u64) -> Result<BigInt, Refusal> {
    if exponent.is_negative() {
        return Err(Refusal::Undefined("has a negative exponent; only integers are calculated"));
    }
    // Only powers of 0, 1 and -1 survive an exponent this large, and its parity decides those.
    let exponent = exponent.to_u64().unwrap_or(u64::MAX - u64::from(exponent.is_even()));
    base.pow_within(exponent, max_bits).map_err(|_| Refusal::TooLarge)
}

pub fn factorial(n: BigInt, max_bits: u64) -> Result<BigInt, Refusal> {
    if n.is_negative() {
        return Err(Refusal::Undefined("follows a negative number, which has no factorial"));
    }
    // Stirling's formula is a lower bound; the bit taken off covers rounding.
    let least_bits = |n: f64| n * (n / E).log2() + (TAU * n).log2() / 2.0 - 1.0;
    let n = n.to_u64().filter(|&n| n == 0 || least_bits(n as f64) <= max_bits as f64);
    n.map(|n| math::factorial(n).into()).ok_or(Refusal::TooLarge)
}

pub fn product(left: BigInt, right: BigInt, max_bits: u64) -> Result<BigInt, Refusal> {
    let least_bits = (left.bits() + right.bits()).saturating_sub(1);
    (least_bits <= max_bits).then(|| left * right).ok_or(Refusal::TooLarge)
}

/// The result may pass `max_bits` by a few bits, but nothing far larger is ever computed.
pub fn apply(
    operator: Operator,
    mut pop: impl FnMut() -> BigInt,
    max_bits: u64,
) -> Result<BigInt, Refusal> {
    let right = pop();
    match operator {
        Operator::Negate => Ok(-right),
        Operator::Factorial => factorial(right, max_bits),
        Operator::Power => power(pop(), right, max_bits),
        Operator::Add => Ok(pop() + right),
        Operator::Subtract => Ok(pop() - right),
        Operator::Multiply => product(pop(), right, max_bits),
        Operator::Divide | Operator::Remainder if right.is_zero() => {
            Err(Refusal::Undefined("divides by zero"))
        }
        Operator::Divide => Ok(pop().div_floor(&right)),
        Operator::Remainder => Ok(pop().mod_floor(&right)),
    }
}
