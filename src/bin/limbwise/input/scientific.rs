//! Whole numbers written with a power of ten, such as `1e9` and `2.5E10`.

use limbwise::BigUint;
use limbwise::limited::Limited;

use super::fault::Fault;
use super::limit::Limit;
use super::literal::Literal;
use super::text;

/// `digits` times ten to the power `zeros`.
#[derive(Clone, Copy, Debug)]
pub struct Scientific<'a> {
    text: &'a str,
    /// Up to the last that is not zero, with any point. `None` for zero.
    digits: Option<Literal<'a>>,
    zeros: u64,
}

/// Splits off the decimal digits that `text` starts with.
fn split_digits(text: &str) -> (&str, &str) {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit() || c == '_');
    text.split_at(if text.starts_with('_') { 0 } else { text.len() - rest.len() })
}

fn digit_values(text: &str) -> impl Iterator<Item = i128> {
    text.chars().filter_map(|c| c.to_digit(10)).map(i128::from)
}

impl<'a> Scientific<'a> {
    /// The number of this form that `text` starts with, if any, and what follows it. It is a fault
    /// if the value is not whole.
    pub fn split(text: &'a str) -> Option<(Result<Self, Fault<'a>>, &'a str)> {
        let (_, rest) = split_digits(text);
        let (fraction, rest) = rest.strip_prefix('.').map_or(("", rest), split_digits);
        let mantissa = &text[..text.len() - rest.len()];
        let (negative, rest) = text::split_sign(rest.strip_prefix(['e', 'E'])?);
        let (exponent, rest) = split_digits(rest);
        if matches!(mantissa, "" | ".") || exponent.is_empty() {
            return None;
        }
        let text = &text[..text.len() - rest.len()];
        let significant = mantissa.trim_end_matches(['0', '_', '.']);
        let Ok(digits) = Literal::plain(significant, 10, |c| c == '.') else {
            return Some((Ok(Scientific { text, digits: None, zeros: 0 }), rest));
        };
        // No limit allows a power as large as the one that this stops at.
        let exponent = digit_values(exponent).fold(0, |n, digit| (10 * n + digit).min(1 << 62));
        let count = |digits| digit_values(digits).count() as i128;
        let shift = count(&mantissa[significant.len()..]) - count(fraction);
        let number = u64::try_from(shift + if negative { -exponent } else { exponent })
            .map(|zeros| Scientific { text, digits: Some(digits), zeros })
            .map_err(|_| Fault::new(text, "the number", "is not whole; only integers are taken"));
        Some((number, rest))
    }

    pub fn text(&self) -> &'a str {
        self.text
    }

    pub fn value_within(&self, limit: Limit) -> Result<BigUint, Fault<'a>> {
        let Some(digits) = self.digits else { return Ok(BigUint::ZERO) };
        let digits = digits.value_within(limit)?;
        let power = BigUint::from(10u8).pow_within(self.zeros, limit.bits() - digits.bits() + 1);
        let value = power.ok().map(|power| power * digits);
        value.filter(|value| value.bits() <= limit.bits()).ok_or_else(|| {
            let complaint = format!("has {}", limit.passed(limit.bits(), "bits"));
            Fault::new(self.text, "the number", complaint)
        })
    }
}
