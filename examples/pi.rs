//! Prints pi: `cargo run --release --example pi -- [DECIMALS]`, ten million by default.
//!
//! It sums the Chudnovskys' series by binary splitting. The steps are generic only so that
//! `tools/compare` can run the very same ones on GMP.

use std::io::Write;
use std::process::ExitCode;

fn main() -> ExitCode {
    let decimals = std::env::args().nth(1).map_or(Ok(10_000_000), |text| text.parse());
    let Ok(decimals @ 1..=1_000_000_000) = decimals else {
        eprintln!("the number of decimals must be 1 to 1000000000");
        return ExitCode::FAILURE;
    };
    let written = writeln!(std::io::stdout(), "{}", pi::<limbwise::BigInt>(decimals));
    written.map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

/// The integer operations that the method needs.
pub(crate) trait Integer: Sized {
    fn from_i128(value: i128) -> Self;
    fn add(&self, other: &Self) -> Self;
    fn mul(&self, other: &Self) -> Self;
    fn div(&self, other: &Self) -> Self;
    fn pow(&self, exponent: u32) -> Self;
    fn sqrt(&self) -> Self;
    fn decimal(&self) -> String;
}

impl Integer for limbwise::BigInt {
    fn from_i128(value: i128) -> Self {
        value.into()
    }
    fn add(&self, other: &Self) -> Self {
        self + other
    }
    fn mul(&self, other: &Self) -> Self {
        self * other
    }
    fn div(&self, other: &Self) -> Self {
        self / other
    }
    fn pow(&self, exponent: u32) -> Self {
        self.pow(exponent)
    }
    fn sqrt(&self) -> Self {
        self.sqrt()
    }
    fn decimal(&self) -> String {
        self.to_string()
    }
}

/// `[p, q, t]`, where the terms from `start` up to `end` sum to `t / q` times the factor that comes
/// before them, and change that factor by `p / q`.
fn split<T: Integer>(start: i128, end: i128) -> [T; 3] {
    if end - start > 1 {
        let middle = (start + end) / 2;
        let ([p0, q0, t0], [p1, q1, t1]) = (split::<T>(start, middle), split::<T>(middle, end));
        return [p0.mul(&p1), q0.mul(&q1), t0.mul(&q1).add(&p0.mul(&t1))];
    }
    let k = start;
    let (p, q) = if k == 0 { (1, 1) } else { (-(6 * k - 5) * (2 * k - 1) * (6 * k - 1), k.pow(3)) };
    let [p, q, scale, weight] =
        [p, q, if k == 0 { 1 } else { 640_320i128.pow(3) / 24 }, 13_591_409 + 545_140_134 * k]
            .map(T::from_i128);
    let t = p.mul(&weight);
    [p, q.mul(&scale), t]
}

/// Pi, cut off after this many decimals.
pub(crate) fn pi<T: Integer>(decimals: u32) -> String {
    // Rounding errors stay within the last few of these. Each term gives over 14 digits.
    const SPARE: u32 = 30;
    let digits = decimals + SPARE;
    let [_, q, t] = split::<T>(0, i128::from(digits / 14 + 1));
    let root = T::from_i128(100).pow(digits).mul(&T::from_i128(10_005)).sqrt();
    let mut text = root.mul(&q.mul(&T::from_i128(426_880))).div(&t).decimal();
    text.truncate(1 + decimals as usize);
    text.insert(1, '.');
    text
}
