//! Properties of the parser and of the arithmetic on digits.

use limbwise::BigInt;
use proptest::prelude::*;

use super::block::{Basic, Operation};
use super::digits::{Counts, calculate};
use super::{Answer, Block, parse};

/// Digits that are mostly 0 or the largest, so that carries and borrows run far.
fn number(radix: u32) -> impl Strategy<Value = BigInt> {
    let digit = prop_oneof![Just(0), Just(radix - 1), 0..radix];
    (prop::collection::vec(digit, 0..40), prop::sample::select(&[1, -1][..])).prop_map(
        move |(digits, sign)| digits.iter().fold(BigInt::ZERO, |n, digit| n * radix + digit) * sign,
    )
}

fn block() -> impl Strategy<Value = Block> {
    let numbers = |radix| (Just(radix), [(); 4].map(|()| number(radix)));
    let operation = prop::sample::select(&Operation::ALL[..]);
    ((2..=36u32).prop_flat_map(numbers), operation, any::<[bool; 2]>()).prop_map(
        |((radix, [x, y, m, answer]), operation, [modular, answered])| {
            let m = &m * &m + 1;
            let (y, m, known) = match operation {
                Operation::Basic(_) => (Some(y), modular.then_some(m), Answer::Number(answer)),
                Operation::Reduce => (None, Some(m), Answer::Number(answer)),
                Operation::Inverse => (None, Some(m), Answer::NoInverse),
                Operation::Euclid => (Some(y), None, Answer::Bezout([None, Some(answer), None])),
            };
            Block {
                line: 0,
                radix,
                operation,
                x,
                y,
                m,
                known: answered.then_some(known),
                conflict: None,
            }
        },
    )
}

fn lines(block: &Block, gap: &str, answer_mark: &str) -> Vec<String> {
    let field = |tag: &str, n: &BigInt| format!("[{tag}]{gap}{}", n.to_str_radix(block.radix));
    let answer = block.known.as_ref().map(|known| match known {
        Answer::Number(n) => field("answer", n),
        Answer::NoInverse => "[answer] ERROR".into(),
        Answer::Bezout([_, a, _]) => field("answ-a", a.as_ref().unwrap()),
    });
    let lines = [
        Some(format!("[radix]{gap}{}", block.radix)),
        Some(format!("[{}]", block.operation.name())),
        Some(field("x", &block.x)),
        block.y.as_ref().map(|y| field("y", y)),
        block.m.as_ref().map(|m| field("m", m)),
        answer.map(|line| format!("{answer_mark}{line}")),
    ];
    lines.into_iter().flatten().collect()
}

/// The good blocks without their line numbers, and the lines of the bad ones.
fn parsed(worksheet: &str) -> (Vec<Block>, Vec<usize>) {
    let (mut good, mut bad) = (Vec::new(), Vec::new());
    parse(worksheet, |block| match block {
        Ok(block) => good.push(Block { line: 0, ..block }),
        Err(problem) => bad.push(problem.line),
    });
    (good, bad)
}

proptest! {
    #[test]
    fn blocks_read_back_in_any_layout(
        blocks in prop::collection::vec(block(), 1..6),
        gap in "[ \t]{0,3}",
        answer_mark in "|#|# ",
        line_end in "[ \t]?(\n|\r|\r\n|\n\n|\n# [a-z]*\n|\n\\[count-add\\] 7\n)",
        capitals: bool,
    ) {
        let lines: Vec<_> = blocks.iter().flat_map(|b| lines(b, &gap, &answer_mark)).collect();
        let text = format!("# [answer]: the result\n{}", lines.join(&line_end));
        let text = if capitals { text.to_uppercase() } else { text };
        prop_assert_eq!(parsed(&text), (blocks, vec![]));
    }

    #[test]
    fn a_bad_value_spoils_only_its_block(
        mut blocks in prop::collection::vec(block(), 1..6),
        place: prop::sample::Index,
    ) {
        let owned = |(index, block)| lines(block, " ", "# ").into_iter().map(move |l| (index, l));
        let (owners, mut lines): (Vec<_>, Vec<_>) = blocks.iter().enumerate().flat_map(owned).unzip();
        let spoiled = place.index(lines.len());
        lines[spoiled] += "?";
        blocks.remove(owners[spoiled]);
        prop_assert_eq!(parsed(&lines.join("\n")), (blocks, vec![spoiled + 1]));
    }

    #[test]
    fn digits_agree_with_the_library(
        (radix, x, y) in (2..=36u32).prop_flat_map(|r| (Just(r), number(r), number(r))),
    ) {
        for (operation, expected) in [
            (Basic::Add, &x + &y),
            (Basic::Subtract, &x - &y),
            (Basic::Multiply, &x * &y),
            (Basic::Karatsuba, &x * &y),
        ] {
            prop_assert_eq!(calculate(operation, &x, &y, radix).0, Some(expected));
        }
    }
}

#[test]
fn doubling_the_digits_triples_karatsuba_and_quadruples_the_schoolbook() {
    for k in 0..9 {
        let x = BigInt::from(7).pow(1 << k) - 2;
        assert_eq!(calculate(Basic::Karatsuba, &x, &x, 7).1.multiplications, 3u64.pow(k));
        assert_eq!(calculate(Basic::Multiply, &x, &x, 7).1.multiplications, 4u64.pow(k));
    }
}

#[test]
fn counts_are_those_of_working_on_paper() {
    for (operation, x, y, [additions, subtractions, multiplications]) in [
        (Basic::Add, 123, 456, [3, 0, 0]),
        (Basic::Add, 123, 4, [1, 0, 0]),
        (Basic::Add, 1, 999, [3, 0, 0]),
        (Basic::Add, 456, -123, [0, 3, 0]),
        (Basic::Subtract, 1000, 1, [0, 4, 0]),
        (Basic::Subtract, -12, 34, [2, 0, 0]),
        // Rows 48 and 36 take a carry each; 4 + 6, and its carry into 3, join them.
        (Basic::Multiply, 12, 34, [4, 0, 4]),
        // 2 - 1, 4 - 3 and 11 - 1; 8 + 3, and the two digits of 10 into 38.
        (Basic::Karatsuba, 12, 34, [3, 3, 3]),
    ] {
        let counts = calculate(operation, &x.into(), &y.into(), 10).1;
        assert_eq!(counts, Counts { additions, subtractions, multiplications }, "{x} {y}");
    }
}
