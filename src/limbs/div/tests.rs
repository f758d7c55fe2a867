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
