//! Any argument gives a positioned message, or a value that is within the limit and obeys algebra.
#![no_main]

use limbwise_fuzz_cli::input::expression::evaluate;
use limbwise_fuzz_cli::input::limit::Limit;

libfuzzer_sys::fuzz_target!(|case: (u8, &str)| {
    let (radix, text) = (2 + u32::from(case.0) % 35, case.1);
    let limit = Limit::new(1 << 13);
    match evaluate(text, radix, limit) {
        Ok(value) => {
            assert!(value.bits() <= limit.bits());
            match evaluate(&format!("-({text})"), radix, limit) {
                Ok(negated) => assert_eq!(negated, -value),
                Err(fault) => assert!(format!("{fault:?}").contains("nests")),
            }
        }
        Err(fault) => assert!(fault.describe(text).contains(" at ")),
    }
});
