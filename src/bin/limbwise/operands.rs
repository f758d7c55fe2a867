//! Turns arguments into numbers: expressions, `@FILE` and `-`.

use std::fmt::Display;
use std::path::Path;

use limbwise::{BigInt, BigUint, Sign};

use crate::files::{self, Source};
use crate::input::limit::Limit;
use crate::input::text::{self, MINUS};
use crate::input::{expression, pasted};
use crate::status::{Failure, tell};

pub struct Operands {
    limit: Limit,
    radix: Option<u32>,
    stdin_taken: bool,
}

fn require_digits(name: &str, text: &str) -> Result<(), Failure> {
    match text::split_sign(text::trim(text)) {
        (_, "") => Err(Failure::bad_input(format!("{name} has no digits"))),
        _ => Ok(()),
    }
}

/// `what` names the number in a message.
pub fn positive(what: impl Display, n: BigInt) -> Result<BigUint, Failure> {
    let wrong = match n.into_parts() {
        (Sign::Plus, magnitude) => return Ok(magnitude),
        (Sign::NoSign, _) => "zero",
        (Sign::Minus, _) => "negative",
    };
    Err(Failure::bad_input(format!("{what} is {wrong}; it must be 1 or more")))
}

pub fn not_negative(what: impl Display, n: &BigInt) -> Result<&BigUint, Failure> {
    match n.sign() {
        Sign::Minus => Err(Failure::bad_input(format!("{what} is negative; it must be 0 or more"))),
        _ => Ok(n.magnitude()),
    }
}

impl Operands {
    pub fn new(radix: Option<u32>, limit: Limit) -> Operands {
        Operands { limit, radix, stdin_taken: false }
    }

    fn read(&self, name: &str, source: Source) -> Result<BigInt, Failure> {
        let most = self.limit.file_bytes();
        let contents = files::read_text(source, most, &self.limit.passed(most, "bytes"))
            .map_err(|message| Failure::bad_input(format!("{name}: {message}")))?;
        require_digits(&format!("{name}: {source}"), &contents)?;
        let pasted = pasted::evaluate(&contents, self.radix, self.limit).map_err(|fault| {
            Failure::bad_input(format!("{name}: {source}: {}", fault.describe(&contents)))
        })?;
        if let Some(pieces) = pasted.joined {
            tell(&format!("{name}: {source}: {pieces} pieces were joined into one number"));
        }
        Ok(pasted.value)
    }

    /// The most bytes that an entry of a list may have.
    pub fn entry_bytes(&self) -> u64 {
        self.limit.file_bytes()
    }

    /// An entry of a list, which is data and so names no file. `None` is one that is too long.
    pub fn entry(&self, name: impl Display, text: Option<&str>) -> Result<BigInt, Failure> {
        let text = text.ok_or_else(|| {
            let excess = self.limit.passed(self.entry_bytes(), "bytes");
            Failure::bad_input(format!("{name} has {excess}"))
        })?;
        expression::evaluate(text, self.radix.unwrap_or(10), self.limit).map_err(|fault| {
            let (entry, fault) = (text::excerpt(text), fault.describe(text));
            Failure::bad_input(format!("{name} is \"{entry}\": {fault}"))
        })
    }

    /// `name` is the argument's, for messages.
    pub fn number(&mut self, name: &str, argument: &str) -> Result<BigInt, Failure> {
        if let Some(path) = argument.strip_prefix('@') {
            if path.is_empty() {
                return Err(Failure::bad_input(format!("{name}: no file name follows the @")));
            }
            return self.read(name, Source::File(Path::new(path)));
        }
        // In `-:M`, the hyphen arrives as a minus.
        if argument.strip_prefix(['-', MINUS]) == Some("") {
            if std::mem::replace(&mut self.stdin_taken, true) {
                let message = format!("{name}: only one number can come from standard input");
                return Err(Failure::bad_input(message));
            }
            return self.read(name, Source::Stdin);
        }
        require_digits(name, argument)?;
        expression::evaluate(argument, self.radix.unwrap_or(10), self.limit)
            .map_err(|fault| Failure::bad_input(format!("{name}: {}", fault.describe(argument))))
    }

    pub fn modulus(&mut self, name: &str, argument: &str) -> Result<BigUint, Failure> {
        positive("the modulus", self.number(name, argument)?)
    }

    /// Refuses `what` if it is too large to take powers modulo it.
    pub fn require_modulus_size(&self, what: impl Display, bits: u64) -> Result<(), Failure> {
        let most = self.limit.modulus_bits();
        if bits <= most {
            return Ok(());
        }
        let share =
            if most < self.limit.bits() { " (a 64th of --max-bits applies here)" } else { "" };
        Err(Failure::bad_input(format!("{what} has {}{share}", self.limit.passed(most, "bits"))))
    }
}
