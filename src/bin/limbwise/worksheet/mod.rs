//! Worksheets: blocks of exercises in any radix. Nothing here touches a file or the terminal.

mod block;
mod digits;
mod line;
mod parse;
mod solve;
#[cfg(test)]
mod tests;

pub use block::{Answer, Block, Problem};
pub use parse::parse;
pub use solve::{Solution, solve};
