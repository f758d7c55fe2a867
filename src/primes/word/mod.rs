//! Numbers of one or two machine words, which are tested and factored in registers.

mod factor;
mod primality;
mod ring;

pub use factor::factor;
pub use primality::{is_prime, passes_both_tests};
pub use ring::{Ring, Word};
