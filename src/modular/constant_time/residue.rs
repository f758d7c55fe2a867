//! Residues of a secret odd modulus.

use core::fmt;
use core::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use subtle::{Choice, ConstantTimeEq, CtOption};
use zeroize::ZeroizeOnDrop;

use super::super::operators::{operator, ring_operators};
use super::super::{Error, Shared};
use super::secret::{Secret, choice};
use crate::BigUint;
use crate::limbs::secret::{self, Limbs, OddModulus};
use crate::limbs::{Engine, Limb};

/// An odd modulus that may itself be secret, like a prime of an RSA key. A clone shares the set-up,
/// which is wiped when the last clone and the last residue are gone.
#[derive(Clone)]
pub struct SecretModulus(pub(super) Shared<OddModulus>);

impl SecretModulus {
    /// Sets up arithmetic modulo `value`, at its width. Its leading zeros stay secret too.
    ///
    /// # Errors
    /// [`Error::EvenModulus`], also for zero.
    pub fn new(value: &Secret) -> Result<SecretModulus, Error> {
        let _timing = secret::SecretTiming::hold();
        // Every modulus that is accepted is odd, so this tells nothing about one.
        if !secret::declare_public(value.0[0] & 1) {
            return Err(Error::EvenModulus);
        }
        Ok(SecretModulus(Shared::new(OddModulus::new(Engine::current(), &value.0))))
    }

    /// The residue of a number of any width.
    pub fn residue(&self, value: &Secret) -> SecretResidue {
        let _timing = secret::SecretTiming::hold();
        self.with_form(self.0.enter(&value.0))
    }

    /// The product of `(base, exponent)` powers, which share their squarings. So two cost little more
    /// than one. The time goes by the widths of the exponents.
    ///
    /// ```
    /// # use limbwise::modular::constant_time::{Secret, SecretModulus};
    /// let p = SecretModulus::new(&Secret::from_u64(1009))?;
    /// let [g, h] = [2, 3].map(|base| p.residue(&Secret::from_u64(base)));
    /// let product = p.product_of_powers([(&g, &Secret::from_u64(5)), (&h, &Secret::from_u64(2))]);
    /// assert_eq!(product.value().reveal(), 288u32.into());
    /// # Ok::<(), limbwise::modular::Error>(())
    /// ```
    ///
    /// # Panics
    /// Unless every base comes from this modulus or its clones.
    #[must_use]
    #[track_caller]
    pub fn product_of_powers<const N: usize>(
        &self,
        powers: [(&SecretResidue, &Secret); N],
    ) -> SecretResidue {
        let _timing = secret::SecretTiming::hold();
        for (base, _) in powers {
            self.assert_owns(base);
        }
        let powers = powers.map(|(base, exponent)| (&base.form.0[..], &exponent.0[..]));
        self.with_form(secret::product_of_powers(&self.0, powers))
    }

    pub(super) fn with_form(&self, form: Limbs) -> SecretResidue {
        SecretResidue { modulus: self.clone(), form: Secret(form) }
    }

    #[track_caller]
    fn assert_owns(&self, residue: &SecretResidue) {
        assert!(
            Shared::ptr_eq(&self.0, &residue.modulus.0),
            "attempt to combine residues of different moduli"
        );
    }
}

/// A number modulo a [`SecretModulus`], with `+`, `-`, `*` and negation. It is wiped on drop.
///
/// # Panics
/// The operators and `ct_eq` panic unless both operands come from one [`SecretModulus`] or its
/// clones. Equal values are not enough, since acting on that comparison would leak it.
#[derive(Clone, Debug)]
pub struct SecretResidue {
    pub(super) modulus: SecretModulus,
    pub(super) form: Secret,
}

impl SecretResidue {
    /// The number below the modulus that this stands for, at the width of the modulus.
    pub fn value(&self) -> Secret {
        let _timing = secret::SecretTiming::hold();
        Secret(self.modulus.0.divided_by_radix(&self.form.0))
    }

    /// The inverse, if there is one. The modulus need not be prime.
    pub fn inverse(&self) -> CtOption<SecretResidue> {
        let _timing = secret::SecretTiming::hold();
        let (inverse, exists) = self.modulus.0.inverse(&self.form.0);
        CtOption::new(self.modulus.with_form(inverse), choice(exists))
    }

    /// `self` to the power `exponent`. The time goes by the exponent's width, not by its value.
    pub fn pow(&self, exponent: &Secret) -> SecretResidue {
        let [power] = powers([(self, exponent)]);
        power
    }

