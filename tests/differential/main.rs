//! The same source text, run on limbwise and on `num-bigint`, must give the same output or panic
//! with the same message.

mod conversions;
mod features;
mod methods;
mod operators;

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use limbwise_support::operands;
use proptest::prelude::*;

/// A number that either library can be given.
#[derive(Clone, Debug)]
struct Value {
    negative: bool,
    digits: Vec<u32>,
}

/// Mostly short, and often at the edge of a primitive type or of inline storage.
fn value() -> impl Strategy<Value = Value> {
    let edge =
        (prop::sample::select(&[0, 1, 7, 8, 15, 16, 31, 32, 63, 64, 127, 128, 192][..]), 0..3u8)
            .prop_map(|(bits, offset)| (num_bigint::BigUint::ONE << bits) + offset - 1u8);
    let shaped = |lengths| {
        (operands::shape(), lengths)
            .prop_map(|(shape, len)| operands::reference(&shape.trimmed(len)))
    };
    let magnitude = prop_oneof![3 => edge, 1 => (0..40u8).prop_map(Into::into), 5 => shaped(1..5usize), 1 => shaped(5..40)];
    (any::<bool>(), magnitude)
        .prop_map(|(negative, x)| Value { negative, digits: x.to_u32_digits() })
}

fn for_values<const N: usize>(cases: u32, test: impl Fn([Value; N])) {
    operands::check(cases, N, core::array::from_fn(|_| value()), test);
}

/// What `work` returns, or its panic message, which is not printed.
fn outcome(work: &dyn Fn() -> String) -> Result<String, String> {
    thread_local!(static EXPECTED: Cell<bool> = const { Cell::new(false) });
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let usual = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !EXPECTED.get() {
                usual(info);
            }
        }));
    });
    EXPECTED.set(true);
    let result = panic::catch_unwind(AssertUnwindSafe(work));
    EXPECTED.set(false);
    result.map_err(|payload| match payload.downcast::<String>() {
        Ok(message) => *message,
        Err(payload) => payload.downcast_ref::<&str>().unwrap().to_string(),
    })
}

#[track_caller]
fn assert_same(source: &str, ours: &dyn Fn() -> String, theirs: &dyn Fn() -> String) {
    match (outcome(ours), outcome(theirs)) {
        // A bare assertion quotes its own source, so only the panic can match.
        (Err(_), Err(message)) if message.starts_with("assertion") => {}
        (ours, theirs) => assert_eq!(ours, theirs, "{source}"),
    }
}

/// Compares expressions. `lib` is the library, and each `name: Type = value` is one of its numbers.
macro_rules! same {
    ($bindings:tt $($expression:expr;)*) => { $crate::same!(as num_bigint, $bindings $($expression;)*) };
    (as $theirs:ident, $bindings:tt $($expression:expr;)*) => {$(
        $crate::assert_same(
            stringify!($expression),
            &$crate::same!(@with limbwise, $bindings, $expression),
            &$crate::same!(@with $theirs, $bindings, $expression),
        );
    )*};
    (@with $library:ident, [$($name:ident: $type:ident = $value:expr),*], $expression:expr) => {
        || {
            #[allow(unused_imports)]
            use $library::{self as lib, *};
            $(
                #[allow(unused_mut, unused_variables)]
                let mut $name = $crate::same!(@make $type, $value);
            )*
            format!("{:?}", $expression)
        }
    };
    (@make BigUint, $value:expr) => { BigUint::from_slice(&$value.digits) };
    (@make BigInt, $value:expr) => {
        BigInt::from_slice(if $value.negative { Sign::Minus } else { Sign::Plus }, &$value.digits)
    };
}
use same;

/// Shows a result with its stored digits and sign, so that a value in the wrong form shows too.
macro_rules! parts {
    ($result:expr) => {{
        let result = $result;
        (result.to_u64_digits(), result == result.to_string().parse().unwrap())
    }};
}
use parts;
