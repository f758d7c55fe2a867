//! Linear-time helpers for operands of any lengths.

use core::cmp::Ordering;
use core::hint::select_unpredictable;

use super::{Engine, Limb};
use crate::kernels::word::{join, mul_wide, opaque, split};

#[inline]
pub const fn trim(mut a: &[Limb]) -> &[Limb] {
    while let [rest @ .., 0] = a {
        a = rest;
    }
    a
}

#[inline]
pub fn is_zero(a: &[Limb]) -> bool {
    a.iter().all(|&limb| limb == 0)
}

/// The length in bits of a trimmed number. It is a `u64` because it can overflow a 32-bit `usize`.
#[inline]
pub const fn bit_len(a: &[Limb]) -> u64 {
    let [.., top] = a else { return 0 };
    a.len() as u64 * 64 - top.leading_zeros() as u64
}

/// Runs `work`, an `#[inline(always)]` loop over `len` limbs, on the widest vectors if they save more
/// than a call costs.
#[inline(always)]
pub fn vectorised_if_long(len: usize, mut work: impl FnMut()) {
    if len < 32 { work() } else { Engine::current().vectorised(work) }
}

/// How many of the lowest limbs are zero.
#[inline]
pub fn zero_limbs(a: &[Limb]) -> usize {
    run_of(0, a)
}

/// How many of the lowest limbs are `value`.
#[inline]
pub fn run_of(value: Limb, a: &[Limb]) -> usize {
    let mut count = 0;
    if a.len() >= 8 {
        count = 4 * a.as_chunks::<4>().0.iter().take_while(|&&four| four == [value; 4]).count();
    }
    while a.get(count) == Some(&value) {
        count += 1;
    }
    count
}

/// `None` for zero.
#[inline]
pub fn trailing_zeros(a: &[Limb]) -> Option<u64> {
    let index = zero_limbs(a);
    Some(index as u64 * 64 + u64::from(a.get(index)?.trailing_zeros()))
}

/// A bit position as a limb index and a position in that limb.
#[inline]
pub fn locate(bit: u64) -> (usize, u32) {
    (usize::try_from(bit / 64).unwrap_or(usize::MAX), (bit % 64) as u32)
}

/// The 64 bits of `a` from position `bit` up, with zeros past its end.
#[inline]
pub fn bits_at(a: &[Limb], bit: u64) -> Limb {
    let (index, shift) = locate(bit);
    let Some(&low) = a.get(index) else { return 0 };
    let high = a.get(index + 1).copied().unwrap_or(0);
    funnel(low, high, shift)
}

/// The low limb of `(high * B + low) >> bits`, for `bits < 64`.
#[inline(always)]
fn funnel(low: Limb, high: Limb, bits: u32) -> Limb {
    if cfg!(narrow_multiplier) {
        // A shift of 128 bits is a call there, or goes through memory.
        return low >> bits | high << 1 << (63 - bits);
    }
    (join(low, high) >> (bits % 64)) as Limb
}

/// The high limb of `(high * B + low) << bits`, for `bits < 64`.
#[inline(always)]
pub fn funnel_left(low: Limb, high: Limb, bits: u32) -> Limb {
    high << bits | low >> 1 >> (63 - bits)
}

/// Compares numbers that are trimmed, or of one length.
#[inline]
pub fn compare(a: &[Limb], b: &[Limb]) -> Ordering {
    if a.len() != b.len() {
        return a.len().cmp(&b.len());
    }
    let mut len = a.len();
    if len > 8 && a[len - 1] == b[len - 1] {
        len = below_equal_fours(a, b);
    }
    a[..len].iter().rev().cmp(b[..len].iter().rev())
}

/// The length that is left without the equal groups of four limbs at the top.
#[inline(never)]
fn below_equal_fours(a: &[Limb], b: &[Limb]) -> usize {
    let fours = a.as_rchunks::<4>().1.iter().rev().zip(b.as_rchunks::<4>().1.iter().rev());
    a.len() - 4 * fours.take_while(|(a, b)| a == b).count()
}

/// `out = a`, with leading zeros.
#[inline]
pub fn copy_padded(out: &mut [Limb], a: &[Limb]) {
    let (low, high) = out.split_at_mut(a.len());
    low.copy_from_slice(a);
    high.fill(0);
}

/// `a += carry`; returns the carry out.
#[inline]
pub fn add_limb(a: &mut [Limb], mut carry: Limb) -> Limb {
    for limb in a {
        let overflow;
        (*limb, overflow) = limb.overflowing_add(carry);
        if !overflow {
            return 0;
        }
        carry = 1;
    }
    carry
}

/// `a -= borrow`; returns the borrow out.
#[inline]
pub fn sub_limb(a: &mut [Limb], mut borrow: Limb) -> Limb {
    for limb in a {
        let overflow;
        (*limb, overflow) = limb.overflowing_sub(borrow);
        if !overflow {
            return 0;
        }
        borrow = 1;
    }
    borrow
}

/// `a += addend`; returns the carry, which is -1 for a borrow.
#[inline]
pub fn add_signed_limb(a: &mut [Limb], addend: i64) -> i64 {
    if addend < 0 {
        -(sub_limb(a, addend.unsigned_abs()) as i64)
    } else {
        add_limb(a, addend as Limb) as i64
    }
}

/// `a += b`, where `b` is no longer; returns the carry.
#[inline]
pub fn add_assign(e: Engine, a: &mut [Limb], b: &[Limb]) -> Limb {
    let (low, high) = a.split_at_mut(b.len());
    add_limb(high, e.add_assign(low, b))
}

