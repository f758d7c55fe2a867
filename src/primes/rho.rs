//! Pollard's rho method with Brent's search for the cycle.
//!
//! Modulo a prime factor `p`, the map `x^2 + c` repeats after about `sqrt(p)` steps. Then `p`
//! divides the difference of two terms. Differences are multiplied up, so one gcd serves many.

use num_integer::Integer;

use crate::BigUint;
use crate::kernels::word::{self, mul_wide, split};
use crate::modular::Modulus;

/// A proper divisor of the odd composite `n`, which is no prime power. If `n` fits in a limb it
/// finds one. Otherwise it gives up after a few thousand steps, where curves become the better way.
pub fn find_divisor(n: &BigUint) -> Option<BigUint> {
    if let [m] = *n.limbs() {
        // Montgomery's factor only changes the map, so nothing is converted.
        let inverse = word::inverse(m);
        let sub = |a: u64, b: u64| if a < b { a.wrapping_sub(b).wrapping_add(m) } else { a - b };
        let mul = |a, b| {
            let (low, high) = split(mul_wide(a, b));
            sub(high, split(mul_wide(low.wrapping_mul(inverse), m)).1)
        };
        return (1..).find_map(|c| {
            let gather =
                |product: &mut u64, x: &u64, y: &u64| *product = mul(*product, sub(*x, *y));
            brent(n, 2, u64::MAX, |x| *x = sub(mul(*x, *x), c), gather, |&x| x.into())
        });
    }
    let modulus = Modulus::nonzero(n.clone());
    let one = modulus.residue(1);
    brent(
        n,
        modulus.residue(2),
        1 << 10,
        |x| *x = x.square() + &one,
        |product, x, y| *product *= x - y,
        |x| x.value(),
    )
}

/// Compares each term at a power of two up to `last_power` with as many later ones.
fn brent<T: Clone>(
    n: &BigUint,
    start: T,
    last_power: u64,
    step: impl Fn(&mut T),
    gather: impl Fn(&mut T, &T, &T),
    value: impl Fn(&T) -> BigUint,
) -> Option<BigUint> {
    const STEPS_PER_GCD: u64 = 128;
    let (mut product, mut term) = (start.clone(), start);
    let run = |term: &mut T, product: &mut T, anchor: &T, steps: u64| {
        for _ in 0..steps {
            step(term);
            gather(product, term, anchor);
        }
        Some(value(product).gcd(n)).filter(|gcd| *gcd != BigUint::ONE)
    };
    for power in (4..=last_power.ilog2()).map(|log| 1u64 << log) {
        let anchor = term.clone();
        (0..power).for_each(|_| step(&mut term));
        for _ in 0..power.div_ceil(STEPS_PER_GCD) {
            let (mut earlier_term, mut earlier_product) = (term.clone(), product.clone());
            match run(&mut term, &mut product, &anchor, power.min(STEPS_PER_GCD)) {
                None => {}
                Some(gcd) if gcd != *n => return Some(gcd),
                // Every factor came out in this run. Single steps may still part them.
                Some(_) => {
                    let first = (0..STEPS_PER_GCD)
                        .find_map(|_| run(&mut earlier_term, &mut earlier_product, &anchor, 1));
                    return first.filter(|gcd| gcd != n);
                }
            }
        }
    }
    None
}
