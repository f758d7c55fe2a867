//! The Lucas sequence `V(0) = 2`, `V(1) = p`, `V(k + 1) = p V(k) - V(k - 1)`.

use super::super::{Limb, basic};
use super::interface::Products;

/// Takes `V(0)` and `V(1)` to `V(k)` and `V(k + 1)`, for a trimmed `k`. By `V(2j) = V(j)^2 - 2` and
/// `V(2j + 1) = V(j) V(j + 1) - p`, each bit of `k` costs a product and a square.
#[inline]
pub fn advance<T: Copy>(
    ring: &impl Products<Unit = T>,
    mut pair: [&mut [T]; 2],
    [minus_two, minus_p]: [&[T]; 2],
    k: &[Limb],
    scratch: &mut [T],
) {
    // The term to be squared comes first.
    let mut is_swapped = false;
    for position in (0..basic::bit_len(k)).rev() {
        let is_set = basic::bits_at(k, position) & 1 == 1;
        ring.swap_if(core::mem::replace(&mut is_swapped, is_set) != is_set, &mut pair);
        let [even, odd] = &mut pair;
        ring.mul(odd, even, scratch);
        ring.square(even, 1, scratch);
        ring.add_to_product(odd, minus_p);
        ring.add_to_product(even, minus_two);
    }
    ring.swap_if(is_swapped, &mut pair);
}
