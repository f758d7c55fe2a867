//! The examples in the docs, which run in the folder of sample files.

use crate::binary::{command, fed, run};

fn sample(name: &str) -> String {
    std::fs::read_to_string(format!("tests/cli/samples/{name}")).unwrap()
}

/// Splits at spaces outside single quotes.
fn words(line: &str) -> Vec<&str> {
    let parts = line.split('\'').enumerate();
    parts
        .flat_map(
            |(i, part)| if i % 2 == 1 { vec![part] } else { part.split_whitespace().collect() },
        )
        .collect()
}

/// Checks each command in the `console` blocks of `page`, and counts them.
fn check_examples(page: &str) -> usize {
    let blocks = page.split("```console").skip(1).map(|rest| rest.split_once("\n```").unwrap().0);
    let mut count = 0;
    for example in blocks.flat_map(|block| block.split("\n$ ").skip(1)) {
        let (line, shown) = example.split_once('\n').unwrap();
        let output = match &words(line)[..] {
            ["limbwise", arguments @ ..] => {
                let mut command = match arguments {
                    [arguments @ .., "<", name] => fed(&arguments.join(" "), sample(name)),
                    _ => command(arguments),
                };
                let (_, out, error) = run(command.env_remove("LIMBWISE_BACKEND"));
                // An emulator may add warnings of its own.
                let messages = error.split_inclusive('\n').filter(|l| l.starts_with("limbwise: "));
                out + &messages.collect::<String>()
            }
            ["cat", name] => sample(name),
            _ => panic!("cannot run {line}"),
        };
        assert_eq!(output.trim_end(), shown, "{line}");
        count += 1;
    }
    count
}

#[test]
fn the_docs_show_what_is_printed() {
    for page in
        [include_str!("../../docs/command-line.md"), include_str!("../../docs/worksheets.md")]
    {
        assert_eq!(check_examples(page), page.matches("\n$ ").count());
    }
}
