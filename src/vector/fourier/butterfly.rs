//! Vectors of complex numbers, and the steps down and up the tree.

use super::roots::GROUP_WORDS;
use crate::kernels::floats::FloatLanes;

/// In memory, the real parts of its lanes and then the imaginary ones.
#[derive(Clone, Copy)]
pub struct Complex<L: FloatLanes> {
    pub l: L,
    pub re: L::Vector,
    pub im: L::Vector,
}

/// Defines methods that are always inlined, but in a debug build, where that would swell the stack.
macro_rules! inlined {
    ($($(#[$doc:meta])* pub fn $name:ident $parameters:tt $(-> $result:ty)? $body:block)*) => {$(
        $(#[$doc])*
        #[cfg_attr(not(unoptimised), inline(always))]
        pub fn $name $parameters $(-> $result)? $body
    )*};
}

impl<L: FloatLanes> Complex<L> {
    pub const WORDS: usize = 2 * L::LANES;

    inlined! {
        pub fn load(l: L, words: &[u64]) -> Self {
            Complex { l, re: l.load(words), im: l.load(&words[L::LANES..]) }
        }

        pub fn store(self, words: &mut [u64]) {
            self.l.store(words, self.re);
            self.l.store(&mut words[L::LANES..], self.im);
        }

        pub fn with(self, re: L::Vector, im: L::Vector) -> Self {
            Complex { l: self.l, re, im }
        }

        /// `self + y` and `self - y`
        pub fn plus_minus(self, y: Self) -> [Self; 2] {
            let l = self.l;
            [self.with(l.add(self.re, y.re), l.add(self.im, y.im)), self.with(l.sub(self.re, y.re), l.sub(self.im, y.im))]
        }

        /// `self + i y` and `self - i y`
        pub fn plus_minus_turned(self, y: Self) -> [Self; 2] {
            let l = self.l;
            [self.with(l.sub(self.re, y.im), l.add(self.im, y.re)), self.with(l.add(self.re, y.im), l.sub(self.im, y.re))]
        }

        /// The bound needs both of the first roundings to be of the same part of one factor.
        pub fn times(self, y: Self) -> Self {
            let l = self.l;
            self.with(l.mul_sub_from(self.im, y.im, l.mul(self.re, y.re)), l.mul_add(self.im, y.re, l.mul(self.re, y.im)))
        }

        pub fn times_conjugate(self, y: Self) -> Self {
            let l = self.l;
            self.with(l.mul_add(self.im, y.im, l.mul(self.re, y.re)), l.mul_sub_from(self.re, y.im, l.mul(self.im, y.re)))
        }

        /// `self y`, plus `sum` if there is one, for a `y` in memory.
        pub fn product_added(self, y: &[u64], sum: Option<Self>) -> Self {
            let (l, y_re, y_im) = (self.l, y, &y[L::LANES..]);
            let (re, im) = match sum {
                Some(sum) => (l.mul_add(self.re, l.load_operand(y_re), sum.re), l.mul_add(self.re, l.load_operand(y_im), sum.im)),
                None => (l.mul(self.re, l.load_operand(y_re)), l.mul(self.re, l.load_operand(y_im))),
            };
            self.with(l.mul_sub_from(self.im, l.load_operand(y_im), re), l.mul_add(self.im, l.load_operand(y_re), im))
        }

        pub fn times_i(self) -> Self {
            self.with(self.l.xor(self.im, self.l.splat(1 << 63)), self.re)
        }

        pub fn negated(self) -> Self {
            self.times_i().times_i()
        }

        pub fn exchange(self, run: usize, y: Self) -> [Self; 2] {
            let (re, im) = (self.l.exchange(run, self.re, y.re), self.l.exchange(run, self.im, y.im));
            [self.with(re[0], im[0]), self.with(re[1], im[1])]
        }
    }
}

/// `s`, `s^2` and `s^3` for a node in each lane.
#[derive(Clone, Copy)]
pub struct Roots<L: FloatLanes>(pub [Complex<L>; 3]);

impl<L: FloatLanes> Roots<L> {
    inlined! {
        /// One node in every lane.
        pub fn of_node(l: L, table: &[u64], node: usize) -> Self {
            let words = &table[node / 4 * GROUP_WORDS + node % 4..][..GROUP_WORDS - 3];
            let mut roots = [Complex { l, re: l.splat(0), im: l.splat(0) }; 3];
            for (power, root) in roots.iter_mut().enumerate() {
                (root.re, root.im) = (l.splat(words[8 * power]), l.splat(words[8 * power + 4]));
            }
            Roots(roots)
        }

        /// The nodes from `first` on, which is a multiple of the lanes.
        pub fn of_nodes(l: L, table: &[u64], first: usize) -> Self {
            let words = &table[first / 4 * GROUP_WORDS + first % 4..][..GROUP_WORDS - 4 + L::LANES];
            let mut roots = [Complex { l, re: l.splat(0), im: l.splat(0) }; 3];
            for (power, root) in roots.iter_mut().enumerate() {
                (root.re, root.im) = (l.load(&words[8 * power..]), l.load(&words[8 * power + 4..]));
            }
            Roots(roots)
        }

        /// From a point of each quarter of the node to that point of each grandchild.
        pub fn split(self, x: [Complex<L>; 4]) -> [Complex<L>; 4] {
            let [even_sum, even_difference] = x[0].plus_minus(x[2].times(self.0[1]));
            let [odd_sum, odd_difference] = x[1].times(self.0[0]).plus_minus(x[3].times(self.0[2]));
            let ([a, b], [c, d]) = (even_sum.plus_minus(odd_sum), even_difference.plus_minus_turned(odd_difference));
            [a, b, c, d]
        }

        /// Four times the inverse of [`Self::split`].
        pub fn merge(self, y: [Complex<L>; 4]) -> [Complex<L>; 4] {
            let ([even_sum, odd_sum], [even_difference, turned]) = (y[0].plus_minus(y[1]), y[2].plus_minus(y[3]));
            let ([a, c], [d, b]) = (even_sum.plus_minus(even_difference), odd_sum.plus_minus_turned(turned));
            [a, b.times_conjugate(self.0[0]), c.times_conjugate(self.0[1]), d.times_conjugate(self.0[2])]
        }
    }
}

/// The four quarters of a node, to go through in step.
pub struct Quarters<'a, L> {
    l: L,
    rows: [&'a mut [u64]; 4],
}

impl<'a, L: FloatLanes> Quarters<'a, L> {
    inlined! {
        pub fn new(l: L, words: &'a mut [u64]) -> Self {
            let len = words.len() / (4 * Complex::<L>::WORDS) * Complex::<L>::WORDS;
            let (first, rest) = words.split_at_mut(len);
            let (second, rest) = rest.split_at_mut(len);
            let (third, rest) = rest.split_at_mut(len);
            Quarters { l, rows: [first, second, third, &mut rest[..len]] }
        }

        /// Takes the next vector of each.
        pub fn next(&mut self) -> Option<Quarters<'a, L>> {
            let [a, b, c, d] = &mut self.rows;
            let len = Complex::<L>::WORDS;
            let rows = [a.split_off_mut(..len)?, b.split_off_mut(..len)?, c.split_off_mut(..len)?, d.split_off_mut(..len)?];
            Some(Quarters { l: self.l, rows })
        }

        pub fn load(&self) -> [Complex<L>; 4] {
            let (l, [a, b, c, d]) = (self.l, &self.rows);
            [Complex::load(l, a), Complex::load(l, b), Complex::load(l, c), Complex::load(l, d)]
        }

        pub fn store(self, x: [Complex<L>; 4]) {
            let [a, b, c, d] = self.rows;
            x[0].store(a);
            x[1].store(b);
            x[2].store(c);
            x[3].store(d);
        }
    }
}
