//! The ratios that limbwise sets out to reach.

use crate::operation::Operation;

/// The sizes in bits, and the ratio for each with the `ifma` backend.
fn with_ifma(operation: Operation) -> &'static [(u64, f64)] {
    use Operation::*;
    match operation {
        Modpow => &[
            (64, 1.2),
            (256, 1.3),
            (512, 1.2),
            (1024, 1.8),
            (2048, 3.5),
            (3072, 3.5),
            (4096, 4.0),
            (8192, 4.0),
        ],
        ModpowEven => &[(2048, 3.0)],
        Modpow65537 => &[(2048, 2.0)],
        ModpowBatch => &[(256, 4.0), (512, 4.0), (1024, 5.5), (2048, 5.5)],
        ModpowSecret => &[(1024, 1.7), (2048, 3.0), (4096, 3.0)],
        ModpowPair => &[(1024, 1.2), (1536, 1.5), (2048, 1.5)],
        IsPrime | NextPrime => &[(1024, 1.8), (2048, 3.0)],
        Add => &[(64, 1.0), (256, 1.0), (4096, 1.1)],
        Mul => &[
            (64, 1.0),
            (128, 1.0),
            (256, 1.0),
            (512, 1.0),
            (1024, 1.5),
            (2048, 2.5),
            (4096, 3.0),
            (8192, 3.0),
            (16384, 3.0),
            (1 << 16, 2.0),
            (1 << 18, 2.0),
            (1 << 20, 2.0),
            (1 << 22, 2.0),
            (1 << 24, 2.0),
            (1 << 27, 2.0),
        ],
        Square => &[(2048, 2.0), (1 << 16, 2.0)],
        MulUnequal => &[(2048, 2.5), (1 << 16, 2.0)],
        Pi => &[(10_000_000, 1.0)],
        _ => &[(256, 1.0), (2048, 1.2), (1 << 16, 1.8), (1 << 20, 1.8), (1 << 24, 1.8)],
    }
}

pub fn sizes(operation: Operation) -> Vec<u64> {
    with_ifma(operation).iter().map(|&(bits, _)| bits).collect()
}

/// The listed sizes and many between them: a geometric run, sizes from cryptography, the first of
/// each threshold's length, and one limb past the powers of two and the midpoints between them.
pub fn dense_sizes(operation: Operation) -> Vec<u64> {
    let mut sizes = sizes(operation);
    let (least, most) = (sizes[0], sizes[sizes.len() - 1]);
    let fields = include_str!("../../../src/limbs/thresholds.rs")
        .lines()
        .filter_map(|line| line.split_once(": "));
    let thresholds = fields.filter_map(|(_, value)| value.strip_suffix(',')?.parse::<u64>().ok());
    sizes.extend(thresholds.filter(|&limbs| limbs > 0).map(|limbs| 64 * limbs - 1));
    sizes.extend((6..27).flat_map(|log| {
        [4, 5, 6, 7].map(|quarters| (quarters << (log - 2)) + [64, 0][quarters as usize % 2])
    }));
    sizes.extend([381, 521, 696, 2081, 3217]);
    sizes.retain(|bits| (least..=most).contains(bits));
    sizes.sort_unstable();
    sizes.dedup();
    sizes
}

/// A size between two listed ones must hold 80% of the lower of their targets.
pub fn target(operation: Operation, bits: u64, backend: &str) -> Option<f64> {
    let listed = |&(bits, ratio): &(u64, f64)| match backend {
        "ifma" => Some(ratio),
        _ if matches!(operation, Operation::ModpowBatch | Operation::ModpowPair) => None,
        "adx" if operation == Operation::Modpow && matches!(bits, 256 | 512) => Some(ratio),
        "adx" | "portable" => Some(1.0),
        _ => None,
    };
    let rows = with_ifma(operation);
    let below = rows.iter().rfind(|row| row.0 <= bits)?;
    let above = rows.iter().find(|row| row.0 >= bits)?;
    Some(listed(below)?.min(listed(above)?) * if below.0 == bits { 1.0 } else { 0.8 })
}
