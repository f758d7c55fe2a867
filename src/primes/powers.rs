//! A number with no small factor as a power. That leaves far fewer degrees to try than in general.

use num_traits::ToPrimitive;

use super::{small, word};
use crate::BigUint;

/// A root of `n`, if it is a power of prime degree and has no tabulated prime factor.
pub fn root(n: &BigUint) -> Option<BigUint> {
    let most = n.bits() / u64::from(small::TABLE_END.ilog2());
    let degrees = small::primes_in(2..=most.min(u32::MAX.into()));
    degrees.filter(|&degree| may_be_power(n, degree)).find_map(|degree| {
        let root = n.nth_root(degree as u32);
        (root.pow(degree as u32) == *n).then_some(root)
    })
}

/// Modulo a prime `q = k degree + 1`, only one unit in `degree` is such a power, and its `k`th power
/// is 1. That takes one pass over `n`, where a root takes several products.
fn may_be_power(n: &BigUint, degree: u64) -> bool {
    let Some(k) = (2..1 << 31).step_by(2).find(|k| word::is_prime(k * degree + 1)) else {
        return true;
    };
    let q = k * degree + 1;
    let ring = word::Ring::new(q);
    let rest = (n % q).to_i64().expect("q is below 2^63");
    rest == 0 || ring.pow(ring.residue(rest), k) == ring.one
}
