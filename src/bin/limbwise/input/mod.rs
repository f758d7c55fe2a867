//! From bytes to numbers. Nothing here touches a file or the terminal.

pub mod expression;
pub mod fault;
pub mod limit;
pub mod literal;
pub mod pasted;
mod syntax;
#[cfg(test)]
mod tests;
pub mod text;
