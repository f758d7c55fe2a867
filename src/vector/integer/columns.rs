//! Schoolbook products and squares, eight columns at a time.
//!
//! Columns `p..p + 8` of `a * b` are the sum over `i` of digit `b[i]` times the window
//! `a[p - i..p - i + 8]`. Every window of `a` is stored once, aligned, so the inner loop holds only
//! broadcasts, loads and multiplications. High halves are summed apart and moved up one lane at
//! the end. The sums are left uncarried.

use core::ops::Range;

use crate::kernels::lanes::{LANES, Lanes};
use crate::kernels::{Block, Slot};

/// Where the column sums go, a block at a time from index 0 up.
pub trait Sink<L: Lanes> {
    fn put(&mut self, l: L, index: usize, sums: L::Vector);
}

impl<L: Lanes> Sink<L> for [Block] {
    #[inline(always)]
    fn put(&mut self, l: L, index: usize, sums: L::Vector) {
        self[index] = l.to_block(sums);
    }
}

/// The eight-digit windows of a number, highest first, with zeros beyond either end of it.
#[derive(Clone, Copy)]
pub struct Windows<'a> {
    table: &'a [Block],
    digits: isize,
}

impl<'a> Windows<'a> {
    pub const fn table_len(blocks: usize) -> usize {
        LANES * (blocks + 1)
    }

    /// `a` is zero past its first `digits`.
    #[inline(always)]
    pub fn new<L: Lanes, S: Slot>(l: L, table: &'a mut [S], a: &[Block], digits: usize) -> Self {
        let table = &mut table[..Self::table_len(a.len())];
        let mut low = l.zero();
        let table = S::fill::<LANES, true>(
            table,
            #[inline(always)]
            |index| {
                let high = if index < a.len() { l.load(&a[index]) } else { l.zero() };
                let below = core::mem::replace(&mut low, high);
                macro_rules! windows {
                    ($($start:literal)*) => { [$(l.to_block(l.window::<$start>(below, high))),*] };
                }
                windows!(7 6 5 4 3 2 1 0)
            },
        );
        Windows { table, digits: digits as isize }
    }

    /// The windows that start at digit `start`, `start - 1` and so on down to -8.
    #[inline(always)]
    fn descending_from(self, start: isize) -> &'a [Block] {
        &self.table[(self.table.len() as isize - 9 - start) as usize..]
    }

    /// The first row that reaches columns `position..position + 8`.
    #[inline(always)]
    fn first_row(self, position: isize) -> isize {
        (position - self.digits + 1).max(0)
    }

    /// [`Self::rows`] for the next eight columns too, over a multiple of four rows.
    #[inline(always)]
    fn shared_rows<L: Lanes>(
        self,
        l: L,
        [lower, upper]: [&mut Sums<L>; 2],
        b: &[u64],
        position: isize,
        rows: Range<isize>,
    ) {
        if rows.is_empty() {
            return;
        }
        let b = &b[rows.start as usize..rows.end as usize];
        let table = self.descending_from(position + 8 - rows.start);
        let (upper_windows, lower_windows) =
            (table[..b.len()].as_chunks::<4>().0, table[8..][..b.len()].as_chunks::<4>().0);
        for ((digits, lower_windows), upper_windows) in
            b.as_chunks::<4>().0.iter().zip(lower_windows).zip(upper_windows)
        {
            for chain in 0..4 {
                let digit = l.splat(digits[chain]);
                lower.add(l, chain, l.load(&lower_windows[chain]), digit);
                upper.add(l, chain, l.load(&upper_windows[chain]), digit);
            }
        }
    }

    /// Adds these rows' share of columns `position..position + 8`.
    #[inline(always)]
    fn rows<L: Lanes>(
        self,
        l: L,
        sums: &mut Sums<L>,
        b: &[u64],
        position: isize,
        rows: Range<isize>,
    ) {
        let (first, end) = (rows.start, rows.end);
        if first >= end {
            return;
        }
        let b = &b[first as usize..end as usize];
        let (window_fours, window_rest) =
            self.descending_from(position - first)[..b.len()].as_chunks::<4>();
        let (digit_fours, digit_rest) = b.as_chunks::<4>();
        for (windows, digits) in window_fours.iter().zip(digit_fours) {
            for chain in 0..4 {
                sums.add(l, chain, l.load(&windows[chain]), l.splat(digits[chain]));
            }
        }
        for chain in 0..3 {
            if chain < digit_rest.len() {
                sums.add(l, chain, l.load(&window_rest[chain]), l.splat(digit_rest[chain]));
            }
        }
    }
}

