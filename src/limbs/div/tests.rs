use super::super::thresholds::Thresholds;
use super::reciprocal::{PairReciprocal, Reciprocal};
use super::*;
use crate::kernels::word::{join, split};
use crate::testing::*;

fn check_division(e: Engine, a: &[Limb], d: &[Limb]) {
    let (mut q, mut r) = (Guarded::dirty(a.len() - d.len() + 1), Guarded::dirty(d.len()));
    div_rem(e, &mut q, &mut r, a, d);
    let right = r.value() < reference(d) && q.value() * reference(d) + r.value() == reference(a);
    assert!(right, "{} by {} limbs, {e:?}", a.len(), d.len());
    let (mut q_alone, mut r_alone) = (Guarded::dirty(q.len()), Guarded::dirty(r.len()));
    quotient(e, &mut q_alone, a, d);
    rem(e, &mut r_alone, a, d);
    assert!(q_alone[..] == q[..] && r_alone[..] == r[..]);
    if basic::is_zero(&r) {
        let mut exact = Guarded::dirty(q.len());
        exact_quotient(e, &mut exact, a, d);
        assert!(exact[..] == q[..]);
    }
    let (mut q_prepared, mut rest) = (Guarded::dirty(q.len()), Guarded::holding(a));
    PreparedDivisor::new(e, d, d.len(), 2).div_rem_assign(e, &mut q_prepared, &mut rest);
    assert!(q_prepared[..] == q[..] && rest.value() == r.value());
}

/// Divides `a`, and the dividends whose remainder is least and greatest.
fn check_shapes(
    engines: impl Iterator<Item = Engine>,
    [a, d]: [Shape; 2],
    quotient_len: usize,
    n: usize,
) {
    let d = d.trimmed(n);
    let multiple = reference(&a.trimmed(quotient_len + 1)) * reference(&d);
    let dividends = [
        a.limbs(n + quotient_len),
        (&multiple + reference(&d) - 1u8).to_u64_digits(),
        multiple.to_u64_digits(),
    ];
    engines.for_each(|e| dividends.iter().for_each(|a| check_division(e, a, &d)));
}

#[test]
fn reciprocals() {
    for_shapes(20_000, 0, |[a, d]| {
        let (a, d) = (a.limbs(3), d.limbs(2));
        let (low, high) = (d[0], d[1] | 1 << 63);
        let wide = join(a[0], a[1] % high);
        let expected = ((wide / u128::from(high)) as Limb, (wide % u128::from(high)) as Limb);
        assert_eq!(Reciprocal::new(high).div_rem(a[0], a[1] % high), expected);

        let top = join(a[1], a[2]) % join(low, high);
        let (q, r) = PairReciprocal::new(low, high).div_rem(a[0], top);
        assert!(r < join(low, high));
        assert_eq!(
            Reference::from(join(low, high)) * q + r,
            reference(&[a[0], split(top).0, split(top).1])
        );
    });
}

#[test]
fn every_pair_of_short_lengths() {
    for n in 1..=24 {
        for quotient_len in 0..=26 {
            for_shapes(3, 64 * n + quotient_len, |shapes| {
                check_shapes(Engine::all(), shapes, quotient_len, n)
            });
        }
    }
}

/// The tops of these divisors leave out the most, and the estimate needs none to two corrections.
#[test]
fn a_quotient_of_one_digit() {
    let edges = [0, 1, 2, (1 << 63) - 1, 1 << 63, Limb::MAX - 1, Limb::MAX];
    for (top, below) in edges[1..].iter().flat_map(|&top| edges.map(|below| (top, below))) {
        for (n, digit) in (2..=5).flat_map(|n| edges.map(|digit| (n, digit))) {
            let d = [&[Limb::MAX; 3][..n - 2], &[below, top]].concat();
            let multiple = reference(&d) * digit;
            for rest in [Reference::ZERO, Reference::ONE, reference(&d) >> 1, reference(&d) - 1u8] {
                let mut a = (&multiple + &rest).to_u64_digits();
                a.resize(a.len().max(n), 0);
                for e in Engine::tuned() {
                    check_division(e, &a, &d);
                    let is_exact = Digit::estimate(&a, &d).map(|found| found.is_exact(e, &a, &d));
                    assert_eq!(is_exact.is_some(), a.get(n).is_none_or(|&above| above < top));
                    assert!(is_exact.is_none_or(|is_exact| is_exact == (rest == Reference::ZERO)));
                }
            }
        }
    }
}

