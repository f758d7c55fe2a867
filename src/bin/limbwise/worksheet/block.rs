//! One exercise.

use std::fmt;

use limbwise::BigInt;

/// The most digits that a factor may have, since the schoolbook method takes their square in steps.
pub const MAX_FACTOR_DIGITS: u64 = 20_000;

/// The operations that are also run digit by digit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Basic {
    Add,
    Subtract,
    Multiply,
    Karatsuba,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operation {
    Basic(Basic),
    Reduce,
    Inverse,
    Euclid,
}

impl Operation {
    pub const ALL: [Operation; 7] = [
        Operation::Basic(Basic::Add),
        Operation::Basic(Basic::Subtract),
        Operation::Basic(Basic::Multiply),
        Operation::Basic(Basic::Karatsuba),
        Operation::Reduce,
        Operation::Inverse,
        Operation::Euclid,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Operation::Basic(Basic::Add) => "add",
            Operation::Basic(Basic::Subtract) => "subtract",
            Operation::Basic(Basic::Multiply) => "multiply",
            Operation::Basic(Basic::Karatsuba) => "karatsuba",
            Operation::Reduce => "reduce",
            Operation::Inverse => "inverse",
            Operation::Euclid => "euclid",
        }
    }

    pub fn required(self) -> [Field; 2] {
        match self {
            Operation::Basic(_) | Operation::Euclid => [Field::X, Field::Y],
            Operation::Reduce | Operation::Inverse => [Field::X, Field::M],
        }
    }

    pub fn takes(self, field: Field) -> bool {
        match field {
            Field::X | Field::Y => self.required().contains(&field),
            Field::M | Field::Answer => self != Operation::Euclid,
            Field::AnswerD | Field::AnswerA | Field::AnswerB => self == Operation::Euclid,
        }
    }
}

/// The lines of a block that carry a value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Field {
    X,
    Y,
    M,
    Answer,
    AnswerD,
    AnswerA,
    AnswerB,
}

impl Field {
    pub const ALL: [Field; 7] = {
        use Field::*;
        [X, Y, M, Answer, AnswerD, AnswerA, AnswerB]
    };

    pub fn name(self) -> &'static str {
        ["x", "y", "m", "answer", "answ-d", "answ-a", "answ-b"][self as usize]
    }

    pub fn is_answer(self) -> bool {
        !matches!(self, Field::X | Field::Y | Field::M)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Answer {
    Number(BigInt),
    NoInverse,
    /// `d`, `a` and `b`, with `d = ax + by`. A known answer may leave some out.
    Bezout([Option<BigInt>; 3]),
}

impl Answer {
    pub const NO_INVERSE: &str = "inverse does not exist";
}

/// Two lines that give different known answers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Conflict {
    pub field: Field,
    pub lines: [usize; 2],
}

impl fmt::Display for Conflict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (name, [first, second]) = (self.field.name(), self.lines);
        write!(f, "the known [{name}] on line {first} conflicts with the one on line {second}")
    }
}

/// It has the operands that its operation requires, and any modulus is positive.
#[derive(Clone, Debug, PartialEq)]
pub struct Block {
    pub line: usize,
    pub radix: u32,
    pub operation: Operation,
    pub x: BigInt,
    pub y: Option<BigInt>,
    pub m: Option<BigInt>,
    pub known: Option<Answer>,
    /// With this there is no known answer.
    pub conflict: Option<Conflict>,
}

/// Why a block cannot be run.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub line: usize,
    pub message: String,
}
