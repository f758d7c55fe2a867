//! Vector products, with each operand against an inaccessible page.

use crate::kernels::tests::unmapped_pages::check_fenced;
use crate::kernels::{Backend, IntegerUnit, Limb};

#[test]
fn vector_products_and_squares() {
    // Thirteen limbs fill a whole number of blocks, so these lengths end at every place in one.
    for n in (1..=66).chain(IntegerUnit::SHORT_LIMBS - 13..=IntegerUnit::SHORT_LIMBS) {
        for kept in [2 * n, n] {
            check_fenced([kept, n], |k, [out, a]| match k.integer_unit() {
                Some(unit) => unit.square(out, a),
                None => low_product(k, out, a, a),
            });
        }
        for long in [n, n + n / 4, 2 * n - 1, IntegerUnit::LONG_LIMBS] {
            for kept in [long + n, long] {
                check_fenced([kept, long, n], |k, [out, a, b]| match k.integer_unit() {
                    Some(unit) => unit.mul(out, a, b),
                    None => low_product(k, out, a, b),
                });
            }
        }
    }
}

fn low_product(backend: Backend, out: &mut [Limb], a: &[Limb], b: &[Limb]) {
    let mut whole = std::vec![0; a.len() + b.len()];
    backend.mul_schoolbook(&mut whole, a, b);
    out.copy_from_slice(&whole[..out.len()]);
}
