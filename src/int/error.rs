//! The errors of parsing and conversion. Programs print and match their text, so it is
//! `num-bigint`'s.

use core::error::Error;
use core::fmt;

/// Text that is not an integer in the given radix.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseBigIntError {
    pub(super) kind: ParseFault,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ParseFault {
    Empty,
    InvalidDigit,
}

impl ParseFault {
    fn message(self) -> &'static str {
        match self {
            ParseFault::Empty => "cannot parse integer from empty string",
            ParseFault::InvalidDigit => "invalid digit found in string",
        }
    }
}

/// A value that the target type cannot hold. `T` is the value if the conversion consumed it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TryFromBigIntError<T> {
    pub(super) original: T,
}

const OUT_OF_RANGE: &str = "out of range conversion regarding big integer attempted";

impl<T> TryFromBigIntError<T> {
    /// Gives back the value that did not fit.
    pub fn into_original(self) -> T {
        self.original
    }
}

impl fmt::Display for ParseBigIntError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.kind.message())
    }
}

impl<T> fmt::Display for TryFromBigIntError<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(OUT_OF_RANGE)
    }
}

impl Error for ParseBigIntError {
    fn description(&self) -> &str {
        self.kind.message()
    }
}

impl<T: fmt::Debug> Error for TryFromBigIntError<T> {
    fn description(&self) -> &str {
        OUT_OF_RANGE
    }
}
