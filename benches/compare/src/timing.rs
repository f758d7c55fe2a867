//! Checking answers, and timing contenders in interleaved rounds.

use std::hint::black_box;
use std::time::Instant;

use crate::operation::Limbs;

/// What a call returned, in a form that all libraries share.
#[derive(PartialEq)]
pub enum Answer {
    Numbers(Vec<Limbs>),
    Text(String),
    Verdict(bool),
}

/// One library's way of doing one operation.
pub struct Contender {
    name: &'static str,
    answers: Vec<Answer>,
    /// Makes this many calls, going round the operand sets.
    run: Box<dyn FnMut(usize)>,
}

impl Contender {
    /// A timed call includes making its result and dropping it.
    pub fn new<I: 'static, O>(
        name: &'static str,
        inputs: Vec<I>,
        call: impl Fn(&I) -> O + 'static,
        answer: impl Fn(O) -> Answer,
    ) -> Contender {
        let answers = inputs.iter().map(|input| answer(call(input))).collect();
        let mut next = 0;
        let run = move |calls| {
            let mut index = next;
            for _ in 0..calls {
                black_box(&call(black_box(&inputs[index])));
                index = if index + 1 == inputs.len() { 0 } else { index + 1 };
            }
            next = index;
        };
        Contender { name, answers, run: Box::new(run) }
    }

    fn seconds_per_call(&mut self, calls: usize) -> f64 {
        let start = Instant::now();
        (self.run)(calls);
        start.elapsed().as_secs_f64() / calls as f64
    }

    /// How many calls fill a round, and the time of one.
    fn calibrate(&mut self) -> (usize, f64) {
        const ROUND_SECONDS: f64 = 0.004;
        let mut calls = 1;
        loop {
            let seconds = self.seconds_per_call(calls);
            if seconds * calls as f64 >= ROUND_SECONDS {
                return (calls, seconds);
            }
            calls *= 2;
        }
    }
}

pub struct Race {
    /// Our median time for a call.
    pub seconds: f64,
    /// Each peer's median ratio of its time to ours, the fastest peer first.
    pub ratios: Vec<(&'static str, f64)>,
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

pub fn race(mut ours: Contender, mut peers: Vec<Contender>, rounds: usize) -> Race {
    for peer in &peers {
        assert!(peer.answers == ours.answers, "limbwise and {} disagree", peer.name);
    }
    let (our_calls, _) = ours.calibrate();
    let plans: Vec<_> = peers.iter_mut().map(Contender::calibrate).collect();
    let fastest = plans.iter().map(|plan| plan.1).fold(f64::INFINITY, f64::min);
    let rounds = if fastest > 0.1 { rounds.min(5) } else { rounds };

    let mut our_times = Vec::new();
    let mut ratios = vec![Vec::new(); peers.len()];
    for round in 0..rounds {
        let our_time = ours.seconds_per_call(our_calls);
        our_times.push(our_time);
        for ((peer, &(calls, seconds)), ratios) in peers.iter_mut().zip(&plans).zip(&mut ratios) {
            // One round is enough for a peer that is both slow and far behind.
            if round == 0 || seconds < 0.02 || seconds < 2.0 * fastest {
                ratios.push(peer.seconds_per_call(calls) / our_time);
            }
        }
    }
    let mut ratios: Vec<_> =
        peers.iter().zip(ratios).map(|(peer, r)| (peer.name, median(r))).collect();
    ratios.sort_by(|a, b| a.1.total_cmp(&b.1));
    Race { seconds: median(our_times), ratios }
}

/// A time with three significant digits.
pub fn show(seconds: f64) -> String {
    let units = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs")];
    let (scale, unit) = units.into_iter().find(|unit| seconds >= unit.0).unwrap_or((1e-9, "ns"));
    let value = seconds / scale;
    format!("{value:.*} {unit}", usize::from(value < 100.0) + usize::from(value < 10.0))
}
