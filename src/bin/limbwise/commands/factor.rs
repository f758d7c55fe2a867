//! The commands that factor.

use std::io::{self, Write};
use std::iter::repeat_n;

use limbwise::primes::{self, Effort, FactorError, Factorisation};
use limbwise::{BigInt, BigUint};
use num_traits::ToPrimitive;
use serde::ser::{Serialize, SerializeMap, Serializer};

use super::Calculator;
use super::each::{Answers, Name, is_quick};
use crate::arguments::Search;
use crate::interrupt;
use crate::operands::{not_negative, positive};
use crate::output::{self, Digits, Style};
use crate::status::{Failure, Outcome, Status, tell};

/// Factors, each with how often it divides.
type Powers<'a> = &'a [(BigUint, u64)];

#[derive(Clone, Copy)]
struct Format {
    style: Style,
    exponents: bool,
}

impl Format {
    /// A factor as it is printed, and how many times.
    fn spell(self, (base, count): &(BigUint, u64)) -> (String, usize) {
        let digits = base.to_str_radix(self.style.radix);
        match self.exponents && *count > 1 {
            true => (digits + "^" + &BigUint::from(*count).to_str_radix(self.style.radix), 1),
            false => (digits, *count as usize),
        }
    }

    fn write(
        self,
        out: &mut impl Write,
        n: &BigUint,
        primes: Powers,
        left: Powers,
    ) -> io::Result<()> {
        if self.style.json {
            return output::json_line(out, &Json { format: self, n, primes, left });
        }
        let radix = self.style.radix;
        output::write_digits(out, n, radix)?;
        out.write_all(b":")?;
        for power @ (prime, count) in primes {
            // A word is converted again for less than its text costs to keep.
            if prime.to_u64().is_some() && (*count == 1 || !self.exponents) {
                for _ in 0..*count {
                    out.write_all(b" ")?;
                    output::write_digits(out, prime, radix)?;
                }
            } else {
                let (text, times) = self.spell(power);
                (0..times).try_for_each(|_| write!(out, " {text}"))?;
            }
        }
        for (text, times) in left.iter().map(|power| self.spell(power)) {
            (0..times).try_for_each(|_| write!(out, " [{text}]"))?;
        }
        out.write_all(b"\n")
    }
}

struct Json<'a> {
    format: Format,
    n: &'a BigUint,
    primes: Powers<'a>,
    left: Powers<'a>,
}

struct JsonList<'a>(Format, Powers<'a>);

impl Serialize for JsonList<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let spelled = self.1.iter().map(|power| self.0.spell(power));
        serializer.collect_seq(spelled.flat_map(|(text, times)| repeat_n(text, times)))
    }
}

impl Serialize for Json<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_map(None)?;
        object.serialize_entry("n", &self.n.to_str_radix(self.format.style.radix))?;
        object.serialize_entry("primes", &JsonList(self.format, self.primes))?;
        object.serialize_entry("unfactored", &JsonList(self.format, self.left))?;
        object.end()
    }
}

fn gave_up(name: Name) -> Failure {
    let message = format!("{name} is not fully factored; a larger --effort searches further");
    Failure { status: Status::GaveUp, message }
}

/// Factors `n`. If that may take long, an interrupt passes the line so far to `deliver`.
fn search_factors(
    answers: &mut Answers,
    n: &BigInt,
    search: &Search,
    format: Format,
    deliver: impl Fn(&mut dyn Write, &[u8]) + Copy + Send + 'static,
) -> io::Result<Result<Factorisation, FactorError>> {
    let (whole, effort) =
        (n.magnitude(), search.effort.map_or_else(Effort::default, Effort::digits));
    if is_quick(n) {
        return Ok(primes::factor(whole, effort));
    }
    let watch = |primes: Powers, left: Powers| {
        let (whole, primes, left) = (whole.clone(), primes.to_vec(), left.to_vec());
        interrupt::prepare(move |out| {
            let mut line = Vec::new();
            format.write(&mut line, &whole, &primes, &left).expect("a vector takes any bytes");
            deliver(out, &line);
        });
    };
    answers.work("factoring", n, || {
        watch(&[], &[(whole.clone(), 1)]);
        let found = primes::factor_watched(whole, effort, watch);
        interrupt::forget();
        found
    })
}

impl Calculator {
    pub fn factor(self, numbers: &[String], search: &Search, exponents: bool) -> Outcome {
        let format = Format { style: self.style, exponents };
        self.each(numbers, |answers: &mut Answers, name: Name, n: &BigInt| {
            not_negative(name, n)?;
            answers.operands.require_modulus_size(name, n.bits())?;
            let found = search_factors(answers, n, search, format, move |out, line| {
                let _ = out.write_all(line).and_then(|()| out.flush());
                tell(&format!("{name} is not fully factored, as the search was interrupted"));
            })?;
            let (primes, left): (Powers, Powers) = match &found {
                Ok(complete) => (complete.prime_powers(), &[]),
                Err(FactorError::Incomplete { primes, composites }) => (primes, composites),
                Err(FactorError::Zero) => (&[], &[]),
                Err(error) => return Err(Failure::bad_input(format!("{name}: {error}")).into()),
            };
            format.write(&mut answers.out, n.magnitude(), primes, left)?;
            if left.is_empty() { Ok(()) } else { Err(gave_up(name).into()) }
        })
    }

    pub fn phi(self, numbers: &[String], search: &Search) -> Outcome {
        let format = Format { style: Style { json: false, ..self.style }, exponents: true };
        self.each(numbers, |answers: &mut Answers, name: Name, n: &BigInt| {
            positive(name, n.clone())?;
            answers.operands.require_modulus_size(name, n.bits())?;
            // Factors are no totient, so they stay off standard output.
            let found = search_factors(answers, n, search, format, |_, line| {
                let line = String::from_utf8_lossy(line);
                tell(&format!("interrupted, with these factors so far: {}", line.trim_end()));
            })?;
            let phi = found.map_err(|_| gave_up(name))?.phi().into();
            Ok(answers.result(name, n, Digits(&phi, format.style.radix))?)
        })
    }
}
