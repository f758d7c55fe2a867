//! Single steps of division by a word, which the compiler would leave to a call, or get slow.

use core::hint::select_unpredictable;

use super::word::{Limb, halves, join, mul_wide, split};

/// The quotient and remainder of `high * 2^32 + low`, where `high < d`.
#[inline(always)]
pub fn div_halves(low: u32, high: u32, d: u32) -> (u32, u32) {
    assert!(high < d);
    cfg_if::cfg_if! {
        if #[cfg(all(assembly, target_arch = "x86"))] {
            let (quotient, rest);
            // SAFETY: the quotient fits, so this cannot fault, and it touches only the registers named.
            unsafe {
                core::arch::asm!("div {}", in(reg) d, inout("eax") low => quotient, inout("edx") high => rest, options(pure, nomem, nostack))
            };
            (quotient, rest)
        } else {
            let quotient = ((u64::from(high) << 32 | u64::from(low)) / u64::from(d)) as u32;
            (quotient, low.wrapping_sub(quotient.wrapping_mul(d)))
        }
    }
}

/// The quotient and remainder of `high * B + low`, where `high < d`.
#[inline(always)]
pub fn div_wide(low: Limb, high: Limb, d: Limb) -> (Limb, Limb) {
    assert!(high < d);
    cfg_if::cfg_if! {
        if #[cfg(native_kernels = "x86_64")] {
            let (quotient, rest);
            // SAFETY: the quotient fits, so this cannot fault, and it touches only the registers named.
            unsafe {
                core::arch::asm!("div {}", in(reg) d, inout("rax") low => quotient, inout("rdx") high => rest, options(pure, nomem, nostack))
            };
            (quotient, rest)
        } else {
            div_wide_by_halves(low, high, d)
        }
    }
}

/// Whether `count` calls of [`div_wide`] in a chain cost less than finding a reciprocal and using it.
#[inline(always)]
pub fn beats_reciprocal(count: usize) -> bool {
    #[cfg(native_kernels = "x86_64")]
    if count <= 4 {
        return count <= 2 || super::native::divides_quickly();
    }
    count == 0
}

/// Long division, with halves of limbs as digits.
#[inline]
#[cfg_attr(native_kernels = "x86_64", allow(dead_code))]
fn div_wide_by_halves(low: Limb, high: Limb, d: Limb) -> (Limb, Limb) {
    if let Ok(d) = u32::try_from(d) {
        let (upper, rest) = div_halves((low >> 32) as u32, high as u32, d);
        let (lower, rest) = div_halves(low as u32, rest, d);
        return (Limb::from(upper) << 32 | Limb::from(lower), rest.into());
    }
    let shift = d.leading_zeros() % 32;
    let (d, high) = (d << shift, high << shift | low >> 32 >> (32 - shift));
    let (last, next) = halves(low << shift);
    let (upper, rest) = half_step(next, high, d);
    let (lower, rest) = half_step(last, rest, d);
    (upper << 32 | lower, rest >> shift)
}

/// The quotient and remainder of `high * 2^32 + next`, where `high < d` and `d` has its top bit set.
#[inline(always)]
fn half_step(next: Limb, high: Limb, d: Limb) -> (Limb, Limb) {
    let ((d0, d1), (middle, top)) = (halves(d), halves(high));
    // The estimate is at most two too large.
    let mut quotient =
        if top < d1 { div_halves(middle as u32, top as u32, d1 as u32).0 } else { u32::MAX };
    let mut rest = high - Limb::from(quotient) * d1;
    while rest >> 32 == 0 && Limb::from(quotient) * d0 > (rest << 32 | next) {
        (quotient, rest) = (quotient - 1, rest + d1);
    }
    (quotient.into(), (high << 32 | next).wrapping_sub(d.wrapping_mul(quotient.into())))
}

/// Sets `rest` to two limbs that are congruent to `rest B + limb` modulo `d`, whose top bit is set.
///
/// With `B^2 = (B + inverse) d + excess`, the top limb `t` is worth `t excess`. Returns whether the sum
/// lost a further `d B`, which leaves less than `B^2` since the excess is at most `d`.
#[inline(always)]
pub fn fold(rest: &mut u128, limb: Limb, d: Limb, inverse: Limb) -> bool {
    let ((low, top), excess) = (split(*rest), inverse.wrapping_mul(d).wrapping_neg());
    let (sum, over) = join(limb, low).overflowing_add(mul_wide(top, excess));
    let (low, high) = split(sum);
    *rest = join(low, select_unpredictable(over, high.wrapping_sub(d), high));
    over
}

