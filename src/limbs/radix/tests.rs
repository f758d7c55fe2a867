use super::*;
use crate::testing::*;

fn check_both_ways(engines: impl Iterator<Item = Engine>, a: &[Limb], radix: u32) {
    let expected = reference(a).to_radix_be(radix);
    for e in engines {
        let mut digits = std::vec![0xaa; digits_bound(a, radix)];
        to_digits(e, &mut digits, a, radix);
        let (padding, significant) = digits.split_at(digits.len() - expected.len());
        assert!(
            padding.iter().all(|&digit| digit == 0) && significant == expected,
            "radix {radix}, {e:?}"
        );
        for digits in [&digits, significant] {
            let mut limbs = Guarded::dirty(limbs_bound(digits.len(), radix));
            from_digits(e, &mut limbs, digits, radix);
            assert!(basic::trim(&limbs) == a, "radix {radix}, {e:?}");
        }
    }
}

#[test]
fn every_radix() {
    for radix in 2..=256 {
        for n in [0, 1, 2, 3, 7, 12] {
            for_shapes(2, 16 * radix as usize + n, |[a]| {
                check_both_ways(Engine::all(), &a.trimmed(n), radix)
            });
        }
    }
}

#[test]
fn every_length_through_the_thresholds() {
    for n in 0..=130 {
        for_shapes(1, n, |[a]| {
            [8, 10, 36]
                .into_iter()
                .for_each(|radix| check_both_ways(Engine::all(), &a.trimmed(n), radix))
        });
    }
}

#[test]
fn long_enough_to_keep_the_transforms_of_the_powers() {
    for e in Engine::tuned() {
        for n in [6, 13].map(|times| times * e.thresholds.mul_spectrum - 1) {
            for_shapes(1, n, |[a]| check_both_ways([e].into_iter(), &a.trimmed(n), 10));
        }
    }
}

#[test]
fn at_and_below_powers_of_the_radix() {
    for radix in [3, 10, 12] {
        for exponent in (0..80).chain((80..1500).step_by(19)).chain((95..1500).step_by(76)) {
            let power = Reference::from(radix).pow(exponent);
            for value in [&power - 1u8, &power + 1u8, power] {
                check_both_ways(Engine::all(), &value.to_u64_digits(), radix);
            }
        }
    }
}
