use super::*;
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
    square_with(e, &mut out, a, &mut Guarded::dirty(scratch_len(e, a.len(), a.len())));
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
fn low_products_and_inverses() {
    for n in (1..=70).chain([150, 301]) {
        for_shapes(3, n, |[a, b]| {
            let (mut a, b) = (a.limbs(n), b.limbs(n));
            for e in Engine::all() {
                let (mut out, mut scratch) =
                    (Guarded::dirty(n), Guarded::dirty(low::scratch_len(e, n)));
                low::mul_low(e, &mut out, &a, &b, &mut scratch);
                assert_eq!(out.value(), reference(&a) * reference(&b) % radix_power(n));
                low::square_low(e, &mut out, &a, &mut scratch);
                assert_eq!(out.value(), reference(&a).pow(2) % radix_power(n));
                a[0] |= 1;
                low::inverse(e, &mut out, &a, &mut scratch);
                assert_eq!(out.value() * reference(&a) % radix_power(n), Reference::ONE);
            }
        });
    }
}
