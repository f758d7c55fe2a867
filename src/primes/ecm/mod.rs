//! Lenstra's elliptic curve method.
//!
//! Modulo a prime factor `p`, a curve's points form a group of a random size near `p`. If that size
//! has only small prime factors, multiplying a point by all small primes gives the identity modulo
//! `p`, and a gcd shows it. The second stage allows one larger prime. Each curve is a fresh chance.

mod curve;
mod stages;

use curve::Curves;
use num_integer::Integer;
use stages::Plan;

use crate::BigUint;
use crate::limbs::Engine;
use crate::limbs::ring::abreast::{Abreast, Element};
use crate::limbs::ring::batch::Batching;
use crate::modular::{Error, Modulus};

/// The digits of a factor, the first stage's bound for it, and the curves that find it about two
/// times in three.
const LEVELS: [(u32, u64, u64); 9] = [
    (10, 200, 16),
    (12, 600, 16),
    (15, 2_000, 32),
    (20, 11_000, 96),
    (25, 50_000, 304),
    (30, 250_000, 704),
    (35, 1_000_000, 1_800),
    (40, 3_000_000, 5_104),
    (45, 11_000_000, 10_600),
];

/// A proper divisor of the odd composite `n`, looking for factors of up to `digits`. The first
/// `tried` curves are known to find none, and it counts on from there.
pub fn find_divisor(n: &BigUint, digits: u32, tried: &mut u64) -> Option<BigUint> {
    let e = Engine::current();
    let modulus = Modulus::nonzero(n.clone());
    let mut ring = Abreast::new(e, Batching::choose(e, n.limbs().len()), n.limbs());
    let mut end = 0;
    for &(_, bound, curves) in LEVELS.iter().take_while(|level| level.0 <= digits) {
        end += curves;
        let Some(plan) = (*tried < end).then(|| Plan::new(bound)) else { continue };
        while *tried < end {
            let divisor = run_curves(&mut ring, &modulus, &plan, 6 + *tried);
            *tried += ring.count() as u64;
            if divisor.is_some() {
                return divisor;
            }
        }
    }
    None
}

/// The gcd of `n` and one curve's value in `x`.
fn common_factor(ring: &Abreast, x: &Element, curve: usize, n: &BigUint) -> BigUint {
    BigUint::build(n.limbs().len() + 1, |out| ring.multiple(out, x, curve)).gcd(n)
}

fn run_curves(ring: &mut Abreast, modulus: &Modulus, plan: &Plan, first: u64) -> Option<BigUint> {
    let n = modulus.value();
    let is_proper = |gcd: &BigUint| *gcd != BigUint::ONE && gcd != n;
    let divisor = |ring: &Abreast, x: &Element| {
        (0..ring.count()).map(|curve| common_factor(ring, x, curve, n)).find(is_proper)
    };
    let (mut curves, start) = match Curves::suyama(ring, modulus, first) {
        Ok(found) => found,
        Err(Error::NoInverse { gcd }) if is_proper(&gcd) => return Some(gcd),
        Err(_) => return None,
    };
    let point = plan.first_stage(&mut curves, &start);
    divisor(curves.ring, &point.z).or_else(|| {
        let product = plan.second_stage(&mut curves, &point);
        divisor(curves.ring, &product)
    })
}

/// A second stage that did nothing would only cost more curves, so it is checked curve by curve,
/// against the point's order.
#[test]
fn the_second_stage_finds_an_order_with_one_larger_prime() {
    let p = BigUint::from(1_000_003u32);
    let n = &p * ((1u128 << 127) - 1);
    let (modulus, plan) = (Modulus::nonzero(n.clone()), Plan::new(105));
    for unit in Batching::all().map(Some).chain([None]) {
        let (mut ring, mut found_late) = (Abreast::new(Engine::current(), unit, n.limbs()), 0);
        for first in (6..14).step_by(ring.count()) {
            let (mut curves, start) = Curves::suyama(&mut ring, &modulus, first).unwrap();
            let point = plan.first_stage(&mut curves, &start);
            let product = plan.second_stage(&mut curves, &point);
            let multiples: alloc::vec::Vec<_> = crate::math::primes_in(106..=10_500)
                .map(|q| curves.multiples(&point, &q.into())[0].z.clone())
                .collect();
            for curve in 0..ring.count() {
                let vanishes = |x: &Element| common_factor(&ring, x, curve, &n) == p;
                if !vanishes(&point.z) && multiples.iter().any(vanishes) {
                    assert!(vanishes(&product), "{unit:?}");
                    found_late += 1;
                }
            }
        }
        assert!(found_late > 0, "{unit:?}");
    }
}
