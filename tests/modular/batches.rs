use limbwise::modular::{Error, pow_batch};

use super::*;

fn check(jobs: &[[BigUint; 3]]) {
    let expected = jobs.iter().map(|[b, e, m]| expected_power(b, e, m)).collect();
    assert_eq!(pow_batch(jobs.iter().map(|[b, e, m]| (b, e, m))), Ok(expected));
}

#[test]
fn mixed_jobs_keep_their_order() {
    for count in [0, 1, 7, 8, 9, 40] {
        for_shapes(4, count, |[base, exponent, m]| {
            let job = |i: usize| {
                let vary = |shape: Shape| Shape(shape.0, shape.1.wrapping_add(i as u64));
                let len = [4, 4, 4, 1, 8, 8, 17][i % 7];
                let m = number(vary(m), len) | n(u128::from(i % 9 != 8));
                [number(vary(base), i % 10), number(vary(exponent), [2, 2, 2, 1, 0][i % 5]), m]
            };
            check(&(0..count).map(job).collect::<Vec<_>>());
        });
    }
}

#[test]
fn exponents_at_a_limb_edge() {
    for_shapes(6, 0, |[base, exponent, m]| {
        for bits in [[63; 8], [64; 8], [65; 8], [63, 64, 65, 63, 64, 65, 63, 64]] {
            let exponent = |bits| (number(exponent, 2) % two_to(bits)) | two_to(bits - 1);
            check(&bits.map(|bits| [number(base, 8), exponent(bits), number(m, 8) | n(1)]));
        }
    });
}

#[test]
fn results_are_reduced() {
    let m = two_to(300) - 1u8;
    let jobs = [n(0), m.clone(), &m - 1u8, &m * &m]
        .map(|base| [m.clone(), &m * &m].map(|m| [base.clone(), n(65537), m]));
    check(jobs.as_flattened());
    check(&[(); 8].map(|()| [n(2), n(u128::MAX), n(1)]));
    assert_eq!(pow_batch([(&n(2), &n(2), &n(3)), (&n(2), &n(2), &n(0))]), Err(Error::ZeroModulus));
}
