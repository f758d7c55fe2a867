//! Products and squares of up to six blocks, with every column in a register.
//!
//! Digit `8i + s` of one operand multiplies the other one moved up `s` lanes, and lands in whole
//! blocks from `i` up. So the outer loop is over `s`, and each unaligned load of the moved operand
//! serves every `i`. The sums are left uncarried. At six blocks, the low and high halves of twelve
//! columns, six digits and a window fill the 32 registers.

use super::super::unroll::unroll;
use crate::kernels::lanes::{LANES, Lanes};
use crate::kernels::{Block, Padded};

/// The `2V` blocks of a product.
pub type Wide<L, const V: usize> = [[<L as Lanes>::Vector; V]; 2];

/// The halves of the products in `2V` columns, apart so that neither waits for the other.
pub struct Sums<L: Lanes, const V: usize> {
    pub low: Wide<L, V>,
    pub high: Wide<L, V>,
}

impl<L: Lanes, const V: usize> Sums<L, V> {
    #[inline(always)]
    pub fn new(l: L) -> Self {
        Sums { low: [[l.zero(); V]; 2], high: [[l.zero(); V]; 2] }
    }

    #[inline(always)]
    pub fn add(&mut self, l: L, column: usize, a: L::Vector, b: L::Vector) {
        let (half, index) = (column / V, column % V);
        self.low[half][index] = l.mul_low(self.low[half][index], a, b);
        self.high[half][index] = l.mul_high(self.high[half][index], a, b);
    }

    #[inline(always)]
    pub fn double(&mut self, l: L) {
        for half in [&mut self.low, &mut self.high] {
            for sum in half.as_flattened_mut() {
                *sum = l.add(*sum, *sum);
            }
        }
    }

    #[inline(always)]
    fn total(mut self, l: L) -> Wide<L, V> {
        let mut high_below = l.zero();
        for (low, &high) in self.low.as_flattened_mut().iter_mut().zip(self.high.as_flattened()) {
            *low = l.add(*low, l.lane_up(high_below, high));
            high_below = high;
        }
        self.low
    }
}

/// `a * b`, where both are zero past their first `digits`, which reach into the last block.
#[inline(always)]
pub fn product<L: Lanes, const V: usize>(
    l: L,
    a: &Padded<V>,
    b: &[Block; V],
    digits: usize,
) -> Wide<L, V> {
    let top_digits = digits - LANES * (V - 1);
    let mut sums = Sums::new(l);
    for s in 0..LANES {
        let overhangs = s + top_digits > LANES;
        unroll!(j < V + 1, {
            if j < V || overhangs {
                let window = l.load_unaligned(a.window(j, s));
                unroll!(i < V - 1, { sums.add(l, i + j, window, l.splat(b[i].0[s])) });
            }
        });
        if s < top_digits {
            let digit = l.splat(b[V - 1].0[s]);
            unroll!(j < V + 1, { sums.add(l, V - 1 + j, l.load_unaligned(a.window(j, s)), digit) });
        }
    }
    sums.total(l)
}

/// `a^2`, with `digits` as for [`product`]. Forms each `a[i] * a[j]` with `i < j` once.
#[inline(always)]
pub fn square<L: Lanes, const V: usize>(l: L, a: &Padded<V>, digits: usize) -> Wide<L, V> {
    let top_digits = digits - LANES * (V - 1);
    let mut sums = Sums::new(l);
    square_rows::<L, V, 0>(l, &mut sums, a, top_digits);
    square_rows::<L, V, 1>(l, &mut sums, a, top_digits);
    sums.double(l);
    let spreads =
        [l.load(&Block([0, 0, 1, 1, 2, 2, 3, 3])), l.load(&Block([4, 4, 5, 5, 6, 6, 7, 7]))];
    unroll!(i < V, {
        for (half, spread) in spreads.into_iter().enumerate() {
            let roots = l.keep(0x55, l.permute(l.load(&a.blocks[i]), spread));
            sums.add(l, 2 * i + half, roots, roots);
        }
    });
    sums.total(l)
}

/// The rows with `s / 4 = HALF`. Row `8i + s` meets the diagonal in lane `2s mod 8` of window
/// `i + HALF`: only the lanes above that count there, and all lanes of the later windows.
#[inline(always)]
fn square_rows<L: Lanes, const V: usize, const HALF: usize>(
    l: L,
    sums: &mut Sums<L, V>,
    a: &Padded<V>,
    top_digits: usize,
) {
    for s in 4 * HALF..4 * HALF + 4 {
        let (overhangs, above) = (s + top_digits > LANES, 0xfe << (2 * s % LANES));
        unroll!(j < V + 1, {
            if j < V || overhangs {
                let window = l.load_unaligned(a.window(j, s));
                unroll!(i < V, {
                    if i + HALF <= j {
                        let window = if i + HALF == j { l.keep(above, window) } else { window };
                        sums.add(l, i + j, window, l.splat(a.blocks[i].0[s]));
                    }
                });
            }
        });
    }
}
