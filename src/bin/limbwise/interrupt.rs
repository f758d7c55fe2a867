//! What to print if the user interrupts a long search.

use std::io::{self, Write};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};
use std::thread;

use signal_hook::consts::SIGINT;

type LastWords = Box<dyn FnOnce(&mut dyn Write) + Send>;

static LAST_WORDS: Mutex<Option<LastWords>> = Mutex::new(None);

fn last_words() -> MutexGuard<'static, Option<LastWords>> {
    LAST_WORDS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// By the signal itself, since a shell stops its loop or script only for that.
fn end() -> ! {
    let _ = signal_hook::low_level::emulate_default_handler(SIGINT);
    std::process::exit(128 + SIGINT)
}

fn print_and_end() {
    // The lock is kept to the end, so that a search that finishes now prints no second line.
    let mut held = last_words();
    if let Some(print) = held.take() {
        let mut out = io::BufWriter::new(io::stdout().lock());
        print(&mut out);
        let _ = out.flush();
    }
    end()
}

/// From now until [`forget`], an interrupt runs `print` on standard output before the program ends.
pub fn prepare(print: impl FnOnce(&mut dyn Write) + Send + 'static) {
    static HANDLER: Once = Once::new();
    *last_words() = Some(Box::new(print));
    HANDLER.call_once(|| {
        let mut again = false;
        // This fails if interrupts are ignored, as in a background job, and they then stay so.
        let _ = ctrlc::try_set_handler(move || {
            // A full pipe may block the printing, so a second interrupt does not wait for it.
            if std::mem::replace(&mut again, true)
                || thread::Builder::new().spawn(print_and_end).is_err()
            {
                end()
            }
        });
    });
}

pub fn forget() {
    *last_words() = None;
}
