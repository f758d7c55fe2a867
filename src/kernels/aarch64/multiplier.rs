//! Which cores take six cycles for a 64-bit product, where later ones take one.

/// Whether this is a Neoverse N1, or the Cortex-A76 that it was made from. The answer only picks
/// between two correct methods, so on a machine with mixed cores any of them may give it.
#[cfg(all(feature = "std", target_os = "linux"))]
pub fn has_slow_multiplier() -> bool {
    use core::ffi::c_ulong;
    const AT_HWCAP: c_ulong = 16;
    const HWCAP_CPUID: c_ulong = 1 << 11;
    const ARM: u64 = 0x41;
    unsafe extern "C" {
        safe fn getauxval(key: c_ulong) -> c_ulong;
    }
    static ANSWER: std::sync::LazyLock<bool> = std::sync::LazyLock::new(|| {
        if getauxval(AT_HWCAP) & HWCAP_CPUID == 0 {
            return false;
        }
        let id: u64;
        // SAFETY: with this capability, Linux lets a program read the identification registers.
        unsafe {
            core::arch::asm!("mrs {}, midr_el1", out(reg) id, options(nomem, nostack, preserves_flags))
        };
        let (implementer, part) = (id >> 24 & 0xff, id >> 4 & 0xfff);
        implementer == ARM && matches!(part, 0xd0b | 0xd0c)
    });
    *ANSWER
}

/// Only the operating system can tell.
#[cfg(not(all(feature = "std", target_os = "linux")))]
pub fn has_slow_multiplier() -> bool {
    false
}

/// CI runs this under `qemu-aarch64 -cpu neoverse-n1`, and under the default model.
#[test]
fn the_emulated_core_is_recognised() {
    if let Ok(model) = std::env::var("QEMU_CPU") {
        assert_eq!(has_slow_multiplier(), model == "neoverse-n1");
    }
}
