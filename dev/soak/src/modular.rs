//! The `modular` and `primes` modules beside GMP.

use limbwise::modular::constant_time::{self, Secret, SecretModulus};
use limbwise::modular::{self, FixedBase, Modulus};
use limbwise::primes;

use crate::Choices;
use crate::value::Value;
use gmp::Mpz;

/// Checks one operation on `a` modulo the magnitude of a nonzero `m`, and returns a result of it.
pub fn check_any(choices: &mut impl Choices, a: &Value, m: &Value) -> Value {
    let m = &m.abs();
    // The bounds keep quadratic and cubic work from taking all the time.
    match choices.below(32) {
        0..4 if m.len() <= 128 => batch(choices, &a.abs(), m),
        4..8 if m.len() <= 128 => secrets(choices, &a.abs(), &odd(m)),
        8..12 if m.len() <= 2048 => {
            let n = odd(m);
            assert_eq!(
                modular::jacobi(&a.ours, n.ours.magnitude()),
                Ok(gmp::jacobi(&a.gmp, &n.gmp))
            );
            n
        }
        12 if m.len() <= 8 => prime_search(choices, a, m),
        _ => residues(choices, a, m),
    }
}

fn odd(x: &Value) -> Value {
    Value::from_gmp(gmp::ior(&x.gmp, &Mpz::from_limbs(false, &[1])))
}

/// Zero stands for none, which is an inverse only modulo 1.
fn inverse_or_zero(x: &Mpz, m: &Mpz) -> Mpz {
    gmp::invert(x, m).unwrap_or(Mpz::from_limbs(false, &[]))
}

fn residues(choices: &mut impl Choices, a: &Value, m: &Value) -> Value {
    let modulus = Modulus::new(m.ours.magnitude().clone()).expect("it is not zero");
    let (b, exponent) = (Value::shaped(choices, m.len()), Value::exponent(choices, m.len()));
    let (x, y, e) = (modulus.residue(&a.ours), modulus.residue(&b.ours), exponent.ours.magnitude());
    let power = |base: &Value| gmp::powm(&base.gmp, &exponent.gmp, &m.gmp);
    let (ours, theirs) = match choices.below(8) {
        0 => (x + y, gmp::add(&a.gmp, &b.gmp)),
        1 => (x - y, gmp::sub(&a.gmp, &b.gmp)),
        2 => (x.square(), gmp::mul(&a.gmp, &a.gmp)),
        3 => (x.inverse().unwrap_or(modulus.residue(0)), inverse_or_zero(&a.gmp, &m.gmp)),
        4 => (x.pow(e), power(a)),
        5 => (modulus.product_of_powers([(&x, e), (&y, e)]), gmp::mul(&power(a), &power(&b))),
        6 if m.len() <= 128 => (FixedBase::new(&x, choices.scaled(100) as u64).pow(e), power(a)),
        _ => (x * y, gmp::mul(&a.gmp, &b.gmp)),
    };
    Value::agreed(ours.value(), gmp::fdiv_r(&theirs, &m.gmp))
}

/// Mostly odd moduli of about one length, so that they share vectors.
fn batch(choices: &mut impl Choices, a: &Value, m: &Value) -> Value {
    let mut jobs = vec![[a.abs(), Value::exponent(choices, m.len()), m.abs()]];
    for _ in 0..choices.below(12) {
        let len = m.len() + usize::from(choices.below(4) == 0);
        let [base, modulus] = [(); 2].map(|()| Value::shaped(choices, len).abs());
        jobs.push([base, Value::exponent(choices, len), odd(&modulus)]);
    }
    let ours = jobs.iter().map(|job| job.each_ref().map(|x| x.ours.magnitude()).into());
    let powers = modular::pow_batch(ours).expect("no modulus is zero");
    assert_eq!(powers.len(), jobs.len());
    let checked = powers.into_iter().zip(&jobs);
    let mut checked: Vec<_> = checked
        .map(|(power, [b, e, m])| Value::agreed(power, gmp::powm(&b.gmp, &e.gmp, &m.gmp)))
        .collect();
    checked.swap_remove(0)
}

fn secrets(choices: &mut impl Choices, a: &Value, m: &Value) -> Value {
    let spare_limbs = usize::from(choices.below(4) == 0);
    let secret = |x: &Value| {
        let bits = 64 * (x.len() + spare_limbs) as u32;
        Secret::from_biguint(x.ours.magnitude(), bits).expect("it fits")
    };
    let set_up = |m| SecretModulus::new(&secret(m)).expect("it is odd");
    let (b, exponent) = (Value::shaped(choices, m.len()).abs(), Value::exponent(choices, m.len()));
    let (modulus, e) = (set_up(m), secret(&exponent));
    let [x, y] = [a, &b].map(|x| modulus.residue(&secret(x)));
    let power = |m: &Value| gmp::powm(&a.gmp, &exponent.gmp, &m.gmp);
    let (ours, theirs) = match choices.below(6) {
        0 => (x + y, gmp::add(&a.gmp, &b.gmp)),
        1 => (x - y, gmp::sub(&a.gmp, &b.gmp)),
        2 => (x * y, gmp::mul(&a.gmp, &b.gmp)),
        3 => {
            let zero = modulus.residue(&secret(m));
            (x.inverse().into_option().unwrap_or(zero), inverse_or_zero(&a.gmp, &m.gmp))
        }
        4 => (x.pow(&e), power(m)),
        _ => {
            let other = odd(&b);
            let [first, second] =
                constant_time::pow_pair([(&x, &e), (&set_up(&other).residue(&secret(a)), &e)]);
            Value::agreed(second.value().reveal(), power(&other));
            (first, power(m))
        }
    };
    Value::agreed(ours.value().reveal(), gmp::fdiv_r(&theirs, &m.gmp))
}

/// Carry-heavy starts lead to primes with long runs of equal bits.
fn prime_search(choices: &mut impl Choices, a: &Value, n: &Value) -> Value {
    let start = n.ours.magnitude();
    assert_eq!(primes::primality(start).is_prime(), gmp::is_prime(&n.gmp), "{start:x}");
    if choices.below(4) > 0 {
        return n.abs();
    }
    let p = Value::agreed(primes::next_prime(start), gmp::nextprime(&n.gmp));
    assert!(primes::primality(p.ours.magnitude()).is_prime());
    let root = modular::sqrt_mod_prime(&a.ours * &a.ours, p.ours.magnitude()).expect("a square");
    let roots = [gmp::fdiv_r(&a.gmp, &p.gmp), gmp::fdiv_r(&gmp::neg(&a.gmp), &p.gmp)];
    Value::agreed(root, roots.into_iter().min_by(gmp::compare).expect("there are two"))
}
