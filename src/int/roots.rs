//! Integer roots, rounded towards zero.

use num_integer::Roots;

use super::primitive::one_liners;
use super::{BigInt, BigUint};
use crate::limbs::{Engine, sqrt};

/// For a degree of 3 or more.
fn root(x: &BigUint, n: u32) -> BigUint {
    if let Some(small) = x.as_small() {
        return BigUint::small(Roots::nth_root(&small, n));
    }
    // Newton's method doubles the bits that are right, once it has about log2(n) of them.
    let bits = x.bits().div_ceil(n.into());
    let new_bits = bits.saturating_sub(u64::from(n.ilog2()) + 2) / 2;
    if new_bits == 0 {
        let mut root = BigUint::ONE << (bits - 1);
        for bit in (0..bits - 1).rev() {
            root.set_bit(bit, true);
            root.set_bit(bit, BigUint::pow(&root, n) <= *x);
        }
        return root;
    }
    // From above, every step goes down and none goes below the root.
    let mut guess = (root(&(x >> (new_bits * u64::from(n))), n) + 1u8) << new_bits;
    let mut power = BigUint::pow(&guess, n - 1);
    loop {
        guess = (guess * (n - 1) + x / power) / n;
        power = BigUint::pow(&guess, n - 1);
        if &power * &guess <= *x {
            return guess;
        }
    }
}

impl BigUint {
    /// The square root, rounded down.
    pub fn sqrt(&self) -> Self {
        match (self.as_small(), self.limbs()) {
            (Some(small), _) => BigUint::small(small.isqrt()),
            (None, a) => BigUint::build(a.len().div_ceil(2), |root| {
                sqrt::sqrt(Engine::current(), root, None, a)
            }),
        }
    }

    /// The cube root, rounded down.
    pub fn cbrt(&self) -> Self {
        root(self, 3)
    }

    /// The `n`-th root, rounded down.
    ///
    /// # Panics
    /// If `n` is zero.
    pub fn nth_root(&self, n: u32) -> Self {
        match n {
            0 => panic!("root degree n must be at least 1"),
            1 => self.clone(),
            2 => self.sqrt(),
            _ => root(self, n),
        }
    }
}

impl BigInt {
    /// The square root, rounded down.
    ///
    /// # Panics
    /// If `self` is negative.
    pub fn sqrt(&self) -> Self {
        assert!(!self.is_minus(), "square root is imaginary");
        self.magnitude.sqrt().into()
    }

    /// The cube root, rounded towards zero.
    pub fn cbrt(&self) -> Self {
        self.nth_root(3)
    }

    /// The `n`-th root, rounded towards zero.
    ///
    /// # Panics
    /// If `n` is zero, or is even while `self` is negative.
    pub fn nth_root(&self, n: u32) -> Self {
        assert!(!self.is_minus() || n % 2 == 1, "root of degree {n} is imaginary");
        BigInt::negated_if(self.is_minus(), self.magnitude.nth_root(n))
    }
}

one_liners!(Roots for BigUint { fn nth_root(&self, n: u32) -> Self = BigUint::nth_root(self, n); });
one_liners!(Roots for BigInt {
    fn nth_root(&self, n: u32) -> Self = BigInt::nth_root(self, n);
    fn sqrt(&self) -> Self = BigInt::sqrt(self);
});
