//! The command line's parsers, as a library for the fuzz targets.

#[path = "../../src/bin/limbwise/input/mod.rs"]
pub mod input;
#[path = "../../src/bin/limbwise/worksheet/mod.rs"]
pub mod worksheet;
