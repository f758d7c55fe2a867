//! Encodings, line ends, blanks and signs, as editors and web pages leave them.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

pub const MINUS: char = '\u{2212}';
pub const LINE_ENDS: [char; 2] = ['\n', '\r'];

const UTF_8_MARK: &[u8] = b"\xef\xbb\xbf";
const UTF_32_MARKS: [&[u8]; 2] = [b"\xff\xfe\0\0", b"\0\0\xfe\xff"];

/// White space, and the invisible marks that come with pasted, joined or DOS text.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '\u{1a}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{feff}')
}

#[inline]
pub fn trim(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~', .., b'!'..=b'~'] => text,
        _ => text.trim_matches(is_blank),
    }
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

/// The start of `text`, made safe to print.
pub fn excerpt(text: &str) -> String {
    let start: String = text.chars().take(24).flat_map(char::escape_debug).collect();
    if text.chars().nth(24).is_some() { start + "..." } else { start }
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

/// The encoding of a text that starts with `bytes`, and the length of its byte-order mark.
fn encoding(bytes: &[u8]) -> Result<(&'static Encoding, usize), &'static str> {
    if UTF_32_MARKS.iter().any(|mark| bytes.starts_with(mark)) {
        return Err("it is UTF-32; save it as UTF-8");
    }
    Ok(Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_encoding(bytes), 0)))
}

/// Bytes that are not UTF-8 are taken as Windows-1252; a wrong guess cannot change a digit, as those
/// are ASCII in every code page.
fn push_mixed(text: &mut String, bytes: &[u8]) {
    // This check is many times faster than the search for chunks.
    if let Ok(valid) = str::from_utf8(bytes) {
        return text.push_str(valid);
    }
    for chunk in bytes.utf8_chunks() {
        *text += chunk.valid();
        *text += &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0;
    }
}

/// Reads UTF-16, UTF-8 or a legacy code page.
pub fn decode(mut bytes: Vec<u8>) -> Result<String, &'static str> {
    let (encoding, mark) = encoding(&bytes)?;
    bytes.drain(..mark);
    if encoding != UTF_8 {
        return Ok(encoding.decode_without_bom_handling(&bytes).0.into_owned());
    }
    Ok(String::from_utf8(bytes).unwrap_or_else(|mixed| {
        let mut text = String::new();
        push_mixed(&mut text, mixed.as_bytes());
        text
    }))
}

/// As [`decode`], for bytes that come in pieces. It holds back only what may be half a character or
/// half a mark, so never the end of a line.
#[derive(Default)]
pub struct Decoder {
    encoding: Option<&'static Encoding>,
    held: Vec<u8>,
    text: String,
}

impl Decoder {
    /// The text that `bytes` complete. No bytes mean the end.
    pub fn push(&mut self, bytes: &[u8]) -> Result<&str, &'static str> {
        let (held, more_may_come) = (&mut self.held, !bytes.is_empty());
        held.extend(bytes);
        self.text.clear();
        let encoding = match self.encoding {
            Some(encoding) => encoding,
            None => {
                let mut marks = UTF_32_MARKS.iter().chain([&UTF_8_MARK]);
                let undecided = |mark: &&[u8]| held.len() < mark.len() && mark.starts_with(held);
                if more_may_come && (held.len() < 2 || marks.any(undecided)) {
                    return Ok("");
                }
                let (encoding, mark) = encoding(held)?;
                held.drain(..mark);
                *self.encoding.insert(encoding)
            }
        };
        let ready = held.len() - if more_may_come { unfinished(held, encoding) } else { 0 };
        if encoding == UTF_8 {
            push_mixed(&mut self.text, &held[..ready]);
        } else {
            self.text += &encoding.decode_without_bom_handling(&held[..ready]).0;
        }
        held.drain(..ready);
        Ok(&self.text)
    }
}

/// How many of the last bytes may be the start of a character.
fn unfinished(bytes: &[u8], encoding: &'static Encoding) -> usize {
    if encoding == UTF_8 {
        let end = &bytes[bytes.len().saturating_sub(4)..];
        return end.utf8_chunks().last().map_or(0, |chunk| chunk.invalid().len());
    }
    let (units, odd) = bytes.as_chunks::<2>();
    let high_byte = units.last().map(|unit| unit[usize::from(encoding == UTF_16LE)]);
    odd.len() + if matches!(high_byte, Some(0xd8..=0xdb)) { 2 } else { 0 }
}
