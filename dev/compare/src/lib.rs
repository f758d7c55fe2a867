//! Checking answers, and timing contenders in interleaved rounds.

use std::hint::black_box;
use std::time::Instant;

/// A number of exactly `bits` bits, least significant limb first.
pub fn random(rng: &mut fastrand::Rng, bits: u64) -> Vec<u64> {
    let mut limbs: Vec<u64> = (0..bits.div_ceil(64)).map(|_| rng.u64(..)).collect();
    let top = limbs.last_mut().expect("at least one bit");
    *top = (*top | 1 << 63) >> (bits.wrapping_neg() % 64);
    limbs
}

/// One library's way of doing one operation. `A` is an answer in a form that all libraries share.
pub struct Contender<A> {
    name: &'static str,
    answers: Vec<A>,
    /// Makes this many calls, going round the operand sets.
    run: Box<dyn FnMut(usize)>,
}

impl<A> Contender<A> {
    /// A timed call includes making its result and dropping it.
    pub fn new<I: 'static, O>(
        name: &'static str,
        mut inputs: Vec<I>,
        call: impl Fn(&mut I) -> O + 'static,
        answer: impl Fn(O, &I) -> A,
    ) -> Self {
        let answers = inputs.iter_mut().map(|input| answer(call(input), input)).collect();
        let mut next = 0;
        let run = move |calls| {
            let mut index = next;
            for _ in 0..calls {
                black_box(&call(black_box(&mut inputs[index])));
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
    fn calibrate(&mut self, round_seconds: f64) -> (usize, f64) {
        let mut calls = 1;
        loop {
            let seconds = self.seconds_per_call(calls);
            if seconds * calls as f64 >= round_seconds {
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

/// Each contender runs for `round_seconds` to twice that in each round.
///
/// # Panics
/// If a peer's answers are not ours.
pub fn race<A: PartialEq>(
    ours: &mut Contender<A>,
    peers: &mut [Contender<A>],
    rounds: usize,
    round_seconds: f64,
) -> Race {
    for peer in &*peers {
        assert!(peer.answers == ours.answers, "limbwise and {} disagree", peer.name);
    }
    let (our_calls, _) = ours.calibrate(round_seconds);
    let plans: Vec<_> = peers.iter_mut().map(|peer| peer.calibrate(round_seconds)).collect();
    let fastest = plans.iter().map(|plan| plan.1).fold(f64::INFINITY, f64::min);
    let rounds = if fastest > 0.1 { rounds.min(5) } else { rounds };

    let mut our_times = Vec::new();
    let mut ratios = vec![Vec::new(); peers.len()];
    for round in 0..rounds {
        let our_time = ours.seconds_per_call(our_calls);
        our_times.push(our_time);
        for ((peer, &(calls, seconds)), ratios) in peers.iter_mut().zip(&plans).zip(&mut ratios) {
            // One round is enough for a peer that is both slow and far behind.
            if round == 0 || seconds < 5.0 * round_seconds || seconds < 2.0 * fastest {
                ratios.push(peer.seconds_per_call(calls) / our_time);
            }
        }
    }
    let mut ratios: Vec<_> =
        peers.iter().zip(ratios).map(|(peer, r)| (peer.name, median(r))).collect();
    ratios.sort_by(|a, b| a.1.total_cmp(&b.1));
    Race { seconds: median(our_times), ratios }
}
