//! Splits a list into entries as its text arrives, holding at most one.

use super::text::{self, LINE_ENDS};

#[derive(Debug, PartialEq)]
pub struct Entry<'a> {
    /// Where it starts, from 1.
    pub line: u64,
    /// `None` if it is too long to hold.
    pub text: Option<&'a str>,
}

pub struct Splitter {
    most_bytes: usize,
    /// The start of an entry that the next text may go on with.
    held: String,
    too_long: bool,
    /// The line that `held` starts on.
    start: u64,
    line: u64,
    /// The last character that was fed.
    last: Option<char>,
}

/// The no-break and thin spaces group digits, so splitting there would make two numbers of one.
fn separates(c: char) -> bool {
    c.is_whitespace() && !matches!(c, '\u{a0}' | '\u{2007}' | '\u{2009}' | '\u{202f}')
}

/// The first character that separates, with its index. Visible ASCII is passed without decoding.
fn find_separator(text: &str) -> Option<(usize, char)> {
    let start = text.bytes().position(|byte| !byte.is_ascii_graphic())?;
    text[start..].char_indices().find(|&(_, c)| separates(c)).map(|(index, c)| (start + index, c))
}

impl Splitter {
    /// `most_bytes` is for one entry.
    pub fn new(most_bytes: u64) -> Splitter {
        let most_bytes = most_bytes.try_into().unwrap_or(usize::MAX);
        let held = String::new();
        Splitter { most_bytes, held, too_long: false, start: 1, line: 1, last: None }
    }

    /// Passes each entry that ends within `text` to `emit`, until that fails.
    pub fn feed<E>(
        &mut self,
        mut text: &str,
        mut emit: impl FnMut(Entry) -> Result<(), E>,
    ) -> Result<(), E> {
        while let Some((index, c)) = find_separator(text) {
            self.hold(&text[..index]);
            text = &text[index + c.len_utf8()..];
            let before = self.last.replace(c);
            if before == Some('\r') && c == '\n' {
                continue;
            }
            let line_ends = LINE_ENDS.contains(&c);
            self.line += u64::from(line_ends);
            // That is how bc goes on with a long number.
            if line_ends && before == Some('\\') {
                self.held.pop();
            } else {
                self.release(&mut emit)?;
            }
        }
        self.hold(text);
        Ok(())
    }

    fn hold(&mut self, piece: &str) {
        self.last = piece.chars().next_back().or(self.last);
        self.too_long |= self.held.len() + piece.len() > self.most_bytes;
        if !self.too_long {
            self.held.push_str(piece);
        }
    }

    /// Passes on the entry that is held, if any. The end of the list needs this.
    pub fn release<E>(&mut self, emit: impl FnOnce(Entry) -> Result<(), E>) -> Result<(), E> {
        let text = (!std::mem::take(&mut self.too_long)).then(|| text::trim(&self.held));
        let line = std::mem::replace(&mut self.start, self.line);
        let outcome = if text == Some("") { Ok(()) } else { emit(Entry { line, text }) };
        self.held.clear();
        outcome
    }
}