/// Four independent chains for each half: a multiplication takes four cycles and two start in each.
struct Sums<L: Lanes> {
    low: [L::Vector; 4],
    high: [L::Vector; 4],
}

impl<L: Lanes> Sums<L> {
    #[inline(always)]
    fn new(l: L) -> Self {
        Sums { low: [l.zero(); 4], high: [l.zero(); 4] }
    }

    #[inline(always)]
    fn add(&mut self, l: L, chain: usize, a: L::Vector, b: L::Vector) {
        self.low[chain] = l.mul_low(self.low[chain], a, b);
        self.high[chain] = l.mul_high(self.high[chain], a, b);
    }

    #[inline(always)]
    fn total(self, l: L) -> (L::Vector, L::Vector) {
        let ([a, b, c, d], [e, f, g, h]) = (self.low, self.high);
        (l.add(l.add(a, b), l.add(c, d)), l.add(l.add(e, f), l.add(g, h)))
    }
}

/// Gives `out` that many `blocks` of the column sums of `a * b`, from column `first >= -7` on. Column `first` lacks
/// the high halves of the column below it. Each sum is below `2^53 * min(digits of a, digits of b)`.
#[inline(always)]
pub fn product<L: Lanes>(
    l: L,
    out: &mut (impl Sink<L> + ?Sized),
    blocks: usize,
    a: Windows,
    b: &[u64],
    first: isize,
) {
    let mut high_below = l.zero();
    for index in (0..blocks).step_by(2) {
        let (position, len) = (first + (LANES * index) as isize, b.len() as isize);
        let (mut lower, mut upper) = (Sums::new(l), Sums::new(l));
        let (start, end) = (a.first_row(position), (position + 8).min(len));
        if index + 1 < blocks {
            // Two blocks of columns share most of their rows, and so the broadcasts.
            let shared = a.first_row(position + 8).min(end);
            let shared_end = end - (end - shared) % 4;
            a.rows(l, &mut lower, b, position, start..shared);
            a.shared_rows(l, [&mut lower, &mut upper], b, position, shared..shared_end);
            a.rows(l, &mut lower, b, position, shared_end..end);
            a.rows(
                l,
                &mut upper,
                b,
                position + 8,
                shared_end.max(a.first_row(position + 8))..(position + 16).min(len),
            );
        } else {
            a.rows(l, &mut lower, b, position, start..end);
        }
        for (index, sums) in [(index, lower), (index + 1, upper)] {
            if index < blocks {
                let (low, high) = sums.total(l);
                out.put(l, index, l.add(low, l.lane_up(high_below, high)));
                high_below = high;
            }
        }
    }
}

/// [`product`] of `a` with itself, where `digits` are those of `a`. It forms each `a[i] * a[j]` with
/// `i < j` once and doubles them. No block may start past column `2 * digits.len() - 1`.
#[inline(always)]
pub fn square<L: Lanes>(
    l: L,
    out: &mut (impl Sink<L> + ?Sized),
    blocks: usize,
    a: Windows,
    digits: &[u64],
    first: isize,
) {
    // The lanes on the diagonal `i = j`; those above the `r`-th of them have `i < j` in row `r`.
    let parity = (first & 1) as u32;
    let diagonal = 0x55 << parity;
    let above = (0xfe_u32 << parity) as u8;
    let twice_each = l.load(&Block([0, 0, 1, 1, 2, 2, 3, 3]));
    let mut high_below = l.zero();
    for index in 0..blocks {
        let position = first + (LANES * index) as isize;
        // The four rows from `middle` on cross the diagonal in these columns.
        let middle = (position + 1) >> 1;
        let crossing = &a.descending_from(middle)[0];
        let windows = &a.descending_from(position - middle)[..4];
        let mut sums = Sums::new(l);
        for (row, window) in windows.iter().enumerate() {
            sums.add(l, row, l.keep(above << (2 * row), l.load(window)), l.splat(crossing.0[row]));
        }
        a.rows(l, &mut sums, digits, position, a.first_row(position)..middle);
        let (low, high) = sums.total(l);
        let roots = l.keep(diagonal, l.permute(l.load(crossing), twice_each));
        let low = l.add(l.add(low, low), l.mul_low(l.zero(), roots, roots));
        let high = l.add(l.add(high, high), l.mul_high(l.zero(), roots, roots));
        out.put(l, index, l.add(low, l.lane_up(high_below, high)));
        high_below = high;
    }
}
