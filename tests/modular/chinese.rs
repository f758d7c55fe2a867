use limbwise::BigInt;
use limbwise::modular::{Crt, Error, Rns, solve_congruences};
use num_integer::Integer;

use super::*;

fn primes_below_2_16() -> Vec<u64> {
    (2..1 << 16).filter(|&p: &u64| (2..=p.isqrt()).all(|d| p % d != 0)).collect()
}

fn system(pairs: &[(u128, u128)]) -> Vec<(BigUint, BigUint)> {
    pairs.iter().map(|&(residue, modulus)| (n(residue), n(modulus))).collect()
}

#[test]
fn coprime_moduli() {
    let crt = Crt::new([4, 5, 9, 11].map(n)).unwrap();
    assert!(crt.coefficients().eq([1485, 396, 1540, 540].map(n)));
    assert_eq!((crt.combine(&[2, 0, 1, 2].map(n)), crt.modulus()), (Ok(n(1630)), &n(1980)));
    assert_eq!(crt.combine(&[n(2)]), Err(Error::WrongCount { moduli: 4, residues: 1 }));
    for count in 0..=9 {
        let crt = Crt::new([7, 1, 8, 9, 5, 1, 11, 169, 17].map(n).into_iter().take(count)).unwrap();
        let x = n(u128::MAX / 3);
        assert!(crt.split(&x).into_iter().eq(crt.moduli().iter().map(|m| &x % m)));
        assert_eq!(crt.combine(&vec![x.clone(); count]), Ok(x % crt.modulus()));
    }
    assert_eq!(
        Crt::new([5, 4, 9, 7, 6].map(n)).unwrap_err(),
        Error::NotCoprime { first: 1, second: 4 }
    );
    assert_eq!(Crt::new([5, 0].map(n)).unwrap_err(), Error::ZeroModulus);
}

#[test]
fn general_systems_match_a_search() {
    assert_eq!(solve_congruences(&system(&[(1, 2), (3, 4), (1, 5)])), Ok((n(11), n(20))));
    assert_eq!(
        solve_congruences(&system(&[(1, 2), (0, 4)])),
        Err(Error::Inconsistent { first: 0, second: 1 })
    );
    assert_eq!(solve_congruences(&system(&[(1, 2), (0, 0)])), Err(Error::ZeroModulus));
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..1000 {
        let x = rng.u128(..5000);
        let mut pair = |_| (x + u128::from(rng.u8(..5) == 0), rng.u128(1..=10));
        let pairs: Vec<_> = (0..x % 8).map(&mut pair).collect();
        let lcm = pairs.iter().fold(1, |lcm, pair| pair.1.lcm(&lcm));
        let least =
            |pairs: &[(u128, u128)]| (0..lcm).find(|x| pairs.iter().all(|(r, m)| x % m == r % m));
        match solve_congruences(&system(&pairs)) {
            Err(Error::Inconsistent { first, second }) => {
                assert!(first < second && least(&[pairs[first], pairs[second]]).is_none())
            }
            other => assert_eq!(other, Ok((n(least(&pairs).unwrap()), n(lcm)))),
        }
    }
}

#[test]
fn thousands_of_moduli_that_share_factors() {
    let x = n(3).pow(2000);
    let mut pairs: Vec<_> = (1..=3000).map(|m| (&x % m, n(m))).collect();
    assert_eq!(solve_congruences(&pairs).unwrap().0, x);
    // Only 1499 and its double have that prime.
    pairs[2997].0 += 2u8;
    assert_eq!(solve_congruences(&pairs), Err(Error::Inconsistent { first: 1498, second: 2997 }));
}

#[test]
fn the_textbook_residue_system() {
    let rns = Rns::new([4, 5, 9, 11]).unwrap();
    let (a, b) = (rns.number(31_313_131_313u64), rns.number(123_456_789));
    assert!(a.residues().eq([1, 3, 5, 2]) && b.residues().eq([1, 4, 0, 5]));
    let results = [&a * &b, a.pow(&n(123_456_789)), a.inverse().unwrap()];
    assert_eq!(results.map(|x| x.value()), [1737, 413, 677].map(n));
    assert_eq!(b.inverse(), Err(Error::NoInverse { gcd: n(9) }));
    assert_eq!(
        [989, 990, 1979].map(|x| rns.number(x).signed_value()),
        [989, -990, -1].map(BigInt::from)
    );
    assert_eq!(rns.number_from_residues(&[5, 3, 5, 13]), Ok(a));
    assert_eq!(rns.number_from_residues(&[5]), Err(Error::WrongCount { moduli: 4, residues: 1 }));
}

#[test]
fn bad_bases_are_refused() {
    assert_eq!(Rns::new([3, 0]), Err(Error::ZeroModulus));
    assert_eq!(Rns::new([1 << 31]), Err(Error::TooWide { limit: 31 }));
    assert_eq!(Rns::new([4, 6, 5]), Err(Error::NotCoprime { first: 0, second: 1 }));
    assert_eq!(Rns::new([5, 4, 7, 6]), Err(Error::NotCoprime { first: 1, second: 3 }));
    assert_eq!(Rns::for_bits(u64::MAX), Err(Error::TooWide { limit: 1 << 30 }));
    assert!(
        std::panic::catch_unwind(
            || Rns::new([3]).unwrap().number(1) + Rns::new([5]).unwrap().number(1)
        )
        .is_err()
    );
}

#[test]
fn channels_match_integer_arithmetic() {
    let awkward = [(1 << 31) - 1, 1 << 30, 1, 3u64.pow(19), 35];
    let all_small_primes = Rns::new(primes_below_2_16()).unwrap();
    assert_eq!(
        (all_small_primes.moduli().len(), all_small_primes.modulus().bits()),
        (6542, 94_027)
    );
    for (cases, rns) in [
        (2, Rns::new([])),
        (200, Rns::new(awkward)),
        (20, Rns::for_bits(1000)),
        (1, Ok(all_small_primes)),
    ] {
        let rns = rns.unwrap();
        let m = rns.modulus();
        for_shapes(cases, 0, |[a, b]| {
            let (exponent, len) =
                (number(a, [0, 1, 70][b.1 as usize % 3]), m.bits() as usize / 64 + 1);
            let (a, b) = (number(a, len), m - 1u8 - number(b, 1) % m);
            let (x, y) = (rns.number(&a), rns.number(&b));
            let found = [&x + &y, &x - &y, &x * &y, &y * &y].map(|r| r.value());
            assert_eq!(found, [&a + &b, &a + m - &b, &a * &b, &b * &b].map(|r| r % m));
            let power = x.pow(&exponent);
            let channels = power.residues().zip(rns.moduli()).step_by(1 + len / 30);
            channels.for_each(|(found, m)| {
                assert_eq!(n(found.into()), expected_power(&a, &exponent, &n(m.into())))
            });
            assert_eq!(
                x.inverse().map(|r| r.value()),
                a.modinv(m).ok_or_else(|| Error::NoInverse { gcd: a.gcd(m) })
            );
        });
    }
}

#[test]
fn a_chosen_basis_holds_both_signs() {
    for bits in [0, 29, 30, 31, 59, 60, 600] {
        let (rns, largest) =
            (Rns::for_bits(bits.into()).unwrap(), BigInt::from(two_to(bits) - 1u8));
        for x in [-&largest, largest] {
            assert_eq!(rns.number(&x).signed_value(), x);
        }
    }
}