#[test]
fn a_limb_of_every_width_and_with_every_power_of_two() {
    for len in (1..=70).chain([131]) {
        for_shapes(4, len, |[a, d]| {
            let (a, d) = (a.limbs(len), d.limbs(1)[0] | 1 << 63 | 1);
            for d in (0..64).flat_map(|bits| [d >> bits, d << bits, (d >> bits | 1) << (bits / 2)])
            {
                let e = Engine::current();
                let e = if d % 3 == 0 { e.with_thresholds(&Thresholds::LOWEST) } else { e };
                let (divisor, mut quotient) = (by_limb::LimbDivisor::new(d), Guarded::holding(&a));
                let rests = [divisor.rem(e, &a), divisor.div_rem_assign(e, &mut quotient)];
                assert_eq!(quotient.value(), reference(&a) / d);
                assert!(rests.iter().all(|&rest| reference(&[rest]) == reference(&a) % d));
            }
        });
    }
}

#[test]
fn every_length_that_has_a_kernel() {
    for n in 2..=41 {
        for_shapes(30, n, |shapes| check_shapes(Engine::tuned(), shapes, 6, n));
    }
}

#[test]
fn through_the_thresholds() {
    for e in Engine::all() {
        let t = e.thresholds;
        for n in [t.div_recursive, t.div_reused_inverse, t.div_newton, 64]
            .into_iter()
            .flat_map(|n| [n - 1, n, n + 1])
        {
            let longest = if n < 500 { 4 * n + 1 } else { n + 1 };
            for quotient_len in [1, n / 2, n, longest] {
                let cases = if n < 100 { 6 } else { 1 };
                for_shapes(cases, n + quotient_len, |shapes| {
                    check_shapes([e].into_iter(), shapes, quotient_len, n)
                });
            }
        }
    }
}

#[test]
fn a_dividend_just_under_a_shifted_divisor_has_equal_top_halves() {
    for n in [4, 9, 33, 70] {
        for_shapes(6, n, |[d]| {
            for d in [d.trimmed(n), [&d.limbs(n - 1)[..], &[1 << 63]].concat()] {
                for limbs in [n / 2, n, 2 * n] {
                    let a = (reference(&d) * radix_power(limbs) - 1u8).to_u64_digits();
                    Engine::all().for_each(|e| check_division(e, &a, &d));
                }
            }
        });
    }
}

#[test]
fn a_quotient_with_runs_of_zero_limbs() {
    for n in [4, 9, 45, 150] {
        for_shapes(4, n, |[d, rest]| {
            let (d, rest) = (d.trimmed(n), reference(&rest.limbs(n - 1)));
            for (top, middle) in [(n, 0), (n, n / 2), (2 * n, n - 1), (n / 2, 1)] {
                let q = radix_power(top) + radix_power(middle);
                let a = (q * reference(&d) + &rest).to_u64_digits();
                Engine::all().for_each(|e| check_division(e, &a, &d));
            }
        });
    }
}

#[test]
fn inverses_are_within_two() {
    for k in (2..=40).chain([65, 130, 513]) {
        for_shapes(4, k, |[d]| {
            let mut d = d.limbs(k);
            d[k - 1] |= 1 << 63;
            let exact = radix_power(2 * k) / reference(&d);
            for e in Engine::all() {
                let mut x = Guarded::dirty(k + 1);
                newton::inverse(e, &mut x, &d);
                let x = x.value();
                assert!(&x + 2u8 >= exact && x <= &exact + 2u8, "{e:?}");
            }
        });
    }
}

/// The worst divisor is a power of two in the limbs that the inverse sees, and all ones below.
#[test]
fn a_last_block_is_never_short_and_within_its_bound() {
    let greatest = core::cell::RefCell::new(Reference::ZERO);
    for (k, n) in [(2, 2), (5, 9), (40, 70)] {
        for_shapes(60, n, |[a, d]| {
            let (mut shaped, mut worst) = (d.limbs(n), std::vec![Limb::MAX; n]);
            worst[n - k..].fill(0);
            (shaped[n - 1], worst[n - 1]) = (shaped[n - 1] | 1 << 63, 1 << 63);
            for (e, d) in Engine::all().flat_map(|e| [(e, &shaped), (e, &worst)]) {
                let value = reference(&a.limbs(n + k)) % (reference(d) << (64 * k));
                let mut a = value.to_u64_digits();
                a.resize(n + k, 0);
                let mut q = Guarded::dirty(k);
                Inverse::new(e, d, k, 1).approximate(e, &mut q, &mut a, d);
                greatest.replace(greatest.take().max(q.value() - value / reference(d)));
            }
        });
    }
    let (greatest, most) = (greatest.take(), newton::MOST_ERROR);
    assert!(greatest > most.into() && greatest <= (2 * most).into(), "{greatest}");
}
