//! Exponentiation for an even modulus `odd * 2^k`: once modulo each factor, then recombined.

use super::super::mul::{self, low};
use super::super::{Engine, Limb, basic, div, scratch};
use super::low_bits;

/// For an even `m`, an exponent of 2 or more, and `base < m` at the length of `m`.
pub fn modpow(e: Engine, out: &mut [Limb], base: &[Limb], exponent: &[Limb], m: &[Limb]) {
    let k = basic::trailing_zeros(m).expect("the modulus is not zero");
    let (whole_limbs, shift) = basic::locate(k);
    let (n, w) = (m.len() - whole_limbs, k.div_ceil(64) as usize);
    scratch::with(4 * n + 5 * w + low::scratch_len(e, w), |mut scratch| {
        let mut take = |len| scratch::take(&mut scratch, len);
        let (odd, even_part) = (take(n), take(w));
        basic::shr_bits(e, odd, &m[whole_limbs..], shift);
        let odd = basic::trim(odd);
        even_part.copy_from_slice(&base[..w]);
        low_bits::pow(e, even_part, exponent, k);
        if odd == [1] {
            return basic::copy_padded(out, even_part);
        }
        let (reduced, odd_part) = (take(odd.len()), take(odd.len()));
        div::rem(e, reduced, base, odd);
        super::odd(e, odd_part, reduced, exponent, odd);

        // out = odd_part + odd * ((even_part - odd_part) / odd mod 2^k)
        let (odd_low, inverse, multiple, wide) = (take(w), take(w), take(w), take(odd.len() + w));
        let shared = w.min(odd.len());
        basic::copy_padded(odd_low, &odd[..shared]);
        low::inverse(e, inverse, odd_low, scratch);
        basic::sub_assign(e, even_part, &odd_part[..shared]);
        low::mul_low(e, multiple, even_part, inverse, scratch);
        basic::keep_low_bits(multiple, k);
        mul::mul(e, wide, odd, multiple);
        basic::add_assign(e, wide, odd_part);
        basic::copy_padded(out, basic::trim(wide));
    });
}
