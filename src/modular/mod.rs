//! Arithmetic modulo an integer: residues, batches of powers, Chinese remainders and more.
//!
//! # Which residue to use
//!
//! Take the first row that fits.
//!
//! | Your work | Use | A value holds |
//! | --- | --- | --- |
//! | Secrets that an attacker can time, with an odd modulus | `constant_time::SecretResidue`, with the `constant-time` feature | Its limbs on the heap, wiped on drop |
//! | One power or inverse | [`BigUint::modpow`](crate::BigUint::modpow) or [`modinv`](crate::BigUint::modinv) | A plain integer |
//! | An odd modulus of up to 1024 bits, known when you write the program | A type from [`modulus!`](crate::modulus): **the fastest** | Its limbs. It is `Copy` |
//! | The same, chosen at run time | [`fixed::Residue`], which is nearly as fast | Its limbs and a reference. It is `Copy` |
//! | Many sums and products of integers of thousands of bits, where any modulus above the result will do | [`RnsNumber`] | A remainder for each of many small moduli |
//! | Any other: even, longer, or of a length that you cannot bound | [`Residue`] | Its limbs, which above 512 bits are on the heap, and a share in its [`Modulus`] |
//!
//! ```
//! use limbwise::modular::{Error, Modulus};
//!
//! let m = Modulus::new(60u32.into())?;
//! let (a, b) = (m.residue(17), m.residue(-7));
//! assert_eq!(((&a + &b) / &a)?.to_string(), "50");
//! assert_eq!(m.residue(8).inverse(), Err(Error::NoInverse { gcd: 4u32.into() }));
//! # Ok::<(), Error>(())
//! ```
//!
//! The time taken depends on the values, except in the `constant_time` module.

mod congruences;
#[cfg(feature = "constant-time")]
pub mod constant_time;
mod crt;
mod error;
mod euclid;
pub mod fixed;
mod fixed_base;
mod fractions;
mod modulus;
mod operators;
mod partial_gcd;
mod pow_batch;
mod product_tree;
mod residue;
mod rns;
pub(crate) mod sqrt;

#[cfg(not(target_has_atomic = "ptr"))]
use alloc::rc::Rc as Shared;
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::Arc as Shared;

pub use congruences::solve_congruences;
pub use crt::Crt;
pub use error::Error;
pub use euclid::{Bezout, extended_gcd, jacobi, kronecker};
pub use fixed_base::FixedBase;
pub use fractions::{reconstruct_fraction, reconstruct_fraction_within};
pub use modulus::{Modulus, Reducible};
pub(crate) use partial_gcd::least_residue;
pub use partial_gcd::{PartialGcd, partial_extended_gcd};
pub use pow_batch::pow_batch;
pub use residue::Residue;
pub use rns::{Rns, RnsNumber};
pub use sqrt::sqrt_mod_prime;
