//! The `limbwise` command line.

mod arguments;
mod commands;
mod files;
mod input;
mod interrupt;
mod operands;
mod output;
mod progress;
mod status;
mod worksheet;

use std::process::ExitCode;

fn main() -> ExitCode {
    let arguments = arguments::parse();
    commands::warn_of_ignored_backend();
    let status = commands::execute(arguments).unwrap_or_else(status::Failure::report);
    ExitCode::from(status as u8)
}
