//! The parts of `modular` and `primes` that have no peer in `tools/compare`, on the backend in use.

use criterion::Criterion;
use limbwise::modular::{self, FixedBase, Modulus, Rns};
use limbwise::primes::{self, Effort};
use limbwise::{BigUint, convert};

/// Odd, and of exactly this many bits, which fill whole limbs.
fn random(bits: u64) -> BigUint {
    convert::from_limbs((0..bits / 64).map(|_| fastrand::u64(..) | 1 << 63 | 1).collect())
}

fn time<R>(criterion: &mut Criterion, name: &str, mut call: impl FnMut() -> R) {
    criterion.bench_function(name, |bencher| bencher.iter(&mut call));
}

fn residues(c: &mut Criterion, bits: u64) {
    let [m, a, b] = [bits; 3].map(random);
    let modulus = Modulus::new(m.clone()).unwrap();
    let (mut x, y) = (modulus.residue(&a), modulus.residue(&b));
    let table = FixedBase::new(&y, bits);
    time(c, &format!("residue/{bits}/plain product and remainder"), || &a * &b % &m);
    time(c, &format!("residue/{bits}/product"), || x *= &y);
    time(c, &format!("residue/{bits}/power"), || y.pow(&a));
    time(c, &format!("residue/{bits}/fixed-base power"), || table.pow(&a));
    time(c, &format!("residue/{bits}/product of two powers"), || {
        modulus.product_of_powers([(&x, &a), (&y, &b)])
    });
    time(c, &format!("residue/{bits}/jacobi"), || modular::jacobi(&a, &m));
}

/// For operands of `bits`, in a basis that holds their product.
fn residue_system(c: &mut Criterion, bits: u64) {
    let (rns, a, b) = (Rns::for_bits(2 * bits).unwrap(), random(bits), random(bits));
    let (mut x, y) = (rns.number(&a), rns.number(&b));
    time(c, &format!("rns/{bits}/plain product"), || &a * &b);
    time(c, &format!("rns/{bits}/product"), || x *= &y);
    time(c, &format!("rns/{bits}/in"), || rns.number(&a));
    time(c, &format!("rns/{bits}/out"), || x.value());
}

fn main() {
    fastrand::seed(1);
    let c = &mut Criterion::default().sample_size(10).configure_from_args();
    [256, 2048].into_iter().for_each(|bits| residues(c, bits));
    [256, 4096, 1 << 16, 1 << 20].into_iter().for_each(|bits| residue_system(c, bits));
    let fermat = (BigUint::ONE << 128u8) + 1u8;
    time(c, "factor/2^128 + 1", || primes::factor(&fermat, Effort::default()).unwrap());
    c.final_summary();
}
