//! A value with its whole gradient: `formula!(gradient: …)` against careful code by hand, and num-dual.

use crate::measure::{Target, Trial, interleaved, random_words, report, seconds};
use monk::formula;
use nalgebra::Const;
use num_dual::DualSVec64;
use std::hint::black_box;

/// The parameters of a model, and the `x` at which it is wanted.
type Input<const N: usize> = ([f64; N], f64);
type Gradient<const N: usize> = (f64, [f64; N]);

fn misra1a_by_hand([b1, b2]: [f64; 2], x: f64) -> Gradient<2> {
    let decay = (-b2 * x).exp();
    let rise = 1.0 - decay;
    (b1 * rise, [rise, b1 * x * decay])
}

fn thurber_by_hand([b1, b2, b3, b4, b5, b6, b7]: [f64; 7], x: f64) -> Gradient<7> {
    let (x2, x3) = (x * x, x * x * x);
    let below = 1.0 + b5 * x + b6 * x2 + b7 * x3;
    let (y, inverse) = ((b1 + b2 * x + b3 * x2 + b4 * x3) / below, 1.0 / below);
    let by_below = -y * inverse;
    (
        y,
        [
            inverse,
            x * inverse,
            x2 * inverse,
            x3 * inverse,
            x * by_below,
            x2 * by_below,
            x3 * by_below,
        ],
    )
}

fn thurber_by_num_dual(b: [f64; 7], x: f64) -> Gradient<7> {
    let seeded = |index: usize| DualSVec64::<7>::from_re(b[index]).derivative(index);
    let [b1, b2, b3, b4, b5, b6, b7] = std::array::from_fn(seeded);
    let (x2, x3) = (x * x, x * x * x);
    let y = (b1 + b2 * x + b3 * x2 + b4 * x3) / (b5 * x + 1.0 + b6 * x2 + b7 * x3);
    (y.re, y.eps.unwrap_generic(Const, Const).into())
}

fn rosenbrock_by_hand([x, y]: [f64; 2], _: f64) -> Gradient<2> {
    let (across, along) = (1.0 - x, y - x * x);
    let by_y = 200.0 * along;
    (across * across + 100.0 * (along * along), [-2.0 * (across + x * by_y), by_y])
}

fn squares_by_hand([a, b]: [f64; 2], points: &[(f64, f64)]) -> Gradient<2> {
    let (mut sum, mut by_a, mut by_b) = (0.0, 0.0, 0.0);
    for (x, y) in points {
        let residual = a * x + b - y;
        sum += residual * residual;
        by_a += residual * x;
        by_b += residual;
    }
    (sum, [2.0 * by_a, 2.0 * by_b])
}

/// Times `gradient` on each input, after checking that it agrees with `by_hand`.
fn trial<'a, const N: usize>(
    inputs: &'a [Input<N>],
    by_hand: impl Fn([f64; N], f64) -> Gradient<N>,
    gradient: impl Fn([f64; N], f64) -> Gradient<N> + 'a,
) -> Trial<'a> {
    for &(b, x) in inputs {
        let (ours, theirs) = (gradient(b, x), by_hand(b, x));
        let is_near = |(a, b): (f64, f64)| (a - b).abs() <= 1e-9 * b.abs();
        assert!(
            ours.1.into_iter().zip(theirs.1).chain([(ours.0, theirs.0)]).all(is_near),
            "{ours:?} {theirs:?}"
        );
    }
    Box::new(move || {
        let rounds = 200;
        let run = || {
            for _ in 0..rounds {
                for &(b, x) in black_box(inputs) {
                    black_box(gradient(b, x));
                }
            }
        };
        seconds(run) / (rounds * inputs.len()) as f64
    })
}

fn compare<const N: usize>(
    what: &str,
    inputs: &[Input<N>],
    ours: impl Fn([f64; N], f64) -> Gradient<N>,
    by_hand: impl Fn([f64; N], f64) -> Gradient<N> + Copy,
) {
    let [ours, theirs] =
        interleaved(101, [trial(inputs, by_hand, ours), trial(inputs, by_hand, by_hand)]);
    let detail = format!("{:.2} ns / {:.2} ns", ours * 1e9, theirs * 1e9);
    report(&format!("{what} / by hand"), ours / theirs, Target::AtMost(1.25), &detail);
}

/// Numbers from 0.5 to 1.5.
fn inputs<const N: usize>(count: usize) -> Vec<Input<N>> {
    let mut random = random_words();
    let mut number = || 0.5 + random() as f64 / u64::MAX as f64;
    (0..count).map(|_| (std::array::from_fn(|_| number()), number())).collect()
}

pub fn run() {
    let misra1a = |b, x: f64| formula!(gradient: |[b1, b2]| b1 * (1 - exp(-b2 * x)))(b);
    compare("Misra1a", &inputs(256), misra1a, misra1a_by_hand);

    let thurber = |b, x: f64| {
        (formula! { gradient: |[b1, b2, b3, b4, b5, b6, b7]|
            (b1 + b2*x + b3*x^2 + b4*x^3) / (1 + b5*x + b6*x^2 + b7*x^3)
        })(b)
    };
    let seven = inputs(256);
    compare("Thurber", &seven, thurber, thurber_by_hand);
    let [ours, peer] = interleaved(
        101,
        [
            trial(&seven, thurber_by_hand, thurber),
            trial(&seven, thurber_by_hand, thurber_by_num_dual),
        ],
    );
    let detail = format!("{:.2} ns / {:.2} ns", ours * 1e9, peer * 1e9);
    report("Thurber / num-dual", ours / peer, Target::AtMost(0.5), &detail);

    let rosenbrock = |b, _| formula!(gradient: |[x, y]| (1 - x)^2 + 100 * (y - x^2)^2)(b);
    compare("Rosenbrock", &inputs(256), rosenbrock, rosenbrock_by_hand);

    let points: Vec<_> = inputs(1000).into_iter().map(|([y], x)| (x, y)).collect();
    let squares = formula!(gradient: |[a, b]| {
        let mut sum = 0;
        for (x, y) in &points {
            sum += (a * x + b - y)^2;
        }
        sum
    });
    compare(
        "Squares over 1,000 points",
        &inputs(4),
        |b, _| squares(b),
        |b, _| squares_by_hand(b, &points),
    );
}
