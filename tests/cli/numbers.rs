//! Expressions, and the forms that numbers come in.

use num_bigint::BigInt;

use crate::binary::{all_fail, all_print, answer, command, fails, fed, printed};

#[test]
fn operators_have_the_usual_precedence() {
    for (expression, value) in [
        ("2^3^2", "512"),
        ("-2^2", "-4"),
        ("(-2)^2", "4"),
        (" 1 + 2 * 3 ", "7"),
        ("10-3-2", "5"),
        ("100/7/2", "7"),
        ("-7/2", "-4"),
        ("-7%3", "2"),
        ("2*-3", "-6"),
        ("--5", "5"),
        ("-(3)!", "-6"),
        ("2^3!", "64"),
        ("(3!)!+0!", "721"),
        ("0^0", "1"),
        ("0^9^99", "0"),
        ("(-1)^9^99", "-1"),
        ("(-1)^8^99", "1"),
    ] {
        assert_eq!(answer(&["eval", expression]), value, "{expression}");
    }
}

#[test]
fn radices_prefixes_and_signs() {
    all_print(&[
        ("eval 0xFf+0O17+0b1_01+0X_a", "285"),
        ("eval 010", "10"),
        ("eval 1__0_", "10"),
        ("eval \u{2212}5\u{2212}1", "-6"),
        ("eval -- -0x10", "-16"),
        ("eval -fF --input-radix 16", "-255"),
        ("--input-radix 16 eval 0x10+0bad", "3005"),
        ("--input-radix=36 eval Zz", "1295"),
        ("eval -255 --radix 2", "-11111111"),
        ("eval -255 --radix 8", "-377"),
        ("eval -255 --radix 16", "-ff"),
        ("eval -1295 --radix 36", "-zz"),
    ]);
}

#[test]
fn a_bad_expression_gets_its_position_and_cause() {
    all_fail(
        2,
        &[
            ("eval 1,234", "',' at position 2 is not a decimal digit; a comma may mark thousands"),
            ("eval 1.234", "'.' at position 2 is not a decimal digit; a point may mark thousands"),
            ("eval \u{2212}1f6", "'f' at position 3 is not a decimal digit"),
            ("eval \u{2013}5", "it is a dash"),
            ("eval 0b12", "'2' at position 4 is not a binary digit"),
            ("eval 0x", "at position 3 has no digits"),
            ("eval 0b11 --input-radix 16", "is a prefix, but also two digits in radix 16"),
            ("eval 1+", "the end at position 3 comes where a number should"),
            ("eval 1+*2", "'*' at position 3 comes where a number should"),
            ("eval 2*(1+(2)", "'(' at position 3 is never closed"),
            ("eval 1)", "')' at position 2 closes nothing"),
            ("eval 2(3)", "'(' at position 2 follows a number with no operator"),
            ("eval 2***3", "'*' at position 4 comes where a number should"),
            ("eval 5!!", "may mean a double factorial"),
            ("eval 1/(2-2)", "'/' at position 2 divides by zero"),
            ("eval 1%0", "'%' at position 2 divides by zero"),
            ("eval 2^-1", "'^' at position 2 has a negative exponent"),
            ("eval (-1)!", "'!' at position 5 follows a negative number"),
            ("eval 1/0+x", "'x' at position 5"),
            ("eval 1 --radix 37", "2..=36"),
            ("eval 1 --input-radix 1", "2..=36"),
            ("eval 1 --radx 2", "'--radix'"),
        ],
    );
    fails(&mut command(&["eval", "1 234"]), 2, "'2' at position 3 follows a number");
}

#[test]
fn files_hold_numbers_as_programs_and_documents_print_them() {
    let mersenne = ((BigInt::from(1) << 521u32) - 1u32).to_string();
    for file in ["@bc.txt", "@colons.txt", "@groups.txt", "@wrapped.txt"] {
        assert_eq!(answer(&["eval", file]), mersenne, "{file}");
    }
    for (line, input, value) in [
        ("eval -", &b"2^10\n"[..], "1024"),
        ("eval -", b"(1\n+2)*\n3", "9"),
        ("eval -", b"\xef\xbb\xbf-12 345\r\n", "-12345"),
        ("eval -", b"12\xa0345", "12345"),
        ("eval -", b"\xff\xfe4\x002\0\r\0\n\0", "42"),
        ("eval -", b"0b101010 + 12345678", "12345720"),
        ("eval -", b"0x dead beef", "3735928559"),
        ("eval - --input-radix 16", b"01 00", "256"),
        ("eval - --input-radix 16", b"00000001 00000000", "4294967296"),
        ("eval - --input-radix 10", b"00000001 00000000", "100000000"),
        ("modpow 2 - 1000", b"10", "24"),
        ("crt -:7 0:2", b"3", "10 14"),
    ] {
        assert_eq!(printed(&mut fed(line, input)), value, "{}", input.escape_ascii());
    }
}

#[test]
fn an_ambiguous_or_damaged_file_is_refused() {
    for (input, cause) in [
        ("123\n4,56\n", "standard input: ',' at line 2, column 2"),
        ("12 15", "'1' at position 4 may start a second number"),
        ("100\n7\n100", "'7' at line 2, column 1 may start a second number"),
        ("1+2\n3+4", "'3' at line 2, column 1 starts a second expression"),
        ("500\n-300", "'-' at line 2, column 1 starts a second expression"),
        ("123\\\n456\n789\n", "'7' at line 3, column 1 starts a second number"),
        ("123\\\n456\\\n", "at line 2, column 4 is not before a next line"),
        ("00000001 00000000", "may be decimal or, as in an RFC, hexadecimal"),
        ("FFFFFFFF FFFFéFFFF", "'é' at position 14 is not a hexadecimal digit"),
        ("FFFFFFFF FFFFFFFF (see-above)", "'(' at position 19 is not a hexadecimal digit"),
        ("ff\n", "write 0x first or give --input-radix 16"),
        ("00:c3:5", "the byte at position 7 does not have two"),
        ("00:c3:\n", "the byte at position 7 does not have two"),
        (" \n", "standard input has no digits"),
    ] {
        fails(&mut fed("eval -", input), 2, cause);
    }
    fails(&mut fed("eval -", b"\xff\xfe\0\x001\0\0\0"), 2, "it is UTF-32");
    fails(&mut fed("gcd - -", "1"), 2, "B: only one number can come from standard input");
    all_fail(
        2,
        &[
            ("eval @absent.txt", "EXPR: cannot read absent.txt"),
            ("eval @.", "cannot read ."),
            ("eval @", "no file name"),
        ],
    );
}

#[cfg(unix)]
#[test]
fn an_argument_that_is_not_text_is_refused() {
    use std::os::unix::ffi::OsStrExt;
    fails(command(&["eval"]).arg(std::ffi::OsStr::from_bytes(b"1\xff")), 2, "invalid UTF-8");
}
