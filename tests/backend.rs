//! That a test run covers the backend it was meant to.

use limbwise::cpu;

/// `LIMBWISE_EXPECT_BACKEND` names the backend for a known CPU, so that a run cannot pass on the
/// fallback unnoticed.
#[test]
fn the_expected_backend_is_in_use() {
    let variable = |name| std::env::var(name).ok();
    let lowered =
        variable("LIMBWISE_BACKEND").filter(|name| cpu::supported_backends().any(|b| b == name));
    let best = cpu::supported_backends().last().unwrap().to_owned();
    assert_eq!(cpu::backend(), variable("LIMBWISE_EXPECT_BACKEND").or(lowered).unwrap_or(best));
}
