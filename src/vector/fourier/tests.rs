//! The roots against integers, and products at the limits that the bound sets.

use core::f64::consts::PI;

use num_bigint::BigInt;
use num_integer::Integer;

use super::super::float::digits::Radix;
use super::roots::{self, GROUP_WORDS, MAX_LEVELS, TURN_BITS};
use super::*;
use crate::testing::*;

const FRACTION: u32 = 120;

/// Each root of the first quadrant, as powers of one that Taylor's series gives, with Machin's pi.
fn reference_roots() -> Vec<[i128; 2]> {
    let one = BigInt::ONE << FRACTION;
    let arccot = |x: i32| -> BigInt {
        (0..30).map(|k| &one / (BigInt::from(-x * x).pow(k) * x * (2 * k + 1))).sum()
    };
    let step = (4 * arccot(5) - arccot(239)) >> (TURN_BITS - 3);
    let (mut parts, mut term) = ([BigInt::ZERO; 2], one.clone());
    for k in 0..12 {
        parts[k % 2] += if k % 4 < 2 { term.clone() } else { -&term };
        term = ((term * &step) >> FRACTION) / (k + 1);
    }
    let [cos, sin] = parts;
    let next = |[x, y]: &[BigInt; 2]| {
        Some([(x * &cos - y * &sin) >> FRACTION, (x * &sin + y * &cos) >> FRACTION])
    };
    let powers = core::iter::successors(Some([one, BigInt::ZERO]), next);
    powers.take(1 << (TURN_BITS - 2)).map(|root| root.map(|x| x.try_into().unwrap())).collect()
}

#[test]
fn every_root_is_as_accurate_as_the_bound_assumes() {
    let quadrant = reference_roots();
    let error_in_ulps = |root: [f64; 2], angle: usize| {
        let (turns, within) = angle.div_rem(&quadrant.len());
        let exact = (0..turns).fold(quadrant[within], |[x, y], _| [-y, x]);
        let [x, y] =
            [0, 1].map(|part| ((root[part] * 2f64.powi(120)) as i128 - exact[part]) as f64);
        x.hypot(y) / 2f64.powi(120 - 53)
    };
    let (table, mut worst) = (roots::table(MAX_LEVELS), 0f64);
    for node in 1..1 << (MAX_LEVELS - 1) {
        let (words, angle) = (
            &Block::flatten(&table)[node / 4 * GROUP_WORDS + node % 4..],
            roots::angle(node) as usize,
        );
        for power in 0..3 {
            let root = [words[8 * power], words[8 * power + 4]].map(f64::from_bits);
            worst = worst.max(error_in_ulps(root, (power + 1) * angle));
        }
        for power in (0..40).filter(|_| node < 16) {
            worst = worst.max(error_in_ulps(roots::modulus_power(node, power), 4 * power * angle));
        }
    }
    assert!((0.65..0.8).contains(&worst), "{worst}");
    assert_eq!(
        [1, 2, 3].map(|power| roots::modulus_power(1, power)),
        [[0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]]
    );
}

fn backend() -> Backend {
    Backend::supported().last().unwrap()
}

fn spectrum(plan: Plan, unit: FloatUnit, b: &[Limb]) -> Guarded {
    let mut points = Guarded::dirty(plan.spectrum_len());
    plan.spectrum(unit, &mut points, b);
    points
}

/// Whether `B^limbs + 1` divides `x`. Since `B^limbs` is -1, no division is needed.
fn is_multiple_of_wrap(mut x: BigInt, limbs: usize) -> bool {
    while x.bits() > 64 * limbs as u64 + 1 {
        let high = &x >> (64 * limbs);
        x -= (&high << (64 * limbs)) + &high;
    }
    x == BigInt::ZERO || *x.magnitude() == radix_power(limbs) + 1u8
}

/// Checks the product in each of its forms, against `expected`.
fn check_product(plan: Plan, unit: FloatUnit, a: &[Limb], b: &[Limb], expected: &Reference) {
    let (len, spectrum) = (plan.limbs().min(a.len() + b.len()), spectrum(plan, unit, b));
    let seconds = [Second::Limbs(b), Second::Spectrum(&spectrum), Second::Same];
    for &second in &seconds[usize::from(plan.piece_level == 0)..if a == b { 3 } else { 2 }] {
        let (mut out, mut scratch) = (Guarded::dirty(len), Guarded::dirty(plan.scratch_len()));
        let top = plan.mul(backend(), unit, &mut out, a, second, &mut scratch);
        let error = BigInt::from(out.value()) - top - BigInt::from(expected.clone());
        assert!(is_multiple_of_wrap(error, plan.limbs()), "{plan:?}, {unit:?}");
        assert!(len == plan.limbs() || top == 0);
    }
}

#[test]
fn whole_and_wrapped_products_at_every_short_plan() {
    let mut seen = std::collections::BTreeSet::new();
    for n in 2..1100 {
        let lens = [[n - n / 2, n / 2], [n - 1 - n / 9, 1 + n / 9], [n + n / 16, n]];
        let plans = lens.map(|lens| Plan::new(n, lens)).into_iter();
        for plan in plans.chain([Plan::without_pieces(n, lens[n % 3])]).flatten() {
            let lens = plan.lens;
            assert!(plan.limbs() >= n && plan.scratch_len() <= Plan::most_scratch(n));
            if plan.limbs() == n || seen.insert((plan.words(), plan.radix.bits, plan.piece_level)) {
                for_shapes(1, n, |[a, b]| {
                    let (a, b) = (a.limbs(lens[0]), b.limbs(lens[1]));
                    let expected = reference(&a) * reference(&b);
                    FloatUnit::all().for_each(|unit| check_product(plan, unit, &a, &b, &expected));
                });
            }
        }
    }
    assert!(seen.len() > 40);
}

