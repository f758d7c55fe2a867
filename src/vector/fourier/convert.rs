//! Between limbs and the transform's digits, which are narrow enough that four fit in 16 bytes.

use core::ops::RangeInclusive;

use super::super::float::convert::add_rows;
use super::super::float::digits::{COUNTER, Radix, power_of_two};
use super::super::float::source::{GROUP, Source};
use super::butterfly::Complex;
use crate::kernels::floats::FloatLanes;
use crate::kernels::{Backend, Limb, bytes, bytes_mut};

/// The bits in a digit. [`join`] sets both limits.
pub const WIDTHS: RangeInclusive<usize> = 14..=20;

/// Where the digits of a group lie in its window, each with the two bits below it.
#[derive(Clone, Copy)]
struct Layout {
    /// The bytes that hold each digit, counted from the first of its half of the group.
    indices: [u64; GROUP],
    /// The digit and the one bit below it, within those bytes.
    masks: [u64; GROUP],
    /// Flips the digit's top bit, sets the second bit below it, and adds an exponent that makes that
    /// bit a quarter.
    to_float: [u64; GROUP],
    /// What the steps before have added to the digit.
    biases: [u64; GROUP],
}

/// Adding this rounds a smaller positive number to a whole one.
const ROUNDER: f64 = power_of_two(52);

/// The bit of the window that is two below a digit.
const fn start_of(digit: usize, bits: usize) -> usize {
    62 + digit * bits
}

impl Layout {
    const fn new(bits: usize) -> Layout {
        let words = [0; GROUP];
        let mut layout = Layout { indices: words, masks: words, to_float: words, biases: words };
        let mut digit = 0;
        while digit < GROUP {
            let start = start_of(digit, bits);
            let (byte, shift) = (start / 8 - start_of(digit / 4 * 4, bits) / 8, start % 8);
            let exponent = power_of_two(50 - shift as isize);
            layout.indices[digit] = 0x0706_0504_0302_0100 + 0x0101_0101_0101_0101 * byte as u64;
            layout.masks[digit] = ((4 << bits) - 2) << shift;
            layout.to_float[digit] = exponent.to_bits() | (2 << bits | 1) << shift;
            layout.biases[digit] = (ROUNDER + exponent + power_of_two(bits as isize - 1)).to_bits();
            digit += 1;
        }
        layout
    }

    #[inline(always)]
    fn of(bits: usize) -> &'static Layout {
        static LAYOUTS: [Layout; *WIDTHS.end() - *WIDTHS.start() + 1] = {
            let (mut layouts, mut bits) = ([Layout::new(*WIDTHS.start()); _], *WIDTHS.start());
            while bits <= *WIDTHS.end() {
                layouts[bits - *WIDTHS.start()] = Layout::new(bits);
                bits += 1;
            }
            layouts
        };
        &LAYOUTS[bits - WIDTHS.start()]
    }
}

/// Reads a digit for each of `points`, from each of the groups `firsts` of the number on. `put` takes
/// each vector of those digits, and the words of its points.
///
/// The digits and the method are those of `float::convert::read`. These are narrow enough to need no
/// shift: each lane has an exponent to suit where its digit lies.
#[inline(always)]
pub fn read<L: FloatLanes, const K: usize>(
    l: L,
    radix: Radix,
    number: &Source,
    firsts: [usize; K],
    points: &mut [u64],
    put: impl Fn(&mut [u64], [L::Vector; K]),
) {
    let (layout, bits) = (*Layout::of(radix.bits), radix.bits);
    number.for_each_group::<{ 2 * GROUP }, K>(
        bits,
        firsts,
        points,
        #[inline(always)]
        |windows, points| {
            for vector in 0..GROUP / L::LANES {
                let (place, mut digits) = (vector * L::LANES, [l.splat(0); K]);
                for (digits, window) in digits.iter_mut().zip(windows) {
                    let half = window[start_of(place / 4 * 4, bits) / 8..].first_chunk();
                    let indices = l.load(&layout.indices[place..]);
                    let picked = l.pick_bytes([half.expect("16 bytes"); 2], indices);
                    let field = l.and(picked, l.load(&layout.masks[place..]));
                    let float = l.xor(field, l.load(&layout.to_float[place..]));
                    let rounded = l.add(float, l.splat(ROUNDER.to_bits()));
                    *digits = l.sub(rounded, l.load(&layout.biases[place..]));
                }
                put(&mut points[2 * place..], digits);
            }
        },
    );
}

