//! The interface that each library's public calls are put behind.

use limbwise_compare::Contender;

use crate::operation::{Limbs, Operands, Operation};
use crate::pi;

/// What a call returned, in a form that all libraries share.
#[derive(PartialEq)]
pub enum Answer {
    Numbers(Vec<Limbs>),
    Text(String),
    Verdict(bool),
}

/// A library's unsigned integer.
pub trait Number: Sized + 'static {
    const LIBRARY: &'static str;

    fn import(limbs: &[u64]) -> Self;
    fn export(&self) -> Limbs;
    fn contender(operation: Operation, operands: &Operands) -> Option<Contender<Answer>>;

    fn calling<const N: usize, O>(
        operands: &Operands,
        call: impl Fn(&[Self; N]) -> O + 'static,
        answer: impl Fn(O) -> Answer,
    ) -> Contender<Answer> {
        let import = |set: &Vec<Limbs>| std::array::from_fn(|i| Self::import(&set[i]));
        let sets = operands.sets.iter().map(import).collect();
        Contender::new(Self::LIBRARY, sets, move |set| call(set), |output, _| answer(output))
    }

    /// For a call that returns one number.
    fn one<const N: usize>(
        operands: &Operands,
        call: impl Fn(&[Self; N]) -> Self + 'static,
    ) -> Contender<Answer> {
        Self::calling(operands, call, |x| Answer::Numbers(vec![x.export()]))
    }

    fn two<const N: usize>(
        operands: &Operands,
        call: impl Fn(&[Self; N]) -> (Self, Self) + 'static,
    ) -> Contender<Answer> {
        Self::calling(operands, call, |(x, y)| Answer::Numbers(vec![x.export(), y.export()]))
    }

    fn many<const N: usize>(
        operands: &Operands,
        call: impl Fn(&[Self; N]) -> Vec<Self> + 'static,
    ) -> Contender<Answer> {
        Self::calling(operands, call, |all| Answer::Numbers(all.iter().map(Self::export).collect()))
    }

    fn printing<T: ToString>(
        operands: &Operands,
        call: impl Fn(&Self) -> T + 'static,
    ) -> Contender<Answer> {
        Self::calling(operands, move |[x]| call(x), |text| Answer::Text(text.to_string()))
    }

    /// `prepare` puts the text in the library's own string type, untimed.
    fn parsing<T: 'static>(
        operands: &Operands,
        prepare: impl Fn(String) -> T,
        call: impl Fn(&T) -> Self + 'static,
    ) -> Contender<Answer> {
        let texts = operands.texts.iter().cloned().map(prepare).collect();
        Contender::new(
            Self::LIBRARY,
            texts,
            move |text| call(text),
            |x, _| Answer::Numbers(vec![x.export()]),
        )
    }
}

pub fn computing_pi<T: pi::Integer>(
    library: &'static str,
    operands: &Operands,
) -> Contender<Answer> {
    let decimals = operands.bits.try_into().expect("too many decimals");
    Contender::new(
        library,
        vec![decimals],
        |decimals| pi::pi::<T>(*decimals),
        |text, _| Answer::Text(text),
    )
}

pub fn bytes_of(limbs: &[u64]) -> Vec<u8> {
    limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect()
}
