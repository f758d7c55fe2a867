//! [`FloatLanes`] on plain arrays, so that any machine can test the algorithms over it.

use core::array::from_fn;

use super::super::floats::FloatLanes;

/// Two lanes, as NEON has.
#[derive(Clone, Copy, Debug)]
pub struct ArrayFloats;

type Vector = [f64; 2];

fn bitwise(a: Vector, b: Vector, operation: fn(u64, u64) -> u64) -> Vector {
    from_fn(|lane| f64::from_bits(operation(a[lane].to_bits(), b[lane].to_bits())))
}

impl FloatLanes for ArrayFloats {
    type Vector = Vector;
    const LANES: usize = 2;

    fn enter<R>(self, mut work: impl FnMut() -> R) -> R {
        work()
    }

    fn resume<R>(self, work: impl FnMut() -> R) -> R {
        self.enter(work)
    }

    super::super::inline_methods! {
        fn load(self, bits: &[u64]) -> Vector { [bits[0], bits[1]].map(f64::from_bits) }
        fn store(self, bits: &mut [u64], v: Vector) -> () { bits[..2].copy_from_slice(&v.map(f64::to_bits)) }
        fn splat(self, bits: u64) -> Vector { [f64::from_bits(bits); 2] }
        fn add(self, a: Vector, b: Vector) -> Vector { [a[0] + b[0], a[1] + b[1]] }
        fn sub(self, a: Vector, b: Vector) -> Vector { [a[0] - b[0], a[1] - b[1]] }
        fn mul(self, a: Vector, b: Vector) -> Vector { [a[0] * b[0], a[1] * b[1]] }
        fn mul_add(self, a: Vector, b: Vector, c: Vector) -> Vector { [a[0].mul_add(b[0], c[0]), a[1].mul_add(b[1], c[1])] }
        fn mul_sub_from(self, a: Vector, b: Vector, c: Vector) -> Vector { self.mul_add([-a[0], -a[1]], b, c) }
        fn and(self, a: Vector, b: Vector) -> Vector { bitwise(a, b, |a, b| a & b) }
        fn xor(self, a: Vector, b: Vector) -> Vector { bitwise(a, b, |a, b| a ^ b) }
        fn add_bits(self, a: Vector, b: Vector) -> Vector { bitwise(a, b, u64::wrapping_add) }
        fn high_bits(self, v: Vector) -> Vector { bitwise(v, v, |bits, _| bits >> 32) }
        fn shift_left(self, v: Vector, counts: Vector) -> Vector { bitwise(v, counts, |bits, count| bits << count) }
        fn shift_right(self, v: Vector, counts: Vector) -> Vector { bitwise(v, counts, |bits, count| bits >> count) }
        fn pick_bytes(self, sources: [&[u8; 16]; 2], indices: Vector) -> Vector {
            indices.map(|lane| f64::from_le_bytes(lane.to_le_bytes().map(|index| sources[0][usize::from(index)])))
        }
        fn is_negative(self, v: Vector) -> Vector { v.map(|x| f64::from_bits(if x < 0.0 { u64::MAX } else { 0 })) }
        fn lane_up(self, below: Vector, v: Vector) -> Vector { [below[1], v[0]] }
        fn exchange(self, _run: usize, x: Vector, y: Vector) -> [Vector; 2] { [[x[0], y[0]], [x[1], y[1]]] }
        fn load_repeated(self, _run: usize, bits: &[u64]) -> Vector { self.load(bits) }
    }
}
