//! Modular exponentiation: the choice of method.

pub mod comb;
mod even;
pub mod jobs;
mod low_bits;
mod montgomery;
pub mod plain;
mod small;
#[cfg(test)]
mod tests;
pub mod window;

use window::Exponent;

use super::ring::{PreparedModulus, Products};
use super::{Engine, Limb, basic, div, mul, scratch};

/// Whether the system grants the tables and scratch of a power modulo a number of this many bits.
pub fn memory_holds_power(bits: u64) -> bool {
    scratch::memory_holds(256 * u128::from(bits))
}

/// `out = base^exponent mod m`. All are trimmed, `m` is nonzero, and `out` is as long as `m`.
pub fn modpow(e: Engine, out: &mut [Limb], base: &[Limb], exponent: &[Limb], m: &[Limb]) {
    match *exponent {
        _ if m == [1] => out.fill(0),
        [] => basic::copy_padded(out, &[1]),
        [1] => div::rem(e, out, base, m),
        [small] if !base.is_empty() && stays_short(base, small, m) => {
            plain::with_power(e, base, small, |power| div::rem(e, out, power, m))
        }
        _ => scratch::with_uncleared(m.len(), |reduced| {
            div::rem(e, reduced, base, m);
            match *exponent {
                _ if raise_if_trivial(reduced, exponent, m) => out.copy_from_slice(reduced),
                [small @ (2 | 3)] => square_or_cube(e, out, basic::trim(reduced), small == 3, m),
                _ if m[0] & 1 == 1 => odd(e, out, reduced, exponent, m),
                _ => even::modpow(e, out, reduced, exponent, m),
            }
        }),
    }
}

/// `x = x^exponent`, for an `x` in the modulus's reduced layout and a trimmed nonzero exponent.
pub fn pow_reduced(modulus: &PreparedModulus, x: &mut [Limb], exponent: &[Limb]) {
    let m = modulus.limbs();
    if m.len() <= 2 || m[0] & 1 == 0 || exponent.len() > 1 && is_trivial(modulus, x) {
        // These have faster methods of their own, which take the plain number.
        return scratch::with(2 * m.len(), |room| {
            let (base, power) = room.split_at_mut(m.len());
            modulus.leave(base, x);
            modpow(modulus.engine(), power, basic::trim(base), exponent, m);
            modulus.enter(x, power);
        });
    }
    let (ring, exponent) = (modulus.ring(), Exponent::new(modulus.engine(), exponent));
    ring.with_blocks(ring.width() + exponent.scratch_len(ring), |mut blocks| {
        let power = scratch::take(&mut blocks, ring.width());
        modulus.load(power, x);
        window::pow(ring, power, exponent, blocks);
        modulus.store(x, power);
    });
}

/// Raises `x < m` to a nonzero power if it is 0, 1 or -1, and returns whether it was.
#[inline]
fn raise_if_trivial(x: &mut [Limb], exponent: &[Limb], m: &[Limb]) -> bool {
    if x[0].wrapping_add(1) != m[0] {
        return x[0] <= 1 && basic::is_zero(&x[1..]);
    }
    basic::add_limb(x, 1);
    let is_minus_one = x == m;
    basic::sub_limb(x, 1);
    if is_minus_one && exponent[0] & 1 == 0 {
        basic::copy_padded(x, &[1]);
    }
    is_minus_one || basic::bit_len(basic::trim(x)) <= 1
}

/// Whether a number in the reduced layout stands for 0, 1 or -1. Asking costs one product.
fn is_trivial(modulus: &PreparedModulus, x: &[Limb]) -> bool {
    scratch::with(x.len(), |plain| {
        modulus.leave(plain, x);
        raise_if_trivial(plain, &[1], modulus.limbs())
    })
}

/// For an odd `m`, an exponent of 2 or more, and `base < m` at the length of `m`.
fn odd(e: Engine, out: &mut [Limb], base: &[Limb], exponent: &[Limb], m: &[Limb]) {
    match m.len() {
        1 => small::modpow::<1>(e, out, base, exponent, m),
        2 => small::modpow::<2>(e, out, base, exponent, m),
        _ => montgomery::modpow(e, out, base, exponent, m),
    }
}

/// Whether the power is no longer than `m` as it is. On one or two limbs, reducing is as fast.
#[inline]
fn stays_short(base: &[Limb], exponent: Limb, m: &[Limb]) -> bool {
    m.len() > 2 && basic::bit_len(base).saturating_mul(exponent) <= 64 * m.len() as u64
}

/// Entering Montgomery form costs a division, and leaving it a product; these need no more in all.
fn square_or_cube(e: Engine, out: &mut [Limb], base: &[Limb], cube: bool, m: &[Limb]) {
    scratch::with(base.len() + m.len(), |wide| {
        mul::square(e, &mut wide[..2 * base.len()], base);
        div::rem(e, out, &wide[..2 * base.len()], m);
        if cube {
            mul::mul(e, wide, out, base);
            div::rem(e, out, wide, m);
        }
    });
}
