//! `exact!` and `proven!`, against widening by hand and against the crates for it.

use crate::measure::{Target, Trial, interleaved, random_words, report, seconds};
use crate::project::{Project, monk};
use ethnum::U256;
use monk::{exact, proven};
use muldiv::MulDiv;
use num_bigint::BigUint;
use std::fmt::Debug;
use std::hint::black_box;

const ROWS: usize = 4096;
const ROUNDS: usize = 101;

/// Times `compute` on each row, after checking that it agrees with `expected`.
fn trial<'a, Row: Copy, T: PartialEq + Debug>(
    rows: &'a [Row],
    expected: impl Fn(Row) -> T,
    compute: impl Fn(Row) -> T + 'a,
) -> Trial<'a> {
    rows.iter().for_each(|&row| assert_eq!(compute(row), expected(row)));
    Box::new(move || {
        let pass = || black_box(rows).iter().for_each(|&row| drop(black_box(compute(row))));
        seconds(|| (0..20).for_each(|_| pass())) / (20 * ROWS) as f64
    })
}

fn report_times(what: &str, ours: f64, theirs: f64, target: Target) {
    report(what, ours / theirs, target, &format!("{:.2} ns / {:.2} ns", ours * 1e9, theirs * 1e9));
}

/// The divisor is the largest, so that the answer fits.
fn fitting<T: Ord>(mut row: [T; 3]) -> [T; 3] {
    row.sort();
    row
}

pub fn run() {
    let mut word = random_words();
    let rows: Vec<_> = (0..ROWS).map(|_| fitting([word(), word(), word()])).collect();

    let widened =
        |[a, b, c]: [u64; 3]| u64::try_from((a as u128 * b as u128).checked_div(c as u128)?).ok();
    let [by_hand, ours, peer] = interleaved(
        ROUNDS,
        [
            trial(&rows, widened, widened),
            trial(&rows, widened, |[a, b, c]| exact!(a * b / c).ok()),
            trial(&rows, widened, |[a, b, c]| a.mul_div_floor(b, c)),
        ],
    );
    report_times("u64 a * b / c: exact! / by hand", ours, by_hand, Target::AtMost(1.1));
    report_times("  muldiv / by hand", peer, by_hand, Target::None);

    let widened = |[a, b, _]: [u64; 3]| ((a as u128 + b as u128) / 2) as u64;
    let [by_hand, ours] = interleaved(
        ROUNDS,
        [trial(&rows, widened, widened), trial(&rows, widened, |[a, b, _]| proven!((a + b) / 2))],
    );
    report_times("u64 (a + b) / 2: proven! / by hand", ours, by_hand, Target::AtMost(1.1));

    let pairs: Vec<_> = (0..ROWS).map(|_| (word() as i64, word() >> 1)).collect();
    let widened = |(i, len): (i64, u64)| (i as i128) < len as i128;
    let [by_hand, ours] = interleaved(
        ROUNDS,
        [trial(&pairs, widened, widened), trial(&pairs, widened, |(i, len)| proven!(i < len))],
    );
    report_times("i64 < u64: proven! / by hand", ours, by_hand, Target::AtMost(1.1));

    let mut of_length =
        |bits: u64| (u128::from(word()) << 64 | u128::from(word())) >> (128 - bits) | 1;
    let full = [(); ROWS].map(|()| fitting([128; 3].map(&mut of_length)));
    let short_divisor = [(); ROWS].map(|()| [100, 60, 60].map(&mut of_length));
    let mut length = random_words();
    let mixed = [(); ROWS].map(|()| fitting([(); 3].map(|()| of_length(1 + length() % 128))));
    for (what, rows) in
        [("128 bits each", &full), ("100, 60 and 60 bits", &short_divisor), ("any lengths", &mixed)]
    {
        on_u128(what, rows);
    }
}

fn on_u128(what: &str, rows: &[[u128; 3]]) {
    let with_ethnum = |[a, b, c]: [u128; 3]| {
        u128::try_from((U256::new(a) * U256::new(b)).checked_div(c.into())?).ok()
    };
    let [ethnum, ours, bigint] = interleaved(
        ROUNDS,
        [
            trial(rows, with_ethnum, with_ethnum),
            trial(rows, with_ethnum, |[a, b, c]| exact!(a * b / c).ok()),
            trial(rows, with_ethnum, |[a, b, c]| u128::try_from(BigUint::from(a) * b / c).ok()),
        ],
    );
    report_times(
        &format!("u128 a * b / c, {what}: exact! / ethnum"),
        ours,
        ethnum,
        Target::AtMost(1.1),
    );
    report_times("  num-bigint / ethnum", bigint, ethnum, Target::None);
}

pub fn check() {
    let trial = |name, dependency: &str, result: &str, body: &str| {
        let function =
            |index| format!("pub fn f{index}(a: u64, b: u64, c: u64) -> {result} {{ {body} }}\n");
        Project::new(name, dependency, &(0..2000).map(function).collect::<String>())
            .edit_trial(&["check", "--offline"])
    };
    let [by_hand, exact, proven] = interleaved(
        15,
        [
            trial(
                "widened",
                "",
                "Option<u64>",
                "u64::try_from((a as u128 * b as u128).checked_div(c as u128)?).ok()",
            ),
            trial("exact", &monk(true), "Result<u64, monk::ArithError>", "monk::exact!(a * b / c)"),
            trial("proven", &monk(true), "u128", "monk::proven!(a * b / max(c, 1))"),
        ],
    );
    for (what, ours, target) in [
        ("2,000 exact!(a * b / c) / widening by hand", exact, Target::AtMost(3.0)),
        ("2,000 proven!(a * b / max(c, 1)) / the same", proven, Target::None),
    ] {
        report(what, ours / by_hand, target, &format!("{ours:.2} s / {by_hand:.2} s"));
    }
}
