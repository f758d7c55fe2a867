//! Detection: which set of kernels this process may run.

use core::sync::atomic::{AtomicU8, Ordering};

use super::ifma::VectorUnit;
use super::native;

/// The sets of kernels. Within one architecture, each needs all that the earlier ones need.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Portable,
    Neon,
    Adx,
    Ifma,
    /// The portable kernels, with the vector algorithms run on plain arrays. Only
    /// `tools/check-secrets` sets `limbwise_lanes`, which makes it the best backend.
    #[cfg(any(test, limbwise_lanes))]
    Lanes,
}

impl Kind {
    const DETECTABLE: &[Kind] = &[
        Kind::Portable,
        Kind::Neon,
        Kind::Adx,
        Kind::Ifma,
        #[cfg(limbwise_lanes)]
        Kind::Lanes,
    ];

    pub const fn name(self) -> &'static str {
        match self {
            Kind::Portable => "portable",
            Kind::Neon => "neon",
            Kind::Adx => "adx",
            Kind::Ifma => "ifma",
            #[cfg(any(test, limbwise_lanes))]
            Kind::Lanes => "lanes",
        }
    }
}

/// Proof that this CPU can run a [`Kind`] of kernels. Only detection makes one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Backend(Kind);

/// An index into `Kind::DETECTABLE`, or out of range until the first detection.
static CURRENT: AtomicU8 = AtomicU8::new(u8::MAX);

impl Backend {
    #[cfg(test)]
    pub const LANES: Backend = Backend(Kind::Lanes);

    /// The best backend of this CPU, or the lower one that `LIMBWISE_BACKEND` names.
    #[inline]
    pub fn current() -> Backend {
        match Kind::DETECTABLE.get(usize::from(CURRENT.load(Ordering::Relaxed))) {
            Some(&kind) => Backend(kind),
            None => Self::detect(),
        }
    }

    #[cold]
    fn detect() -> Backend {
        let chosen = Self::requested().or_else(|| Self::supported().last());
        let chosen = chosen.unwrap_or(Backend(Kind::Portable));
        CURRENT.store(chosen.0 as u8, Ordering::Relaxed);
        chosen
    }

    #[cfg(feature = "std")]
    fn requested() -> Option<Backend> {
        let name = std::env::var_os("LIMBWISE_BACKEND")?;
        Self::supported().find(|backend| name.eq_ignore_ascii_case(backend.0.name()))
    }

    #[cfg(not(feature = "std"))]
    fn requested() -> Option<Backend> {
        None
    }

    /// Every backend that this CPU can run, the slowest first.
    pub fn supported() -> impl Iterator<Item = Backend> {
        let native = native::supported_kinds().iter().copied();
        #[cfg(limbwise_lanes)]
        let native = native.chain([Kind::Lanes]);
        core::iter::once(Kind::Portable).chain(native).map(Backend)
    }

    /// The names of the CPU features found, of those that some backend uses.
    pub fn cpu_features() -> impl Iterator<Item = &'static str> {
        native::cpu_features()
    }

    #[inline]
    pub fn kind(self) -> Kind {
        self.0
    }

    #[inline(always)]
    pub(super) fn has_native_kernels(self) -> bool {
        matches!(self.0, Kind::Neon | Kind::Adx | Kind::Ifma)
    }

    /// The unit that multiplies eight 52-bit digits at once, if this backend has one.
    #[inline]
    pub fn vector_unit(self) -> Option<VectorUnit> {
        match self.0 {
            #[cfg(native_kernels = "x86_64")]
            // SAFETY: an `Ifma` backend exists only where detection found every AVX-512 feature.
            Kind::Ifma => Some(VectorUnit::Avx512(unsafe { native::Avx512::assume_present() })),
            #[cfg(any(test, limbwise_lanes))]
            Kind::Lanes => Some(VectorUnit::Array),
            _ => None,
        }
    }
}
