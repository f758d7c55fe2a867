//! Whether digits with blanks among them are one number or a list.

use super::fault::Fault;
use super::literal::Literal;
use super::syntax;
use super::text::{LINE_ENDS, is_blank};

/// A line this long is taken for a wrapped one. Numbers of 128 bits have up to 39 digits.
const WRAPPED_WIDTH: usize = 40;

const BOTH_READINGS: &str = "for a list, run factor, is-prime, next-prime or phi with no N and the \
list on standard input; for one number, remove the blanks or end each line but the last with \\";

pub fn groups(body: &str) -> impl Iterator<Item = &str> + Clone {
    body.split(is_blank).filter(|group| !group.is_empty())
}

pub fn has_several_to_a_line(body: &str) -> bool {
    body.split(LINE_ENDS).any(|line| groups(line).nth(1).is_some())
}

/// Why the two or more groups of `literal` look like a list, if they do.
fn sign_of_a_list(literal: Literal, prefixed: bool) -> Option<&'static str> {
    let widths = groups(literal.digits()).map(str::len);
    let (first, last, count) =
        (widths.clone().next()?, widths.clone().last()?, widths.clone().count());
    let mut inner = widths.clone().take(count - 1).skip(1);
    // Nobody groups or wraps digits in ones or twos, bytes in hexadecimal apart.
    let short = |width: usize| width < 3 && (width, literal.radix()) != (2, 16);
    if inner.clone().any(short) || widths.clone().all(short) {
        return Some("the groups are so short");
    }
    // In a list, each number would have the prefix.
    if prefixed {
        return None;
    }
    let width = widths.max()?;
    let (why, one_number) = if has_several_to_a_line(literal.digits()) {
        // Groups are counted from one end. Only thousands show that with a single full group.
        let ends_fit = match (first == width, last == width) {
            (true, true) => true,
            (true, false) => count > 2,
            (false, true) => count > 2 || width == 3,
            (false, false) => false,
        };
        ("the groups are uneven", ends_fit)
    } else if width < WRAPPED_WIDTH {
        ("each line has one short number", false)
    } else {
        // A label may have shared the first line.
        ("the lines are uneven", first == width || count > 2)
    };
    (!one_number || inner.any(|inner| inner != width)).then_some(why)
}

/// `prefixed` says that `0x` or the like came before the digits.
pub fn refuse_list(literal: Literal<'_>, prefixed: bool) -> Result<Literal<'_>, Fault<'_>> {
    let second = groups(literal.digits()).nth(1);
    match second.and_then(|second| Some((second, sign_of_a_list(literal, prefixed)?))) {
        Some((second, why)) => {
            let complaint = format!("may start a second number, as {why}");
            Err(Fault::character(second, complaint).advising(BOTH_READINGS))
        }
        None => Ok(literal),
    }
}

/// Adds the advice to a `fault` in `contents`, if that is a list with prefixes, signs or operators.
pub fn advise_on_list<'a>(fault: Fault<'a>, contents: &str, radix: u32) -> Fault<'a> {
    let parses = |text| syntax::parse(text, radix, |_| Ok(())).is_ok();
    let is_more_than_digits = |group| Literal::plain(group, radix, |_| false).is_err();
    let is_list = groups(contents).skip(1).any(is_more_than_digits)
        && groups(contents).all(parses)
        && !parses(contents);
    if is_list { fault.advising(BOTH_READINGS) } else { fault }
}
