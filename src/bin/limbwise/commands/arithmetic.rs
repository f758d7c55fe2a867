//! The commands on plain integers.

use num_integer::Integer;
use num_traits::Zero;

use super::Calculator;
use crate::progress;
use crate::status::{Failure, Outcome};

impl Calculator {
    pub fn eval(mut self, expression: &str) -> Outcome {
        self.style.number(self.operands.number("EXPR", expression)?)
    }

    pub fn divmod(mut self, a: &str, b: &str) -> Outcome {
        let (a, b) = (self.operands.number("A", a)?, self.operands.number("B", b)?);
        if b.is_zero() {
            return Err(Failure::bad_input("the divisor B is zero"));
        }
        let (quotient, remainder) = a.div_mod_floor(&b);
        self.style.numbers([("q", &quotient), ("r", &remainder)])
    }

    pub fn gcd(mut self, a: &str, b: &str) -> Outcome {
        let (a, b) = (self.operands.number("A", a)?, self.operands.number("B", b)?);
        self.style.number(progress::during("finding the gcd", || a.gcd(&b)))
    }

    pub fn egcd(mut self, a: &str, b: &str) -> Outcome {
        let (a, b) = (self.operands.number("A", a)?, self.operands.number("B", b)?);
        let bezout = progress::during("finding the gcd", || a.extended_gcd(&b));
        self.style.numbers([("d", &bezout.gcd), ("x", &bezout.x), ("y", &bezout.y)])
    }
}