    /// `self` to a power that is no secret, like the 65537 of RSA. The time shows the exponent, and
    /// nothing of the base or the modulus.
    ///
    /// ```
    /// # use limbwise::modular::constant_time::{Secret, SecretModulus};
    /// let x = SecretModulus::new(&Secret::from_u64(101))?.residue(&Secret::from_u64(5));
    /// assert_eq!(x.pow_public(&3u32.into()).value().reveal(), 24u32.into());
    /// # Ok::<(), limbwise::modular::Error>(())
    /// ```
    #[must_use]
    pub fn pow_public(&self, exponent: &BigUint) -> SecretResidue {
        let _timing = secret::SecretTiming::hold();
        self.modulus.with_form(secret::pow_public(&self.modulus.0, &self.form.0, exponent.limbs()))
    }

    /// `self` times itself.
    ///
    /// ```
    /// # use limbwise::modular::constant_time::{Secret, SecretModulus};
    /// let p = SecretModulus::new(&Secret::from_be_bytes(&[101])).unwrap();
    /// assert_eq!(p.residue(&Secret::from_be_bytes(&[12])).square().value().reveal(), 43u32.into());
    /// ```
    #[doc(alias = "mpn_sec_sqr")]
    #[must_use]
    pub fn square(&self) -> SecretResidue {
        let _timing = secret::SecretTiming::hold();
        let mut square = self.clone();
        self.modulus.0.square_assign(&mut square.form.0);
        square
    }

    /// `b` if `choice` is set and `a` if not.
    ///
    /// ```
    /// # use limbwise::modular::constant_time::{Secret, SecretModulus, SecretResidue};
    /// let p = SecretModulus::new(&Secret::from_be_bytes(&[101])).unwrap();
    /// let x = p.residue(&Secret::from_be_bytes(&[12]));
    /// assert_eq!(SecretResidue::select(&x, &-&x, 1.into()).value().reveal(), 89u32.into());
    /// ```
    ///
    /// # Panics
    /// As the operators do, unless both come from one [`SecretModulus`].
    #[doc(alias = "mpn_cnd_swap")]
    #[must_use]
    #[track_caller]
    pub fn select(a: &SecretResidue, b: &SecretResidue, choice: Choice) -> SecretResidue {
        a.modulus.assert_owns(b);
        SecretResidue { modulus: a.modulus.clone(), form: Secret::select(&a.form, &b.form, choice) }
    }

    #[track_caller]
    fn update(&mut self, other: &SecretResidue, step: fn(&OddModulus, &mut [Limb], &[Limb])) {
        let _timing = secret::SecretTiming::hold();
        self.modulus.assert_owns(other);
        step(&self.modulus.0, &mut self.form.0, &other.form.0);
    }
}

/// Two powers, each of its own `(base, exponent)` and modulus, as in RSA decryption by Chinese
/// remainders. Both take as many steps as the wider exponent. With IFMA, moduli of one width, a
/// multiple of 512 bits up to 2,048, run interleaved and faster than one after the other.
pub fn pow_pair(pair: [(&SecretResidue, &Secret); 2]) -> [SecretResidue; 2] {
    powers(pair)
}

fn powers<const N: usize>(jobs: [(&SecretResidue, &Secret); N]) -> [SecretResidue; N] {
    let _timing = secret::SecretTiming::hold();
    let mut forms = secret::pow(
        jobs.map(|(base, exponent)| (&*base.modulus.0, &base.form.0[..], &exponent.0[..])),
    )
    .into_iter();
    jobs.map(|(base, _)| base.modulus.with_form(forms.next().expect("one for each job")))
}

ring_operators!(
    SecretResidue: OddModulus::add_assign, OddModulus::sub_assign, OddModulus::mul_assign;
    |x, y| x - &y
);
operator!([] Neg::neg -> SecretResidue, |x: SecretResidue| -&x);
operator!([] Neg::neg -> SecretResidue, |x: &SecretResidue| {
    let _timing = secret::SecretTiming::hold();
    x.modulus.with_form(x.modulus.0.negated(&x.form.0))
});

impl ConstantTimeEq for SecretResidue {
    #[track_caller]
    fn ct_eq(&self, other: &SecretResidue) -> Choice {
        self.modulus.assert_owns(other);
        self.form.ct_eq(&other.form)
    }
}

impl ZeroizeOnDrop for SecretModulus {}
impl ZeroizeOnDrop for SecretResidue {}

/// Shows nothing of the value.
impl fmt::Debug for SecretModulus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SecretModulus").finish_non_exhaustive()
    }
}
