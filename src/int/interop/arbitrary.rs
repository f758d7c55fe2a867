//! Values from a fuzzer's bytes, the same as `num-bigint` makes on 64-bit targets, so corpora carry over.

use alloc::vec::Vec;

use arbitrary::{Arbitrary, Result, Unstructured, size_hint};

use crate::int::{BigInt, BigUint};

impl Arbitrary<'_> for BigUint {
    fn arbitrary(source: &mut Unstructured<'_>) -> Result<Self> {
        source.arbitrary().map(BigUint::from_vec)
    }

    fn size_hint(depth: usize) -> (usize, Option<usize>) {
        Vec::<u64>::size_hint(depth)
    }
}

impl Arbitrary<'_> for BigInt {
    fn arbitrary(source: &mut Unstructured<'_>) -> Result<Self> {
        let (positive, magnitude): (bool, _) = source.arbitrary()?;
        Ok(BigInt::negated_if(!positive, magnitude))
    }

    fn size_hint(depth: usize) -> (usize, Option<usize>) {
        size_hint::and(bool::size_hint(depth), BigUint::size_hint(depth))
    }
}
