//! The grammar of expressions. It is parsed without recursion, in memory that the nesting bounds.

use super::fault::Fault;
use super::function::Function;
use super::literal::{Literal, not_a_digit};
use super::scientific::Scientific;
use super::text::{LINE_ENDS, MINUS, is_blank};

/// How many parentheses, calls, signs and powers may be open at once.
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
            '*' | '\u{d7}' => Operator::Multiply,
            '/' | '\u{f7}' => Operator::Divide,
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
    PushScientific(Scientific<'a>),
    /// With the operator's place in the input.
    Apply(Operator, &'a str),
    /// With the number of its arguments, and its place.
    Call(&'static Function, usize, &'a str),
}

type Outcome<'a> = Result<(), Fault<'a>>;

/// What waits for the text on its right.
#[derive(Clone, Copy)]
enum Open<'a> {
    Operator(Operator),
    Parenthesis,
    /// With the number of its arguments before the current one, and the place of its name.
    Call(&'static Function, usize, &'a str),
}

impl Open<'_> {
    fn is_bracket(self) -> bool {
        !matches!(self, Open::Operator(_))
    }

    /// The other operators wait only for higher precedences, so at most two of them share a level.
    fn nests(self) -> bool {
        self.is_bracket() || matches!(self, Open::Operator(Operator::Negate | Operator::Power))
    }
}

struct Parser<'a, F> {
    rest: &'a str,
    radix: u32,
    /// With their places.
    waiting: Vec<(Open<'a>, &'a str)>,
    nesting: usize,
    emit: F,
}

/// Whether `rest`, which follows a comma, starts with a group such as `000` that no argument would be.
fn starts_with_thousands(rest: &str) -> bool {
    rest.starts_with('0') && rest.bytes().take(4).take_while(u8::is_ascii_digit).count() == 3
}

