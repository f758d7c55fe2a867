//! The `limbwise` command line.

mod number;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use limbwise::{BigInt, Sign, cpu};

/// Fast big-integer and modular arithmetic.
#[derive(Parser)]
#[command(version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Print BASE to the power EXP, modulo MOD
    Modpow {
        /// A decimal integer
        #[arg(allow_hyphen_values = true)]
        base: String,
        /// A decimal integer, zero or more
        #[arg(value_name = "EXP", allow_hyphen_values = true)]
        exponent: String,
        /// A decimal integer, one or more
        #[arg(value_name = "MOD", allow_hyphen_values = true)]
        modulus: String,
    },
    /// Print the CPU features found and the backend in use
    Cpu,
}

const BAD_INPUT: u8 = 2;

fn modpow(base: &str, exponent: &str, modulus: &str) -> Result<BigInt, String> {
    let base = number::parse("BASE", base)?;
    let exponent = number::parse("EXP", exponent)?;
    let modulus = number::parse("MOD", modulus)?;
    match (exponent.sign(), modulus.sign()) {
        (_, Sign::NoSign) => Err("the modulus is zero; it must be 1 or more".into()),
        (_, Sign::Minus) => Err("the modulus is negative; it must be 1 or more".into()),
        (Sign::Minus, _) => Err("the exponent is negative; it must be 0 or more".into()),
        _ => Ok(base.modpow(&exponent, &modulus)),
    }
}

fn list(names: impl Iterator<Item = &'static str>) -> String {
    let names: Vec<_> = names.collect();
    if names.is_empty() { "none".into() } else { names.join(" ") }
}

fn describe_cpu() -> String {
    let (features, supported) = (list(cpu::features()), list(cpu::supported_backends()));
    format!("features: {features}\nsupported backends: {supported}\nbackend: {}", cpu::backend())
}

/// `eprintln!` would panic if standard error were closed.
fn tell(message: &str) {
    let _ = writeln!(io::stderr(), "limbwise: {message}");
}

fn warn_of_ignored_backend() {
    let Some(name) = std::env::var_os("LIMBWISE_BACKEND") else { return };
    if !name.is_empty() && !name.eq_ignore_ascii_case(cpu::backend()) {
        let supported = list(cpu::supported_backends());
        tell(&format!("ignoring LIMBWISE_BACKEND={}: this CPU runs {supported}", name.display()));
    }
}

fn main() -> ExitCode {
    let command = Arguments::parse().command;
    warn_of_ignored_backend();
    let result = match command {
        Command::Modpow { base, exponent, modulus } => {
            modpow(&base, &exponent, &modulus).map(|x| x.to_string())
        }
        Command::Cpu => Ok(describe_cpu()),
    };
    let written = result.and_then(|text| match writeln!(io::stdout(), "{text}") {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("cannot write the result: {error}"))
        }
        _ => Ok(()),
    });
    match written {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            tell(&message);
            ExitCode::from(BAD_INPUT)
        }
    }
}
