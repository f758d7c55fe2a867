//! The value of an expression, under a limit on size.

use limbwise::BigInt;

use super::fault::Fault;
use super::limit::Limit;
use super::literal;
use super::operation::{self, Refusal};
use super::syntax::{self, Step};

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

/// The value of a step, or the complaint against it.
fn within(result: Result<BigInt, Refusal>, limit: Limit) -> Result<BigInt, String> {
    match result {
        Ok(value) if value.bits() <= limit.bits() => Ok(value),
        Ok(_) | Err(Refusal::TooLarge) => {
            Err(format!("would give {}", limit.passed(limit.bits(), "bits")))
        }
        Err(Refusal::Works(bits)) => Err(format!("would work on {}", limit.passed(bits, "bits"))),
        Err(Refusal::Undefined(why)) => Err(why.into()),
    }
}

pub fn evaluate(text: &str, radix: u32, limit: Limit) -> Result<BigInt, Fault<'_>> {
    // Nearly every entry of a long list is a plain word.
    if let Some(word) = literal::word(text, radix).map(BigInt::from)
        && word.bits() <= limit.bits()
    {
        return Ok(word);
    }
    // A typing error is reported before any long calculation starts.
    syntax::parse(text, radix, |_| Ok(()))?;
    let mut stack = Stack::default();
    syntax::parse(text, radix, |step| {
        let bits_before = stack.bits;
        let (value, place) = match step {
            Step::Push(literal) => (literal.value_within(limit)?.into(), literal.digits()),
            Step::PushScientific(number) => (number.value_within(limit)?.into(), number.text()),
            Step::Apply(operator, place) => {
                let result = operation::apply(operator, || stack.pop(), limit.bits());
                (within(result, limit).map_err(|why| Fault::character(place, why))?, place)
            }
            Step::Call(function, count, place) => {
                let mut arguments: Vec<_> = (0..count).map(|_| stack.pop()).collect();
                arguments.reverse();
                let result = within((function.apply)(&arguments, limit), limit);
                (result.map_err(|why| Fault::new(place, function.name(), why))?, place)
            }
        };
        let value = compact(value, bits_before - stack.bits);
        stack.push(value);
        if stack.bits > limit.held_bits() {
            let passed = limit.passed(limit.held_bits(), "bits");
            return Err(Fault::new(place, "the numbers held", format!("come to {passed}")));
        }
        Ok(())
    })?;
    Ok(stack.pop())
}
