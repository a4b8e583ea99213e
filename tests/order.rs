//! The promise, on generated Rust: the same value, the same effects and the same drops, in the same
//! order, from plain Rust, `monk!`, `steps!`, `explain!`, `verify!` and a function in a mode.

mod common;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use std::fmt::Write;

/// In a shape, `I` is an integer, `B` a bool, `N` a `Noisy`, and `#` a number of its own.
const INTEGERS: &[&str] = &[
    "I + I",
    "I * (I)",
    "(I) - I",
    "(I ^ I)",
    "-(I)",
    "(I) as i32 as i64",
    "(B) as i64",
    "pass(I)",
    "v[slot(I)]",
    "(N).get()",
    "(N).value",
    "*(N).inner()",
    "(N).take()",
    "(I).abs()",
    "both(&(N), I)",
    "[I, I][1]",
    "(I, N).0",
    "(if B { I } else { I })",
    "(if B { I } else if B { let t = N; t.get() + 1 } else { I })",
    "(match (N).get() { 0 => I, k if k > I => I, _ => I })",
    "(if let Some(k) = (N).positive() { k + I } else { I })",
    "(Pair { a: I, b: I }).b",
];
const BOOLS: &[&str] = &[
    "(I) < (I)",
    "x < (I)",
    "I == I",
    "(N) == (N)",
    "(B) && (B)",
    "(B) || B",
    "!(B)",
    "(B) == (B)",
];
const NOISIES: &[&str] =
    &["N + N", "(N) * &(N)", "(N) + (N)", "-(N)", "noisy(I)", "(if B { N } else { N })"];
const ROOTS: &[&str] =
    &["I", "I", "I", "B", "x = I", "v[slot(I)] = I", "v[slot(I)] += I", "pair.a -= I"];

const INTEGER_LEAVES: &[&str] = &[
    "x",
    "x",
    "y",
    "bump(&mut x)",
    "pass(#)",
    "pair.a",
    "v[1]",
    "noisy(#).get()",
    "({ x += 1; x })",
];
const BOOL_LEAVES: &[&str] = &["x > y", "pass(#) > 9", "noisy(#).get() > 9"];

/// Fills the capital letters of `shape` that stand alone, by the next of `choices` each.
fn fill(shape: &str, depth: u32, choices: &mut impl Iterator<Item = (usize, usize)>) -> String {
    let mut text = String::new();
    for (at, character) in shape.char_indices() {
        let stands_alone = !shape[at + 1..].starts_with(char::is_alphabetic);
        let (shapes, leaves) = match character {
            'I' if stands_alone => (INTEGERS, INTEGER_LEAVES),
            'B' if stands_alone => (BOOLS, BOOL_LEAVES),
            'N' if stands_alone => (NOISIES, &["noisy(#)"][..]),
            '#' => {
                write!(text, "{}", choices.next().unwrap().0 % 20).unwrap();
                continue;
            }
            _ => {
                text.push(character);
                continue;
            }
        };
        let choice = choices.next().unwrap().1;
        let options = if depth == 0 || choice.is_multiple_of(7) { leaves } else { shapes };
        text += &fill(options[choice / 7 % options.len()], depth.saturating_sub(1), choices);
    }
    text
}

fn expressions(roots: &'static [&str]) -> impl Strategy<Value = String> {
    (select(roots), 2..5u32, proptest::collection::vec(0..100_000usize, 97)).prop_map(
        |(root, depth, choices)| fill(root, depth, &mut choices.into_iter().cycle().enumerate()),
    )
}

#[test]
fn effects_and_drops_keep_rusts_order() {
    let mut runner = TestRunner::new(common::seeded(0));
    let mut program = format!("{}\nfn main() {{\n", include_str!("data/noisy.rs"));
    for _ in 0..400 {
        let text = expressions(ROOTS).new_tree(&mut runner).unwrap().current();
        // The tuple shows which temporaries last to the end of the statement.
        let run = |name, code| {
            format!(
                "fn {name}() -> String {{ let (mut x, y, mut v, mut pair) = state(); let value = ({code}, pass(0)).0; report((value, x, v, pair.a)) }}"
            )
        };
        let functions = [
            run("plain", text.clone()),
            run("monk", format!("monk::monk!({text})")),
            run("steps", format!("monk::steps!({text})")),
            run("explain", format!("monk::explain!({text}).value")),
            format!("#[monk::mode(wrapping)] {}", run("mode", text.clone())),
        ];
        writeln!(
            program,
            "{{ {} compare({text:?}, plain, &[monk, steps, explain, mode]); }}",
            functions.join("\n")
        )
        .unwrap();
    }
    for _ in 0..150 {
        let text = expressions(&["B"]).new_tree(&mut runner).unwrap().current();
        let run = |name, statement| {
            format!(
                "fn {name}() -> String {{ let (mut x, y, mut v, mut pair) = state(); let holds = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {{ {statement}; }})).is_ok(); report((holds, x, v, pair.a)) }}"
            )
        };
        let functions = [
            run("plain", format!("assert!({text})")),
            run("verify", format!("monk::verify!({text})")),
        ];
        writeln!(program, "{{ {} compare({text:?}, plain, &[verify]); }}", functions.join("\n"))
            .unwrap();
    }
    let path = format!("{}/order.rs", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, format!("#![allow(unused)]\n{program}}}")).unwrap();
    trybuild::TestCases::new().pass(path);
}
