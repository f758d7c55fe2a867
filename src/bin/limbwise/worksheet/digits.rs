//! Arithmetic as it is done on paper, counting each operation on single digits.
//!
//! Digits run from the least significant, and may end in zeros.

use limbwise::{BigInt, Sign};

use super::block::Basic;

/// A carry or borrow of one is part of the addition or subtraction that takes it in.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Counts {
    pub additions: u64,
    pub subtractions: u64,
    pub multiplications: u64,
}

struct Paper {
    radix: u8,
    counts: Counts,
}

fn trimmed(digits: &[u8]) -> &[u8] {
    &digits[..digits.iter().rposition(|&digit| digit != 0).map_or(0, |top| top + 1)]
}

fn padded(digits: &[u8], len: usize) -> Vec<u8> {
    let mut digits = digits.to_vec();
    digits.resize(len, 0);
    digits
}

fn is_less(x: &[u8], y: &[u8]) -> bool {
    let (x, y) = (trimmed(x), trimmed(y));
    x.len().cmp(&y.len()).then_with(|| x.iter().rev().cmp(y.iter().rev())).is_lt()
}

impl Paper {
    /// Adds `y` to `sum`, which has room for the result. A carry into an empty column is free.
    fn add_into(&mut self, sum: &mut [u8], y: &[u8]) {
        let (filled, y) = (trimmed(sum).len(), trimmed(y));
        let mut carry = false;
        for (i, digit) in sum.iter_mut().enumerate() {
            if i >= y.len() && !carry {
                break;
            }
            let terms = u8::from(i < filled) + u8::from(i < y.len()) + u8::from(carry);
            self.counts.additions += u64::from(terms > 1);
            let total = *digit + y.get(i).unwrap_or(&0) + u8::from(carry);
            carry = total >= self.radix;
            *digit = if carry { total - self.radix } else { total };
        }
    }

    /// Subtracts `y` from `rest`, which is no less.
    fn subtract_from(&mut self, rest: &mut [u8], y: &[u8]) {
        let y = trimmed(y);
        let mut borrow = false;
        for (i, digit) in rest.iter_mut().enumerate() {
            if i >= y.len() && !borrow {
                break;
            }
            self.counts.subtractions += 1;
            let taken = y.get(i).unwrap_or(&0) + u8::from(borrow);
            borrow = *digit < taken;
            *digit = if borrow { *digit + self.radix - taken } else { *digit - taken };
        }
    }

    fn sum(&mut self, x: &[u8], y: &[u8]) -> Vec<u8> {
        let mut sum = padded(x, x.len().max(y.len()) + 1);
        self.add_into(&mut sum, y);
        sum
    }

    /// Whether `x - y` is negative, and its magnitude, as long as the longer operand.
    fn difference(&mut self, x: &[u8], y: &[u8]) -> (bool, Vec<u8>) {
        let negative = is_less(x, y);
        let (larger, smaller) = if negative { (y, x) } else { (x, y) };
        let mut rest = padded(larger, x.len().max(y.len()));
        self.subtract_from(&mut rest, smaller);
        (negative, rest)
    }

    /// `x` times one digit. Every product but the first has the carry added to it.
    fn row(&mut self, x: &[u8], factor: u8) -> Vec<u8> {
        let radix = u16::from(self.radix);
        let (mut row, mut carry) = (Vec::with_capacity(x.len() + 1), 0);
        for (i, &digit) in x.iter().enumerate() {
            self.counts.multiplications += 1;
            self.counts.additions += u64::from(i > 0);
            let total = u16::from(digit) * u16::from(factor) + carry;
            row.push((total % radix) as u8);
            carry = total / radix;
        }
        row.push(carry as u8);
        row
    }

    fn schoolbook(&mut self, x: &[u8], y: &[u8]) -> Vec<u8> {
        let mut product = vec![0; x.len() + y.len()];
        for (shift, &digit) in y.iter().enumerate() {
            let row = self.row(x, digit);
            self.add_into(&mut product[shift..][..row.len()], &row);
        }
        product
    }

    /// For operands of one length. The middle term comes from differences of the halves, which
    /// unlike sums never gain a digit, so 2^k digits take exactly 3^k multiplications.
    fn karatsuba(&mut self, x: &[u8], y: &[u8]) -> Vec<u8> {
        if let [digit] = *y {
            return self.row(x, digit);
        }
        let half = x.len().div_ceil(2);
        let ((x_low, x_high), (y_low, y_high)) = (x.split_at(half), y.split_at(half));
        let (low, high) = (self.karatsuba(x_low, y_low), self.karatsuba(x_high, y_high));
        let (x_negative, x_difference) = self.difference(x_low, x_high);
        let (y_negative, y_difference) = self.difference(y_low, y_high);
        let cross = self.karatsuba(&x_difference, &y_difference);
        let mut middle = self.sum(&low, &high);
        if x_negative == y_negative {
            self.subtract_from(&mut middle, &cross);
        } else {
            self.add_into(&mut middle, &cross);
        }
        let mut product = [low, high].concat();
        self.add_into(&mut product[half..], &middle);
        product
    }
}

/// The result, or `None` if a digit of it is out of range, and what it took.
pub fn calculate(operation: Basic, x: &BigInt, y: &BigInt, radix: u32) -> (Option<BigInt>, Counts) {
    let mut paper = Paper { radix: radix as u8, counts: Counts::default() };
    let ((x_sign, x), (y_sign, y)) = (x.to_radix_le(radix), y.to_radix_le(radix));
    let x_negative = x_sign == Sign::Minus;
    let signs_differ = x_negative != (y_sign == Sign::Minus);
    let (negative, digits) = match (operation, signs_differ) {
        (Basic::Add, false) | (Basic::Subtract, true) => (x_negative, paper.sum(&x, &y)),
        (Basic::Add, true) | (Basic::Subtract, false) => {
            let (flipped, digits) = paper.difference(&x, &y);
            (x_negative != flipped, digits)
        }
        (Basic::Multiply, _) => (signs_differ, paper.schoolbook(&x, &y)),
        (Basic::Karatsuba, _) => {
            let len = x.len().max(y.len());
            (signs_differ, paper.karatsuba(&padded(&x, len), &padded(&y, len)))
        }
    };
    let sign = if negative { Sign::Minus } else { Sign::Plus };
    (BigInt::from_radix_le(sign, &digits, radix), paper.counts)
}
