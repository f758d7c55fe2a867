//! Encodings, line ends, blanks and signs, as editors and web pages leave them.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

pub const MINUS: char = '\u{2212}';
pub const LINE_ENDS: [char; 2] = ['\n', '\r'];

/// White space, and the invisible marks that come with pasted, joined or DOS text.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '\u{1a}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{feff}')
}

pub fn trim(text: &str) -> &str {
    text.trim_matches(is_blank)
}

/// Whether `text` starts with a minus, and what follows its sign.
pub fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(['-', MINUS]) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

/// The lines that LF, CRLF or CR separate. There is at least one.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split("\r\n").flat_map(|part| part.split(LINE_ENDS))
}

/// Without a byte-order mark, UTF-16 shows in the zero halves of its ASCII characters.
fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    let pairs = bytes[..bytes.len().min(4096)].as_chunks::<2>().0;
    let often_zero = |half: usize| {
        4 * pairs.iter().filter(|pair| pair[half] == 0 && pair[1 - half] != 0).count() > pairs.len()
    };
    match (often_zero(0), often_zero(1)) {
        (true, false) => UTF_16BE,
        (false, true) => UTF_16LE,
        _ => UTF_8,
    }
}

/// Reads UTF-16 or UTF-8. Other bytes are taken as Windows-1252; a wrong guess cannot change a
/// digit, as those are ASCII in every code page.
pub fn decode(mut bytes: Vec<u8>) -> Result<String, &'static str> {
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
        return Err("it is UTF-32; save it as UTF-8");
    }
    let (encoding, mark) =
        Encoding::for_bom(&bytes).unwrap_or_else(|| (unmarked_encoding(&bytes), 0));
    bytes.drain(..mark);
    if encoding != UTF_8 {
        return Ok(encoding.decode_without_bom_handling(&bytes).0.into_owned());
    }
    Ok(String::from_utf8(bytes).unwrap_or_else(|mixed| {
        let mut text = String::new();
        for chunk in mixed.as_bytes().utf8_chunks() {
            text += chunk.valid();
            text += &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0;
        }
        text
    }))
}
