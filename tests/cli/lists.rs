//! Several numbers at once, and the difference between a list and one number.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use crate::binary::{all_print, fails, fed, printed, run, typed};

#[test]
fn several_numbers_each_start_their_line() {
    all_print(&[
        ("is-prime 2 2^4+1", "2: prime\n17: prime"),
        ("next-prime -5 7", "-5: 2\n7: 11"),
        ("phi 100 18 --radix 16", "64: 28\n12: 6"),
        ("phi 4 5 --json", "{\"n\":\"4\",\"result\":\"2\"}\n{\"n\":\"5\",\"result\":\"4\"}"),
    ]);
    let (code, out, _) = run(&mut typed("is-prime 9 7"));
    assert_eq!((code, &*out), (1, "9: composite\n7: prime\n"));
}

#[test]
fn with_no_number_a_list_is_read() {
    for (line, input, expected) in [
        ("factor", "0 1\t+12\n\n 0010 2^5", "0:\n1:\n12: 2 2 3\n10: 2 5\n32: 2 2 2 2 2"),
        ("factor --exponents", "360 7", "360: 2^3 3^2 5\n7: 7"),
        ("factor --input-radix 16", "ff 10", "255: 3 5 17\n16: 2 2 2 2"),
        ("factor", "10\\\r\n01\r\n6", "1001: 7 11 13\n6: 2 3"),
        ("is-prime", "101\n103\n", "101: prime\n103: prime"),
        ("next-prime", "7", "7: 11"),
        ("phi", "1e2 18", "100: 40\n18: 6"),
    ] {
        assert_eq!(printed(&mut fed(line, input)), expected, "{input}");
    }
    let (code, out, _) = run(&mut fed("factor", " \n"));
    assert_eq!((code, &*out), (0, ""));
}

/// It is longer than the buffers for reading and writing.
#[test]
fn a_long_list_has_the_factors_of_trial_division() {
    let (mut list, mut expected) = (String::new(), String::new());
    for n in 2..6000 {
        list += &format!("{n}\n");
        expected += &format!("{n}:");
        let (mut rest, mut divisor) = (n, 2);
        while rest > 1 {
            if rest % divisor == 0 {
                expected += &format!(" {divisor}");
                rest /= divisor;
            } else {
                divisor = if divisor * divisor > rest { rest } else { divisor + 1 };
            }
        }
        expected += "\n";
    }
    assert!(printed(&mut fed("factor", list)) + "\n" == expected);
}

#[test]
fn every_way_of_saving_a_list_gives_the_same_answers() {
    let list = include_str!("samples/list.txt");
    let marked = format!("\u{feff}{}", list.replace('\n', "\r\n"));
    let texts = [list.into(), list.replace('\n', "\r"), format!("{list}\u{1a}"), marked.clone()];
    let encoded = [
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        list.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        [b"\xa0", list.as_bytes()].concat(),
    ];
    for bytes in texts.map(String::into_bytes).into_iter().chain(encoded) {
        let expected = "360: 96\n1001: 720\n97: 96\n4294967297: 4288266240";
        assert_eq!(printed(&mut fed("phi", &bytes)), expected, "{}", bytes.escape_ascii());
    }
    fails(&mut fed("phi", b"\xff\xfe\0\x001\0\0\0"), 2, "it is UTF-32");
}

#[test]
fn a_bad_entry_is_named_by_its_line_and_the_rest_are_answered() {
    let too_long = "1".repeat((1 << 20) + 1);
    for (bad, message) in [
        ("1,234", "is \"1,234\": ',' at position 2"),
        ("1\u{a0}234", "is \"1\\u{a0}234\": '2' at position 3 follows a number"),
        ("-4", "is negative"),
        ("@bc.txt", "is \"@bc.txt\": '@' at position 1"),
        ("2^64", "is \"2^64\": '^' at position 2 would give more than 64 bits"),
        (&too_long, "has more than 1048576 bytes"),
    ] {
        let input = format!("6\r\n\r\n{bad} 15\n");
        let (code, out, error) = run(&mut fed("factor --max-bits 64", input));
        assert_eq!((code, &*out), (2, "6: 2 3\n15: 3 5\n"), "{error}");
        assert!(error.contains(&format!("standard input, line 3: N {message}")), "{error}");
    }
    assert_eq!(run(&mut fed("is-prime", "x 4 5")).0, 2);
}

#[test]
fn each_answer_comes_before_the_next_line_is_sent() {
    let mut child = typed("factor").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for (sent, expected) in [("6\n", "6: 2 3"), ("35\r", "35: 5 7"), ("\n4 1", "4: 2 2")] {
        input.write_all(sent.as_bytes()).unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), expected);
    }
    input.write_all(b"5").unwrap();
    drop(input);
    assert_eq!(answers.next().unwrap().unwrap(), "15: 3 5");
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_list_is_not_read_as_one_number() {
    let uneven_lines = format!("{}\n{}\n", "1".repeat(45), "2".repeat(50));
    for (line, input, why) in [
        ("factor -", "100\n101\n102\n103\n", "each line has one short number"),
        ("is-prime -", "101\n103\n", "each line has one short number"),
        ("phi - --input-radix 16", "ff\nfe\n", "each line has one short number"),
        ("factor -", "360 1001\n", "the groups are uneven"),
        ("factor -", "1001 360\n", "the groups are uneven"),
        ("factor -", "1001 10002 1003\n", "the groups are uneven"),
        ("factor -", &uneven_lines, "the lines are uneven"),
        ("factor -", "0x10\n0x20\n", "'x' at line 2, column 2"),
        ("factor -", "2^61-1\n2^67-1\n", "starts a second expression"),
        ("factor @list.txt", "", "may start a second number"),
    ] {
        for part in [why, "for a list, run factor", "for one number, remove the blanks"] {
            fails(&mut fed(line, input), 2, part);
        }
    }
}

#[test]
fn pieces_that_nothing_marks_as_one_number_are_joined_with_a_notice() {
    let wrapped = format!("1{}\n000\n", "0".repeat(59));
    for (input, value, pieces) in [
        ("1 234 567", "1234567", Some(3)),
        ("14159 26535\n89793 23", "14159265358979323", Some(4)),
        ("0x dead beef", "3735928559", Some(2)),
        ("00000001 0000000A", "4294967306", Some(2)),
        (&wrapped, &wrapped.replace('\n', ""), Some(2)),
        ("12\\\n34\n", "1234", None),
        ("01:\n00\n", "256", None),
        ("1_234\n", "1234", None),
    ] {
        let (code, out, error) = run(&mut fed("eval -", input));
        assert_eq!((code, out.trim_end()), (0, value), "{error}");
        match pieces {
            Some(count) => assert!(error.contains(&format!(" {count} pieces were joined"))),
            None => assert!(!error.contains("joined"), "{error}"),
        }
    }
}
