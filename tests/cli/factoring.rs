//! Factors of special form, exponents, and interrupts.

use crate::binary::{all_print, answer, runner};

#[test]
fn exponents_shorten_repeated_factors() {
    all_print(&[
        ("factor --exponents 0 1 3000", "0:\n1:\n3000: 2^3 3 5^3"),
        ("factor 2^17 --exponents --radix 16", "20000: 2^11"),
        ("factor 12 --exponents --json", r#"{"n":"12","primes":["2^2","3"],"unfactored":[]}"#),
    ]);
}

/// The efforts are far too low for curves to find the long factors.
#[test]
fn factors_of_special_form_need_little_effort() {
    let close = [121, 139].map(|end| format!("1{end:040}")).join(" ");
    let smooth = "11548450180732103024357775895707200452667 \
                  157766385324472896949922237652090651271698840556267";
    // An emulator gets a shorter number.
    let repeated =
        format!("1000000007^{} 1000000009", if runner().is_empty() { 2000 } else { 200 });
    for (factors, effort) in [(&*close, "1"), (smooth, "20"), (&repeated, "1")] {
        let n = factors.replace(' ', "*");
        let line = answer(&["factor", "--exponents", "--effort", effort, &n]);
        assert_eq!(line.split_once(": ").unwrap().1, factors);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn an_interrupt_prints_the_factors_so_far() {
    use std::os::unix::process::ExitStatusExt;
    use std::process::{Command, Stdio};
    use std::time::Duration;

    let (hard, n) = (crate::rsa210::N, format!("12*{}", crate::rsa210::N));
    let whole = answer(&["eval", &n]);
    let interrupted = |name: &str, wait: Duration| {
        // The search would never end. A background job would inherit the signal as ignored.
        let search = crate::binary::command(&[name, "--effort", "45", "6", &n, "10"]);
        let mut env = Command::new("env");
        env.arg("--default-signal=INT").arg(search.get_program()).args(search.get_args());
        let mut child = env.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        // The first answer shows that the program has started.
        std::io::Read::read_exact(child.stdout.as_mut().unwrap(), &mut [0; 3]).unwrap();
        std::thread::sleep(wait);
        let mut kill = Command::new("sh");
        assert!(
            kill.args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap().success()
        );
        let output = child.wait_with_output().unwrap();
        assert_eq!(output.status.signal(), Some(2));
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap())
    };
    for (name, printed, told) in [
        ("factor", format!("2 3\n{whole}: 2 2 3 [{hard}]\n"), "N2 is not fully factored".into()),
        ("phi", "2\n".into(), format!("factors so far: {whole}: 2^2 3 [{hard}]\n")),
    ] {
        // An interrupt may come before anything is found, so each try waits longer.
        let mut tries = (4..14).map(|log| interrupted(name, Duration::from_millis(1 << log)));
        assert!(tries.any(|[out, error]| out == printed && error.contains(&told)), "{name}");
    }
}
