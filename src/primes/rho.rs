//! Pollard's rho method with Brent's search for the cycle.
//!
//! Modulo a prime factor `p`, the map `x^2 + c` repeats after about `sqrt(p)` steps. Then `p`
//! divides the difference of two terms. Differences are multiplied up, so one gcd serves many.

use core::ops::ControlFlow::Break;

use num_traits::ToPrimitive;

use super::backtrack::gcd_after_steps;
use crate::BigUint;
use crate::limbs::fixed::FixedRing;
use crate::limbs::ring::Ring;
use crate::limbs::{Engine, Limb};
use crate::modular::Modulus;

/// A proper divisor of the odd composite `n`, which has no tabulated factor.
pub fn split_word(n: u64) -> u64 {
    let ring = FixedRing::<1>::new(Engine::current(), &[n]);
    let divisor = (1..).find_map(|c| brent(&ring, &n.into(), c, u64::MAX));
    divisor.and_then(|divisor| divisor.to_u64()).expect("some map parts the factors")
}

/// A proper divisor of the odd `n`. It gives up after some thousands of steps, where curves become
/// the better way.
pub fn find_divisor(n: &BigUint) -> Option<BigUint> {
    match n.limbs() {
        short @ ([_] | [_, _]) => {
            brent(&FixedRing::<2>::new(Engine::current(), short), n, 1, 1 << 12)
        }
        _ => brent(&Modulus::nonzero(n.clone()), n, 1, 1 << 10),
    }
}

/// Compares each term at a power of two up to `last_power` with as many later ones.
fn brent<R: Ring>(ring: &R, n: &BigUint, c: Limb, last_power: u64) -> Option<BigUint> {
    const STEPS_PER_GCD: u64 = 128;
    let [c, product, term] = [[c], [1], [2]].each_ref().map(|start| ring.enter(|_| start));
    let step = |term: &mut R::Element| {
        ring.square_assign(term, 1);
        ring.add_assign(term, &c);
    };
    let mut state = (term, product);
    for power in (4..=last_power.ilog2()).map(|log| 1u64 << log) {
        let (anchor, count) = (state.0.clone(), power.min(STEPS_PER_GCD) as usize);
        (0..power).for_each(|_| step(&mut state.0));
        let found = (0..power.div_ceil(STEPS_PER_GCD)).try_for_each(|_| {
            gcd_after_steps(n, &mut state, count, |(term, product), steps| {
                let mut difference = term.clone();
                for _ in steps {
                    step(term);
                    ring.assign(&mut difference, term);
                    ring.sub_assign(&mut difference, &anchor);
                    ring.mul_assign(product, &difference);
                }
                BigUint::build(n.limbs().len().max(2), |out| ring.leave(out, product, 0))
            })
        });
        if let Break(gcd) = found {
            return Some(gcd).filter(|gcd| gcd != n);
        }
    }
    None
}
