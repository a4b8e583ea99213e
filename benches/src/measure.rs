//! Times rivals in turn, round after round, so that a noisy machine slows them all alike.

use std::hint::black_box;
use std::time::Instant;

/// Runs something once and gives the seconds that count.
pub type Trial<'a> = Box<dyn FnMut() -> f64 + 'a>;

/// The median of each trial.
pub fn interleaved<const N: usize>(rounds: usize, mut trials: [Trial<'_>; N]) -> [f64; N] {
    let mut times = [const { Vec::new() }; N];
    for _ in 0..rounds {
        for (trial, times) in trials.iter_mut().zip(&mut times) {
            times.push(trial());
        }
    }
    times.map(|mut times| {
        times.sort_by(f64::total_cmp);
        times[times.len() / 2]
    })
}

pub fn seconds<T>(work: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}

/// A trial of `count` calls, which gives the time of one.
pub fn per_call<'a, T>(count: usize, mut call: impl FnMut(usize) -> T + 'a) -> Trial<'a> {
    Box::new(move || {
        seconds(|| (0..count).for_each(|index| drop(black_box(call(index))))) / count as f64
    })
}

/// The same numbers on every run, from SplitMix64.
pub fn random_words() -> impl FnMut() -> u64 {
    let mut state = 2026u64;
    move || {
        state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (state ^ state >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }
}

pub enum Target {
    AtMost(f64),
    AtLeast(f64),
    /// Shown for comparison.
    None,
}

pub fn report(what: &str, ratio: f64, target: Target, detail: &str) {
    let verdict = |is_met| if is_met { "met" } else { "MISSED" };
    let target = match target {
        Target::AtMost(limit) => format!("at most {limit}: {}", verdict(ratio <= limit)),
        Target::AtLeast(limit) => format!("at least {limit}: {}", verdict(ratio >= limit)),
        Target::None => String::new(),
    };
    println!("  {what:<52} {ratio:>6.2}x  {target:<21} {detail}");
}
