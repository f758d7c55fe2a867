//! Between limbs and digits of 44 to 49 bits, a vector at a time.

use super::digits::{COUNTER, Radix, power_of_two};
use super::source::{GROUP, Source, WINDOW};
use crate::kernels::floats::FloatLanes;
use crate::kernels::{Backend, Limb, bytes, bytes_mut};

const NARROWEST: usize = 44;

/// Where the digits of a group lie.
#[derive(Clone, Copy)]
struct Layout {
    /// Reading starts a limb before the group. Each pair of digits lies within 16 bytes from its
    /// offset, and each digit, with the two bits below it, in eight of those and then at a shift.
    pair_offsets: [u8; GROUP / 2],
    read_indices: [u64; GROUP],
    read_shifts: [u64; GROUP],
    write_offsets: [u8; GROUP],
    write_shifts: [u64; GROUP],
}

impl Layout {
    const fn new(bits: usize) -> Layout {
        let (words, offsets) = ([0; GROUP], [0; GROUP]);
        let mut layout = Layout {
            pair_offsets: [0; GROUP / 2],
            read_indices: words,
            read_shifts: words,
            write_offsets: offsets,
            write_shifts: words,
        };
        let mut digit = 0;
        while digit < GROUP {
            let (start, pair_offset) = (62 + digit * bits, (62 + digit / 2 * 2 * bits) / 8);
            layout.pair_offsets[digit / 2] = pair_offset as u8;
            layout.read_indices[digit] =
                0x0706_0504_0302_0100 + 0x0101_0101_0101_0101 * (start / 8 - pair_offset) as u64;
            layout.read_shifts[digit] = start as u64 % 8;
            layout.write_offsets[digit] = (digit * bits / 8) as u8;
            layout.write_shifts[digit] = (digit * bits % 8) as u64;
            digit += 1;
        }
        layout
    }

    #[inline(always)]
    fn of(radix: Radix) -> &'static Layout {
        static LAYOUTS: [Layout; 50 - NARROWEST] = {
            let (mut layouts, mut index) = ([Layout::new(NARROWEST); 50 - NARROWEST], 0);
            while index < layouts.len() {
                layouts[index] = Layout::new(NARROWEST + index);
                index += 1;
            }
            layouts
        };
        &LAYOUTS[radix.bits - NARROWEST]
    }
}

/// No offset is larger. Saying so spares the checks of bounds.
#[inline(always)]
fn within_window(offset: u8) -> usize {
    usize::from(offset).min(WINDOW - 16)
}

/// Fills `out` with the digits that [`Radix::split`] makes, in whole groups.
///
/// A field of `w` bits, taken as signed, plus the top bit of the field below it, is the signed number
/// of `w + 1` bits that includes that bit, halved and rounded up. Placing it in a float with two bits
/// of fraction, the lower one set, lets an addition do that rounding.
#[inline(always)]
pub fn read<L: FloatLanes>(l: L, radix: Radix, out: &mut [u64], limbs: &[Limb]) {
    let (lanes, bits) = (L::LANES, radix.bits);
    let (layout, quarters, units) = (*Layout::of(radix), power_of_two(50), power_of_two(52));
    let (mask, exponent_and_sign) =
        (l.splat((4 << bits) - 2), l.splat(quarters.to_bits() | 2 << bits | 1));
    let (rounder, bias) = (units, units + quarters + power_of_two(bits as isize - 1));
    Source::new(limbs).for_each_group::<GROUP, 1>(
        bits,
        [0],
        out,
        #[inline(always)]
        |[window], group| {
            for vector in 0..GROUP / lanes {
                let place = vector * lanes;
                let pair = |digit: usize| {
                    window[within_window(layout.pair_offsets[digit / 2])..]
                        .first_chunk()
                        .expect("16 bytes")
                };
                let picked = l.pick_bytes(
                    [pair(place), pair(place + lanes - 1)],
                    l.load(&layout.read_indices[place..]),
                );
                let field =
                    l.and(l.shift_right(picked, l.load(&layout.read_shifts[place..])), mask);
                let rounded = l.add(l.xor(field, exponent_and_sign), l.splat(rounder.to_bits()));
                l.store(&mut group[place..], l.sub(rounded, l.splat(bias.to_bits())));
            }
        },
    );
}

