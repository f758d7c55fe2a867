//! Vectors of numbers modulo a prime `p` just under 2^50, for the number-theoretic transform.
//!
//! Values are not fully reduced. Each implementation gives its own meaning to three ranges:
//!
//! | Range | Integers | Floating point |
//! | --- | --- | --- |
//! | *tight* | `0 <= x < p` | `abs(x) <= 0.501 p` |
//! | *narrow* | `0 <= x < 2p` | `abs(x) <= 1.01 p` |
//! | *wide* | `0 <= x < 4p` | `abs(x) <= 3.9 p` |

mod float;
mod integer;
mod word;

use crate::kernels::{Backend, Limb, with_floats, with_integers};

/// Every prime is above this, so that `2^50 - p` times the top 14 bits of a limb is below 2^51.
pub const PRIME_FLOOR: u64 = (1 << 50) - (1 << 37);

/// Arithmetic on [`Field::LANES`] residues at once. A value of the implementing type proves that
/// its instructions exist. All code that uses it must be inlined into [`Field::enter`].
pub trait Field: Copy + Send + Sync {
    type Vector: Copy;
    /// A tight vector, with whatever makes multiplying by it faster.
    type Factor: Copy;

    /// A power of two, at most 8.
    const LANES: usize;
    /// [`Field::mul`] divides its product by two to this power.
    const RADIX_BITS: u32;
    /// Whether a sum may go through a second butterfly before it is narrowed.
    const LAZY: bool;

    fn with_prime(self, p: u64) -> Self;
    /// Runs `work` with the instructions enabled.
    fn enter<R>(self, work: impl FnMut() -> R) -> R;

    /// These three move bits, whatever they mean.
    fn load(self, words: &[u64]) -> Self::Vector;
    fn store(self, words: &mut [u64], v: Self::Vector);
    fn splat(self, word: u64) -> Self::Vector;

    /// From any limbs to narrow.
    fn lift_limbs(self, limbs: Self::Vector) -> Self::Vector;
    /// From limbs below 2^50 to narrow.
    fn lift_small(self, limbs: Self::Vector) -> Self::Vector;
    /// From wide to limbs below `p`.
    fn to_limbs(self, x: Self::Vector) -> Self::Vector;

    /// From narrow to wide.
    fn add(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    fn sub(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    /// From wide.
    fn narrow(self, x: Self::Vector) -> Self::Vector;
    /// From narrow.
    fn tighten(self, x: Self::Vector) -> Self::Vector;
    fn factor(self, tight: Self::Vector) -> Self::Factor;
    /// From wide to narrow.
    fn mul(self, x: Self::Vector, y: Self::Factor) -> Self::Vector;

    /// Swaps the odd runs of `run < LANES` lanes in `x` with the even runs in `y`.
    fn exchange(self, run: usize, x: Self::Vector, y: Self::Vector) -> [Self::Vector; 2];
    /// Repeats each of the first words over a run of `run < LANES` lanes. `LANES` words exist.
    fn load_repeated(self, run: usize, words: &[u64]) -> Self::Vector;
}

/// Work that can run over any [`Field`].
pub trait FieldJob {
    type Output;

    fn run<F: Field>(self, field: F) -> Self::Output;
}

impl Backend {
    /// Runs `job` over this backend's field, which has no prime yet.
    pub fn with_field<J: FieldJob>(self, job: J) -> J::Output {
        if let Some(unit) = self.integer_unit() {
            with_integers!(unit, |l| job.run(integer::IntegerField::new(l)))
        } else if let Some(unit) = self.float_unit() {
            with_floats!(unit, |l| job.run(float::FloatField::new(l)))
        } else {
            job.run(word::WordField::default())
        }
    }
}

const LOW_50_BITS: Limb = (1 << 50) - 1;