fn miscounted<'a>(function: &Function, name: &'a str, how: &str) -> Fault<'a> {
    Fault::new(name, function.name(), format!("has too {how} arguments; write {function}"))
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

    fn wait(&mut self, open: Open<'a>, place: &'a str) -> Outcome<'a> {
        self.nesting += usize::from(open.nests());
        if self.nesting > MAX_NESTING {
            return Err(Fault::character(place, format!("nests more than {MAX_NESTING} deep")));
        }
        self.waiting.push((open, place));
        Ok(())
    }

    /// Emits the operators of at least this precedence, back to the innermost parenthesis.
    fn release(&mut self, precedence: u8) -> Outcome<'a> {
        while let Some(&(open @ Open::Operator(operator), place)) = self.waiting.last()
            && operator.precedence() >= precedence
        {
            self.waiting.pop();
            self.nesting -= usize::from(open.nests());
            (self.emit)(Step::Apply(operator, place))?;
        }
        Ok(())
    }

    fn innermost_bracket(&self) -> Option<Open<'a>> {
        self.waiting.iter().rev().map(|&(open, _)| open).find(|open| open.is_bracket())
    }

    fn in_call(&self) -> bool {
        matches!(self.innermost_bracket(), Some(Open::Call(..)))
    }

    /// Signs, opening parentheses and the starts of calls, and then a number.
    fn operand(&mut self) -> Outcome<'a> {
        loop {
            match self.next() {
                (Some('+'), _) => {}
                (Some('-' | MINUS), place) => self.wait(Open::Operator(Operator::Negate), place)?,
                (Some('('), place) => self.wait(Open::Parenthesis, place)?,
                (Some(c), place) if !(is_symbol(c) || c == ',' && self.in_call()) => {
                    if let Some(number) = self.number_or_call(place)? {
                        return (self.emit)(number);
                    }
                }
                (_, place) => return Err(Fault::character(place, "comes where a number should")),
            }
        }
    }

    /// Takes the number at `place`, or opens the call there.
    fn number_or_call(&mut self, place: &'a str) -> Result<Option<Step<'a>>, Fault<'a>> {
        if self.radix == 10
            && let Some((number, rest)) = Scientific::split(place)
        {
            self.rest = rest;
            return number.map(|number| Some(Step::PushScientific(number)));
        }
        let ends = |c| is_symbol(c) || is_blank(c) || c == ',' && self.in_call();
        let (word, rest) = place.split_at(place.find(ends).unwrap_or(place.len()));
        self.rest = rest;
        let literal = Literal::new(word, self.radix, |_| false);
        // No number may stand before a parenthesis, so a name is clear in any radix.
        let after = rest.trim_start_matches(is_blank);
        let is_name = || {
            word.len() < 25
                && word.starts_with(char::is_alphabetic)
                && word.chars().all(|c| c.is_alphanumeric() || c == '_')
        };
        match (after.strip_prefix('('), Function::named(word), literal) {
            (Some(arguments), Some(function), _) => {
                self.rest = arguments;
                self.wait(Open::Call(function, 0, place), after).map(|()| None)
            }
            (_, _, Ok(literal)) => Ok(Some(Step::Push(literal))),
            (Some(_), None, _) if is_name() => {
                let complaint = format!("is none of the functions {}", Function::all_names());
                Err(Fault::new(place, format!("'{word}'"), complaint))
            }
            (_, Some(function), Err(fault)) => {
                Err(fault.advising(&format!("for the function, write {function}")))
            }
            (_, None, Err(fault)) => Err(fault),
        }
    }

    /// Ends an argument of the innermost call at a comma.
    fn next_argument(&mut self) -> Outcome<'a> {
        self.release(0)?;
        let Some((Open::Call(function, count, name), _)) = self.waiting.last_mut() else {
            unreachable!("a call is the innermost bracket")
        };
        *count += 1;
        match function.arity {
            Some(arity) if *count == arity => Err(miscounted(function, name, "many")),
            // Merging them as they come bounds what is held.
            None if *count == 2 => {
                *count = 1;
                (self.emit)(Step::Call(function, 2, name))
            }
            _ => Ok(()),
        }
    }

    fn close(&mut self, place: &'a str) -> Outcome<'a> {
        self.release(0)?;
        let (open, _) =
            self.waiting.pop().ok_or_else(|| Fault::character(place, "closes nothing"))?;
        self.nesting -= 1;
        match open {
            Open::Call(function, count, name) if function.arity.is_some_and(|n| count + 1 < n) => {
                Err(miscounted(function, name, "few"))
            }
            Open::Call(function, count, name) => (self.emit)(Step::Call(function, count + 1, name)),
            _ => Ok(()),
        }
    }

    /// What may follow a number, up to an operator that needs another. False at the end.
    fn operator(&mut self) -> Result<bool, Fault<'a>> {
        loop {
            let before = self.rest;
            let (Some(c), place) = self.next() else { return Ok(false) };
            let new_line = before[..before.len() - place.len()].contains(LINE_ENDS);
            let refuse = |complaint| Err(Fault::character(place, complaint));
            if new_line && self.innermost_bracket().is_none() {
                return refuse("starts a second expression; only one is taken");
            }
            if let Some(mut operator) = Operator::between_numbers(c) {
                if let Some(rest) = place.strip_prefix("**") {
                    (operator, self.rest) = (Operator::Power, rest);
                }
                // Powers group from the right, so one does not release another.
                self.release(operator.precedence() + u8::from(operator == Operator::Power))?;
                return self.wait(Open::Operator(operator), place).map(|()| true);
            }
            match c {
                '!' if self.rest.trim_start_matches(is_blank).starts_with('!') => {
                    return refuse("is doubled, which may mean a double factorial; write (n!)!");
                }
                '!' => (self.emit)(Step::Apply(Operator::Factorial, place))?,
                ')' => self.close(place)?,
                ',' if self.in_call() && starts_with_thousands(self.rest) => {
                    return refuse("may mark thousands or a next argument; group digits with _");
                }
                ',' if self.in_call() => return self.next_argument().map(|()| true),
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
