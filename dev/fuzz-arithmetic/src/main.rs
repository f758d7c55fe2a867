//! The input picks a short chain of operations and their operands; GMP checks every result.
#![no_main]

use limbwise_soak::{Choices, assert_requested_backend, check_chain};

/// The last is over four times the highest threshold, so that even the halves of a division or a
/// conversion reach the transform.
const MAX_LIMBS: [usize; 8] = [4, 16, 16, 64, 128, 512, 2048, 8191];

libfuzzer_sys::fuzz_target!(init: assert_requested_backend(), |input: &[u8]| {
    let mut choices = input;
    let max_limbs = MAX_LIMBS[choices.below(MAX_LIMBS.len())];
    let steps = 1 + choices.below(4);
    check_chain(&mut choices, steps, max_limbs);
});
