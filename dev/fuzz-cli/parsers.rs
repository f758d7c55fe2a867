//! The command line's parsers, as a library for the fuzz targets.

#[path = "../../src/bin/limbwise/input/mod.rs"]
pub mod input;
#[path = "../../src/bin/limbwise/worksheet/mod.rs"]
pub mod worksheet;

/// The limits bound memory and not time, so a text that may search for primes gets a lower one.
pub fn limit_for(text: &str) -> input::limit::Limit {
    let letters = text.replace('_', "").to_ascii_lowercase();
    let searches = letters.contains("phi") || letters.contains("nextprime");
    input::limit::Limit::new(if searches { 80 } else { 1 << 13 })
}
