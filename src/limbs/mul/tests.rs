use super::*;
use crate::kernels::IntegerUnit;
use crate::testing::*;

fn check_product(e: Engine, a: &[Limb], b: &[Limb]) {
    let mut out = Guarded::dirty(a.len() + b.len());
    let mut scratch = Guarded::dirty(scratch_len(e, a.len(), b.len()));
    mul_with(e, &mut out, a, b, &mut scratch);
    assert!(out.value() == reference(a) * reference(b), "{} by {} limbs, {e:?}", a.len(), b.len());
    let mut again = Guarded::dirty(out.len());
    mul(e, &mut again, b, a);
    assert!(again[..] == out[..]);
}

fn check_square(e: Engine, a: &[Limb]) {
    let mut out = Guarded::dirty(2 * a.len());
    product_with(e, &mut out, a, None, &mut Guarded::dirty(scratch_len(e, a.len(), a.len())));
    assert!(out.value() == reference(a).pow(2), "{} limbs, {e:?}", a.len());
    let mut again = Guarded::dirty(out.len());
    square(e, &mut again, a);
    assert!(again[..] == out[..]);
}

#[test]
fn every_pair_of_short_lengths() {
    for n in 0..=36 {
        for m in 0..=n {
            for_shapes(2, 64 * n + m, |[a, b]| {
                Engine::all().for_each(|e| check_product(e, &a.limbs(n), &b.limbs(m)))
            });
        }
    }
}

#[test]
fn every_length_through_the_thresholds() {
    for n in 0..=200 {
        for_shapes(2, n, |[a, b]| {
            for e in Engine::tuned() {
                check_square(e, &a.limbs(n));
                for m in [n, n + 2, (2 * n).saturating_sub(2), 2 * n + 1] {
                    check_product(e, &a.limbs(n), &b.limbs(m));
                }
            }
            Engine::eager().for_each(|e| check_square(e, &a.limbs(n)));
        });
    }
}

#[test]
fn past_the_fourier_transform_comes_the_ntt_and_not_a_schoolbook() {
    use super::super::thresholds::Thresholds;
    static ENDS_EARLY: Thresholds = Thresholds { fourier_end: 100, ..Thresholds::LOWEST };
    for e in Engine::tuned().map(|e| e.with_thresholds(&ENDS_EARLY)) {
        assert!(matches!(Method::choose(e, 300, 200, false), Method::Ntt), "{e:?}");
    }
}

#[test]
fn low_products_and_inverses() {
    for n in (1..=70).chain([150, 301]) {
        for_shapes(3, n, |[a, b]| {
            let (mut a, b) = (a.limbs(n), b.limbs(n));
            for e in Engine::all() {
                let (mut out, mut scratch) =
                    (Guarded::dirty(n), Guarded::dirty(low::scratch_len(e, n)));
                low::mul_low(e, &mut out, &a, &b, &mut scratch);
                assert_eq!(out.value(), reference(&a) * reference(&b) % radix_power(n));
                low::product_low(e, &mut out, &a, None, &mut scratch);
                assert_eq!(out.value(), reference(&a).pow(2) % radix_power(n));
                a[0] |= 1;
                low::inverse(e, &mut out, &a, &mut scratch);
                assert_eq!(out.value() * reference(&a) % radix_power(n), Reference::ONE);
            }
        });
    }
}

#[test]
fn around_the_longest_operand_of_the_integer_unit() {
    for e in Engine::tuned() {
        let t = e.thresholds;
        for long in
            [IntegerUnit::LONG_LIMBS, IntegerUnit::LONG_LIMBS + 1, 2 * IntegerUnit::LONG_LIMBS + 3]
        {
            for short in [1, 3, 4, 5, 13, t.mul.karatsuba - 1] {
                for_shapes(2, long + short, |[a, b]| {
                    check_product(e, &a.limbs(long), &b.limbs(short))
                });
            }
        }
    }
}

