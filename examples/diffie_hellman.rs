//! Diffie-Hellman key agreement in a fresh safe-prime group, with the secrets in constant time.
//!
//! `cargo run --release --features constant-time --example diffie_hellman`
//!
//! It shows the arithmetic only: nobody is authenticated, and a real group has 2,048 bits or more.

use limbwise::modular::constant_time::{Secret, SecretModulus};
use limbwise::modular::{self, Error};
use limbwise::{BigUint, primes};

/// The squares modulo a safe prime `p`. They have the prime order `(p - 1) / 2`, so 4 generates them.
pub struct Group {
    p: BigUint,
    modulus: SecretModulus,
}

impl Group {
    /// For a safe prime above 5.
    pub fn new(p: BigUint) -> Result<Group, Error> {
        Ok(Group { modulus: SecretModulus::new(&Secret::from_be_bytes(&p.to_bytes_be()))?, p })
    }

    fn power(&self, base: &BigUint, exponent: &Secret) -> Secret {
        self.modulus.residue(&Secret::from_be_bytes(&base.to_bytes_be())).pow(exponent).value()
    }

    /// What to send to the other side.
    pub fn public_key(&self, private: &Secret) -> BigUint {
        self.power(&4u8.into(), private).reveal()
    }

    /// `None` unless the other side's key generates the group, since any other would leak a bit.
    pub fn shared_secret(&self, private: &Secret, theirs: &BigUint) -> Option<Secret> {
        let in_range = BigUint::ONE < *theirs && *theirs < self.p;
        (in_range && modular::jacobi(theirs, &self.p) == Ok(1)).then(|| self.power(theirs, private))
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let fill = |bytes: &mut [u8]| getrandom::fill(bytes).expect("system randomness");
    let group = Group::new(primes::random_safe_prime(1024, fill)?)?;
    println!("p = {:x}", group.p);
    let private = [(); 2].map(|()| {
        let mut bytes = modular::constant_time::zeroize::Zeroizing::new([0; 32]);
        fill(&mut *bytes);
        Secret::from_be_bytes(&*bytes)
    });
    let public = private.each_ref().map(|key| group.public_key(key));
    for side in 0..2 {
        let shared =
            group.shared_secret(&private[side], &public[1 - side]).ok_or("a bad public key")?;
        println!("side {side} derives {:x}", shared.reveal());
    }
    Ok(())
}