/// [`fold`], which takes off `t (B + inverse)` times `d`, and perhaps `B` times more. That is added to
/// `open B`, whose low two limbs stay in `open`. Returns the third, and the carry out of it.
#[inline(always)]
pub fn fold_with_quotient(
    rest: &mut u128,
    open: &mut u128,
    limb: Limb,
    d: Limb,
    inverse: Limb,
) -> (Limb, bool) {
    let (top, (kept, closing)) = (split(*rest).1, split(*open));
    cfg_if::cfg_if! {
        if #[cfg(native_kernels = "x86_64")] {
            // The compiler takes twice as many instructions, to pass these carries through registers.
            let (mut low, mut kept, mut closing) = (split(*rest).0, kept, closing);
            let (high, fresh, carry): (Limb, Limb, Limb);
            // SAFETY: every x86-64 CPU has these instructions, and they touch only the registers named.
            unsafe {
                core::arch::asm!(
                    "xor {carry:e}, {carry:e}",
                    "mov rax, {top}",
                    "mul {inverse}",
                    "mov {fresh}, rax",
                    "add {kept}, rdx",
                    "setc {carry:l}",
                    "mov rax, {top}",
                    "mul {excess}",
                    "add rax, {limb}",
                    "adc rdx, {low}",
                    "mov {low}, rax",
                    "lea rax, [rdx + {minus_d}]",
                    "cmovc rdx, rax",
                    "adc {kept}, {top}",
                    "adc {closing}, {carry}",
                    "setc {carry:l}",
                    top = in(reg) top,
                    limb = in(reg) limb,
                    inverse = in(reg) inverse,
                    excess = in(reg) inverse.wrapping_mul(d).wrapping_neg(),
                    minus_d = in(reg) d.wrapping_neg(),
                    low = inout(reg) low,
                    kept = inout(reg) kept,
                    closing = inout(reg) closing,
                    fresh = out(reg) fresh,
                    carry = out(reg) carry,
                    out("rax") _,
                    out("rdx") high,
                    options(pure, nomem, nostack)
                )
            };
            (*rest, *open) = (join(low, high), join(fresh, kept));
            (closing, carry != 0)
        } else {
            let over = fold(rest, limb, d, inverse);
            let (sum, first) = join(0, kept).overflowing_add(mul_wide(top, inverse) + join(0, over.into()));
            let second;
            (*open, second) = sum.overflowing_add(join(0, top));
            closing.overflowing_add(Limb::from(first) + Limb::from(second))
        }
    }
}

/// The quotient and remainder of `a` by a nonzero `d`.
#[inline(always)]
pub fn div_double(a: u128, d: u128) -> (u128, u128) {
    match (split(a), split(d)) {
        _ if a < d => (0, a),
        ((low, 0), (d, 0)) => ((low / d).into(), (low % d).into()),
        ((low, high), (d, 0)) => {
            let (top, high) = if high < d { (0, high) } else { (high / d, high % d) };
            let (digit, rest) = div_wide(low, high, d);
            (join(digit, top), rest.into())
        }
        _ => {
            let (quotient, rest) = by_two_limbs(a, d);
            (quotient.into(), rest)
        }
    }
}

/// For `a >= d >= B`. Dividing by the top 64 bits of `d` gives the quotient or one more (Warren, "Hacker's Delight", 9-5).
#[inline(never)]
fn by_two_limbs(a: u128, d: u128) -> (Limb, u128) {
    let ((d0, d1), (low, high)) = (split(d), split(a >> 1));
    let shift = d1.leading_zeros() % Limb::BITS;
    let under = (div_wide(low, high, split(d << shift).1).0 >> (63 - shift)) - 1;
    let rest = a - mul_wide(under, d0) - join(0, under * d1);
    if rest >= d { (under + 1, rest - d) } else { (under, rest) }
}

#[test]
fn every_form_matches_the_compilers_division() {
    let edges = [0, 1, 2, 0x7fff_ffff, 0x8000_0000, 0x8000_0001, 0xffff_fffe, 0xffff_ffff];
    let limbs = edges.into_iter().flat_map(|high: Limb| edges.map(|low| high << 32 | low));
    let mut rng = fastrand::Rng::with_seed(1);
    let limbs = std::vec::Vec::from_iter(limbs.chain((0..128).map(|i| rng.u64(..) >> (i / 2))));
    for &d in limbs.iter().filter(|&&d| d != 0) {
        for (&x, low) in
            limbs.iter().flat_map(|x| [0, Limb::MAX, *x, rng.u64(..)].map(|low| (x, low)))
        {
            for high in [x % d, d - 1 - x % d] {
                let (a, divisor) = (join(low, high), u128::from(d));
                let expected = ((a / divisor) as Limb, (a % divisor) as Limb);
                assert_eq!(
                    [div_wide(low, high, d), div_wide_by_halves(low, high, d)],
                    [expected; 2]
                );
            }
            for d in [d.into(), join(low, d), join(x, d)] {
                let multiple = join(low, x) / d * d;
                for a in [join(low, x), u128::MAX, multiple, multiple.wrapping_sub(1)] {
                    assert_eq!(div_double(a, d), (a / d, a % d));
                }
            }
        }
    }
}
