//! The contents of a file: an expression, or one number as programs and documents lay it out.

use limbwise::BigInt;

use super::fault::Fault;
use super::limit::Limit;
use super::literal::Literal;
use super::text::{self, LINE_ENDS, is_blank};
use super::{expression, syntax};

fn groups(body: &str) -> impl Iterator<Item = &str> + Clone {
    body.split(is_blank).filter(|group| !group.is_empty())
}

/// OpenSSL's form: bytes in hexadecimal, with a colon after all but the last.
fn colon_separated(body: &str) -> Result<Literal<'_>, Fault<'_>> {
    let literal = Literal::plain(body, 16, |c| c == ':' || is_blank(c))?;
    match body.split(':').map(text::trim).find(|byte| byte.len() != 2 || byte.contains('_')) {
        Some(byte) => Err(Fault::new(byte, "the byte", "does not have two hexadecimal digits")),
        None => Ok(literal),
    }
}

/// bc's form: a backslash ends every line but the last.
fn continued(body: &str, radix: u32) -> Result<Literal<'_>, Fault<'_>> {
    let literal = Literal::new(body, radix, |c| c == '\\' || is_blank(c))?;
    let mut lines = text::lines(body).map(text::trim).filter(|line| !line.is_empty()).peekable();
    while let Some(line) = lines.next() {
        match (line.find('\\').map(|index| &line[index..]), lines.peek()) {
            (Some("\\"), Some(_)) | (None, None) => {}
            (Some(stray), _) => return Err(Fault::character(stray, "is not before a next line")),
            (None, Some(next)) => {
                return Err(Fault::character(next, "starts a second number; only one is taken"));
            }
        }
    }
    Ok(literal)
}

/// The layout of RFCs: eight digits to a group, and several groups to a line.
fn in_groups_of_eight(body: &str) -> bool {
    body.split(LINE_ENDS).any(|line| groups(line).nth(1).is_some())
        && groups(body).enumerate().all(|(i, group)| group.len() == 8 || i == 0 && group.len() < 8)
}

/// Whether some group can only be an RFC's. A fault is then the damage, and not the first letter.
fn has_hexadecimal_word(body: &str) -> bool {
    let is_word = |group: &&str| group.len() == 8 && group.bytes().all(|c| c.is_ascii_hexdigit());
    groups(body).filter(is_word).any(|word| Literal::new(word, 10, |_| false).is_err())
}

/// Nobody groups or wraps digits in ones or twos, bytes in hexadecimal apart, so that is a list.
fn refuse_list(literal: Literal<'_>) -> Result<Literal<'_>, Fault<'_>> {
    let all = groups(literal.digits());
    let Some(second) = all.clone().nth(1) else { return Ok(literal) };
    let short = |group: &str| group.len() < 3 && (group.len(), literal.radix()) != (2, 16);
    let mut inner = all.clone().zip(all.clone().skip(1)).skip(1).map(|(group, _)| group);
    if inner.any(short) || all.clone().all(short) {
        let complaint = "may start a second number, as the groups are so short; only one is taken";
        return Err(Fault::character(second, complaint));
    }
    Ok(literal)
}

/// Wrapped lines and groups of digits, in a radix that only a prefix or the layout can give.
fn grouped_in_unstated_radix(body: &str) -> Result<Literal<'_>, Fault<'_>> {
    let fault = match Literal::new(body, 10, is_blank) {
        Ok(literal) if literal.radix() == 10 && in_groups_of_eight(body) => {
            let complaint = "may be decimal or, as in an RFC, hexadecimal; give --input-radix";
            return Err(Fault::new(body, "the groups of eight", complaint));
        }
        Ok(literal) => return refuse_list(literal),
        Err(fault) => fault,
    };
    match Literal::plain(body, 16, is_blank) {
        Ok(literal) if in_groups_of_eight(body) => Ok(literal),
        Ok(_) => Err(fault.advising("for hexadecimal, write 0x first or give --input-radix 16")),
        Err(damage) if has_hexadecimal_word(body) => Err(damage),
        Err(_) => Err(fault),
    }
}

/// `radix` is the one that the user asked for, if any.
pub fn evaluate(contents: &str, radix: Option<u32>, limit: Limit) -> Result<BigInt, Fault<'_>> {
    let (negative, body) = text::split_sign(text::trim(contents));
    let body = text::trim(body);
    let from_rfc = || radix.is_none() && has_hexadecimal_word(body);
    let literal = if body.contains(syntax::is_symbol) && !from_rfc() {
        return expression::evaluate(contents, radix.unwrap_or(10), limit);
    } else if body.contains(':') {
        colon_separated(body)?
    } else if body.contains('\\') {
        continued(body, radix.unwrap_or(10))?
    } else if let Some(radix) = radix {
        refuse_list(Literal::new(body, radix, is_blank)?)?
    } else {
        grouped_in_unstated_radix(body)?
    };
    let magnitude = BigInt::from(literal.value_within(limit)?);
    Ok(if negative { -magnitude } else { magnitude })
}
