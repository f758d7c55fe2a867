//! Input and output where there is a standard library.

use std::io::{Read, Write};

pub fn read(bytes: &mut [u8]) {
    std::io::stdin().read_exact(bytes).expect("too little input");
}

/// Standard output would search the bytes for line ends, and standard error does not.
pub fn write(bytes: &[u8]) {
    std::io::stderr().write_all(bytes).expect("cannot write");
}
