//! `run_columns` on a million rows, against a native loop and numexpr.

use crate::measure::{Target, Trial, interleaved, random_words, report, seconds};
use crate::running::{FORMULAS, NAMES};
use monk::{Env, Expr, Scalar};
use std::cell::RefCell;
use std::hint::black_box;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};

const ROWS: usize = 1_000_000;

fn random_columns() -> [Vec<f64>; 4] {
    let mut word = random_words();
    std::array::from_fn(|_| {
        (0..ROWS).map(|_| (word() >> 11) as f64 / (1u64 << 53) as f64 * 10.0).collect()
    })
}

/// Formulas that call functions of the `Env`. The native loop has each function inlined.
pub fn functions() {
    let columns = random_columns();
    let columns = columns.each_ref().map(Vec::as_slice);
    let (soften, tax) = (|x: f64| x / (1.0 + x.abs()), |x: f64| x * 1.25);
    let env = Env::math().with_function("soften", soften).with_function("tax", tax);
    macro_rules! formulas {
        ($($text:literal, $native:expr;)+) => {
            $(time(($text, $text), &env, 3.0, columns, || f64::NAN, $native);)+
        };
    }
    formulas! {
        "clamp(a, 2, 8)", |a, _, _, _| a.clamp(2.0, 8.0);
        "clamp(a * b - c, 0, 50) + d", |a, b, c, d| (a * b - c).clamp(0.0, 50.0) + d;
        "hypot(a, b)", |a, b, _, _| a.hypot(b);
        "tax(a)", |a, _, _, _| tax(a);
        "soften(a - b) * c + d", |a, b, c, d| soften(a - b) * c + d;
        "a > 5 ? soften(b) : c", |a, b, c, _| if a > 5.0 { soften(b) } else { c };
        "clamp(tax(a), 0, 10) + b", |a, b, _, _| tax(a).clamp(0.0, 10.0) + b;
        "soften(a) + tax(b)", |a, b, _, _| soften(a) + tax(b);
    }
}

pub fn run() {
    let columns = random_columns();
    let columns = columns.each_ref().map(Vec::as_slice);
    let mut numexpr = Numexpr::start();
    if numexpr.is_none() {
        println!(
            "  numexpr is skipped: `pip install numexpr`, for `python3` or the interpreter in $PYTHON"
        );
    }
    let [short, long, rule] = FORMULAS;
    compare(short, short.1, columns, &mut numexpr, |a, b, c, d| a + b * c - d);
    compare(long, long.1, columns, &mut numexpr, |a, b, c, d| {
        (a + b) * (c - d) / (a * 2.5 + 1.0) - b * c * 0.5 + (d - a) * (b + 3.0) / (c + 4.0) + a * a
            - b / 7.0
            + d * 1.5
            - c * d
            + b
    });
    let in_python = "(a > 1.5) & (b * 2.0 <= c + 9.0) | (d == 4.0)";
    compare(rule, in_python, columns, &mut numexpr, |a, b, c, d| {
        a > 1.5 && b * 2.0 <= c + 9.0 || d == 4.0
    });
}

fn compare<Out: Scalar + Default + PartialEq>(
    formula: (&str, &str),
    in_python: &str,
    columns: [&[f64]; 4],
    numexpr: &mut Option<Numexpr>,
    native: impl Fn(f64, f64, f64, f64) -> Out,
) {
    let peer = || {
        let seconds =
            numexpr.as_mut().and_then(|peer| peer.time(in_python).and(peer.time(in_python)));
        seconds.unwrap_or(f64::NAN)
    };
    time(formula, &Env::new(), 2.0, columns, peer, native);
}

/// `peer` gives numexpr's seconds, or NaN.
fn time<Out: Scalar + Default + PartialEq>(
    (what, text): (&str, &str),
    env: &Env,
    target: f64,
    columns: [&[f64]; 4],
    peer: impl FnMut() -> f64,
    native: impl Fn(f64, f64, f64, f64) -> Out,
) {
    let program = text.parse::<Expr>().unwrap().compile_with::<f64, Out>(env, &NAMES).unwrap();
    let by_hand = |out: &mut [Out]| {
        let [a, b, c, d] = black_box(columns);
        for (out, (((&a, &b), &c), &d)) in
            black_box(out).iter_mut().zip(a.iter().zip(b).zip(c).zip(d))
        {
            *out = native(a, b, c, d);
        }
    };
    let (mut expected, mut out) = (vec![Out::default(); ROWS], vec![Out::default(); ROWS]);
    by_hand(&mut expected);
    let memory =
        allocation_counter::measure(|| program.run_columns(&columns, &mut out).unwrap()).bytes_max;
    assert!(out == expected, "{text}");

    // Each timed run follows one of its own, so that none finds the cache as another left it.
    let out = RefCell::new(out);
    let warmed = |work: &dyn Fn(&mut [Out])| {
        work(&mut out.borrow_mut());
        seconds(|| work(&mut out.borrow_mut()))
    };
    let trials: [Trial<'_>; 3] = [
        Box::new(|| warmed(&by_hand)),
        Box::new(|| warmed(&|out| program.run_columns(black_box(&columns), out).unwrap())),
        Box::new(peer),
    ];
    let [native, ours, peer] = interleaved(51, trials);
    let detail = format!("{:.2} ms / {:.2} ms, {memory} bytes", ours * 1e3, native * 1e3);
    report(
        &format!("{what}: run_columns / native loop"),
        ours / native,
        Target::AtMost(target),
        &detail,
    );
    if peer.is_finite() {
        report(
            "  numexpr / native loop",
            peer / native,
            Target::None,
            &format!("{:.2} ms", peer * 1e3),
        );
    }
}

struct Numexpr(Child);

impl Numexpr {
    fn start() -> Option<Self> {
        let mut python = Command::new(std::env::var_os("PYTHON").unwrap_or("python3".into()));
        python.args([concat!(env!("CARGO_MANIFEST_DIR"), "/numexpr_rows.py"), &ROWS.to_string()]);
        let mut peer = Self(
            python
                .stdin(Stdio::piped())
                .stdout(Stdio::piped())
                .stderr(Stdio::null())
                .spawn()
                .ok()?,
        );
        peer.time("a").map(|_| peer)
    }

    fn time(&mut self, formula: &str) -> Option<f64> {
        writeln!(self.0.stdin.as_mut()?, "{formula}").ok()?;
        BufReader::new(self.0.stdout.as_mut()?).lines().next()?.ok()?.parse().ok()
    }
}
