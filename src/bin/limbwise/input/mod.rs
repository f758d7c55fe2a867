//! From bytes to numbers. Nothing here touches a file or the terminal.

pub mod expression;
pub mod fault;
mod function;
mod layout;
pub mod limit;
pub mod list;
pub mod literal;
mod operation;
pub mod pasted;
mod scientific;
mod syntax;
#[cfg(test)]
mod tests;
pub mod text;