#[test]
fn wrapped_products() {
    for n in (1..=40).chain([64, 100, 128, 208, 512, 1024]) {
        for_shapes(if n <= 8 { 40 } else { 4 }, n, |[a, b]| {
            let modulus = radix_power(n) - 1u8;
            let (a, b) = (a.limbs(n - a.1 as usize % n / 2), b.limbs(n - b.1 as usize % n));
            for e in Engine::all() {
                let mut out = Guarded::dirty(n);
                wrapped::mul_wrapped(
                    e,
                    &mut out,
                    &a,
                    &b,
                    &mut Guarded::dirty(wrapped::scratch_len(e, n)),
                );
                assert!(
                    out.value() % &modulus == reference(&a) * reference(&b) % &modulus,
                    "{e:?}"
                );
            }
        });
    }
}

#[test]
fn small_differences_of_either_sign() {
    let lens = (1..=40).chain([64, 65, 66, 79, 129, 150, 513, 600, 1025]);
    let with_long_x = [3, 24, 79, 150, 300].map(|n| (n, 2 * n - 2, n - 1));
    for (n, x_len, y_len) in lens.map(|n| (n, n + 1, n / 2 + 2)).chain(with_long_x) {
        for_shapes(3, n, |[x, y, difference]| {
            let (x, y) = (x.trimmed(x_len), y.trimmed(y_len));
            let (product, difference) =
                (reference(&x) * reference(&y), reference(&difference.limbs(n)) >> 2u8);
            let minus = (radix_power(n) - &difference) % radix_power(n);
            for (a, expected) in
                [(&product + &difference, difference.clone()), (product - difference, minus)]
            {
                for e in Engine::all() {
                    let spectrum = difference::spectrum_for(e, n, x.len() + n % 3, &y);
                    for spectrum in [None, spectrum.as_ref()] {
                        let (mut out, a) = (Guarded::dirty(n), a.to_u64_digits());
                        difference::small_difference(e, &mut out, &a, &x, &y, spectrum);
                        assert!(out.value() == expected, "{e:?}");
                    }
                }
            }
        });
    }
}

#[test]
fn middles_of_products() {
    for n in (3..=70).chain([127, 128, 129, 900, 1024, 1100]) {
        for_shapes(3, n, |[a, b]| {
            let (a, b) = (a.limbs(n), b.trimmed(n / 3));
            let modulus = radix_power(n - b.len());
            let expected = (reference(&a) * reference(&b)) >> (64 * b.len());
            for e in Engine::all() {
                let spectrum = middle::spectrum_for(e, n + n % 3, &b);
                for spectrum in [None, spectrum.as_ref()] {
                    let out = middle::mul_middle(e, &a, &b, spectrum);
                    let error = &expected + &modulus + 2u8 - reference(&out[b.len()..]);
                    assert!(out.len() == n && error % &modulus <= 4u8.into(), "{e:?}");
                }
            }
        });
    }
}

#[test]
fn pieces_by_one_spectrum() {
    for (n, m) in [(8, 1), (109, 20), (217, 20), (1000, 11), (3697, 400), (9001, 300)] {
        for_shapes(4, n, |[a, b]| {
            let (a, b) = (a.limbs(n), b.limbs(m));
            let expected = reference(&a) * reference(&b);
            for e in Engine::tuned() {
                let mut out = Guarded::dirty(n + m);
                pieces::mul_by_spectrum(e, &mut out, &a, &b);
                assert!(out.value() == expected, "{e:?}");
            }
        });
    }
}

#[test]
fn every_row_keeps_scratch_within_six_times_the_product() {
    let lengths = || (40..3000).step_by(7).chain((12..24).map(|log| 1 << log));
    for e in super::super::thresholds::tests::every_row() {
        for (n, m) in lengths().flat_map(|n| [(n, n), (3 * n / 2, n), (2 * n, n), (9 * n, n)]) {
            for is_square in [false, n == m] {
                let len = Method::choose(e, n, m, is_square).scratch_len(e, n, m);
                assert!(len <= 6 * (n + m), "{len} for {n} by {m} limbs, {e:?}");
            }
        }
    }
}
