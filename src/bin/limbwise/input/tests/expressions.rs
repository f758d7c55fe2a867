use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};
use proptest::prelude::*;

use crate::input::expression::evaluate;
use crate::input::limit::Limit;

/// An expression with the fewest parentheses, and its value if it has one.
#[derive(Clone, Debug)]
struct Term {
    text: String,
    precedence: u8,
    value: Option<BigInt>,
}

const ATOM: u8 = 6;

impl Term {
    fn number(n: u128, text: String) -> Term {
        Term { text, precedence: ATOM, value: Some(n.into()) }
    }

    fn binding(&self, precedence: u8) -> String {
        if self.precedence < precedence { format!("({})", self.text) } else { self.text.clone() }
    }

    fn negated(self) -> Term {
        Term { text: format!("-{}", self.binding(3)), precedence: 3, value: self.value.map(|n| -n) }
    }

    fn factorial(self) -> Term {
        let n = self.value.as_ref().and_then(ToPrimitive::to_u32);
        let value = n.map(|n| (1..=n).map(BigInt::from).product());
        Term { text: format!("{}!", self.binding(ATOM)), precedence: 5, value }
    }

    fn joined(self, operator: char, space: &str, right: Term) -> Term {
        let (precedence, left_binds, right_binds) = match operator {
            '+' | '-' => (1, 1, 2),
            '^' => (4, 5, 3),
            _ => (2, 2, 3),
        };
        let (x, y) = (self.binding(left_binds), right.binding(right_binds));
        let value = self.value.zip(right.value).and_then(|(x, y)| match operator {
            '+' => Some(x + y),
            '-' => Some(x - y),
            '*' => Some(x * y),
            '^' => Some(x.pow(y.to_u32()?)),
            _ if y.is_zero() => None,
            '/' => Some(x.div_floor(&y)),
            _ => Some(x.mod_floor(&y)),
        });
        Term { text: format!("{x}{space}{operator}{space}{y}"), precedence, value }
    }
}

/// Small enough to be an exponent or to have a factorial, and sometimes negative.
fn small() -> impl Strategy<Value = Term> {
    let digit = || (0..3u128).prop_map(|n| Term::number(n, n.to_string()));
    prop_oneof![
        4 => digit(),
        1 => digit().prop_map(Term::negated),
        4 => (digit(), prop::sample::select(&['+', '*', '^'][..]), digit())
            .prop_map(|(x, operator, y)| x.joined(operator, "", y)),
        2 => digit().prop_map(Term::factorial),
    ]
}

fn term() -> impl Strategy<Value = Term> {
    let leaf = prop_oneof![
        (1..100u128).prop_map(|n| Term::number(n, n.to_string())),
        any::<u128>().prop_map(|n| Term::number(n, format!("{n:#X}"))),
        small().prop_map(Term::factorial),
    ];
    leaf.prop_recursive(5, 24, 2, |inner| {
        let operator = prop::sample::select(&['+', '-', '*', '/', '%'][..]);
        prop_oneof![
            1 => inner.clone().prop_map(Term::negated),
            1 => (inner.clone(), small()).prop_map(|(x, n)| x.joined('^', "", n)),
            4 => (inner.clone(), operator, "[ \t]?", inner)
                .prop_map(|(x, operator, space, y)| x.joined(operator, &space, y)),
        ]
    })
}

fn value(text: &str, max_bits: u64) -> Result<String, String> {
    let value = evaluate(text, 10, Limit::new(max_bits));
    value.map(|n| n.to_string()).map_err(|fault| fault.describe(text))
}

proptest! {
    #[test]
    fn a_tree_printed_with_the_fewest_parentheses_keeps_its_value(term in term()) {
        prop_assert_eq!(value(&term.text, 1 << 20).ok(), term.value.map(|n| n.to_string()));
    }

    #[test]
    fn a_foreign_character_is_blamed_wherever_it_is(
        term in term(),
        place: prop::sample::Index,
        c in prop::sample::select(&[',', '.', '$', 'é', 'z'][..]),
    ) {
        let (before, after) = term.text.split_at(place.index(term.text.len() + 1));
        let message = value(&format!("{before}{c}{after}"), 1 << 20).unwrap_err();
        let expected = format!("{c:?} at position {} ", before.len() + 1);
        prop_assert!(message.starts_with(&expected), "{}", message);
    }

    #[test]
    fn the_limit_is_exact(x in 2..300u32, y in 2..300u32) {
        for text in [format!("{x}!"), format!("{x}^{y}"), format!("{x}*{y}"), format!("{x}+{y}")] {
            let result = value(&text, 1 << 20).unwrap();
            let bits = result.parse::<BigInt>().unwrap().bits();
            for text in [&text, &result] {
                prop_assert_eq!(value(text, bits), Ok(result.clone()));
                prop_assert!(value(text, bits - 1).unwrap_err().contains("--max-bits"));
            }
        }
    }
}
