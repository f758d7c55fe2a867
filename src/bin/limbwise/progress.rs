//! Shows on a terminal that a long search is still running.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use indicatif::{FormattedDuration, ProgressBar};

/// Quick work shows nothing.
const DELAY: Duration = Duration::from_millis(500);
const TICK: Duration = Duration::from_millis(100);

fn spin(activity: &str, done: Receiver<()>) {
    let start = Instant::now();
    let busy_after = |wait| done.recv_timeout(wait) == Err(RecvTimeoutError::Timeout);
    if busy_after(DELAY) {
        let spinner = ProgressBar::new_spinner();
        while busy_after(TICK) {
            spinner.set_message(format!("{activity} {}", FormattedDuration(start.elapsed())));
            spinner.tick();
        }
        spinner.finish_and_clear();
    }
}

/// Runs `work`, which must print nothing. The spinner is gone when this returns.
pub fn during<T>(activity: &str, work: impl FnOnce() -> T) -> T {
    if !io::stderr().is_terminal() {
        return work();
    }
    thread::scope(|scope| {
        // Dropping the sender ends the spinner. If no thread can start, the work goes on without.
        let (_working, done) = mpsc::channel();
        let _ = thread::Builder::new().spawn_scoped(scope, || spin(activity, done));
        work()
    })
}
