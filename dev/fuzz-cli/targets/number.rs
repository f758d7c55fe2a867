//! Any file gives a positioned message or a value, and a plain number reads as the library reads it.
#![no_main]

use limbwise::BigInt;
use limbwise_fuzz_cli::input::{pasted, text};
use limbwise_fuzz_cli::limit_for;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(contents) = text::decode(bytes.to_vec()) else { return };
    let limit = limit_for(&contents);
    for radix in [None, Some(16), Some(2 + bytes.len() as u32 % 35)] {
        let plain = BigInt::parse_bytes(contents.as_bytes(), radix.unwrap_or(10))
            .filter(|plain| plain.bits() <= limit.bits());
        match pasted::evaluate(&contents, radix, limit) {
            Ok(pasted::Pasted { value, joined }) => {
                assert!(value.bits() <= limit.bits());
                assert!(plain.is_none_or(|plain| plain == value && joined.is_none()));
            }
            Err(fault) => {
                let message = fault.describe(&contents);
                assert!(plain.is_none() || message.contains("is a prefix"), "{message}");
            }
        }
    }
});
