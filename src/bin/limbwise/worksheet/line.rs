//! What one line of a worksheet is, whatever stands around it.

use limbwise::BigInt;

use super::block::{Answer, Field, Operation};
use crate::input::literal::Literal;
use crate::input::text::{self, excerpt, is_blank};

/// The values are slices of the line.
pub enum Line<'a> {
    Blank,
    Ignored,
    Radix(&'a str),
    /// The start of a block, or what is wrong with it.
    Operation(Result<Operation, String>),
    /// `# [add]` and the like, alone on a line.
    CommentedOperation,
    Field(Field, &'a str),
    CommentedAnswer(Field, &'a str),
    Stray(String),
}

/// Splits `[tag] value # remark` into the tag in lower case and the value.
fn split_tag(line: &str) -> Option<(String, &str)> {
    let (tag, rest) = line.strip_prefix('[')?.split_once(']')?;
    let value = rest.split_once('#').map_or(rest, |(value, _)| value);
    Some((text::trim(tag).to_ascii_lowercase(), text::trim(value)))
}

fn operation(tag: &str) -> Option<Operation> {
    Operation::ALL.into_iter().find(|operation| operation.name() == tag)
}

fn field(tag: &str) -> Option<Field> {
    Field::ALL.into_iter().find(|field| field.name() == tag)
}

fn comment(body: &str) -> Line<'_> {
    let Some((tag, value)) = split_tag(body) else { return Line::Ignored };
    match field(&tag) {
        // With a colon, it is a header that explains the format.
        Some(field) if field.is_answer() && !value.starts_with(':') => {
            Line::CommentedAnswer(field, value)
        }
        _ if value.is_empty() && operation(&tag).is_some() => Line::CommentedOperation,
        _ => Line::Ignored,
    }
}

pub fn classify(line: &str) -> Line<'_> {
    let line = text::trim(line);
    if line.is_empty() {
        return Line::Blank;
    }
    if let Some(body) = line.strip_prefix('#') {
        return comment(text::trim(body));
    }
    let Some((tag, value)) = split_tag(line) else {
        return Line::Stray(format!("\"{}\" starts with neither a [tag] nor #", excerpt(line)));
    };
    match (tag.as_str(), operation(&tag), field(&tag)) {
        ("radix", ..) => Line::Radix(value),
        ("count-add" | "count-mul", ..) => Line::Ignored,
        (_, _, Some(field)) => Line::Field(field, value),
        (_, Some(operation), _) if value.is_empty() => Line::Operation(Ok(operation)),
        (_, Some(_), _) => Line::Operation(Err(format!("[{tag}] must be alone on its line"))),
        _ if value.is_empty() => {
            let known = Operation::ALL.map(Operation::name).join(", ");
            Line::Operation(Err(format!("[{}] is none of the operations {known}", excerpt(&tag))))
        }
        _ => Line::Stray(format!("[{}] is not a known tag", excerpt(&tag))),
    }
}

pub fn radix(value: &str) -> Result<u32, String> {
    let radix = value.parse().ok().filter(|radix| (2..=36).contains(radix));
    radix.ok_or_else(|| format!("the radix must be 2 to 36, not \"{}\"", excerpt(value)))
}

/// `value` is a slice of `line`, in which an error gives its position.
pub fn number(line: &str, value: &str, radix: u32) -> Result<BigInt, String> {
    let (negative, digits) = text::split_sign(value);
    let literal = Literal::plain(digits, radix, |_| false).map_err(|fault| fault.describe(line))?;
    let magnitude = BigInt::from(literal.value());
    Ok(if negative { -magnitude } else { magnitude })
}

/// Nothing, or any run of dots.
pub fn means_unknown(value: &str) -> bool {
    value.chars().all(|c| matches!(c, '.' | '\u{2026}') || is_blank(c))
}

pub fn means_no_inverse(value: &str) -> bool {
    ["error", Answer::NO_INVERSE].iter().any(|phrase| {
        let words = value.split(is_blank).filter(|word| !word.is_empty());
        words.map(str::to_ascii_lowercase).eq(phrase.split(' '))
    })
}