/// The groups that [`join`] packs at a time, which make a whole number of limbs.
const GROUPS_AT_ONCE: usize = 16;

/// The words of scratch for [`join`] to fill this many limbs.
const fn join_scratch_len(radix: Radix, limbs: usize) -> usize {
    let chunk = GROUPS_AT_ONCE * radix.bits / 8;
    2 * (if limbs < chunk { limbs } else { chunk } + 1 + WINDOW / 8)
}

/// Fills `out` with the two's complement of the sum of `column[k] D^k`. `columns` gives them a vector at
/// a time, for as long as it is asked. They are whole numbers below 2^50 in magnitude.
///
/// Adding `2^51 - 2^51 / D` to every column makes it positive, and changes the sum only by `-2^51 / D`
/// and at the far end. A column then has 52 bits and shares no byte with the next but one. So the even
/// and the odd columns make two numbers by stores alone, and one addition does all the carrying.
#[inline(always)]
pub fn join<L: FloatLanes>(
    l: L,
    backend: Backend,
    radix: Radix,
    out: &mut [Limb],
    scratch: &mut [u64],
    mut columns: impl FnMut() -> L::Vector,
) {
    let (bits, layout) = (radix.bits.min(WINDOW), *Layout::of(radix));
    let lifter = l.splat((COUNTER - power_of_two(51 - bits as isize)).to_bits());
    let half = join_scratch_len(radix, out.len()) / 2;
    let (even, odd) = scratch[..2 * half].split_at_mut(half);
    let mut entering = 1 << (51 - bits);
    for chunk in out.chunks_mut(GROUPS_AT_ONCE * bits / 8) {
        let len = chunk.len();
        (even[len], odd[0]) = (0, 0);
        // A group starts at each of these places that leaves a window.
        let end = 8 * len + WINDOW - 1;
        let mut rests = [&mut bytes_mut(even)[..end], &mut bytes_mut(odd)[..end]];
        while rests[0].len() >= WINDOW {
            for vector in 0..GROUP / L::LANES {
                let first = vector * L::LANES;
                let lifted = l.and(l.add(columns(), lifter), l.splat((1 << 52) - 1));
                let shifted = l.shift_left(lifted, l.load(&layout.write_shifts[first..]));
                // Each column is followed by a zero, which clears the gap before the next but one.
                let spaced = l.exchange(1, shifted, l.splat(0));
                for parity in 0..2 {
                    let mut words = [0; 4];
                    l.store(&mut words, spaced[parity]);
                    for pair in 0..L::LANES / 2 {
                        let offset = within_window(layout.write_offsets[first + 2 * pair + parity]);
                        rests[parity][..WINDOW][offset..][..16]
                            .copy_from_slice(&bytes(&words)[16 * pair..][..16]);
                    }
                }
            }
            let [even, odd] = rests;
            rests = [&mut even[bits..], &mut odd[bits..]];
        }
        let carry = add_rows(backend, chunk, [even, odd], entering);
        entering = carry.wrapping_add(even[len]).wrapping_add(odd[len]);
    }
}

/// Fills `out` with the low limbs of both rows plus `entering`, and returns what they carry.
#[inline(always)]
pub fn add_rows(
    backend: Backend,
    out: &mut [Limb],
    rows: [&[Limb]; 2],
    mut entering: Limb,
) -> Limb {
    let carry = backend.add(out, &rows[0][..out.len()], &rows[1][..out.len()]);
    for limb in out {
        let overflow;
        (*limb, overflow) = limb.overflowing_add(entering);
        entering = overflow.into();
        if !overflow {
            break;
        }
    }
    entering + carry
}
