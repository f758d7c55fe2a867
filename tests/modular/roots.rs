use limbwise::modular::{Error, jacobi, sqrt_mod_prime};
use limbwise::primes::{self, Effort};
use num_integer::Integer;

use super::*;

/// The textbook algorithm, on the independent reference.
fn slow_jacobi(a: &BigUint, n: &BigUint) -> i8 {
    let [mut a, mut n] = [a, n].map(|x| operands::reference(&x.to_u64_digits()));
    let mut sign = 1;
    while let Some(twos) = a.trailing_zeros() {
        a >>= twos;
        if (twos % 2 == 1 && n.bit(1) != n.bit(2)) != (a.bit(1) && n.bit(1)) {
            sign = -sign;
        }
        (a, n) = (n % &a, a);
    }
    if n == 1u8.into() { sign } else { 0 }
}

#[test]
fn jacobi_symbols_follow_their_definition() {
    assert_eq!(
        [jacobi(3, &n(0)), jacobi(3, &n(4))],
        [Err(Error::ZeroModulus), Err(Error::EvenModulus)]
    );
    for m in (1..100).step_by(2) {
        let factors = primes::factor(&n(m), Effort::default()).unwrap();
        for a in -110..110i32 {
            let legendre = |(p, k): &(BigUint, u64)| {
                let p = i32::try_from(p).unwrap();
                let roots = (0..p).filter(|x| (x * x - a) % p == 0).count();
                (roots as i8 - 1).pow(*k as u32)
            };
            assert_eq!(jacobi(a, &n(m)), Ok(factors.prime_powers().iter().map(legendre).product()));
        }
    }
}

#[test]
fn jacobi_symbols_of_long_numbers() {
    for len in [1, 2, 3, 4, 9, 20] {
        for_shapes(100, len, |[a, m]| {
            let (a, m) = (number(a, 1 + a.1 as usize % (len + 1)), number(m, len) | n(1));
            assert_eq!(jacobi(&a, &m), Ok(slow_jacobi(&a, &m)));
        });
    }
}

#[test]
fn small_moduli_give_a_true_root_or_a_true_error() {
    assert_eq!(sqrt_mod_prime(4, &n(0)), Err(Error::ZeroModulus));
    for m in (1..=125).chain([257, 289]) {
        let is_prime = primes::primality(&n(m)).is_prime();
        for a in 0..m {
            let least = (0..m).find(|x| x * x % m == a);
            match sqrt_mod_prime(a, &n(m)) {
                Ok(root) if is_prime => assert_eq!(Some(root), least.map(n)),
                Ok(root) => assert_eq!(&root * &root % m, n(a)),
                Err(Error::NotASquare) => assert_eq!(least, None),
                Err(error) => assert_eq!((error, is_prime), (Error::NotPrime, false)),
            }
        }
    }
}

#[test]
fn large_primes_of_every_residue_class() {
    // The first is 1 modulo 2^96.
    let p224 = two_to(224) - two_to(96) + 1u8;
    for p in [p224.clone(), two_to(255) - 19u8, two_to(521) - 1u8, two_to(1024) - 179u8] {
        for_shapes(4, 0, |[x]| {
            let x = number(x, 17).mod_floor(&p);
            assert_eq!(sqrt_mod_prime(&x * &x, &p), Ok(x.clone().min(&p - x)));
        });
    }
    // Modulo a square, no parameter ever serves.
    assert_eq!(sqrt_mod_prime(7, &(&p224 * &p224)), Err(Error::NotPrime));
}