/// `a -= b`, where `b` is no longer; returns the borrow.
#[inline]
pub fn sub_assign(e: Engine, a: &mut [Limb], b: &[Limb]) -> Limb {
    let (low, high) = a.split_at_mut(b.len());
    sub_limb(high, e.sub_assign(low, b))
}

/// Subtracts `b`, of the same length, unless `a` is less; returns whether it did.
#[inline(always)]
pub fn sub_if_not_less(e: Engine, a: &mut [Limb], b: &[Limb]) -> bool {
    let fits = compare(a, b).is_ge();
    if fits {
        e.sub_assign(a, b);
    }
    fits
}

/// `out = a + b`, where `out` is as long as `a` and `b` is no longer; returns the carry.
#[inline(always)]
pub fn add(e: Engine, out: &mut [Limb], a: &[Limb], b: &[Limb]) -> Limb {
    let (low, high) = out.split_at_mut(b.len());
    if !high.is_empty() {
        high.copy_from_slice(&a[b.len()..]);
    }
    add_limb(high, e.add(low, &a[..b.len()], b))
}

/// `out = a - b`, where `out` is as long as `a` and `b` is no longer; returns the borrow.
#[inline(always)]
pub fn sub(e: Engine, out: &mut [Limb], a: &[Limb], b: &[Limb]) -> Limb {
    let (low, high) = out.split_at_mut(b.len());
    if !high.is_empty() {
        high.copy_from_slice(&a[b.len()..]);
    }
    sub_limb(high, e.sub(low, &a[..b.len()], b))
}

/// `out = |a - b|`, with lengths as for [`sub`]; returns whether `a < b`.
#[cfg_attr(not(unoptimised), inline(always))]
pub fn abs_diff(e: Engine, out: &mut [Limb], a: &[Limb], b: &[Limb]) -> bool {
    let (a_low, a_high) = a.split_at(b.len());
    let negative = is_zero(a_high) && compare(a_low, b).is_lt();
    // The sign is as likely one as the other, so a branch on it would often miss.
    let (larger, smaller) = select_unpredictable(negative, (b, a_low), (a_low, b));
    let (low, high) = out.split_at_mut(b.len());
    let borrow = e.sub(low, larger, smaller);
    if !high.is_empty() {
        high.copy_from_slice(a_high);
        sub_limb(high, borrow);
    }
    negative
}

/// `out = a << bits` for `bits < 64`, at one length; returns the bits shifted out.
#[inline]
pub fn shl_bits(e: Engine, out: &mut [Limb], a: &[Limb], bits: u32) -> Limb {
    if a.len() < e.thresholds.shift_kernel {
        assert!(out.len() == a.len());
        // One product gives both parts of a limb. Unless they are hidden from the compiler for x86-64, it
        // turns the factor into two shifts, and moves the parts through vector registers.
        let hide = |limb: Limb| {
            if cfg!(native_kernels = "x86_64") { opaque(limb as usize) as Limb } else { limb }
        };
        let factor = hide(1 << bits);
        return out.iter_mut().zip(a).fold(0, |entering, (out, &limb)| {
            let (low, spilled) = if cfg!(narrow_multiplier) {
                (limb << bits, limb >> 1 >> (63 - bits))
            } else {
                split(mul_wide(limb, factor))
            };
            *out = hide(low) | entering;
            spilled
        });
    }
    if bits == 0 {
        out.copy_from_slice(a);
        return 0;
    }
    e.shl(out, a, bits)
}

/// `out = a >> bits` for `bits < 64`, at one length.
#[inline]
pub fn shr_bits(e: Engine, out: &mut [Limb], a: &[Limb], bits: u32) {
    if a.len() < e.thresholds.shift_kernel {
        assert!(out.len() == a.len());
        out.iter_mut().zip(a).rfold(0, |above, (out, &limb)| {
            *out = funnel(limb, above, bits);
            limb
        });
    } else if bits == 0 {
        out.copy_from_slice(a);
    } else {
        e.shr(out, a, bits);
    }
}

/// `out = a << bits`, where `out` has at least `a.len() + bits / 64 + 1` limbs and the rest stay.
#[inline]
pub fn shl(e: Engine, out: &mut [Limb], a: &[Limb], bits: u64) {
    let (limbs, bits) = locate(bits);
    let (zeros, rest) = out.split_at_mut(limbs);
    zeros.fill(0);
    rest[a.len()] = shl_bits(e, &mut rest[..a.len()], a, bits);
}

/// Clears the bits from position `bits` up.
#[inline]
pub fn keep_low_bits(a: &mut [Limb], bits: u64) {
    let (index, shift) = locate(bits);
    if let Some([partial, above @ ..]) = a.get_mut(index..) {
        *partial &= (1 << shift) - 1;
        above.fill(0);
    }
}

/// `a = -a` modulo `B^len`.
#[inline]
pub fn negate(a: &mut [Limb]) {
    complement(a);
    add_limb(a, 1);
}

#[inline]
pub fn complement(a: &mut [Limb]) {
    a.iter_mut().for_each(|limb| *limb = !*limb);
}

/// The length that cuts `len` limbs evenly into the fewest blocks of at most `longest`.
#[inline]
pub fn equal_blocks(len: usize, longest: usize) -> usize {
    len.div_ceil(len.div_ceil(longest))
}
