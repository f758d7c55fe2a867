//! The value of an expression, under a limit on size.

use std::f64::consts::{E, TAU};

use limbwise::limited::Limited;
use limbwise::{BigInt, math};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

use super::fault::Fault;
use super::limit::Limit;
use super::syntax::{self, Operator, Step};

enum Refusal {
    TooLarge,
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

fn factorial(n: BigInt, max_bits: u64) -> Result<BigInt, Refusal> {
    if n.is_negative() {
        return Err(Refusal::Undefined("follows a negative number, which has no factorial"));
    }
    // Stirling's formula is a lower bound; the bit taken off covers rounding.
    let least_bits = |n: f64| n * (n / E).log2() + (TAU * n).log2() / 2.0 - 1.0;
    let n = n.to_u64().filter(|&n| n == 0 || least_bits(n as f64) <= max_bits as f64);
    n.map(|n| math::factorial(n).into()).ok_or(Refusal::TooLarge)
}

/// The result may pass `max_bits` by a few bits, but nothing far larger is ever computed.
fn apply(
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
        Operator::Multiply => match pop() {
            left if (left.bits() + right.bits()).saturating_sub(1) > max_bits => {
                Err(Refusal::TooLarge)
            }
            left => Ok(left * right),
        },
        Operator::Divide | Operator::Remainder if right.is_zero() => {
            Err(Refusal::Undefined("divides by zero"))
        }
        Operator::Divide => Ok(pop().div_floor(&right)),
        Operator::Remainder => Ok(pop().mod_floor(&right)),
    }
}

/// The numbers that wait for an operator.
#[derive(Default)]
struct Stack {
    values: Vec<BigInt>,
    bits: u64,
}

impl Stack {
    fn push(&mut self, value: BigInt) {
        self.bits += value.bits();
        self.values.push(value);
    }

    fn pop(&mut self) -> BigInt {
        let value = self.values.pop().expect("the parser supplies every operand");
        self.bits -= value.bits();
        value
    }
}

/// A difference keeps the storage of its operands, however small it is. The limit on held bits
/// bounds memory only if that is given back.
fn compact(value: BigInt, operand_bits: u64) -> BigInt {
    if value.bits() < operand_bits / 4 { value.clone() } else { value }
}

pub fn evaluate(text: &str, radix: u32, limit: Limit) -> Result<BigInt, Fault<'_>> {
    // A typing error is reported before any long calculation starts.
    syntax::parse(text, radix, |_| Ok(()))?;
    let mut stack = Stack::default();
    syntax::parse(text, radix, |step| {
        let (value, place) = match step {
            Step::Push(literal) => (literal.value_within(limit)?.into(), literal.digits()),
            Step::Apply(operator, place) => {
                let bits_before = stack.bits;
                match apply(operator, || stack.pop(), limit.bits()) {
                    Ok(value) if value.bits() <= limit.bits() => {
                        (compact(value, bits_before - stack.bits), place)
                    }
                    Ok(_) | Err(Refusal::TooLarge) => {
                        let passed = limit.passed(limit.bits(), "bits");
                        return Err(Fault::character(place, format!("would give {passed}")));
                    }
                    Err(Refusal::Undefined(why)) => return Err(Fault::character(place, why)),
                }
            }
        };
        stack.push(value);
        if stack.bits > limit.held_bits() {
            let passed = limit.passed(limit.held_bits(), "bits");
            return Err(Fault::new(place, "the numbers held", format!("come to {passed}")));
        }
        Ok(())
    })?;
    Ok(stack.pop())
}
