//! The primality test of Agrawal, Kayal and Saxena, with polynomial products as integer products.
//!
//! `cargo run --release --example aks 1000003`
//!
//! It proves its answer in polynomial time, and is still far slower than `primes::primality`.

use limbwise::primes::{self, Effort};
use limbwise::{BigUint, convert};
use num_integer::Integer;
use num_traits::ToPrimitive;

/// Polynomials modulo `n` and `x^r - 1`.
struct Polynomials {
    n: u64,
    r: usize,
}

impl Polynomials {
    /// Evaluated at a large enough power of two, a polynomial is an integer in which each
    /// coefficient has a slot of its own, even after a product.
    fn square(&self, coefficients: &[u64]) -> Vec<u64> {
        let slot = if (self.r as u128 * u128::from(self.n).pow(2)) >> 64 == 0 { 1 } else { 2 };
        let mut limbs = vec![0; slot * self.r];
        limbs.chunks_mut(slot).zip(coefficients).for_each(|(slot, &c)| slot[0] = c);
        let integer = convert::from_limbs(limbs);
        let (square, mut folded) = (&integer * &integer, vec![0; self.r]);
        for (degree, slot) in convert::as_limbs(&square).chunks(slot).enumerate() {
            let coefficient = slot.iter().rfold(0, |above, &limb| above << 64 | u128::from(limb));
            let sum = coefficient + u128::from(folded[degree % self.r]);
            folded[degree % self.r] = (sum % u128::from(self.n)) as u64;
        }
        folded
    }

    /// Whether `(x + a)^n = x^n + a`, as it is for a prime.
    fn binomial_holds(&self, a: u64) -> bool {
        let (n, r) = (self.n, self.r);
        let mut power = vec![0; r];
        power[0] = 1;
        for bit in (0..=n.ilog2()).rev() {
            power = self.square(&power);
            if n >> bit & 1 == 1 {
                power = (0..r).map(|i| (power[(i + r - 1) % r] + a * power[i]) % n).collect();
            }
        }
        let mut expected = vec![0; r];
        (expected[0], expected[(n % r as u64) as usize]) = (a % n, 1);
        power == expected
    }
}

/// Whether `n` is prime.
pub fn is_prime(n: u32) -> bool {
    let (big, n) = (BigUint::from(n), u64::from(n));
    if n < 2 || (2..=n.ilog2()).any(|degree| big.nth_root(degree).pow(degree) == big) {
        return false;
    }
    let log = n.ilog2() as u64 + 1;
    let has_large_order = |&r: &u64| {
        let mut powers = std::iter::successors(Some(n % r), |power| Some(power * n % r));
        n.gcd(&r) == 1 && !powers.by_ref().take((log * log) as usize).any(|power| power == 1)
    };
    let r = (2..).find(has_large_order).expect("there is one below log^5");
    if (2..=r.min(n - 1)).any(|divisor| n.is_multiple_of(divisor)) {
        return false;
    }
    let phi = primes::factor(&r.into(), Effort::default()).expect("r is small").phi();
    let last = (phi * log * log).sqrt().to_u64().expect("it is below r log");
    n <= r || (1..=last).all(|a| Polynomials { n, r: r as usize }.binomial_holds(a))
}

fn main() -> Result<(), String> {
    let text = std::env::args().nth(1).unwrap_or("1000003".into());
    let n = text.parse().map_err(|_| format!("{text} is not a number below 2^32"))?;
    println!("{n} is {}", if is_prime(n) { "prime" } else { "not prime" });
    Ok(())
}
