//! A tree of products, which moves between a number and its remainders in subquadratic time.

use alloc::vec::Vec;

use crate::BigUint;

/// The first level holds nonzero moduli. Each further one holds the products of pairs, and a node
/// without a partner as it is.
#[derive(Clone)]
pub struct ProductTree(Vec<Vec<BigUint>>);

impl ProductTree {
    pub fn new(moduli: Vec<BigUint>) -> ProductTree {
        let above = |level: &Vec<BigUint>| {
            let product =
                |pair: &[BigUint]| if let [a, b] = pair { a * b } else { pair[0].clone() };
            (level.len() > 1).then(|| level.chunks(2).map(product).collect())
        };
        ProductTree(core::iter::successors(Some(moduli), above).collect())
    }

    pub fn moduli(&self) -> &[BigUint] {
        &self.0[0]
    }

    pub fn product(&self) -> &BigUint {
        static ONE: BigUint = BigUint::ONE;
        self.0[self.0.len() - 1].first().unwrap_or(&ONE)
    }

    /// Carries `root` down to the leaves. `child` takes the parent's value, a node, and its partner.
    fn descend(
        &self,
        root: &BigUint,
        child: impl Fn(&BigUint, &BigUint, Option<&BigUint>) -> BigUint,
    ) -> Vec<BigUint> {
        let down = |parents: &[BigUint], level: &[BigUint]| {
            level
                .iter()
                .enumerate()
                .map(|(i, node)| child(&parents[i / 2], node, level.get(i ^ 1)))
                .collect()
        };
        let (top, below) = self.0.split_last().expect("the moduli are a level");
        below.iter().rfold(down(core::slice::from_ref(root), top), |parents: Vec<_>, level| {
            down(&parents, level)
        })
    }

    /// `x` modulo each modulus.
    pub fn remainders(&self, x: &BigUint) -> Vec<BigUint> {
        self.descend(x, |parent, node, _| parent % node)
    }

    /// For each modulus, the product of the others modulo it.
    pub fn cofactors(&self) -> Vec<BigUint> {
        self.descend(&BigUint::ONE, |parent, node, partner| match partner {
            Some(partner) => parent % node * partner % node,
            None => parent % node,
        })
    }

    /// The sum of each weight times the product of the other moduli.
    pub fn weighted_sum(&self, weights: Vec<BigUint>) -> BigUint {
        let up = |sums: Vec<BigUint>, level: &Vec<BigUint>| {
            let merge = |pair: (&[BigUint], &[BigUint])| match pair {
                ([x, y], [a, b]) => x * b + y * a,
                (single, _) => single[0].clone(),
            };
            sums.chunks(2).zip(level.chunks(2)).map(merge).collect()
        };
        self.0[..self.0.len() - 1].iter().fold(weights, up).pop().unwrap_or_default()
    }
}
