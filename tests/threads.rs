//! With `rayon`, large operations keep out of the program's own thread pools, and survive `fork`.
#![cfg(feature = "rayon")]

use std::cell::Cell;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{RwLock, mpsc};
use std::time::Duration;

use limbwise::BigUint;

/// Beyond the length from which a product is shared among threads.
const BITS: usize = 2_000_000;

fn check_large_product() {
    let one = BigUint::from(1u8);
    let ones = (&one << BITS) - 1u8;
    assert!(&ones * (&ones + 2u8) == (one << (2 * BITS)) - 1u8);
}

#[test]
fn no_other_job_runs_inside_a_product() {
    thread_local!(static INSIDE: Cell<bool> = const { Cell::new(false) });
    let pool = rayon::ThreadPoolBuilder::new().num_threads(3).build().unwrap();
    let (finished, intruded) = (AtomicBool::new(false), AtomicBool::new(false));
    pool.in_place_scope(|scope| {
        scope.spawn(|_| {
            INSIDE.set(true);
            (0..3).for_each(|_| check_large_product());
            INSIDE.set(false);
            finished.store(true, Ordering::Relaxed);
        });
        // Every thread always has a job waiting, which it runs if the product ever yields to the pool.
        for _ in 0..10_000 {
            if finished.load(Ordering::Relaxed) {
                break;
            }
            scope.spawn_broadcast(|_, _| _ = intruded.fetch_or(INSIDE.get(), Ordering::Relaxed));
            std::thread::sleep(Duration::from_millis(1));
        }
    });
    assert!(!intruded.into_inner());
}

#[test]
fn a_product_ends_while_the_global_pool_waits_for_its_caller() {
    static LOCK: RwLock<()> = RwLock::new(());
    let (held, (sender, receiver)) = (LOCK.write().unwrap(), mpsc::channel());
    rayon::spawn_broadcast(|_| drop(LOCK.read()));
    std::thread::spawn(move || {
        check_large_product();
        sender.send(()).unwrap();
    });
    // The limit only turns a deadlock into a failure.
    receiver.recv_timeout(Duration::from_secs(300)).expect("the product never ended");
    drop(held);
}

#[test]
#[cfg(target_os = "linux")]
#[allow(unsafe_code)]
fn a_child_of_fork_multiplies_without_the_pool() {
    unsafe extern "C" {
        fn fork() -> i32;
        fn waitpid(child: i32, status: &mut i32, options: i32) -> i32;
        safe fn alarm(seconds: u32) -> u32;
        safe fn _exit(status: i32) -> !;
    }
    check_large_product();
    // qemu-user itself can deadlock in the child of a process that has threads.
    if std::env::var_os("LIMBWISE_TEST_RUNNER").is_some() {
        return;
    }
    // SAFETY: the child only computes and allocates, which the C library allows, and then exits.
    let child = unsafe { fork() };
    if child == 0 {
        // This only turns a deadlock into a failure.
        alarm(300);
        _exit(std::panic::catch_unwind(check_large_product).is_err().into());
    }
    let mut status = -1;
    // SAFETY: it writes only the status.
    assert_eq!((unsafe { waitpid(child, &mut status, 0) }, status), (child, 0));
}
