//! Factorials and binomial coefficients, as balanced trees of products.

use alloc::vec::Vec;

use super::primes_in;
use crate::BigUint;
use crate::int::divisors::exact_quotient;

/// Fills whole limbs first, and then multiplies halves of like size, which is what makes the fast
/// products apply.
pub fn product(factors: impl Iterator<Item = u64>) -> BigUint {
    fn tree(limbs: &[u64]) -> BigUint {
        if limbs.len() <= 8 {
            return limbs.iter().product();
        }
        let (low, high) = limbs.split_at(limbs.len() / 2);
        tree(low) * tree(high)
    }
    let mut limbs = Vec::new();
    let last = factors.fold(1u64, |packed, factor| {
        packed.checked_mul(factor).unwrap_or_else(|| {
            limbs.push(packed);
            factor
        })
    });
    limbs.push(last);
    tree(&limbs)
}

/// How often the prime `p` divides `n!`, by Legendre's formula.
fn multiplicity(n: u64, p: u64) -> u64 {
    core::iter::successors(Some(n / p), |&rest| (rest >= p).then(|| rest / p)).sum()
}

/// The product of `p^exponent(p)` over the primes up to `n`. Going down the bits of all exponents
/// at once leaves most of the work to squarings.
fn from_prime_powers(n: u64, exponent: impl Fn(u64) -> u64) -> BigUint {
    let powers: Vec<_> = primes_in(3..=n).map(|p| (p, exponent(p))).collect();
    let bits = u64::BITS - powers.iter().fold(0, |all, power| all | power.1).leading_zeros();
    let odd_part = (0..bits).rfold(BigUint::ONE, |above, bit| {
        let primes = powers.iter().filter(|power| power.1 >> bit & 1 == 1).map(|power| power.0);
        &above * &above * product(primes)
    });
    odd_part << exponent(2)
}

/// The product of the numbers from 1 to `n`.
///
/// ```
/// assert_eq!(limbwise::math::factorial(25).to_string(), "15511210043330985984000000");
/// ```
pub fn factorial(n: u64) -> BigUint {
    match n {
        // These fit in 128 bits.
        ..=34 => (2..=n).product(),
        35..=200 => product(2..=n),
        _ => from_prime_powers(n, |p| multiplicity(n, p)),
    }
}

/// The number of ways to choose `k` things out of `n`; zero if `k > n`.
///
/// ```
/// assert_eq!(limbwise::math::binomial(100, 50).to_string(), "100891344545564193334812497256");
/// ```
pub fn binomial(n: u64, k: u64) -> BigUint {
    let Some(rest) = n.checked_sub(k) else { return BigUint::ZERO };
    let k = k.min(rest);
    // A sieve up to `n` is worth it only if the result is about as long.
    if k < 100 || k < n / 32 {
        return exact_quotient(&product((0..k).map(|i| n - i)), &factorial(k));
    }
    from_prime_powers(n, |p| multiplicity(n, p) - multiplicity(k, p) - multiplicity(n - k, p))
}
