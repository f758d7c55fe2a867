//! The Lucas sequence `V(0) = 2`, `V(1) = p`, `V(k + 1) = p V(k) - V(k - 1)`.

use super::Residue;
use crate::BigUint;

/// `V(k)` and `V(k + 1)`. By `V(2j) = V(j)^2 - 2` and `V(2j + 1) = V(j) V(j + 1) - p`, each bit of
/// `k` costs a product and a square.
pub fn pair(p: &Residue, k: &BigUint) -> [Residue; 2] {
    let (modulus, ring) = (p.modulus(), p.modulus().prepared().ring());
    let two = modulus.residue(2);
    let (minus_two, minus_p) = ((-&two).working(), (-p).working());
    let (mut lower, mut upper) = (two.working(), p.working());
    ring.with_blocks(ring.scratch_len(), |scratch| {
        for bit in (0..k.bits()).rev() {
            let (odd, even) =
                if k.bit(bit) { (&mut lower, &mut upper) } else { (&mut upper, &mut lower) };
            ring.mul(odd, even, scratch);
            ring.square(even, 1, scratch);
            ring.add_to_product(odd, &minus_p);
            ring.add_to_product(even, &minus_two);
        }
    });
    [lower, upper].map(|term| Residue::from_working(modulus, &term))
}
