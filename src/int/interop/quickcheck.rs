//! Values for `quickcheck`, which shrink as their limbs do.

use alloc::boxed::Box;

use quickcheck::{Arbitrary, Gen};

use crate::int::{BigInt, BigUint};

impl Arbitrary for BigUint {
    fn arbitrary(source: &mut Gen) -> Self {
        BigUint::from_vec(Arbitrary::arbitrary(source))
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        Box::new(self.to_u64_digits().shrink().map(BigUint::from_vec))
    }
}

impl Arbitrary for BigInt {
    fn arbitrary(source: &mut Gen) -> Self {
        let (positive, magnitude): (bool, _) = Arbitrary::arbitrary(source);
        BigInt::negated_if(!positive, magnitude)
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let negative = self.is_minus();
        Box::new(self.magnitude.shrink().map(move |smaller| BigInt::negated_if(negative, smaller)))
    }
}
