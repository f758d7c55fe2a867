//! Where decisions come from: a seeded generator for the soak, the input's bytes for the fuzzer.

pub trait Choices {
    /// A number below `bound`, which is 1 to 2^32.
    fn below(&mut self, bound: usize) -> usize;

    fn flip(&mut self) -> bool {
        self.below(2) == 1
    }

    /// A number up to `limit`, with each bit length as likely as any other.
    fn scaled(&mut self, limit: usize) -> usize {
        let least = 1 << self.below((limit + 1).ilog2() as usize + 1);
        (least + self.below(least) - 1) % (limit + 1)
    }
}

impl Choices for fastrand::Rng {
    fn below(&mut self, bound: usize) -> usize {
        self.usize(..bound)
    }
}

/// Takes as few bytes as can reach `bound`, so that a small mutation changes one decision.
impl Choices for &[u8] {
    fn below(&mut self, bound: usize) -> usize {
        let wanted = bound.next_power_of_two().ilog2().div_ceil(8) as usize;
        let taken;
        (taken, *self) = self.split_at(wanted.min(self.len()));
        taken.iter().fold(0, |number, &byte| number << 8 | usize::from(byte)) % bound
    }
}
