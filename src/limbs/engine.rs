//! What every algorithm is handed: the kernels to run and the sizes at which to switch method.

use core::ops::Deref;

use super::thresholds::Thresholds;
use crate::kernels::Backend;
use crate::kernels::batch::BatchUnit;
use crate::kernels::ifma::VectorUnit;

#[derive(Clone, Copy, Debug)]
pub struct Engine {
    backend: Backend,
    pub thresholds: &'static Thresholds,
}

impl Engine {
    #[inline]
    pub fn current() -> Engine {
        Engine::new(Backend::current())
    }

    #[inline]
    pub fn new(backend: Backend) -> Engine {
        Engine { backend, thresholds: Thresholds::of(backend.kind()) }
    }

    /// The vector unit, if it is the fastest way to a Montgomery product of this many limbs.
    #[inline]
    pub fn montgomery_unit(self, len: usize) -> Option<VectorUnit> {
        let lengths = self.thresholds.montgomery_vector..self.thresholds.montgomery_products;
        self.vector_unit().filter(|_| lengths.contains(&len))
    }

    /// The unit that runs moduli of this many limbs one to a lane, if that gains.
    pub fn batch_unit(self, len: usize) -> Option<BatchUnit> {
        self.batch_lanes(len).filter(|_| len < self.thresholds.montgomery_unbatched)
    }
}

#[cfg(test)]
impl Engine {
    /// Every backend of this CPU and the plain-array lanes, with their own thresholds.
    pub fn tuned() -> impl Iterator<Item = Engine> {
        Backend::supported().chain([Backend::LANES]).map(Engine::new)
    }

    /// The same with the lowest thresholds, so that short operands reach every method.
    pub fn eager() -> impl Iterator<Item = Engine> {
        Self::tuned().map(|e| e.with_thresholds(&Thresholds::LOWEST))
    }

    pub fn with_thresholds(self, thresholds: &'static Thresholds) -> Engine {
        Engine { thresholds, ..self }
    }

    /// Every way to run eight lanes on this CPU, whether or not it gains.
    pub fn batch_units() -> impl Iterator<Item = BatchUnit> {
        Self::tuned()
            .filter_map(|e| e.vector_unit())
            .map(BatchUnit::Wide)
            .chain([BatchUnit::Narrow])
    }

    pub fn all() -> impl Iterator<Item = Engine> {
        Self::tuned().chain(Self::eager())
    }
}

impl Deref for Engine {
    type Target = Backend;

    #[inline]
    fn deref(&self) -> &Backend {
        &self.backend
    }
}
