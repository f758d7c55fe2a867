//! Integer roots of degree 3 and more, from an estimate with a few bits below the point.
//!
//! An estimate of 12.34 that is less than 0.01 short gives 12. Only one like 12.995 needs `13^n`.

use super::BigUint;
use super::power::power;
use crate::limbs::root::{self, FIRST_BITS, SHORTFALL};
use crate::limbs::{Engine, Limb, basic};

/// Bits below the point. They leave one root in 128 in doubt.
const GUARD_BITS: u64 = 10;

/// The root of degree `n >= 3`, rounded down.
pub fn floor(x: &BigUint, n: u64) -> BigUint {
    if x.bits() <= n {
        return (*x != BigUint::ZERO).into();
    }
    let (root, in_doubt) = candidate(x, n);
    if in_doubt && power(&root, &n.into()) > *x { root - 1u8 } else { root }
}

/// The root of degree `n >= 3` of an odd `x`, if that is an integer.
pub fn exact(x: &BigUint, n: u64) -> Option<BigUint> {
    let (root, in_doubt) = candidate(x, n);
    // The powers of an odd number modulo 2^32 have a period that divides 2^32.
    let low = |x: &BigUint| basic::bits_at(x.limbs(), 0) as u32;
    let is_likely = in_doubt && low(&root).wrapping_pow(n as u32) == low(x);
    (is_likely && power(&root, &n.into()) == *x).then_some(root)
}

/// For a nonzero `x`: the root rounded down, and `false`. Or, if the root is too near an integer to
/// tell, that integer and `true`.
fn candidate(x: &BigUint, n: u64) -> (BigUint, bool) {
    let bits = x.bits().div_ceil(n);
    let is_near = |most: Limb, guard: u64| most % (1 << guard) < SHORTFALL;
    let precision = bits + GUARD_BITS;
    if precision <= FIRST_BITS {
        let (most, guard) = (root::first_estimate(x.limbs(), n) + SHORTFALL - 1, FIRST_BITS - bits);
        return ((most >> guard).into(), is_near(most, guard));
    }
    let (e, mut in_doubt) = (Engine::current(), false);
    let root = BigUint::build(root::estimate_len(precision), |most| {
        root::estimate(e, most, x.limbs(), n, precision);
        basic::add_limb(most, SHORTFALL - 1);
        in_doubt = is_near(most[0], GUARD_BITS);
        e.shr_assign(most, GUARD_BITS as u32);
    });
    (root, in_doubt)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    #[test]
    fn at_and_around_powers() {
        for n in [3, 4, 5, 6, 17, 64, 129] {
            check(60, n as usize, (shape(), 2..4000 / u64::from(n)), |(root, bits)| {
                let root = reference(&root.limbs(21)) % (Reference::ONE << bits) + 2u8;
                let [root, x] = [root.clone(), root.pow(n)].map(|x| x.to_u64_digits());
                let [root, x] = [root, x].map(BigUint::from_vec);
                let roots = [&x - 1u8, x.clone(), &x + 1u8].map(|x| floor(&x, n.into()));
                assert_eq!(roots, [&root - 1u8, root.clone(), root.clone()]);
                if x.bit(0) {
                    let near = &x + if x.bits() > 64 { 1u64 << 32 } else { 2 };
                    assert_eq!([x, near].map(|x| exact(&x, n.into())), [Some(root), None]);
                }
            });
        }
    }
}
