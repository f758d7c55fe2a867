//! How large numbers may grow.

use std::hint::black_box;

/// How many numbers of the largest size may be held at once.
const HELD_NUMBERS: u64 = 4;

/// Memory to allow for each bit of the limit: the held numbers, and either a product's working
/// space or a byte for each binary digit.
const BYTES_PER_BIT: u64 = 3;

#[derive(Clone, Copy, Debug)]
pub struct Limit {
    bits: u64,
    set_by_memory: bool,
}

impl Limit {
    pub const DEFAULT_BITS: u64 = 1 << 28;

    /// `wanted` bits, halved until the system grants the memory, since a failed allocation aborts.
    pub fn new(wanted: u64) -> Limit {
        let granted = |bits: u64| {
            let bytes = usize::try_from(bits.saturating_mul(BYTES_PER_BIT));
            let mut untouched = Vec::<u8>::new();
            bytes.is_ok_and(|bytes| black_box(&mut untouched).try_reserve_exact(bytes).is_ok())
        };
        let mut bits = wanted;
        while !granted(bits) {
            // Asking for more than the default must never give less.
            bits = (bits / 2).max(if bits > Limit::DEFAULT_BITS { Limit::DEFAULT_BITS } else { 0 });
        }
        Limit { bits, set_by_memory: bits < wanted }
    }

    /// For any one number.
    pub fn bits(self) -> u64 {
        self.bits
    }

    /// For a number on the way to a function's result.
    pub fn working_bits(self) -> u64 {
        self.bits.max(1 << 20)
    }

    /// For all the numbers that are held at once.
    pub fn held_bits(self) -> u64 {
        self.working_bits().saturating_mul(HELD_NUMBERS)
    }

    /// For a modulus that powers are taken to, which needs tables of numbers of its size.
    pub fn modulus_bits(self) -> u64 {
        (self.bits / 64).max(1 << 22).min(self.bits)
    }

    /// For a file that holds a number: room for the largest in octal, with line breaks.
    pub fn file_bytes(self) -> u64 {
        (self.bits / 8 * 3).max(1 << 20)
    }

    /// Says that `amount` of `unit`, one of the limits above, is passed, and what to do about it.
    pub fn passed(self, amount: u64, unit: &str) -> String {
        let remedy = if self.set_by_memory {
            "the memory available allows no more"
        } else {
            "--max-bits raises the limit"
        };
        format!("more than {amount} {unit}; {remedy}")
    }
}
