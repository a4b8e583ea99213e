//! The promise, on generated Rust: the same value, the same effects and the same drops, in the same
//! order, from plain Rust and from each macro that evaluates. A future that is `Send` stays so.

use crate::common;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use std::fmt::Write;

/// In a shape, `I` is an integer, `E` an exponent, `B` a bool, `N` a `Noisy`, and `#` a number of its
/// own. `?` is `.await` where the program is `async`.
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
    "(I).pow(E)",
    "x.pow(E)",
    "y.pow(E)",
    "pair.a.pow(E)",
    "v[slot(I)].pow(E)",
    "(*guard(I)).pow(E)",
    "x.rem_euclid((I).abs() + 1)",
    "(pair.real.rem_euclid((I).abs() as f64 + 1.5) as i64)",
    "*guard(I)",
    "(*guard(I) as i32 as i64)",
    "later(I)?",
    "later(I)?",
    "both(&(N), I)",
    "[I, I][1]",
    "(I, N).0",
    "(if B { I } else { I })",
    "(if B { I } else if B { let t = N; t.get() + 1 } else { I })",
    "(match (N).get() { 0 => I, k if k > I => I, _ => I })",
    "(if let Some(k) = (N).positive() { k + I } else { I })",
    "(Pair { a: I, b: I }).b",
];
const EXPONENTS: &[&str] =
    &["slot(I) as u32", "(*guard(I) & 1) as u32", "*guard((I) & 1) as u32", "(B) as u32 + 1"];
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
const ROOTS: &[&str] = &[
    "I",
    "I",
    "I",
    "I + I",
    "B",
    "x = I",
    "v[slot(I)] = I",
    "v[slot(I)] += I",
    "pair.a -= I",
    "*guard(I) += I",
    "*guard(#) += later(I)?",
    "guard(#).0 -= I",
    "*guard(I).inner_mut() += I",
];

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
    "pair.stretch()",
    "*guard(#)",
    "later(#)?",
];
const BOOL_LEAVES: &[&str] = &["x > y", "pass(#) > 9", "noisy(#).get() > 9"];

/// Fills the capital letters of `shape` that stand alone, by the next of `choices` each.
fn fill(shape: &str, depth: u32, choices: &mut impl Iterator<Item = (usize, usize)>) -> String {
    let mut text = String::new();
    for (at, character) in shape.char_indices() {
        let stands_alone = !shape[at + 1..].starts_with(char::is_alphabetic);
        let (shapes, leaves) = match character {
            'I' if stands_alone => (INTEGERS, INTEGER_LEAVES),
            'E' if stands_alone => (EXPONENTS, &["2", "*guard(1) as u32"][..]),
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

/// How the code under test is called, in each of the functions that are compared.
struct Variant {
    name: &'static str,
    attribute: &'static str,
    call: &'static str,
}

const fn variant(name: &'static str, attribute: &'static str, call: &'static str) -> Variant {
    Variant { name, attribute, call }
}

const PLAIN: Variant = variant("plain", "", "CODE");

/// These keep temporaries to the end of the statement.
const LIKE_RUST: &[Variant] = &[
    PLAIN,
    variant("monk", "", "monk::monk!(CODE)"),
    variant("steps", "", "monk::steps!(CODE)"),
    variant("explain", "", "monk::explain!(CODE).value"),
    variant("wrapping", "#[monk::mode(wrapping)]", "CODE"),
    variant("checked", "#[monk::mode(checked)]", "CODE"),
];

/// These drop them when they have their value.
const MODES: &[Variant] = &[
    PLAIN,
    variant("saturating", "", "monk::saturating!(CODE)"),
    variant("checked", "", "monk::checked!(CODE).unwrap()"),
];

/// Whether it is like `noisy(1).value.abs()`. A mode's macro lets the method move that field, and so may
/// drop the rest sooner.
fn calls_method_on_field_of_temporary(text: &str) -> bool {
    [".value).pow", ".value).abs", ").0).pow", ").0).abs"].iter().any(|call| text.contains(call))
}

const ASSERTIONS: &[Variant] = &[
    variant("plain", "", "holds(|| assert!(CODE))"),
    variant("verify", "", "holds(|| monk::verify!(CODE))"),
];

/// A block that runs `statement` with each variant's call in it, and compares what happens.
fn comparison(text: &str, statement: &str, variants: &[Variant], is_async: bool) -> String {
    let text = text.replace('?', if is_async { ".await" } else { ".0" });
    let (keyword, outcome) =
        if is_async { ("async", "outcome_of_future!") } else { ("", "outcome") };
    let (mut functions, mut outcomes) = (String::new(), String::new());
    for Variant { name, attribute, call } in variants {
        let statement = statement.replace("CALL", &call.replace("CODE", &text));
        writeln!(
            functions,
            "{attribute} {keyword} fn {name}() -> Option<String> {{ let (mut x, y, mut v, mut pair) = state(); \
             {statement} Some(report((value, x, v, pair.a))) }}"
        )
        .unwrap();
        write!(outcomes, "({name:?}, {outcome}({name}())),").unwrap();
    }
    format!("{{ {functions} compare({text:?}, &[{outcomes}]); }}\n")
}

#[test]
fn effects_and_drops_keep_rusts_order() {
    let mut runner = TestRunner::new(common::seeded(0));
    let mut program = format!("{}\nfn main() {{\n", include_str!("../data/noisy.rs"));
    // The tuple shows which temporaries last to the end of the statement.
    let (in_tuple, alone) = ("let value = (CALL, pass(0)).0;", "let value = CALL;");
    for (count, roots, statement, variants, is_async) in [
        (300, ROOTS, in_tuple, LIKE_RUST, false),
        (100, ROOTS, in_tuple, LIKE_RUST, true),
        (200, ROOTS, alone, MODES, false),
        (100, ROOTS, alone, MODES, true),
        (150, &["B"], alone, ASSERTIONS, false),
    ] {
        for _ in 0..count {
            let text = expressions(roots).new_tree(&mut runner).unwrap().current();
            if statement == alone && calls_method_on_field_of_temporary(&text) {
                continue;
            }
            program += &comparison(&text, statement, variants, is_async);
        }
    }
    let path = format!("{}/order.rs", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(
        &path,
        format!("#![allow(unused)] #![deny(warnings)]\n{program} conclude(); }}"),
    )
    .unwrap();
    trybuild::TestCases::new().pass(path);
}
