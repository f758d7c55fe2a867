//! Calculates a block, and judges its known answer.

use limbwise::BigInt;
use num_integer::Integer;

use super::block::{Answer, Basic, Block, Operation, Problem};
use super::digits::{self, Counts};

pub struct Solution {
    pub calculated: Answer,
    pub counts: Option<Counts>,
    /// Whether the known answer is right, if there is one. Answers that conflict are not.
    pub correct: Option<bool>,
}

/// Any cofactors with `d = ax + by` are right, and one alone is right if another completes it.
fn satisfies_identity(known: &[Option<BigInt>; 3], gcd: &BigInt, x: &BigInt, y: &BigInt) -> bool {
    let [d, a, b] = known;
    d.as_ref().is_none_or(|d| d == gcd)
        && match (a, b) {
            (Some(a), Some(b)) => a * x + b * y == *gcd,
            (Some(a), None) => (gcd - a * x).is_multiple_of(y),
            (None, Some(b)) => (gcd - b * y).is_multiple_of(x),
            (None, None) => true,
        }
}

/// Fails only if the digits and the library disagree.
pub fn solve(block: &Block) -> Result<Solution, Problem> {
    let x = &block.x;
    let y = || block.y.as_ref().expect("the operation requires y");
    let reduced = |n: BigInt| Answer::Number(block.m.iter().fold(n, |n, m| n.mod_floor(m)));
    let mut counts = None;
    let calculated = match block.operation {
        Operation::Basic(operation) => {
            let expected = match operation {
                Basic::Add => x + y(),
                Basic::Subtract => x - y(),
                Basic::Multiply | Basic::Karatsuba => x * y(),
            };
            let (on_paper, taken) = digits::calculate(operation, x, y(), block.radix);
            if on_paper.as_ref() != Some(&expected) {
                let message = "the digits and the library disagree, which is a bug in limbwise";
                return Err(Problem { line: block.line, message: message.into() });
            }
            counts = Some(taken);
            reduced(expected)
        }
        Operation::Reduce => reduced(x.clone()),
        Operation::Inverse => {
            let m = block.m.as_ref().expect("the operation requires m");
            x.modinv(m).map_or(Answer::NoInverse, Answer::Number)
        }
        Operation::Euclid => {
            let bezout = x.extended_gcd(y());
            Answer::Bezout([bezout.gcd, bezout.x, bezout.y].map(Some))
        }
    };
    let correct = block.known.as_ref().map(|known| match (known, &calculated) {
        (Answer::Bezout(known), Answer::Bezout([Some(gcd), ..])) => {
            satisfies_identity(known, gcd, x, y())
        }
        _ => *known == calculated,
    });
    let correct = if block.conflict.is_some() { Some(false) } else { correct };
    Ok(Solution { calculated, counts, correct })
}
