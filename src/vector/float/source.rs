//! A number's bytes, for reading its digits a *group* at a time.
//!
//! A group of eight digits of `w` bits fills `w` bytes, so every group has the same layout.

use crate::kernels::{Limb, bytes};

pub const GROUP: usize = 8;
/// The bytes that reading or writing a group may touch.
pub const WINDOW: usize = 64;

/// A number, with zeros on both sides of it, to read digits from in any order.
pub struct Source<'a> {
    body: &'a [u8],
    /// A zero and the first limbs, and the last limbs and zeros.
    head: [Limb; 8],
    tail: [Limb; 16],
}

impl<'a> Source<'a> {
    #[inline(always)]
    pub fn new(limbs: &'a [Limb]) -> Self {
        let (mut head, mut tail) = ([0; 8], [0; 16]);
        if let Some(last) = limbs.last_chunk::<8>() {
            head[1..].copy_from_slice(&limbs[..7]);
            tail[..8].copy_from_slice(last);
        } else {
            head[1..=limbs.len()].copy_from_slice(limbs);
            tail[8 - limbs.len()..8].copy_from_slice(limbs);
        }
        Source { body: bytes(limbs), head, tail }
    }

    #[inline(always)]
    pub fn limbs(&self) -> usize {
        self.body.len() / 8
    }

    /// At least a window of bytes from a limb before byte `at`, which is zero or at least 8.
    #[inline(always)]
    fn bytes_from(&self, at: usize) -> &[u8] {
        let start = at.wrapping_sub(8);
        if start < self.body.len().saturating_sub(WINDOW - 1) {
            &self.body[start..]
        } else if at == 0 {
            bytes(&self.head)
        } else {
            &bytes(&self.tail)[(start + WINDOW - self.body.len()).min(WINDOW)..]
        }
    }

    /// Calls `read` for each `WORDS` of `out`, with the next window from each of `K` runs of groups. The
    /// digits have `bits`, the runs start at the groups `firsts`, and a window starts a limb before its group.
    #[inline(always)]
    pub fn for_each_group<const WORDS: usize, const K: usize>(
        &self,
        bits: usize,
        firsts: [usize; K],
        mut out: &mut [u64],
        read: impl Fn([&[u8; WINDOW]; K], &mut [u64]),
    ) {
        let (bits, mut at) = (bits.min(WINDOW), 0);
        while out.len() >= WORDS {
            let mut rests = firsts.map(|first| self.bytes_from(first * bits + at));
            // With one length for all, the loop has one test for their ends.
            let len = rests.iter().fold(usize::MAX, |len, rest| len.min(rest.len()));
            rests = rests.map(|rest| &rest[..len]);
            while rests[0].len() >= WINDOW
                && let Some(words) = out.split_off_mut(..WORDS)
            {
                read(rests.map(|rest| rest.first_chunk().expect("a window")), words);
                (rests, at) = (rests.map(|rest| &rest[bits..]), at + bits);
            }
        }
    }
}
