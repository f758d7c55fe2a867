//! Fibonacci and Lucas numbers, by doubling the index.

use crate::BigUint;

/// The Fibonacci number `F(n)`, where `F(0) = 0` and `F(1) = 1`. It has about `0.69 n` bits.
///
/// ```
/// assert_eq!(limbwise::math::fibonacci(100).to_string(), "354224848179261915075");
/// ```
#[must_use]
#[doc(alias = "mpz_fib_ui")]
pub fn fibonacci(n: u64) -> BigUint {
    if n <= 1 {
        return n.into();
    }
    // The last doubling needs only one of the pair, and so one product.
    let k = n / 2;
    let (previous, current) = pair(k);
    if n.is_multiple_of(2) {
        return ((previous << 1u8) + &current) * current;
    }
    let twice = current << 1u8;
    plus_signed((&twice + &previous) * (twice - previous), 2, k)
}

/// The Lucas number `L(n)`, where `L(0) = 2` and `L(1) = 1`. It has about `0.69 n` bits.
///
/// ```
/// assert_eq!(limbwise::math::lucas(100).to_string(), "792070839848372253127");
/// ```
#[must_use]
#[doc(alias = "mpz_lucnum_ui")]
pub fn lucas(n: u64) -> BigUint {
    if n == 0 {
        return 2u8.into();
    }
    let k = n / 2;
    if n.is_multiple_of(2) {
        // `L(2k) = L(k)^2 - 2 (-1)^k`
        let half = lucas(k);
        return plus_signed(&half * &half, 2, k + 1);
    }
    // `L(2k + 1) = 5 F(k) F(k + 1) + (-1)^k`
    let (current, next) = pair(k + 1);
    plus_signed(current * 5u8 * next, 1, k)
}

/// `F(k - 1)` and `F(k)`, for two squarings a bit: `F(2j - 1) = F(j)^2 + F(j - 1)^2`, and
/// `F(2j + 1) = 4 F(j)^2 - F(j - 1)^2 + 2 (-1)^j`.
fn pair(k: u64) -> (BigUint, BigUint) {
    // `F(93)` is the last that fits in a word.
    if k <= 93 {
        let (previous, current) = (0..k).fold((1u64, 0), |(a, b), _| (b, a + b));
        return (previous.into(), current.into());
    }
    let (previous, current) = pair(k / 2);
    let (low, high) = (&previous * &previous, &current * &current);
    let (below, above) = (&high + &low, plus_signed((high << 2u8) - low, 2, k / 2));
    let even = &above - &below;
    if k.is_multiple_of(2) { (below, even) } else { (even, above) }
}

/// `x + term (-1)^j`
fn plus_signed(x: BigUint, term: u8, j: u64) -> BigUint {
    if j.is_multiple_of(2) { x + term } else { x - term }
}

#[test]
fn both_match_their_recurrence_in_num_bigint() {
    for (function, first) in [(fibonacci as fn(u64) -> BigUint, 0u8), (lucas, 2)] {
        let [mut current, mut next] = [first, 1].map(num_bigint::BigUint::from);
        for n in 0..20_004 {
            if !(800..19_996).contains(&n) {
                assert_eq!(function(n).to_bytes_le(), current.to_bytes_le(), "{first}, {n}");
            }
            current += &next;
            core::mem::swap(&mut current, &mut next);
        }
    }
}
