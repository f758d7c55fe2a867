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

#[test]
fn words_are_products_of_their_rising_primes() {
    let mut rng = fastrand::Rng::with_seed(3);
    let edges = [1 << 20, 1 << 32, 1 << 63, 1 << 64].into_iter().flat_map(|x| x - 40..x + 40);
    let powers = [1021u128, 1031, 65_537, 2_642_239, 4_294_967_291]
        .into_iter()
        .flat_map(|p| (1..=12).filter_map(move |k| p.checked_pow(k)));
    let random: Vec<_> = (0..600).map(|case| rng.u128(..) >> (40 + case % 80) | 1 << 7).collect();
    for x in (1..3000).chain(edges).chain(powers).chain(random).map(n) {
        let factors = factor(&x);
        let powers = factors.prime_powers();
        assert!(powers.is_sorted_by(|a, b| a.0 < b.0), "{x}");
        assert_eq!(powers.iter().map(|(p, k)| p.pow(*k as u32)).product::<BigUint>(), x);
        // These bases are a proof up to 2^81, and share no code with the test on words.
        let bases = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41].map(n);
        assert!(powers.iter().all(|(p, _)| primes::miller_rabin(p, &bases).is_prime()), "{x}");
    }
}

#[test]
fn powers_and_inverses_are_right_on_both_sides_of_two_words() {
    for m in [two_to(127), two_to(120) * 243u8, two_to(121) * 243u8, (two_to(127) - 1u8) * 360u16] {
        let factors = factor(&m);
        for a in [0, 1, 2, 6, 7, 35].map(n) {
            for exponent in [n(0), n(2), n(126), n(127), two_to(300), two_to(300) + 5u8] {
                assert_eq!(factors.pow(&a, &exponent), expected_power(&a, &exponent, &m));
            }
            let inverse = a.modinv(&m).ok_or(Error::NoInverse { gcd: a.gcd(&m) });
            assert_eq!(factors.inverse(&a), inverse);
        }
    }
}

#[test]
fn close_factors_need_no_effort() {
    let low = n(10).pow(40) + 121u8;
    // The gaps take one step and about fifty.
    for gap in [n(17), n(10).pow(21) * 2u8] {
        let high = primes::next_prime(&(&low + gap));
        // The small factor must go first, and the square root too.
        let found = primes::factor(&((&low * &high).pow(2) * 1031u16), Effort::digits(0)).unwrap();
        assert_eq!(found.prime_powers(), [(n(1031), 1), (low.clone(), 2), (high, 2)]);
    }
}

#[test]
fn a_factor_is_found_if_one_less_is_smooth() {
    // The last factor of `p - 1` is for the first stage, and then for the second.
    let (smooth, other) = (limbwise::math::binomial(120, 60), two_to(127) - 1u8);
    for last in [2..200, 3000..4000] {
        let is_prime = |x: &BigUint| primes::primality(x).is_prime();
        let p = last.map(n).filter(is_prime).map(|q| &smooth * q + 1u8).find(is_prime).unwrap();
        let found = primes::factor(&(&p * &other), Effort::digits(0)).unwrap();
        let mut expected = [(p, 1), (other.clone(), 1)];
        expected.sort();
        assert_eq!(found.prime_powers(), expected);
    }
}

#[test]
fn a_repeated_factor_comes_out_whole() {
    check(&[(n(1_000_000_007), 200), (n(1_000_000_009), 1)]);
    check(&[(n(1_000_003), 101), (n(1_000_033), 2), (two_to(89) - 1u8, 1)]);
    check(&[(n(100_043), 50), (n(100_103), 51)]);
}

#[test]
fn a_watcher_sees_the_whole_number_each_time() {
    let hard = (two_to(107) - 1u8) * (two_to(127) - 1u8);
    let (x, mut last) = (&hard * n(1_000_003).pow(3) * 12u8, None);
    let found = primes::factor_watched(&x, Effort::digits(10), |primes, left| {
        let powers = primes.iter().chain(left).map(|(p, k)| p.pow(*k as u32));
        assert_eq!(powers.product::<BigUint>(), x);
        last = Some(FactorError::Incomplete { primes: primes.into(), composites: left.into() });
    });
    let primes = vec![(n(2), 2), (n(3), 1), (n(1_000_003), 3)];
    assert_eq!(last, Some(FactorError::Incomplete { primes, composites: vec![(hard, 1)] }));
    assert_eq!(found.err(), last);
}
