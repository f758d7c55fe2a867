//! The contents of a file: an expression, or one number as programs and documents lay it out.

use limbwise::BigInt;

use super::fault::Fault;
use super::layout::{self, groups};
use super::limit::Limit;
use super::literal::Literal;
use super::scientific::Scientific;
use super::text::{self, is_blank};
use super::{expression, syntax};

pub struct Pasted {
    pub value: BigInt,
    /// How many pieces were joined, if nothing marked them as one number.
    pub joined: Option<usize>,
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
    layout::has_several_to_a_line(body)
        && groups(body).enumerate().all(|(i, group)| group.len() == 8 || i == 0 && group.len() < 8)
}

/// Whether some group can only be an RFC's. A fault is then the damage, and not the first letter.
fn has_hexadecimal_word(body: &str) -> bool {
    let is_word = |group: &&str| group.len() == 8 && group.bytes().all(|c| c.is_ascii_hexdigit());
    groups(body).filter(is_word).any(|word| Literal::new(word, 10, |_| false).is_err())
}

/// `literal` is that of `body`.
fn refuse_list<'a>(body: &str, literal: Literal<'a>) -> Result<Literal<'a>, Fault<'a>> {
    match in_groups_of_eight(body) {
        true => Ok(literal),
        false => layout::refuse_list(literal, literal.digits().len() < body.len()),
    }
}

/// Wrapped lines and groups of digits, in a radix that only a prefix or the layout can give.
fn grouped_in_unstated_radix(body: &str) -> Result<Literal<'_>, Fault<'_>> {
    let fault = match Literal::new(body, 10, is_blank) {
        Ok(literal) if literal.radix() == 10 && in_groups_of_eight(body) => {
            let complaint = "may be decimal or, as in an RFC, hexadecimal; give --input-radix";
            return Err(Fault::new(body, "the groups of eight", complaint));
        }
        Ok(literal) => return refuse_list(body, literal),
        Err(fault) => fault,
    };
    match Literal::plain(body, 16, is_blank) {
        Ok(literal) if in_groups_of_eight(body) => Ok(literal),
        Ok(_) => Err(fault.advising("for hexadecimal, write 0x first or give --input-radix 16")),
        Err(damage) if has_hexadecimal_word(body) => Err(damage),
        Err(_) => Err(fault),
    }
}

fn one_number(contents: &str, radix: Option<u32>, limit: Limit) -> Result<Pasted, Fault<'_>> {
    let (negative, body) = text::split_sign(text::trim(contents));
    let body = text::trim(body);
    let from_rfc = || radix.is_none() && has_hexadecimal_word(body);
    let scientific = radix.is_none_or(|radix| radix == 10)
        && Scientific::split(body).is_some_and(|(_, rest)| rest.is_empty());
    if scientific || body.contains(syntax::is_symbol) && !from_rfc() {
        let value = expression::evaluate(contents, radix.unwrap_or(10), limit)?;
        return Ok(Pasted { value, joined: None });
    }
    let (literal, marked) = if body.contains(':') {
        (colon_separated(body)?, true)
    } else if body.contains('\\') {
        // A backslash says nothing of the blanks within a line.
        let whole = |line: &str| groups(line).filter(|&group| group != "\\").count() <= 1;
        (continued(body, radix.unwrap_or(10))?, text::lines(body).all(whole))
    } else if let Some(radix) = radix {
        (refuse_list(body, Literal::new(body, radix, is_blank)?)?, false)
    } else {
        (grouped_in_unstated_radix(body)?, false)
    };
    let magnitude = BigInt::from(literal.value_within(limit)?);
    let pieces = || groups(literal.digits()).filter(|&group| group != "\\").count();
    let joined = (!marked).then(pieces).filter(|&pieces| pieces > 1);
    Ok(Pasted { value: if negative { -magnitude } else { magnitude }, joined })
}

/// `radix` is the one that the user asked for, if any.
pub fn evaluate(contents: &str, radix: Option<u32>, limit: Limit) -> Result<Pasted, Fault<'_>> {
    one_number(contents, radix, limit)
        .map_err(|fault| layout::advise_on_list(fault, contents, radix.unwrap_or(10)))
}
