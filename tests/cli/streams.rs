//! Pipes, full disks and terminals.

use crate::binary::{run, typed};

const PRINTING: [&str; 6] =
    ["modpow 2 3 5", "eval 9^99999", "factor 6 8", "run worksheet.txt", "cpu", "completions bash"];

fn closed_pipe() -> std::io::PipeWriter {
    std::io::pipe().unwrap().1
}

#[test]
fn a_closed_pipe_ends_quietly() {
    for line in PRINTING.into_iter().chain(["eval 9^99999 --json"]) {
        let (code, _, error) = run(typed(line).stdout(closed_pipe()));
        assert!(code == 0 && !error.contains("limbwise"), "{line}: {error}");
    }
    assert_eq!(run(typed("is-prime 4").stdout(closed_pipe())).0, 1);
    assert_eq!(run(typed("eval 1/0").stderr(closed_pipe())).0, 2);
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_reported() {
    use crate::binary::fails;
    for line in PRINTING {
        let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
        fails(typed(line).stdout(full), 2, "cannot write the result");
    }
    fails(&mut typed("run worksheet.txt /dev/full"), 2, "cannot write /dev/full");
}

/// `script`, of util-linux, supplies the terminal.
#[cfg(target_os = "linux")]
#[test]
fn a_long_search_shows_progress_on_a_terminal() {
    use std::io::{BufRead, BufReader};
    use std::process::{Command, Stdio};

    let (runner, n) = (crate::binary::runner(), crate::rsa210::N);
    // The search would never end. Closing the terminal stops it, and `timeout` is the backstop.
    let search =
        format!("exec timeout --foreground 60 {runner} \"$BINARY\" factor --effort 45 {n}");
    let mut script = Command::new("script")
        .args(["--quiet", "--flush", "--command", &search, "/dev/null"])
        .envs([("BINARY", env!("CARGO_BIN_EXE_limbwise")), ("TERM", "xterm"), ("SHELL", "/bin/sh")])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut frames = BufReader::new(script.stdout.take().unwrap()).split(b'\r');
    let shown =
        frames.any(|frame| String::from_utf8_lossy(&frame.unwrap()).contains("factoring 0"));
    script.kill().and_then(|()| script.wait()).unwrap();
    assert!(shown);
}
