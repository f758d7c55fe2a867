//! Textbook RSA, with decryption in constant time by Chinese remainders.
//!
//! `cargo run --release --features constant-time --example rsa`
//!
//! It shows the arithmetic only. It has no padding and no check against faults, and its key
//! generation is variable-time, so it is not fit to protect anything.

mod rsa210;

use limbwise::modular::constant_time::{Secret, SecretModulus, SecretResidue, pow_pair};
use limbwise::modular::{Error, Modulus};
use limbwise::{BigUint, primes};

/// A public key.
pub struct PublicKey {
    n: BigUint,
    e: BigUint,
}

impl PublicKey {
    /// For a message below the modulus.
    pub fn encrypt(&self, message: &BigUint) -> BigUint {
        message.modpow(&self.e, &self.n)
    }
}

/// A private key, in the form that decrypts modulo each prime apart.
pub struct PrivateKey {
    moduli: [SecretModulus; 2],
    exponents: [Secret; 2],
    q: Secret,
    /// `1 / q` modulo `p`.
    q_inverse: SecretResidue,
}

impl PrivateKey {
    /// Garner's formula gives the message as `low + q * ((high - low) / q mod p)`.
    pub fn decrypt(&self, ciphertext: &BigUint) -> Secret {
        let ciphertext = Secret::from_be_bytes(&ciphertext.to_bytes_be());
        let [mod_p, mod_q] = self.moduli.each_ref().map(|prime| prime.residue(&ciphertext));
        let [high, low] = pow_pair([(&mod_p, &self.exponents[0]), (&mod_q, &self.exponents[1])]);
        let low = low.value();
        let multiple = (high - self.moduli[0].residue(&low)) * &self.q_inverse;
        self.q.widening_mul(&multiple.value()).overflowing_add(&low).0
    }
}

/// The keys for two odd primes. It fails if they are equal, or if `e` does not suit them.
pub fn keys(p: &BigUint, q: &BigUint, e: &BigUint) -> Result<(PublicKey, PrivateKey), Error> {
    let secret = |x: &BigUint| Secret::from_biguint(x, p.bits().max(q.bits()) as u32);
    let inverse = |x: &BigUint, m: BigUint| secret(&Modulus::new(m)?.residue(x).inverse()?.value());
    let moduli = [SecretModulus::new(&secret(p)?)?, SecretModulus::new(&secret(q)?)?];
    let private = PrivateKey {
        exponents: [inverse(e, p - 1u8)?, inverse(e, q - 1u8)?],
        q: secret(q)?,
        q_inverse: moduli[0].residue(&inverse(q, p.clone())?),
        moduli,
    };
    Ok((PublicKey { n: p * q, e: e.clone() }, private))
}

/// New keys whose modulus has exactly twice `prime_bits` bits.
pub fn generate(prime_bits: u64, mut fill: impl FnMut(&mut [u8])) -> (PublicKey, PrivateKey) {
    loop {
        let [p, q] =
            [(); 2].map(|()| primes::random_prime(prime_bits, &mut fill).expect("enough bits"));
        match keys(&p, &q, &65537u32.into()) {
            Ok(keys) if keys.0.n.bits() == 2 * prime_bits => return keys,
            _ => {}
        }
    }
}

/// Whether the published factors of RSA-210 encrypt and decrypt a known message.
pub fn rsa_210_round_trips() -> Result<bool, Error> {
    use rsa210::*;
    let [m, e, n, p, q, c] =
        [M, E, N, P, Q, C].map(|text| text.parse::<BigUint>().expect("decimal"));
    let (public, private) = keys(&p, &q, &e)?;
    Ok(public.n == n && public.encrypt(&m) == c && private.decrypt(&c).reveal() == m)
}

fn main() -> Result<(), Error> {
    println!("RSA-210 encrypts and decrypts: {}", rsa_210_round_trips()?);
    let (public, private) =
        generate(1024, |bytes| getrandom::fill(bytes).expect("system randomness"));
    let ciphertext = public.encrypt(&BigUint::from_bytes_be(b"attack at dawn"));
    println!("modulus:    {:x}\nciphertext: {ciphertext:x}", public.n);
    let message = private.decrypt(&ciphertext).reveal().to_bytes_be();
    println!("decrypted:  {}", String::from_utf8_lossy(&message));
    Ok(())
}
