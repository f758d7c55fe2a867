//! What every algorithm is handed: the kernels to run and the sizes at which to switch method.

use core::ops::Deref;

use super::thresholds::Thresholds;
use crate::kernels::Backend;
#[cfg(test)]
use crate::kernels::Kind;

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
}

#[cfg(test)]
impl Engine {
    /// Every backend of this CPU and the plain-array lanes, with their own thresholds.
    pub fn tuned() -> impl Iterator<Item = Engine> {
        // Beside `adx`, `avx2` runs no kernel that `portable` does not, and no other lanes.
        let has_adx = Backend::supported().any(|backend| backend.kind() == Kind::Adx);
        let adds_code = move |backend: &Backend| !(has_adx && backend.kind() == Kind::Avx2);
        Backend::supported().filter(adds_code).chain([Backend::LANES]).map(Engine::new)
    }

    /// The same with the lowest thresholds, so that short operands reach every method.
    pub fn eager() -> impl Iterator<Item = Engine> {
        Self::tuned().map(|e| e.with_thresholds(&Thresholds::LOWEST))
    }

    pub fn with_thresholds(self, thresholds: &'static Thresholds) -> Engine {
        Engine { thresholds, ..self }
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
