//! Chinese remainders for coprime moduli.

use alloc::vec::Vec;
use core::fmt;

use num_integer::Integer;

use super::product_tree::ProductTree;
use super::{Error, euclid};
use crate::{BigUint, math};

/// Coprime moduli, set up once to split numbers into residues and to combine them again. Set-up
/// and both directions take subquadratic time.
///
/// ```
/// use limbwise::{BigUint, modular::Crt};
///
/// let crt = Crt::new([4u32, 5, 9, 11].map(BigUint::from))?;
/// let x = crt.combine(&[2u32, 0, 1, 2].map(BigUint::from))?;
/// assert_eq!((&x, crt.modulus()), (&1630u32.into(), &1980u32.into()));
/// # Ok::<(), limbwise::modular::Error>(())
/// ```
#[derive(Clone)]
pub struct Crt {
    tree: ProductTree,
    /// For each modulus, the inverse of the product of the others.
    inverses: Vec<BigUint>,
}

impl Crt {
    /// Sets up for these moduli. None at all have the product 1.
    ///
    /// # Errors
    /// [`Error::ZeroModulus`] or [`Error::NotCoprime`]. For moduli that share factors there is
    /// [`solve_congruences`](super::solve_congruences).
    pub fn new(moduli: impl IntoIterator<Item = BigUint>) -> Result<Crt, Error> {
        let moduli: Vec<_> = moduli.into_iter().collect();
        if moduli.contains(&BigUint::ZERO) {
            return Err(Error::ZeroModulus);
        }
        let tree = ProductTree::new(moduli);
        let (moduli, mut inverses) = (tree.moduli(), tree.cofactors());
        for (first, (entry, modulus)) in inverses.iter_mut().zip(moduli).enumerate() {
            *entry = euclid::inverse(entry, modulus).map_err(|_| {
                let second =
                    (first + 1..moduli.len()).find(|&i| moduli[i].gcd(modulus) != BigUint::ONE);
                Error::NotCoprime {
                    first,
                    second: second.expect("the earlier ones are coprime to it"),
                }
            })?;
        }
        Ok(Crt { tree, inverses })
    }

    /// The moduli, in the order given.
    pub fn moduli(&self) -> &[BigUint] {
        self.tree.moduli()
    }

    /// The product of the moduli.
    pub fn modulus(&self) -> &BigUint {
        self.tree.product()
    }

    /// For each modulus, the number below the product that is 1 modulo it and 0 modulo the others.
    pub fn coefficients(&self) -> impl ExactSizeIterator<Item = BigUint> {
        self.moduli()
            .iter()
            .zip(&self.inverses)
            .map(|(m, inverse)| math::div_exact(self.modulus(), m) * inverse)
    }

    /// `x` modulo each modulus.
    pub fn split(&self, x: &BigUint) -> Vec<BigUint> {
        self.tree.remainders(x)
    }

    /// The number below the product that has these residues, which may be of any size.
    ///
    /// # Errors
    /// [`Error::WrongCount`].
    pub fn combine(&self, residues: &[BigUint]) -> Result<BigUint, Error> {
        if residues.len() != self.inverses.len() {
            return Err(Error::WrongCount {
                moduli: self.inverses.len(),
                residues: residues.len(),
            });
        }
        let terms = residues.iter().zip(&self.inverses).zip(self.moduli());
        let weights = terms.map(|((residue, inverse), modulus)| residue * inverse % modulus);
        Ok(self.tree.weighted_sum(weights.collect()) % self.modulus())
    }
}

impl fmt::Debug for Crt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Crt").field(&self.moduli()).finish()
    }
}
