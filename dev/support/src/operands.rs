//! Seeded, carry-heavy operands, for the unit tests and the integration tests alike.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

/// Uniform limbs almost never carry far or hit a rare correction; the other styles do.
#[derive(Clone, Copy, Debug)]
pub enum Style {
    AllOnes,
    /// Runs of ones and zeros, up to this many bits long.
    Runs(u64),
    /// Each limb is at or next to 0, 2^63 or 2^64.
    Edges,
    /// Only the top bit, and perhaps the lowest.
    Sparse,
    Uniform,
}

/// A recipe for a number of any length.
#[derive(Clone, Copy, Debug)]
pub struct Shape(pub Style, pub u64);

impl Shape {
    pub fn limbs(self, len: usize) -> Vec<u64> {
        let mut rng = fastrand::Rng::with_seed(self.1);
        let mut limbs = vec![0; len];
        match self.0 {
            Style::AllOnes => limbs.fill(u64::MAX),
            Style::Uniform => limbs.fill_with(|| rng.u64(..)),
            Style::Edges => limbs
                .fill_with(|| (rng.u64(0..2) << 63).wrapping_add(rng.u64(0..4)).wrapping_sub(2)),
            Style::Sparse if len == 0 => {}
            Style::Sparse => {
                limbs[0] = rng.u64(0..2);
                limbs[len - 1] |= 1 << rng.u32(0..64);
            }
            Style::Runs(longest) => {
                let (mut fill, mut left) = (rng.u64(0..2).wrapping_neg(), rng.u64(0..longest));
                for limb in &mut limbs {
                    *limb = fill;
                    while left < 64 {
                        (*limb, fill) = (*limb ^ (u64::MAX << left), !fill);
                        left += rng.u64(1..=longest);
                    }
                    left -= 64;
                }
            }
        }
        limbs
    }

    /// With a nonzero top limb.
    pub fn trimmed(self, len: usize) -> Vec<u64> {
        let mut limbs = self.limbs(len);
        if let Some(top) = limbs.last_mut() {
            let shift = if self.1.is_multiple_of(2) { 0 } else { self.1 / 2 % 64 };
            *top = (*top >> shift).max(1);
        }
        limbs
    }
}

pub fn shape() -> impl Strategy<Value = Shape> {
    let style = prop_oneof![
        2 => Just(Style::AllOnes),
        3 => prop_oneof![Just(40), Just(200), Just(3000)].prop_map(Style::Runs),
        2 => Just(Style::Edges),
        1 => Just(Style::Sparse),
        2 => Just(Style::Uniform),
    ];
    (style, any::<u64>()).prop_map(|(style, seed)| Shape(style, seed))
}

/// Runs `test` on `cases` values. The same `salt` gives the same values; `PROPTEST_RNG_SEED` set to
/// a number gives others.
pub fn check<S: Strategy>(cases: u32, salt: usize, strategy: S, test: impl Fn(S::Value)) {
    let seed = match Config::default().rng_seed {
        RngSeed::Fixed(seed) => seed,
        RngSeed::Random => 0,
    };
    let rng_seed = RngSeed::Fixed(seed.rotate_left(32) ^ salt as u64);
    let config = Config {
        cases,
        rng_seed,
        failure_persistence: None,
        max_shrink_iters: 64,
        ..Config::default()
    };
    let outcome = TestRunner::new(config).run(&strategy, |value| {
        test(value);
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("salt {salt}: {failure}"));
}

/// The independent reference is `num-bigint`.
pub fn reference(limbs: &[u64]) -> num_bigint::BigUint {
    num_bigint::BigUint::new(
        limbs.iter().flat_map(|&limb| [limb as u32, (limb >> 32) as u32]).collect(),
    )
}
