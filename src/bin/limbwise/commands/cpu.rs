//! The `cpu` command, and the warning about `LIMBWISE_BACKEND`.

use limbwise::cpu;

use crate::output;
use crate::status::{Outcome, Status, tell};

fn list(names: impl Iterator<Item = &'static str>) -> String {
    let names: Vec<_> = names.collect();
    if names.is_empty() { "none".into() } else { names.join(" ") }
}

pub fn describe(json: bool) -> Outcome {
    let (features, supported, backend) =
        (cpu::features(), cpu::supported_backends(), cpu::backend());
    output::print(|out| {
        if json {
            let object = serde_json::json!({
                "features": features.collect::<Vec<_>>(),
                "supported_backends": supported.collect::<Vec<_>>(),
                "backend": backend,
            });
            return output::json_line(out, &object);
        }
        let (features, supported) = (list(features), list(supported));
        writeln!(out, "features: {features}\nsupported backends: {supported}\nbackend: {backend}")
    })?;
    Ok(Status::Success)
}

pub fn warn_of_ignored_backend() {
    let Some(name) = std::env::var_os("LIMBWISE_BACKEND") else { return };
    if !name.is_empty() && !name.eq_ignore_ascii_case(cpu::backend()) {
        let supported = list(cpu::supported_backends());
        tell(&format!("ignoring LIMBWISE_BACKEND={}: this CPU runs {supported}", name.display()));
    }
}
