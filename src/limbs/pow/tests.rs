use super::super::ring::batching::Batching;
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

/// The powers of the last two bases are not found at once, though their lowest limbs suggest it.
#[test]
fn bases_that_reduce_to_zero_or_a_unit() {
    for n in [1, 2, 3, 9] {
        for_shapes(20, n, |[m]| {
            let (m, limbs) = (reference(&m.trimmed(n)), m.trimmed(n));
            let others = [&m - 1u8 + radix_power(1), radix_power(1) + 1u8];
            for base in [m.clone(), &m + 1u8, &m - 1u8, &m * 3u8 - 1u8].into_iter().chain(others) {
                for exponent in [[2].as_slice(), &[5], &[6, 1], &[7, 1]] {
                    check_power(&base.to_u64_digits(), exponent, &limbs);
                }
            }
        });
    }
}

/// An exponent of 2^26 bits would take minutes in squarings.
#[test]
fn a_trivial_base_needs_no_squaring() {
    let (m, exponent) = (Reference::from(3u8).pow(1292), std::vec![Limb::MAX; 1 << 20]);
    let (e, limbs) = (Engine::current(), m.to_u64_digits());
    let modulus = PreparedModulus::new(e, &limbs);
    for base in [m.clone(), &m + 1u8, &m - 1u8] {
        let mut out = std::vec![0; limbs.len()];
        modpow(e, &mut out, &base.to_u64_digits(), &exponent, &limbs);
        assert_eq!(reference(&out), &base % &m);
        modulus.enter(&mut out, &base.to_u64_digits());
        let entered = out.clone();
        pow_reduced(&modulus, &mut out, &exponent);
        assert_eq!(out, entered);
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

/// The exponents end on either side of where the series starts. A base of 3 gives it the fewest twos.
#[test]
fn powers_of_two_as_moduli() {
    for k in (129usize..=320).step_by(7).chain([192, 256, 384, 1024, 2049, 4096]) {
        let m = (Reference::ONE << k).to_u64_digits();
        let last_plain = (2 + 16 / k.div_ceil(64)) * (32 * k.div_ceil(64)).isqrt();
        for_shapes(if k < 1000 { 4 } else { 1 }, k, |[base, exponent]| {
            let (base, long) = (odd_number(base, m.len()), reference(&exponent.trimmed(m.len())));
            for bits in [last_plain, last_plain + 1, k.min(700)] {
                let top = Reference::ONE << (bits - 1);
                for exponent in [&long % &top + &top, top] {
                    check_power(&base, &exponent.to_u64_digits(), &m);
                    check_power(&[3], &exponent.to_u64_digits(), &m);
                }
            }
        });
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
fn powers_about_as_long_as_the_modulus() {
    for (n, base_len) in [(3, 1), (4, 2), (9, 1), (9, 4), (40, 3)] {
        for_shapes(6, n, |[base, m]| {
            for base in [base.trimmed(base_len), [2].into(), [1].into(), [].into()] {
                let last = (64 * n as u64 / basic::bit_len(&base).max(1)).max(2);
                for exponent in [2, 7, last - 1, last, last + 1] {
                    check_power(&base, &[exponent], &m.trimmed(n));
                }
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

fn check_group(inputs: &[[Vec<Limb>; 3]]) {
    let expected = inputs.iter().map(|[b, x, m]| reference(b).modpow(&reference(x), &reference(m)));
    let expected: Vec<_> = expected.collect();
    for unit in Batching::all() {
        let mut outs: Vec<_> = inputs.iter().map(|input| Guarded::dirty(input[2].len())).collect();
        let jobs = outs.iter_mut().zip(inputs).map(|(out, [base, exponent, m])| jobs::Job {
            out,
            base,
            exponent,
            m,
        });
        jobs::run_group(Engine::current(), unit, &mut jobs.collect::<Vec<_>>());
        assert_eq!(outs.iter().map(Guarded::value).collect::<Vec<_>>(), expected, "{unit:?}");
    }
}

#[test]
fn a_group_of_lanes_with_mixed_jobs() {
    // These reach every width of tile, both sides of a digit's edge, and the most narrow digits.
    let edges = (1usize..=45).map(|digits| 52 * digits).chain((1..=20).map(|digits| 28 * digits));
    for bits in edges.flat_map(|edge| [edge - 4, edge - 3]).chain([55 * 64]) {
        for_shapes(if bits < 700 { 4 } else { 1 }, bits, |shapes: [Shape; 8]| {
            let n = bits.div_ceil(64);
            let job = |(lane, &shape): (usize, &Shape)| {
                let m = (reference(&shape.trimmed(n)) % (Reference::ONE << bits)) | Reference::ONE;
                let m = match lane {
                    0 => m | Reference::ONE << (bits - 1),
                    1 => (Reference::ONE << bits) - 1u8,
                    2 => m >> (shape.1 as usize % bits) | Reference::ONE,
                    _ => m,
                };
                let exponent =
                    shapes[7 - lane].trimmed(if bits < 300 { 1 + shape.1 as usize % 6 } else { 1 });
                [shapes[(lane + 1) % 8].trimmed(n + lane % 2), exponent, m.to_u64_digits()]
            };
            let mut inputs: Vec<_> =
                shapes.iter().enumerate().map(job).take(8 - shapes[0].1 as usize % 3).collect();
            check_group(&inputs);
            inputs.iter_mut().for_each(|[base, ..]| *base = [2].into());
            check_group(&inputs);
        });
    }
}

#[test]
fn the_smallest_bases() {
    for n in [8, 9, 16, 33, 50, 110] {
        for_shapes(4, n, |[exponent, m]| {
            (2..=4).for_each(|base| check_power(&[base], &exponent.trimmed(2), &odd_number(m, n)));
        });
    }
    let power_of_three = Reference::from(3u8).pow(400).to_u64_digits();
    check_power(&[3], &[0, 1], &power_of_three);
}

#[test]
fn powers_of_a_prepared_modulus() {
    for n in (1..=14).chain([26, 32, 39, 60]) {
        for_shapes(8, n, |[a, m]| {
            let (a, m) = (a.limbs(n), m.trimmed(n));
            let power = reference(&a).modpow(&11u8.into(), &reference(&m)).to_u64_digits();
            for e in Engine::all() {
                let modulus = PreparedModulus::new(e, &m);
                let (mut x, mut expected) = (Guarded::dirty(n), Guarded::dirty(n));
                modulus.enter(&mut x, &a);
                pow_reduced(&modulus, &mut x, &[11]);
                modulus.enter(&mut expected, &power);
                assert_eq!(x[..], expected[..], "{e:?}");
            }
        });
    }
}
