//! The grammar of expressions. It is parsed without recursion, in memory that the nesting bounds.

use super::fault::Fault;
use super::literal::{Literal, not_a_digit};
use super::text::{LINE_ENDS, MINUS, is_blank};

/// How many parentheses, signs and powers may be open at once.
pub const MAX_NESTING: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Negate,
    Power,
    Factorial,
}

impl Operator {
    fn between_numbers(c: char) -> Option<Operator> {
        Some(match c {
            '+' => Operator::Add,
            '-' | MINUS => Operator::Subtract,
            '*' => Operator::Multiply,
            '/' => Operator::Divide,
            '%' => Operator::Remainder,
            '^' => Operator::Power,
            _ => return None,
        })
    }

    fn precedence(self) -> u8 {
        match self {
            Operator::Add | Operator::Subtract => 1,
            Operator::Multiply | Operator::Divide | Operator::Remainder => 2,
            Operator::Negate => 3,
            Operator::Power => 4,
            Operator::Factorial => 5,
        }
    }
}

pub fn is_symbol(c: char) -> bool {
    Operator::between_numbers(c).is_some() || matches!(c, '!' | '(' | ')')
}

/// One step of the expression in postfix order.
pub enum Step<'a> {
    Push(Literal<'a>),
    /// With the operator's place in the input.
    Apply(Operator, &'a str),
}

type Outcome<'a> = Result<(), Fault<'a>>;

struct Parser<'a, F> {
    rest: &'a str,
    radix: u32,
    /// Operators that wait for their right side, with their places. `None` is a parenthesis.
    waiting: Vec<(Option<Operator>, &'a str)>,
    nesting: usize,
    emit: F,
}

/// The other operators wait only for higher precedences, so at most two of them share a level.
fn nests(waiting: Option<Operator>) -> bool {
    matches!(waiting, None | Some(Operator::Negate | Operator::Power))
}

impl<'a, F: FnMut(Step<'a>) -> Outcome<'a>> Parser<'a, F> {
    /// Skips blanks, and takes one character. It comes with its place.
    fn next(&mut self) -> (Option<char>, &'a str) {
        let place = self.rest.trim_start_matches(is_blank);
        let mut characters = place.chars();
        let c = characters.next();
        self.rest = characters.as_str();
        (c, place)
    }

    fn wait(&mut self, operator: Option<Operator>, place: &'a str) -> Outcome<'a> {
        self.nesting += usize::from(nests(operator));
        if self.nesting > MAX_NESTING {
            return Err(Fault::character(place, format!("nests more than {MAX_NESTING} deep")));
        }
        self.waiting.push((operator, place));
        Ok(())
    }

    /// Emits the operators of at least this precedence, back to the innermost parenthesis.
    fn release(&mut self, precedence: u8) -> Outcome<'a> {
        while let Some(&(Some(operator), place)) = self.waiting.last()
            && operator.precedence() >= precedence
        {
            self.waiting.pop();
            self.nesting -= usize::from(nests(Some(operator)));
            (self.emit)(Step::Apply(operator, place))?;
        }
        Ok(())
    }

    /// Signs and opening parentheses, and then a number.
    fn operand(&mut self) -> Outcome<'a> {
        loop {
            match self.next() {
                (Some('+'), _) => {}
                (Some('-' | MINUS), place) => self.wait(Some(Operator::Negate), place)?,
                (Some('('), place) => self.wait(None, place)?,
                (Some(c), place) if !is_symbol(c) => {
                    let end = place.find(|c| is_symbol(c) || is_blank(c)).unwrap_or(place.len());
                    self.rest = &place[end..];
                    let literal = Literal::new(&place[..end], self.radix, |_| false)?;
                    return (self.emit)(Step::Push(literal));
                }
                (_, place) => return Err(Fault::character(place, "comes where a number should")),
            }
        }
    }

    /// What may follow a number, up to an operator that needs another. False at the end.
    fn operator(&mut self) -> Result<bool, Fault<'a>> {
        loop {
            let before = self.rest;
            let (Some(c), place) = self.next() else { return Ok(false) };
            let new_line = before[..before.len() - place.len()].contains(LINE_ENDS);
            let refuse = |complaint| Err(Fault::character(place, complaint));
            if new_line && self.waiting.iter().all(|(operator, _)| operator.is_some()) {
                return refuse("starts a second expression; only one is taken");
            }
            if let Some(operator) = Operator::between_numbers(c) {
                if place.starts_with("**") {
                    return refuse("is doubled; write ^ for a power");
                }
                // Powers group from the right, so one does not release another.
                self.release(operator.precedence() + u8::from(operator == Operator::Power))?;
                return self.wait(Some(operator), place).map(|()| true);
            }
            match c {
                '!' if self.rest.trim_start_matches(is_blank).starts_with('!') => {
                    return refuse("is doubled, which may mean a double factorial; write (n!)!");
                }
                '!' => (self.emit)(Step::Apply(Operator::Factorial, place))?,
                ')' => {
                    self.release(0)?;
                    if self.waiting.pop().is_none() {
                        return refuse("closes nothing");
                    }
                    self.nesting -= 1;
                }
                _ if c == '(' || c.is_digit(self.radix) => {
                    return refuse(
                        "follows a number with no operator between; group digits with _",
                    );
                }
                _ => return Err(not_a_digit(place, self.radix)),
            }
        }
    }
}

/// Passes each step of `text` to `emit`. No step lacks its operands, and one value is left.
pub fn parse<'a>(
    text: &'a str,
    radix: u32,
    emit: impl FnMut(Step<'a>) -> Outcome<'a>,
) -> Outcome<'a> {
    let rest = text.trim_end_matches(is_blank);
    let mut parser = Parser { rest, radix, waiting: Vec::new(), nesting: 0, emit };
    parser.operand()?;
    while parser.operator()? {
        parser.operand()?;
    }
    parser.release(0)?;
    match parser.waiting.pop() {
        Some((_, place)) => Err(Fault::character(place, "is never closed")),
        None => Ok(()),
    }
}