#[test]
fn the_largest_coefficients_join_at_every_width() {
    const LARGEST: i64 = (1 << 50) - 1;
    let patterns: [fn(usize) -> i64; 4] = [
        |_| LARGEST,
        |_| -LARGEST,
        |place| [LARGEST, -LARGEST][place % 2],
        |place| [-LARGEST, 0, LARGEST][place / 4 % 3],
    ];
    for (bits, pattern) in convert::WIDTHS.flat_map(|bits| patterns.map(|pattern| (bits, pattern)))
    {
        // The real parts end within one of the runs that are packed at a time, and so do the others.
        let (places, radix) = (2 * 416, Radix { bits });
        let sum: BigInt =
            (0..places).map(|place| BigInt::from(pattern(place)) << (bits * place)).sum();
        for unit in FloatUnit::all() {
            let mut out = Guarded::dirty(places * bits / 64);
            let top = with_lanes!(unit, |l| {
                let place_of = |word: usize| {
                    let (vector, lane) = (word / l.lanes(), word % l.lanes());
                    vector % 2 * places / 2 + vector / 2 * l.lanes() + lane
                };
                let points: Vec<_> =
                    (0..places).map(|word| (pattern(place_of(word)) as f64).to_bits()).collect();
                convert::join(l, backend(), radix, &mut out, &points, 1.0)
            });
            assert_eq!(
                BigInt::from(out.value()) + (BigInt::from(top) << (bits * places)),
                sum,
                "{bits}"
            );
        }
    }
}

/// A number of `len` limbs with these digits, but for the last few.
fn with_digits(plan: Plan, len: usize, digit: impl Fn(usize) -> f64) -> Vec<Limb> {
    let (bits, mut limbs, mut borrow) = (plan.radix.bits, std::vec![0; len + 1], 0);
    for place in 0..64 * len / bits {
        let field = (digit(place) * f64::from((1 << (bits - 1)) - 1)) as i64 + borrow;
        let shifted = ((field & ((1 << bits) - 1)) as u128) << (place * bits % 64);
        limbs[place * bits / 64] |= shifted as Limb;
        limbs[place * bits / 64 + 1] |= (shifted >> 64) as Limb;
        borrow = field >> 63;
    }
    limbs.truncate(len);
    limbs
}

/// The greatest distance of a coefficient from a whole number, as a product and as a square.
fn distance(plan: Plan, unit: FloatUnit, a: &[Limb]) -> f64 {
    let (roots, mut scratch) = (roots::table(plan.levels), std::vec![0; plan.scratch_len()]);
    let spectrum = spectrum(plan, unit, a);
    let seconds = match plan.piece_level {
        0 => std::vec![Second::Spectrum(&spectrum), Second::Same],
        _ => std::vec![Second::Limbs(a)],
    };
    let distances = seconds.into_iter().map(|second| {
        with_lanes!(unit, |l| {
            let points = plan.convolve(&mut Tree::new(l, plan, &roots), a, second, &mut scratch);
            let scaled =
                points.iter().map(|&bits| f64::from_bits(bits) / f64::from(1 << plan.levels));
            scaled.map(|x| (x - x.round()).abs()).fold(0.0, f64::max)
        })
    });
    distances.fold(0.0, f64::max)
}

fn check_worst_operands(widths: core::ops::RangeInclusive<usize>) {
    let unit = FloatUnit::all().next();
    for (bits, unit) in widths.zip(unit.into_iter().cycle()) {
        // The longest whole product, and the longest wrapped one.
        for (factor, plan_for) in [(2, Plan::new as fn(_, _) -> _), (1, Plan::without_pieces)] {
            let with_width = |len| {
                plan_for(factor * len, [len; 2]).filter(|plan: &Plan| plan.radix.bits == bits)
            };
            let plan = (1..=Plan::MAX_LIMBS).rev().find_map(with_width).unwrap();
            let bound = plan.error_tenths() as f64 / 10.0
                * (plan.norms() as f64).sqrt()
                * 2f64.powi(2 * bits as i32 - 55);
            assert!((0.25..0.5).contains(&bound), "{plan:?}: {bound}");
            // This is the frequency of a leaf, which so gets nearly all of the operand.
            let phase = |place: usize| (5.0 * PI * place as f64 / plan.words() as f64).cos();
            let alternating = |place: usize| [1.0, -1.0][place % 2];
            let patterns: [&dyn Fn(usize) -> f64; 4] =
                [&|_| 1.0, &alternating, &phase, &|place| phase(place).signum()];
            for pattern in patterns {
                let a = with_digits(plan, plan.lens[0], pattern);
                let distance = distance(plan, unit, &a);
                assert!(distance > bound / 100.0 && distance < bound, "{plan:?}: {distance}");
                check_product(plan, unit, &a, &a, &reference(&a).pow(2));
            }
        }
    }
}

#[test]
fn the_worst_operands_at_the_longest_length_of_the_wider_digits() {
    check_worst_operands(17..=20);
}

#[test]
#[ignore = "slow under emulation"]
fn the_worst_operands_at_the_longest_length_of_the_narrower_digits() {
    check_worst_operands(14..=16);
}
