//! Square roots, by Zimmermann's recursion.
//!
//! The root of the top half of a number is the top half of its root. Dividing what is left by twice
//! that gives the low half, or one more; subtracting the low half's square shows which.

use super::{Engine, Limb, basic, div, mul, scratch};
use crate::kernels::word::{join, mul_wide, split};

/// `root = floor(sqrt(a))` for a trimmed nonzero `a`, and if asked for, `remainder = a - root^2`.
/// The root has `a.len().div_ceil(2)` limbs and the remainder one more.
pub fn sqrt(e: Engine, root: &mut [Limb], remainder: Option<&mut [Limb]>, a: &[Limb]) {
    let n = root.len();
    assert!(n == a.len().div_ceil(2));
    // Scaling by 4^shift fills the top limb of an even number of them to at least a quarter.
    let shift = a[a.len() - 1].leading_zeros() / 2 + 32 * (a.len() % 2) as u32;
    scratch::with(3 * n + 1, |scratch| {
        let (scaled, square) = scratch.split_at_mut(2 * n + 1);
        basic::shl(e, scaled, a, (2 * shift).into());
        scaled[n] = normalised(e, root, &mut scaled[..2 * n], square, remainder.is_some());
        if let Some(remainder) = remainder {
            // With `low` the bits about to be dropped from the root, the true remainder times
            // 4^shift is `rest + 2 low root - low^2`, and `low^2 < 4^shift`.
            let low = root[0] & ((1 << shift) - 1);
            let carry = e.add_mul_limb(&mut scaled[..n], root, 2 * low);
            scaled[n + 1] = basic::add_limb(&mut scaled[n..=n], carry);
            let (skipped, bits) = basic::locate((2 * shift).into());
            basic::shr_bits(e, remainder, &scaled[skipped..=skipped + n], bits);
        }
        if shift > 0 {
            e.shr_assign(root, shift);
        }
    });
}

/// For `a` twice as long as `root`, with a top limb of at least `B / 4`. If `wants_rest`, leaves the
/// remainder in the low half of `a` and returns its top bit.
fn normalised(
    e: Engine,
    root: &mut [Limb],
    a: &mut [Limb],
    scratch: &mut [Limb],
    wants_rest: bool,
) -> Limb {
    let n = root.len();
    if n == 1 {
        let value = join(a[0], a[1]);
        root[0] = two_limb_root(value);
        let top;
        (a[0], top) = split(value - mul_wide(root[0], root[0]));
        return top;
    }
    let l = n / 2;
    let (low, high) = root.split_at_mut(l);
    let carry = normalised(e, high, &mut a[2 * l..], scratch, true);

    // `high` has its top bit set, so divide by it and halve. The remainder so far is at most `2 high`.
    let rest = &mut a[2 * l..n + l];
    let mut whole = carry;
    if carry != 0 {
        e.sub_assign(rest, high);
    }
    while basic::sub_if_not_less(e, rest, high) {
        whole += 1;
    }
    div::normalised(e, low, &mut a[l..n + l], high);
    let mut returned = low[0] & 1;
    if whole == 2 {
        // The low half would be B^l, which is one too large.
        low.fill(Limb::MAX);
        returned += 2;
    } else {
        e.shr_assign(low, 1);
        low[l - 1] |= whole << 63;
    }
    let top = e.add_mul_limb(&mut a[l..n], high, returned);

    // The top limbs nearly always show whether the square can be subtracted.
    if !wants_rest {
        let (have, need) = (a[2 * l - 1], split(mul_wide(low[l - 1], low[l - 1])).1);
        if top != 0 || !basic::is_zero(&a[2 * l..n]) || have > need.saturating_add(2) {
            return 0;
        }
        if have < need {
            return basic::sub_limb(root, 1);
        }
    }
    mul::square(e, &mut scratch[..2 * l], low);
    let top = top.wrapping_sub(basic::sub_assign(e, &mut a[..n], &scratch[..2 * l]));
    if top != Limb::MAX {
        return top;
    }
    // s^2 - (s - 1)^2 = 2 (s - 1) + 1
    basic::sub_limb(root, 1);
    e.add_mul_limb(&mut a[..n], root, 2) + basic::add_limb(&mut a[..n], 1) - 1
}

/// For `value >= 2^126`.
#[inline]
fn two_limb_root(value: u128) -> Limb {
    value.isqrt() as Limb
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    fn check_root(engines: impl Iterator<Item = Engine>, value: &Reference) {
        let a = value.to_u64_digits();
        for e in engines.filter(|_| !a.is_empty()) {
            let n = a.len().div_ceil(2);
            let (mut root, mut alone, mut rest) =
                (Guarded::dirty(n), Guarded::dirty(n), Guarded::dirty(n + 1));
            sqrt(e, &mut root, Some(&mut rest), &a);
            sqrt(e, &mut alone, None, &a);
            assert!(
                root.value().pow(2) + rest.value() == *value && rest.value() <= root.value() * 2u8,
                "{e:?}"
            );
            assert!(alone[..] == root[..], "{e:?}");
        }
    }

    #[test]
    fn at_and_around_squares() {
        for n in (1..=70).chain([129, 500, 1301]) {
            for_shapes(if n <= 8 { 300 } else { 3 }, n, |[a]| {
                let square = reference(&a.trimmed(n.div_ceil(2))).pow(2);
                for value in [reference(&a.trimmed(n)), &square - 1u8, &square + 1u8, square] {
                    check_root(Engine::all(), &value);
                }
            });
        }
    }
}
