//! The commands that factor.

use std::io::{self, Write};
use std::iter::repeat_n;

use limbwise::primes::{self, Effort, FactorError, Factorisation};
use limbwise::{BigInt, BigUint};

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::Calculator;
use crate::arguments::Search;
use crate::operands::not_negative;
use crate::operands::positive;
use crate::output::{self, Digits};
use crate::progress;
use crate::status::{Failure, Outcome, Status};

/// Factors as they are printed, each with how often it divides.
struct Powers(Vec<(String, u64)>);

impl Powers {
    fn new(powers: &[(BigUint, u64)], radix: u32) -> Powers {
        Powers(powers.iter().map(|(base, count)| (base.to_str_radix(radix), *count)).collect())
    }

    fn repeated(&self) -> impl Iterator<Item = &String> {
        self.0.iter().flat_map(|(base, count)| repeat_n(base, *count as usize))
    }
}

impl Serialize for Powers {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.repeated())
    }
}

struct Factors<'a> {
    n: Digits<'a>,
    primes: Powers,
    unfactored: Powers,
}

impl Factors<'_> {
    fn write_text(&self, out: &mut dyn Write) -> io::Result<()> {
        write!(out, "{}:", self.n)?;
        self.primes.repeated().try_for_each(|prime| write!(out, " {prime}"))?;
        self.unfactored.repeated().try_for_each(|composite| write!(out, " [{composite}]"))?;
        writeln!(out)
    }
}

impl Serialize for Factors<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_map(None)?;
        object.serialize_entry("n", &self.n)?;
        object.serialize_entry("primes", &self.primes)?;
        object.serialize_entry("unfactored", &self.unfactored)?;
        object.end()
    }
}

fn search_factors(n: &BigUint, search: &Search) -> Result<Factorisation, FactorError> {
    let effort = search.effort.map_or_else(Effort::default, Effort::digits);
    progress::during("factoring", || primes::factor(n, effort))
}

fn gave_up(name: &str) -> Failure {
    let message = format!("{name} is not fully factored; a larger --effort searches further");
    Failure { status: Status::GaveUp, message }
}

impl Calculator {
    fn number_to_factor(&mut self, name: &str, text: &str) -> Result<BigInt, Failure> {
        let n = BigInt::from(not_negative(name, self.operands.number(name, text)?)?);
        self.operands.require_modulus_size(name, n.bits())?;
        Ok(n)
    }

    /// A bad number is reported, and the others are still factored.
    pub fn factor(mut self, numbers: &[String], search: &Search) -> Outcome {
        let (radix, json) = (self.style.radix, self.style.json);
        let (mut bad_input, mut status) = (None, Status::Success);
        for (index, text) in numbers.iter().enumerate() {
            let name = if numbers.len() == 1 { "N".into() } else { format!("N{}", index + 1) };
            let n = match self.number_to_factor(&name, text) {
                Ok(n) => n,
                Err(failure) => {
                    bad_input = Some(failure.report());
                    continue;
                }
            };
            let found = search_factors(n.magnitude(), search);
            let (primes, unfactored): (&[_], &[_]) = match &found {
                Ok(complete) => (complete.prime_powers(), &[]),
                Err(FactorError::Incomplete { primes, composites }) => (primes, composites),
                Err(FactorError::Zero) => (&[], &[]),
                Err(error) => return Err(Failure::bad_input(format!("{name}: {error}"))),
            };
            let line = Factors {
                n: Digits(&n, radix),
                primes: Powers::new(primes, radix),
                unfactored: Powers::new(unfactored, radix),
            };
            let still_read = output::print(|out| {
                if json { output::json_line(out, &line) } else { line.write_text(out) }
            })?;
            if !still_read {
                break;
            }
            if !unfactored.is_empty() {
                status = gave_up(&name).report();
            }
        }
        Ok(bad_input.unwrap_or(status))
    }

    pub fn phi(mut self, n: &str, search: &Search) -> Outcome {
        let n = positive("N", self.operands.number("N", n)?)?;
        self.operands.require_modulus_size("N", n.bits())?;
        self.style.number(search_factors(&n, search).map_err(|_| gave_up("N"))?.phi())
    }
}
