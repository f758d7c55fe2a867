//! Arithmetic on secrets, with the `constant-time` feature. **It has not been audited.**
//!
//! ```
//! use limbwise::modular::constant_time::{Secret, SecretModulus};
//!
//! let p = SecretModulus::new(&Secret::from_be_bytes(&[0x03, 0xe9]))?;
//! let power = p.residue(&Secret::from_be_bytes(&[2])).pow(&Secret::from_be_bytes(&[100]));
//! assert_eq!(power.value().reveal(), 562u32.into());
//! # Ok::<(), limbwise::modular::Error>(())
//! ```
//!
//! # What may leak
//!
//! No branch and no address here depends on the value of a secret, a modulus included. These do
//! show in the time taken:
//!
//! - The width of each [`Secret`], the count of a shift, and which operations run.
//! - Whether a modulus is odd.
//! - All that passes through a [`BigUint`](crate::BigUint): [`Secret::from_biguint`],
//!   [`Secret::reveal`], and **everything else in this crate**, the search for primes included.
//!
//! It assumes that the processor multiplies in constant time, which some small cores do not. It
//! assumes a release build, since overflow checks and debug assertions are branches. It is no
//! defence against the measurement of power, or of the clock changes that follow from it.
//!
//! Values and working memory on the heap are wiped when dropped. Registers and the stack are not.

mod residue;
mod secret;

pub use residue::{SecretModulus, SecretResidue, pow_pair};
pub use secret::Secret;
pub use {subtle, zeroize};
