//! Detection: which set of kernels this process may run.

use super::kind::Kind;
use super::native;

/// Proof that this CPU can run a [`Kind`] of kernels. Only detection makes one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Backend(Kind);

impl Backend {
    #[cfg(test)]
    pub const LANES: Backend = Backend(Kind::Lanes);

    /// The best backend of this CPU, or the one that `LIMBWISE_BACKEND` names. A name means the same
    /// thresholds on every CPU.
    #[inline]
    pub fn current() -> Backend {
        Backend(choice::current())
    }

    /// Every backend that this CPU can run, the slowest first.
    pub fn supported() -> impl Iterator<Item = Backend> {
        supported_kinds().map(Backend)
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
        match self.0 {
            Kind::Neon | Kind::NeonSlow | Kind::Adx | Kind::AdxHalved | Kind::Ifma => true,
            Kind::Portable | Kind::Avx2 => false,
            #[cfg(any(test, limbwise_lanes))]
            Kind::Lanes => false,
        }
    }
}

fn supported_kinds() -> impl Iterator<Item = Kind> {
    let native = native::supported_kinds().iter().copied();
    #[cfg(limbwise_lanes)]
    let native = native.chain([Kind::Lanes]);
    core::iter::once(Kind::Portable).chain(native)
}

#[cfg(any(native_kernels = "x86_64", native_kernels = "aarch64"))]
mod choice {
    use core::sync::atomic::{AtomicU8, Ordering};

    use super::{Kind, supported_kinds};

    /// The [`code`] of the choice, or zero until it is made.
    static CURRENT: AtomicU8 = AtomicU8::new(0);

    /// Defines a kind's code and its inverse, from one list that must be complete. The codes are the
    /// enum's own, so decoding one is only a range check.
    macro_rules! codes {
        ($($(#[$gate:meta])* $kind:ident,)*) => {
            fn code(kind: Kind) -> u8 {
                match kind { $($(#[$gate])* Kind::$kind => Kind::$kind as u8,)* }
            }

            #[inline]
            pub fn current() -> Kind {
                match CURRENT.load(Ordering::Relaxed) {
                    $($(#[$gate])* code if code == Kind::$kind as u8 => Kind::$kind,)*
                    _ => choose(),
                }
            }
        };
    }

    codes! {
        Portable, Avx2, Adx, AdxHalved, Ifma, Neon, NeonSlow,
        #[cfg(any(test, limbwise_lanes))]
        Lanes,
    }

    #[cold]
    fn choose() -> Kind {
        let best = || match supported_kinds().last() {
            #[cfg(native_kernels = "x86_64")]
            Some(Kind::Adx) if super::native::halves_its_vectors() => Kind::AdxHalved,
            #[cfg(native_kernels = "aarch64")]
            Some(Kind::Neon) if super::native::has_slow_multiplier() => Kind::NeonSlow,
            last => last.unwrap_or(Kind::Portable),
        };
        let chosen = requested().unwrap_or_else(best);
        CURRENT.store(code(chosen), Ordering::Relaxed);
        chosen
    }

    #[cfg(feature = "std")]
    fn requested() -> Option<Kind> {
        let name = std::env::var_os("LIMBWISE_BACKEND")?;
        supported_kinds().find(|kind| name.eq_ignore_ascii_case(kind.name()))
    }

    #[cfg(not(feature = "std"))]
    fn requested() -> Option<Kind> {
        None
    }
}

/// With one backend there is nothing to detect or store. Such a target may have no atomics, and
/// may panic if the environment is read.
#[cfg(not(any(native_kernels = "x86_64", native_kernels = "aarch64")))]
mod choice {
    #[inline(always)]
    pub fn current() -> super::Kind {
        super::Kind::Portable
    }
}
