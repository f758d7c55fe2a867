//! Properties of the parsers. Expected values come from `num-bigint`.

mod expressions;
mod lists;
mod numbers;
