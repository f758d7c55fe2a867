//! The names of the backends.

/// The sets of kernels. Within one architecture, each needs all that the earlier ones need.
///
/// Every operation asks for the kind, so those with native kernels are one range, and zero is left
/// for "not yet chosen". Match it without a wildcard, so that a new one cannot take
/// another's place unnoticed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(dead_code, reason = "each architecture finds only its own")]
pub enum Kind {
    Portable = 1,
    /// The portable kernels, and the float lanes.
    Avx2,
    Adx,
    /// `Adx` on a core that runs a 256-bit instruction in two halves. Only its thresholds differ.
    AdxHalved,
    Ifma,
    Neon,
    /// `Neon` on a core whose scalar multiplier is slow. Only its thresholds differ.
    NeonSlow,
    /// The portable kernels, with the vector algorithms run on plain arrays. Only
    /// `tools/check-secrets` sets `limbwise_lanes`, which makes it the best backend.
    #[cfg(any(test, limbwise_lanes))]
    Lanes,
}

impl Kind {
    pub const fn name(self) -> &'static str {
        match self {
            Kind::Portable => "portable",
            Kind::Neon | Kind::NeonSlow => "neon",
            Kind::Avx2 => "avx2",
            Kind::Adx | Kind::AdxHalved => "adx",
            Kind::Ifma => "ifma",
            #[cfg(any(test, limbwise_lanes))]
            Kind::Lanes => "lanes",
        }
    }
}
