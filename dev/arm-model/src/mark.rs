//! The two points between which a trace is modelled.

use std::hint::black_box;

#[unsafe(no_mangle)]
#[inline(never)]
extern "C" fn trace_mark() {
    black_box(());
}

/// A first call warms the allocator and every table. What is marked frees its result and makes another.
pub fn marked<T>(call: &dyn Fn() -> T) -> T {
    let first = black_box(call());
    trace_mark();
    drop(first);
    let second = black_box(call());
    trace_mark();
    second
}
