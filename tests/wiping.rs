//! Secrets leave nothing behind in freed memory.
#![cfg(feature = "constant-time")]
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use limbwise::BigUint;
use limbwise::modular::constant_time::{Secret, SecretModulus, pow_pair};

thread_local! {
    static WATCHING: Cell<bool> = const { Cell::new(false) };
    static UNWIPED: Cell<usize> = const { Cell::new(0) };
}

struct Inspector;

// SAFETY: it passes every request on to the system allocator.
unsafe impl GlobalAlloc for Inspector {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the contracts are the same.
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the block is still allocated. While watching, it holds only plain numbers.
        let bytes = || unsafe { std::slice::from_raw_parts(block, layout.size()) };
        if WATCHING.get() && bytes().iter().any(|&byte| byte != 0) {
            UNWIPED.set(UNWIPED.get() + 1);
        }
        // SAFETY: the contracts are the same.
        unsafe { System.dealloc(block, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Inspector = Inspector;

fn unwiped_blocks(work: impl FnOnce()) -> usize {
    UNWIPED.set(0);
    WATCHING.set(true);
    work();
    WATCHING.set(false);
    UNWIPED.get()
}

#[test]
fn every_freed_block_is_zero() {
    for len in [8, 128, 512] {
        let [a, m] = [0x5a, 0xa7].map(|byte| Secret::from_be_bytes(&vec![byte; len]));
        let (exponent, modulus) = (Secret::from_be_bytes(&[7; 8]), SecretModulus::new(&m).unwrap());
        let found = unwiped_blocks(|| {
            let x = modulus.residue(&a.widening_mul(&m.overflowing_add(&a).0));
            let [y, z] = pow_pair([(&x, &exponent), (&-&x, &exponent)]);
            drop((x.inverse(), (&y * &z + y - z).value().to_be_bytes()));
            exponent.clone().clone_from(&a);
        });
        assert_eq!(found, 0, "{len} bytes");
    }
    assert!(unwiped_blocks(|| drop(BigUint::from(3u8).pow(100_000))) > 0, "the control was missed");
}
