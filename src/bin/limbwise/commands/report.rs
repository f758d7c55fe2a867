//! The results of a worksheet's block, as text or JSON.

use std::io::{self, Write};

use limbwise::BigInt;

use crate::output::{self, Object};
use crate::worksheet::{Answer, Block, Solution};

fn spell(answer: &Answer, radix: u32) -> String {
    match answer {
        Answer::Number(n) => n.to_str_radix(radix),
        Answer::NoInverse => Answer::NO_INVERSE.into(),
        Answer::Bezout(parts) => {
            let part =
                |n: &Option<BigInt>| n.as_ref().map_or("...".into(), |n| n.to_str_radix(radix));
            parts.each_ref().map(part).join(" ")
        }
    }
}

/// The values that the block has, each with its tag and its JSON key.
fn rows(block: &Block, solution: &Solution) -> impl Iterator<Item = ([&'static str; 2], String)> {
    let number = |n: Option<&BigInt>| n.map(|n| n.to_str_radix(block.radix));
    let answer = |answer: Option<&Answer>| answer.map(|answer| spell(answer, block.radix));
    let counts = solution.counts;
    let rows = [
        (["x", "x"], number(Some(&block.x))),
        (["y", "y"], number(block.y.as_ref())),
        (["m", "m"], number(block.m.as_ref())),
        (["known result", "known"], answer(block.known.as_ref())),
        (["calculated result", "calculated"], answer(Some(&solution.calculated))),
        (["nr. additions", "additions"], counts.map(|c| c.additions.to_string())),
        (["nr. subtractions", "subtractions"], counts.map(|c| c.subtractions.to_string())),
        (["nr. multiplications", "multiplications"], counts.map(|c| c.multiplications.to_string())),
    ];
    rows.into_iter().filter_map(|(names, value)| Some((names, value?)))
}

pub fn write_text(out: &mut dyn Write, block: &Block, solution: &Solution) -> io::Result<()> {
    writeln!(out, "[{}]", block.operation.name().to_ascii_uppercase())?;
    rows(block, solution).try_for_each(|([tag, _], value)| writeln!(out, "[{tag}] {value}"))
}

pub fn write_json(out: &mut dyn Write, block: &Block, solution: &Solution) -> io::Result<()> {
    let heading = [
        ("line", block.line.to_string()),
        ("radix", block.radix.to_string()),
        ("operation", block.operation.name().into()),
    ];
    let values = heading.into_iter().chain(rows(block, solution).map(|([_, key], v)| (key, v)));
    let mut fields: Vec<_> = values.map(|(key, v)| (key, serde_json::Value::from(v))).collect();
    fields.extend(block.conflict.map(|conflict| ("conflict", conflict.to_string().into())));
    fields.extend(solution.correct.map(|correct| ("correct", correct.into())));
    output::json_line(out, &Object(&fields))
}
