use super::*;
use crate::testing::*;

fn check_power(base: &[Limb], exponent: &[Limb], m: &[Limb]) {
    let expected = reference(base).modpow(&reference(exponent), &reference(m));
    for e in Engine::all() {
        let mut out = Guarded::dirty(m.len());
        modpow(e, &mut out, base, exponent, m);
        assert_eq!(out.value(), expected, "{e:?}");
    }
}

fn odd_number(shape: Shape, len: usize) -> Vec<Limb> {
    (reference(&shape.trimmed(len)) | Reference::ONE).to_u64_digits()
}

#[test]
fn odd_moduli_of_every_length() {
    for n in (1..=50).chain([64, 65, 100, 129]) {
        for_shapes(if n <= 9 { 40 } else { 2 }, n, |[base, exponent, m]| {
            let base_len = [n, n, n + 3, 1][base.1 as usize % 4];
            check_power(
                &base.trimmed(base_len),
                &exponent.trimmed(1 + usize::from(n <= 9)),
                &odd_number(m, n),
            );
        });
    }
}

#[test]
fn even_moduli() {
    for twos in [1, 2, 3, 63, 64, 65, 128, 129, 200, 640, 1500] {
        for odd_len in [0, 1, 2, 3, 9] {
            for_shapes(4, twos + odd_len, |[base, exponent, m]| {
                let m = (reference(&odd_number(m, odd_len)) << twos).to_u64_digits();
                for exponent in [exponent.trimmed(2), [twos as Limb + 1].into(), [5].into()] {
                    check_power(&base.trimmed(m.len()), &exponent, &m);
                }
                // An even base vanishes from the power of two at exactly this exponent.
                (twos.max(2) as Limb - 1..=twos as Limb)
                    .for_each(|exponent| check_power(&[6], &[exponent], &m));
            });
        }
    }
}

#[test]
fn exponents_at_window_and_limb_edges() {
    for bits in (1usize..=70).chain([80, 81, 127, 128, 129, 240, 241, 673, 1793]) {
        for_shapes(3, bits, |[base, exponent, m]| {
            let top = Reference::ONE << (bits - 1);
            let exponent =
                ((reference(&exponent.limbs(bits.div_ceil(64))) % &top) | top).to_u64_digits();
            for n in [1, 2, 3] {
                check_power(&base.trimmed(n), &exponent, &odd_number(m, n));
            }
        });
    }
}

#[test]
fn shortcuts_still_reduce() {
    for n in 1..=8 {
        for_shapes(4, n, |[m]| {
            let m = m.trimmed(n);
            let near = |offset: u8| (reference(&m) + offset - 1u8).to_u64_digits();
            for base in [Vec::new(), [1].into(), near(0), near(1), near(2)] {
                for exponent in [&[][..], &[1], &[2], &[3], &[4], &[65537]] {
                    check_power(&base, exponent, &m);
                    check_power(&base, exponent, &[1]);
                }
            }
        });
    }
}

#[test]
fn a_power_that_is_a_multiple_of_the_modulus_gives_zero() {
    for n in [1, 2, 4, 8, 20] {
        for_shapes(4, n, |[root]| {
            let root = odd_number(root, n);
            check_power(&root, &[7], &reference(&root).pow(2).to_u64_digits());
        });
    }
}
