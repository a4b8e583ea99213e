//! Parsing and evaluating at run time, against the peers.

use crate::measure::{Target, Trial, interleaved, per_call, report};
use exmex::Express;
use fasteval::{Compiler, Evaler};
use monk::{Env, Expr};
use std::hint::black_box;
use std::process::Command;

pub const NAMES: [&str; 4] = ["a", "b", "c", "d"];
const SHORT: &str = "a + b * c - d";
const LONG: &str = "(a + b) * (c - d) / (a * 2.5 + 1.0) - b * c * 0.5 + (d - a) * (b + 3.0) / (c + 4.0) + a * a - b / 7.0 + d * 1.5 - c * d + b";
const RULE: &str = "a > 1.5 && b * 2.0 <= c + 9.0 || d == 4.0";
pub const FORMULAS: [(&str, &str); 3] =
    [(SHORT, SHORT), ("24 operators", LONG), ("a boolean rule", RULE)];

/// Inputs vary from call to call, and take the rule down each of its paths.
fn inputs(index: usize) -> [f64; 4] {
    const ROWS: [[f64; 4]; 4] =
        [[2.0, 2.0, 3.0, 4.0], [1.0, 2.5, 3.0, 4.0], [3.0, 9.0, 1.0, 5.0], [4.0, 0.5, 2.0, 1.0]];
    black_box(ROWS[index % 4])
}

/// Times `evaluate`, after checking that it computes what `eval` does.
fn checked_trial<'a>(text: &str, mut evaluate: impl FnMut([f64; 4]) -> f64 + 'a) -> Trial<'a> {
    for index in 0..4 {
        let env = NAMES
            .into_iter()
            .zip(inputs(index))
            .fold(Env::new(), |env, (name, value)| env.with(name, value));
        let value = text.parse::<Expr>().unwrap().eval(&env).unwrap();
        let expected =
            f64::try_from(value.clone()).unwrap_or_else(|_| bool::try_from(value).unwrap().into());
        assert!((evaluate(inputs(index)) - expected).abs() < 1e-9, "{text}");
    }
    per_call(200_000, move |index| evaluate(inputs(index)))
}

/// For a peer that cannot read the formula.
fn absent() -> Trial<'static> {
    Box::new(|| f64::INFINITY)
}

fn report_against_best(what: &str, target: f64, [ours, peers @ ..]: [f64; 4]) {
    let named =
        ["fasteval", "exmex", "meval"].into_iter().zip(peers).filter(|(_, time)| time.is_finite());
    let detail: String = named.map(|(name, time)| format!(", {name} {:.1}", time * 1e9)).collect();
    let best = peers.into_iter().fold(f64::INFINITY, f64::min);
    report(
        &format!("{what}: best peer / monk"),
        best / ours,
        Target::AtLeast(target),
        &format!("monk {:.1} ns{detail}", ours * 1e9),
    );
}

pub fn run() {
    assert_eq!(LONG.matches(['+', '-', '*', '/']).count(), 24);
    for (what, text) in FORMULAS {
        let expr: Expr = text.parse().unwrap();
        let ours = match expr.compile::<f64, f64>(&NAMES) {
            Ok(program) => checked_trial(text, move |inputs| program.run(&inputs).unwrap()),
            Err(_) => {
                let program = expr.compile::<f64, bool>(&NAMES).unwrap();
                checked_trial(text, move |inputs| program.run(&inputs).unwrap().into())
            }
        };
        let mut slab = fasteval::Slab::new();
        let compiled = fasteval::Parser::new()
            .parse(text, &mut slab.ps)
            .unwrap()
            .from(&slab.ps)
            .compile(&slab.ps, &mut slab.cs);
        let fasteval = checked_trial(text, move |inputs| {
            let mut lookup = |name: &str, _: Vec<f64>| {
                inputs.get(usize::from(name.as_bytes()[0] - b'a')).copied()
            };
            compiled.eval(&slab, &mut lookup).unwrap()
        });
        let exmex = exmex::parse::<f64>(text).map_or_else(
            |_| absent(),
            |flat| checked_trial(text, move |inputs| flat.eval(&inputs).unwrap()),
        );
        let meval = text.parse::<meval::Expr>().map_or_else(
            |_| absent(),
            |parsed| {
                let function = parsed.bind4("a", "b", "c", "d").unwrap();
                checked_trial(text, move |[a, b, c, d]| function(a, b, c, d))
            },
        );
        report_against_best(what, 2.5, interleaved(21, [ours, fasteval, exmex, meval]));
    }
}

pub fn parse() {
    for (what, text) in FORMULAS {
        let trial = |mut parses: Box<dyn FnMut(&str) -> bool>| {
            if parses(text) { per_call(5000, move |_| parses(black_box(text))) } else { absent() }
        };
        let mut reused = fasteval::Slab::new();
        let trials = [
            trial(Box::new(|text| black_box(text.parse::<Expr>()).is_ok())),
            trial(Box::new(|text| {
                fasteval::Parser::new()
                    .parse(text, &mut black_box(fasteval::Slab::new()).ps)
                    .is_ok()
            })),
            trial(Box::new(|text| black_box(exmex::parse::<f64>(text)).is_ok())),
            trial(Box::new(|text| black_box(text.parse::<meval::Expr>()).is_ok())),
            trial(Box::new(move |text| {
                fasteval::Parser::new().parse(text, &mut reused.ps).is_ok()
            })),
        ];
        let [ours, fasteval, exmex, meval, reusing] = interleaved(21, trials);
        report_against_best(what, 1.0, [ours, fasteval, exmex, meval]);
        report("  fasteval overwriting its last parse / monk", reusing / ours, Target::None, "");
    }
}

pub fn scale() {
    // A process for each run, so that both sizes start from the same empty heap.
    let measured = |bytes: usize| {
        let arguments = ["run", "--quiet", "--release", "--bin", "scale", "--", &bytes.to_string()];
        let output = Command::new(env!("CARGO"))
            .args(arguments)
            .current_dir(env!("CARGO_MANIFEST_DIR"))
            .output()
            .unwrap();
        let figures: Vec<f64> = String::from_utf8_lossy(&output.stdout)
            .split_whitespace()
            .map(|figure| figure.parse().unwrap())
            .collect();
        (figures[0], figures[1])
    };
    let (small, large) = (100 << 10, 1 << 20);
    let [short, long] =
        interleaved(15, [Box::new(|| measured(small).0), Box::new(|| measured(large).0)]);
    report(
        "time: 1 MiB / 100 KiB",
        long / short,
        Target::AtMost(12.0),
        &format!("{:.1} ms / {:.1} ms", long * 1e3, short * 1e3),
    );
    let (little, much) = (measured(small).1, measured(large).1);
    report(
        "peak memory: 1 MiB / 100 KiB",
        much / little,
        Target::AtMost(12.0),
        &format!("{:.1} MB / {:.1} MB", much / 1e6, little / 1e6),
    );
}
