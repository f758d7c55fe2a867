//! BoringSSL's big-number known answers. The files are not in this repository, so these tests are
//! ignored unless `LIMBWISE_VECTORS` names their folder.
//!
//! They come from `crypto/fipsmodule/bn/test` in <https://github.com/google/boringssl>, at commit
//! a0689af29e8e460f1e5380e0fb74cef1b342e810. With a checkout of that:
//!
//! ```sh
//! LIMBWISE_VECTORS=/path/to/boringssl/crypto/fipsmodule/bn/test cargo test --test known_answers
//! ```

use std::collections::HashMap;
use std::path::Path;

use limbwise::BigInt;
use limbwise::modular::{self, Error, Modulus};
use limbwise::primes;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

/// A run of `Key = value` lines. Keys are kept in lower case, since the files vary in that.
#[derive(Debug)]
struct Record(HashMap<String, String>);

impl Record {
    fn get(&self, key: &str) -> Option<BigInt> {
        self.0
            .get(key)
            .map(|hex| BigInt::parse_bytes(hex.as_bytes(), 16).expect("a hexadecimal number"))
    }

    fn all<const N: usize>(&self, keys: [&str; N]) -> [BigInt; N] {
        keys.map(|key| self.get(key).unwrap_or_else(|| panic!("no {key} in {self:?}")))
    }
}

fn records(file: &str) -> Vec<Record> {
    let folder = std::env::var_os("LIMBWISE_VECTORS").expect("LIMBWISE_VECTORS names the folder");
    let text = std::fs::read_to_string(Path::new(&folder).join(file)).expect("a readable file");
    let lines: Vec<_> = text.lines().map(str::trim).filter(|line| !line.starts_with('#')).collect();
    let field = |line: &&str| {
        let (key, value) = line.split_once('=').expect("Key = value");
        (key.trim().to_lowercase(), value.trim().to_owned())
    };
    let runs = lines.split(|line| line.is_empty()).filter(|run| !run.is_empty());
    runs.map(|run| Record(run.iter().map(field).collect())).collect()
}

macro_rules! known_answers {
    ($($name:ident: $file:literal, |$record:ident| $check:block)*) => {$(
        #[test]
        #[cfg_attr(
            not(known_answers),
            ignore = "set LIMBWISE_VECTORS to the folder crypto/fipsmodule/bn/test of BoringSSL, \
                      at commit a0689af29e8e460f1e5380e0fb74cef1b342e810"
        )]
        fn $name() {
            let records = records($file);
            assert!(!records.is_empty());
            for $record in &records $check
        }
    )*};
}

known_answers! {
    sums: "sum_tests.txt", |record| {
        let [a, b, sum] = record.all(["a", "b", "sum"]);
        assert_eq!([&a + &b, &sum - &a, &sum - &b], [sum, b, a]);
    }

    shifts: "shift_tests.txt", |record| {
        let [a] = record.all(["a"]);
        let count = record.get("n").map_or(1, |n| n.to_u32().unwrap());
        if let Some(shifted) = record.get("lshift").or(record.get("lshift1")) {
            assert_eq!([&a << count, &shifted >> count], [shifted, a]);
        } else {
            // The files truncate where Rust rounds down.
            assert_eq!(a.abs() >> count, record.all(["rshift"])[0].abs());
        }
    }

    products: "product_tests.txt", |record| {
        let [a] = record.all(["a"]);
        let b = record.get("b").unwrap_or(a.clone());
        assert_eq!(Some(a * b), record.get("product").or(record.get("square")));
    }

    quotients: "quotient_tests.txt", |record| {
        let [a, b, quotient, remainder] = record.all(["a", "b", "quotient", "remainder"]);
        assert_eq!(a.div_rem(&b), (&a / &b, &a % &b));
        assert_eq!(a.div_rem(&b), (quotient, remainder));
    }

    modular_products: "mod_mul_tests.txt", |record| {
        let [a, m] = record.all(["a", "m"]);
        match record.get("modmul") {
            Some(product) => assert_eq!((a * &record.all(["b"])[0]).mod_floor(&m), product),
            None => assert_eq!(Some(a.modpow(&2.into(), &m)), record.get("modsquare")),
        }
    }

    modular_powers: "mod_exp_tests.txt", |record| {
        let [a, e, m, power] = record.all(["a", "e", "m", "modexp"]);
        assert_eq!(a.modpow(&e, &m), power);
        let (a, e, m, power) = (a.mod_floor(&m), e.magnitude(), m.magnitude(), power.magnitude());
        assert_eq!(Modulus::new(m.clone()).unwrap().residue(&a).pow(e).value(), *power);
        assert!(modular::pow_batch([(a.magnitude(), e, m); 8]).unwrap().iter().all(|x| x == power));
        #[cfg(feature = "constant-time")]
        if m.is_odd() {
            use modular::constant_time::{Secret, SecretModulus};
            let [a, e, m] = [a.magnitude(), e, m].map(|x| Secret::from_be_bytes(&x.to_bytes_be()));
            assert_eq!(SecretModulus::new(&m).unwrap().residue(&a).pow(&e).value().reveal(), *power);
        }
    }

    powers: "exp_tests.txt", |record| {
        let [a, e, power] = record.all(["a", "e", "exp"]);
        assert_eq!(a.pow(e.to_u32().unwrap()), power);
    }

    common_divisors: "gcd_tests.txt", |record| {
        let [a, b, gcd, lcm] = record.all(["a", "b", "gcd", "lcm"]);
        let bezout = a.extended_gcd(&b);
        assert_eq!(&a * bezout.x + &b * bezout.y, gcd);
        assert_eq!([a.gcd(&b), a.lcm(&b)], [gcd, lcm]);
    }

    modular_inverses: "mod_inv_tests.txt", |record| {
        let [a, m, inverse] = record.all(["a", "m", "modinv"]);
        let modulus = Modulus::new(m.magnitude().clone()).unwrap();
        assert_eq!(modulus.residue(&a).inverse(), Ok(modulus.residue(&inverse)));
        assert_eq!(a.modinv(&m), Some(inverse));
    }

    modular_square_roots: "mod_sqrt_tests.txt", |record| {
        let [p] = record.all(["p"]);
        let (a, expected) = match record.get("notmodsquare") {
            Some(a) => (a, Err(Error::NotASquare)),
            None => {
                // The file means to give the smaller root, but one record has the other.
                let [a, root] = record.all(["a", "modsqrt"]);
                (a, Ok((&p - &root).min(root)))
            }
        };
        assert_eq!(modular::sqrt_mod_prime(a, p.magnitude()).map(BigInt::from), expected);
    }

    witnesses: "miller_rabin_tests.txt", |record| {
        let [w, b] = record.all(["w", "b"]).map(|x| x.into_parts().1);
        assert_eq!(primes::miller_rabin(&w, &[b]).is_prime(), record.0["result"] == "PossiblyPrime");
    }
}
