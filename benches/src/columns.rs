//! `run_columns` on a million rows, against a native loop and numexpr.

use crate::measure::{Target, Trial, interleaved, random_words, report, seconds};
use crate::running::{FORMULAS, NAMES};
use monk::{Expr, Scalar};
use std::cell::RefCell;
use std::hint::black_box;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};

const ROWS: usize = 1_000_000;

pub fn run() {
    let mut word = random_words();
    let mut column = || {
        (0..ROWS).map(|_| (word() >> 11) as f64 / (1u64 << 53) as f64 * 10.0).collect::<Vec<_>>()
    };
    let columns = [column(), column(), column(), column()];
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
    (what, text): (&str, &str),
    in_python: &str,
    columns: [&[f64]; 4],
    numexpr: &mut Option<Numexpr>,
    native: impl Fn(f64, f64, f64, f64) -> Out,
) {
    let program = text.parse::<Expr>().unwrap().compile::<f64, Out>(&NAMES).unwrap();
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
        Box::new(|| {
            numexpr
                .as_mut()
                .and_then(|peer| peer.time(in_python).and(peer.time(in_python)))
                .unwrap_or(f64::NAN)
        }),
    ];
    let [native, ours, peer] = interleaved(51, trials);
    let detail = format!("{:.2} ms / {:.2} ms, {memory} bytes", ours * 1e3, native * 1e3);
    report(
        &format!("{what}: run_columns / native loop"),
        ours / native,
        Target::AtMost(2.0),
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
