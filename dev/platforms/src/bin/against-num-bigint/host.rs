//! The mode, the clock and the output. Bare WebAssembly has none, so `run-wasm.mjs` lends them.

#[cfg(target_family = "wasm")]
mod system {
    #[link(wasm_import_module = "host")]
    unsafe extern "C" {
        fn write(text: *const u8, len: usize);
        fn read_arguments(text: *mut u8, room: usize) -> usize;
        safe fn now() -> f64;
    }

    pub fn print(line: &str) {
        // SAFETY: the host reads only these bytes.
        unsafe { write(line.as_ptr(), line.len()) }
    }

    pub fn seconds() -> f64 {
        now()
    }

    pub fn arguments() -> Vec<String> {
        let mut text = [0; 256];
        // SAFETY: the host writes no more bytes than there is room for.
        let len = unsafe { read_arguments(text.as_mut_ptr(), text.len()) };
        String::from_utf8_lossy(&text[..len]).split_whitespace().map(String::from).collect()
    }
}

#[cfg(not(target_family = "wasm"))]
mod system {
    use std::sync::LazyLock;
    use std::time::Instant;

    pub fn print(line: &str) {
        println!("{line}");
    }

    pub fn seconds() -> f64 {
        static START: LazyLock<Instant> = LazyLock::new(Instant::now);
        START.elapsed().as_secs_f64()
    }

    pub fn arguments() -> Vec<String> {
        std::env::args().skip(1).collect()
    }
}

pub use system::{arguments, print, seconds};
