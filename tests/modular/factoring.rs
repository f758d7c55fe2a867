use limbwise::modular::Error;
use limbwise::primes::{self, Effort, FactorError, Factorisation};
use num_integer::Integer;

use super::*;

fn factor(x: &BigUint) -> Factorisation {
    primes::factor(x, Effort::default()).unwrap()
}

fn check(prime_powers: &[(BigUint, u64)]) {
    let product = prime_powers.iter().map(|(p, k)| p.pow(*k as u32)).product();
    let factors = factor(&product);
    assert_eq!((factors.prime_powers(), factors.value()), (prime_powers, &product));
}

#[test]
fn small_numbers_match_the_definitions() {
    assert_eq!(primes::factor(&n(0), Effort::default()), Err(FactorError::Zero));
    assert_eq!([100, 1, 18].map(|x| factor(&n(x)).phi()), [40, 1, 6].map(n));
    for m in 1..=72 {
        let factors = factor(&n(m));
        let units: Vec<_> = (0..m).filter(|a| a.gcd(&m) == 1).collect();
        let kills_all =
            |&k: &u128| units.iter().all(|&a| expected_power(&n(a), &n(k), &n(m)) == n(1 % m));
        assert_eq!(
            [factors.phi(), factors.lambda()],
            [units.len() as u128, (1..).find(kills_all).unwrap()].map(n)
        );
        for a in (0..=m).map(n) {
            for exponent in [0, 1, 2, 5, 6, 48, 1 << 100].map(n) {
                assert_eq!(factors.pow(&a, &exponent), expected_power(&a, &exponent, &n(m)));
            }
            assert_eq!(
                factors.inverse(&a),
                a.modinv(&n(m)).ok_or(Error::NoInverse { gcd: a.gcd(&n(m)) })
            );
        }
    }
}

#[test]
fn products_of_random_primes() {
    let mut rng = fastrand::Rng::with_seed(2);
    for case in 0..120 {
        let mut prime_power = |_| {
            (
                primes::random_prime(rng.u64(9..=32), generator(rng.u64(..))).unwrap(),
                1 + rng.u64(..8) / 6,
            )
        };
        let factors: std::collections::BTreeMap<_, _> =
            (0..2 + case % 4).map(&mut prime_power).collect();
        check(&Vec::from_iter(factors));
    }
}

#[test]
fn powers_and_factors_that_come_out_together() {
    let mersenne = two_to(127) - 1u8;
    check(&[(n(2), 1000), (n(1021), 77), (mersenne.clone(), 6)]);
    check(&[(n(1031), 3), (n(1033), 2), (mersenne, 2)]);
    check(&[1031, 1033, 1039, 1049, 1051, 1061, 1063, 1069].map(|p| (n(p), 1)));
    check(&[(n(4_294_967_279), 1), (n(4_294_967_291), 1)]);
    let factorial = factor(&limbwise::math::factorial(3000));
    assert_eq!(
        (factorial.prime_powers().len(), &factorial.prime_powers()[0]),
        (430, &(n(2), 2993))
    );
}

#[test]
fn the_seventh_fermat_number() {
    check(&[(n(59_649_589_127_497_217), 1), (n(5_704_689_200_685_129_054_721), 1)]);
}

#[test]
fn too_little_effort_returns_what_is_left() {
    let hard = (two_to(107) - 1u8) * (two_to(127) - 1u8);
    let found = primes::factor(&(&hard * &hard * 12u8), Effort::digits(10));
    assert_eq!(
        found,
        Err(FactorError::Incomplete {
            primes: vec![(n(2), 2), (n(3), 1)],
            composites: vec![(hard, 2)]
        })
    );
    assert!(primes::factor(&n(4_294_967_279 * 4_294_967_291), Effort::digits(0)).is_ok());
}

#[test]
fn a_given_factorisation_is_checked() {
    let given = |pairs: &[(u128, u64)]| Factorisation::new(pairs.iter().map(|&(p, k)| (n(p), k)));
    assert_eq!(
        given(&[(5, 1), (2, 2), (1, 3), (5, 1), (6, 0)]).unwrap().prime_powers(),
        [(n(2), 2), (n(5), 2)]
    );
    assert_eq!(given(&[(0, 1)]), Err(FactorError::Zero));
    assert_eq!(
        given(&[(9, 1), (2, 1)]),
        Err(FactorError::Incomplete { primes: vec![(n(2), 1)], composites: vec![(n(9), 1)] })
    );
}