/// The coefficients that [`join`] packs at a time, which make a whole number of limbs.
const AT_ONCE: usize = 256;
/// The most limbs that they fill.
const MOST_LIMBS: usize = AT_ONCE * *WIDTHS.end() / 64;

/// Fills `out` with the low limbs of the sum of `coefficient[k] D^k`. The coefficients are the real parts
/// of `points` and then their imaginary parts, each times `scale` and rounded, and below 2^50 in
/// magnitude. If `out` is as long as all their places, returns the signed limb above it.
///
/// Rounding by an addition leaves a float whose bits are the coefficient plus a constant, in all below
/// 2^63. That constant is `M (D - 1)`, so it changes the sum only by `-M` at the near end and by `M` at
/// the far one.
///
/// A *quad* is the sum for four coefficients. It has `63 + 3w` bits, and starts 0 or 4 bits into a byte.
/// So it fits in 16 bytes for `w <= 20`, and ends before the next but one for `w >= 14`. The even and
/// the odd quads then make two numbers by stores alone, and one addition does all the carrying.
#[inline(always)]
pub fn join<L: FloatLanes>(
    l: L,
    backend: Backend,
    radix: Radix,
    out: &mut [Limb],
    points: &[u64],
    scale: f64,
) -> i64 {
    // Saying that the digits are no wider spares the checks of bounds.
    let (lanes, bits) = (L::LANES, radix.bits.min(*WIDTHS.end()));
    let (is_whole, multiple) =
        (64 * out.len() == points.len() * bits, COUNTER.to_bits() / ((1 << bits) - 1));
    let (scale, rounder) = (l.splat(scale.to_bits()), l.splat(multiple * ((1 << bits) - 1)));
    let (width, odd_shift) = (bits as u64, 4 * bits as u64 % 8);
    let shifts = [0, odd_shift, 0, odd_shift];
    let (low_shifts, high_shifts) = (l.load(&shifts), l.load(&shifts.map(|s| 64 - 3 * width - s)));
    let width = l.splat(width);

    // The stores fall on the same bytes every time, so the gaps between them stay zero. The last ones
    // reach up to six limbs further.
    let [mut even, mut odd] = [[0; MOST_LIMBS + 6]; 2];
    let all = points.chunks_exact(4 * Complex::<L>::WORDS);
    let (mut rest, mut is_imaginary, mut entering) = (all.clone(), false, multiple);
    for chunk in out.chunks_mut(AT_ONCE * bits / 64) {
        let (len, mut byte) = (chunk.len(), 0);
        while byte < 8 * len.min(MOST_LIMBS) {
            let Some(words) = rest.next() else {
                assert!(!is_imaginary, "the limbs are no more than the places");
                (rest, is_imaginary) = (all.clone(), true);
                continue;
            };
            let (words, mut c) = (&words[lanes * usize::from(is_imaginary)..], [width; 4]);
            for (index, c) in c.iter_mut().enumerate() {
                *c = l.mul_add(l.load_operand(&words[2 * lanes * index..]), scale, rounder);
            }
            // This gives each lane the four coefficients of a quad.
            for stage in (0..lanes.ilog2()).rev() {
                let ([c0, c1], [c2, c3]) =
                    (l.exchange(1 << stage, c[0], c[2]), l.exchange(1 << stage, c[1], c[3]));
                c = [c0, c1, c2, c3];
            }
            let (mut low, mut high) = (c[3], c[0]);
            for index in 1..4 {
                low = l.add_bits(l.shift_left(low, width), c[3 - index]);
                high = l.add_bits(l.shift_right(high, width), c[index]);
            }
            let quads =
                l.exchange(1, l.shift_left(low, low_shifts), l.shift_right(high, high_shifts));
            for (parity, row) in [&mut even, &mut odd].into_iter().enumerate() {
                let mut words = [0; 4];
                l.store(&mut words, quads[parity]);
                for pair in 0..lanes / 2 {
                    bytes_mut(row)[byte..byte + 48][pair * bits + parity * bits / 2..][..16]
                        .copy_from_slice(&bytes(&words)[16 * pair..][..16]);
                }
            }
            byte += lanes / 2 * bits;
        }
        entering = add_rows(backend, chunk, [&even, &odd], entering) + odd[len];
    }
    if is_whole { entering as i64 - multiple as i64 } else { 0 }
}
