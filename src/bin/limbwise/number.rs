//! Numbers given as arguments.

use limbwise::BigInt;

/// Parses a decimal integer, or says what is wrong with the argument called `name`.
pub fn parse(name: &str, text: &str) -> Result<BigInt, String> {
    text.parse().map_err(|_| {
        let sign = usize::from(text.starts_with(['+', '-']));
        let mut characters = text.chars().enumerate().skip(sign);
        match characters.find(|&(index, c)| !(c.is_ascii_digit() || (c == '_' && index > sign))) {
            Some((index, c)) => {
                format!("{name}: {c:?} at position {} is not a decimal digit", index + 1)
            }
            None => format!("{name} has no digits"),
        }
    })
}
