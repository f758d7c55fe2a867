//! Wiping a value's own storage. Copies that arithmetic left elsewhere are not reached.

use zeroize::Zeroize;

use crate::int::unsigned::Repr;
use crate::int::{BigInt, BigUint, Sign};

impl Zeroize for BigUint {
    fn zeroize(&mut self) {
        match &mut self.0 {
            Repr::Small(limbs) => limbs.zeroize(),
            Repr::Large(buffer) => {
                buffer.take_vec().zeroize();
                *self = BigUint::ZERO;
            }
        }
    }
}

impl Zeroize for BigInt {
    fn zeroize(&mut self) {
        self.magnitude.zeroize();
        self.sign = Sign::NoSign;
    }
}
