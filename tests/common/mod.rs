//! What the property tests share.

#![allow(dead_code, reason = "each test file uses its own part")]

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2026), failure_persistence: None, ..Config::default() }
}

/// A well-typed number: `leaves`, `operators` and `functions` of one argument, in full parentheses.
pub fn numbers(
    leaves: &'static [&'static str],
    operators: &'static [&'static str],
    functions: &'static [&'static str],
) -> BoxedStrategy<String> {
    let grow = move |inner: BoxedStrategy<String>| {
        let pair = (inner.clone(), inner.clone());
        prop_oneof![
            6 => (pair.clone(), select(operators)).prop_map(|((a, b), op)| format!("({a} {op} {b})")),
            1 => (pair, select(&["min", "max", "pow"][..])).prop_map(|((a, b), f)| format!("{f}({a}, {b})")),
            2 => (inner, select(functions)).prop_map(|(a, f)| format!("({f}({a}))")),
        ]
    };
    select(leaves).prop_map(String::from).prop_recursive(4, 12, 2, grow).boxed()
}

/// A well-typed bool over comparisons of `numbers`.
pub fn conditions(numbers: BoxedStrategy<String>) -> BoxedStrategy<String> {
    let comparison =
        (numbers.clone(), select(&["<", ">", "<=", ">=", "==", "!=", "is"][..]), numbers);
    let grow = |inner: BoxedStrategy<String>| {
        let operators = select(&["&&", "||", "and", "or", "&", "|", "^", "=="][..]);
        prop_oneof![
            4 => (inner.clone(), operators, inner.clone()).prop_map(|(a, op, b)| format!("({a} {op} {b})")),
            1 => inner.prop_map(|a| format!("(not {a})")),
        ]
    };
    comparison
        .prop_map(|(a, op, b)| format!("({a} {op} {b})"))
        .prop_recursive(3, 6, 2, grow)
        .boxed()
}

pub fn integers() -> BoxedStrategy<String> {
    numbers(
        &["a", "b", "c", "0", "1", "2", "7"],
        &["+", "-", "*", "/", "%", "<<", ">>", "&", "|", "^"],
        &["-", "abs"],
    )
}

pub fn floats() -> BoxedStrategy<String> {
    let functions = &["-", "abs", "sqrt", "sin", "exp", "ln", "log10", "floor", "round", "atan"];
    numbers(&["a", "b", "c", "0.5", "2.0", "0.1"], &["+", "-", "*", "/", "%"], functions)
}
