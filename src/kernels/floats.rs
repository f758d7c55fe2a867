//! The vector operations that the floating-point algorithms are written over.

/// A vector of two or four `f64`. A value of the implementing type proves that its instructions exist.
pub trait FloatLanes: Copy + core::fmt::Debug + Send + Sync {
    type Vector: Copy;
    const LANES: usize;

    #[inline(always)]
    fn lanes(self) -> usize {
        Self::LANES
    }

    /// Runs `work` with the instructions enabled and rounding to nearest with no traps, whatever mode
    /// the caller's thread is in. The lanes' methods must be inlined into it.
    fn enter<R>(self, work: impl FnMut() -> R) -> R;
    /// [`Self::enter`] without the check of the mode: for a function that its work calls, or for
    /// work that no mode can change.
    fn resume<R>(self, work: impl FnMut() -> R) -> R;
    fn load(self, bits: &[u64]) -> Self::Vector;
    /// [`Self::load`] for one use. Where arithmetic can take an operand from memory it does, and no
    /// register is kept for the next use.
    #[inline(always)]
    fn load_operand(self, bits: &[u64]) -> Self::Vector {
        self.load(bits)
    }
    fn store(self, bits: &mut [u64], v: Self::Vector);
    fn splat(self, bits: u64) -> Self::Vector;
    fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn mul(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// `c + a b`, rounded once.
    fn mul_add(self, a: Self::Vector, b: Self::Vector, c: Self::Vector) -> Self::Vector;
    /// `c - a b`, rounded once.
    fn mul_sub_from(self, a: Self::Vector, b: Self::Vector, c: Self::Vector) -> Self::Vector;
    /// `c + a b` rounded, and what that lost, if the change to `c` is exact.
    #[inline(always)]
    fn split_product(self, a: Self::Vector, b: Self::Vector, c: Self::Vector) -> [Self::Vector; 2] {
        let rounded = self.mul_add(a, b, c);
        [rounded, self.mul_add(a, b, self.sub(c, rounded))]
    }
    fn and(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn xor(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// The bits of each lane, added as integers that wrap.
    fn add_bits(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// The bits of each lane, shifted right by 32.
    fn high_bits(self, v: Self::Vector) -> Self::Vector;
    /// The bits of each lane, shifted by those of the same lane of `counts`, which are below 64.
    fn shift_left(self, v: Self::Vector, counts: Self::Vector) -> Self::Vector;
    fn shift_right(self, v: Self::Vector, counts: Self::Vector) -> Self::Vector;
    /// Each byte of `indices`, which is below 16, picks a byte from the source for its pair of lanes.
    fn pick_bytes(self, sources: [&[u8; 16]; 2], indices: Self::Vector) -> Self::Vector;
    /// All ones in the lanes that are below zero.
    fn is_negative(self, v: Self::Vector) -> Self::Vector;
    /// The lanes of `v` moved up by one, after the last lane of `below`.
    fn lane_up(self, below: Self::Vector, v: Self::Vector) -> Self::Vector;
    /// Swaps the odd runs of `run < LANES` lanes in `x` with the even runs in `y`.
    fn exchange(self, run: usize, x: Self::Vector, y: Self::Vector) -> [Self::Vector; 2];
    /// Repeats each of the first words over a run of `run < LANES` lanes. `LANES` words exist.
    fn load_repeated(self, run: usize, bits: &[u64]) -> Self::Vector;
}
