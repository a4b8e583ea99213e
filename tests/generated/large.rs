//! Programs too large to write by hand, generated from a seed, then compiled and run by rustc.

use crate::common;
use monk::{Env, Expr};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use std::fmt::Write;

fn samples(strategy: impl Strategy<Value = String>, count: usize) -> Vec<String> {
    let mut runner = TestRunner::new(common::seeded(0));
    (0..count).map(|_| strategy.new_tree(&mut runner).unwrap().current()).collect()
}

/// Wherever `eval` and a macro both give a value it is the same, and `ast!` equals parsing.
fn agreement() -> String {
    let mut program = String::new();
    let integers =
        samples(prop_oneof![common::integers(), common::conditions(common::integers())], 150);
    let floats = samples(prop_oneof![common::floats(), common::conditions(common::floats())], 100);
    for (texts, inputs) in
        [(integers, ["7i64", "-3i64", "2i64"]), (floats, ["0.7f64", "-3.5f64", "2.25f64"])]
    {
        let [a, b, c] = inputs;
        let value = |input: &str| {
            input[..input.len() - 3].parse::<Expr>().unwrap().eval(&Env::new()).unwrap()
        };
        let env = Env::new().with("a", value(a)).with("b", value(b)).with("c", value(c));
        for text in texts {
            let expr: Expr = text.parse().unwrap();
            writeln!(program, "assert_eq!(monk::ast!({text}), {text:?}.parse().unwrap());")
                .unwrap();
            // A failing or non-finite part is an error somewhere, and a mode gives bare literals no `i64`.
            let parts = expr
                .nodes()
                .filter(|node| !node.children().is_empty())
                .map(|node| node.to_expr().eval(&env));
            let is_tame =
                |part: monk::Value| f64::try_from(part).map_or(true, |number| number.abs() < 1e9);
            if !parts.into_iter().all(|part| part.is_ok_and(is_tame)) {
                continue;
            }
            let expected = expr.eval(&env).unwrap().to_string();
            let calls = format!(
                "[format!(\"{{:?}}\", monk::monk!({text})), format!(\"{{:?}}\", monk::steps!({text})), format!(\"{{:?}}\", monk::explain!({text}).value)]"
            );
            writeln!(program, "let (a, b, c) = std::hint::black_box(({a}, {b}, {c})); assert_eq!({calls}, [{expected:?}; 3], {text:?});").unwrap();
            writeln!(program, "if let Ok(value) = monk::checked!({text}) {{ assert_eq!(format!(\"{{value:?}}\"), {expected:?}, {text:?}); }}").unwrap();
        }
    }
    assert!(program.matches("checked!").count() > 100);
    program
}

/// Every macro compiles at 2,048 operators and at 256 levels.
fn limits() -> String {
    let chain = |term: &str| format!("x{}", term.repeat(2048));
    let nested = |before: &str| format!("{}x{}", before.repeat(256), ")".repeat(256));
    let cases = [
        (chain(" + x"), "2049"),
        (chain(" as i64"), "1"),
        (chain(".abs()"), "1"),
        (format!("(x > 0){}", " == true".repeat(2047)), "true"),
        (nested("("), "1"),
        (nested("-("), "1"),
        (nested("x | x ^ x & x << 0 + 0 * -("), "1"),
    ];
    let mut program = String::new();
    for (text, value) in cases {
        for (name, unwrap) in [
            ("monk", ""),
            ("checked", ".unwrap()"),
            ("saturating", ""),
            ("steps", ""),
            ("explain", ".value"),
        ] {
            writeln!(program, "{{ fn case(x: i64) {{ assert_eq!(monk::{name}!({text}){unwrap}, {value}); }} case(1); }}").unwrap();
        }
    }
    writeln!(
        program,
        "{{ fn case(x: i64) {{ monk::verify!(x {} == 2048); }} case(1); }}",
        " + x".repeat(2047)
    )
    .unwrap();
    program + &format!("assert_eq!(monk::ast!({}).nodes().len(), 4097);", chain(" + x"))
}

/// Each step of a whole number wraps the types before it, and rustc limits the depth of a type.
fn long_whole_numbers() -> String {
    let (sum, halved) = (" + b - a".repeat(100), " * 2 / 2 as u8".repeat(70));
    let horner = format!("{}a{}", "b + one * (".repeat(100), ")".repeat(100));
    format!(
        "const fn exact(a: u64, b: &i8) -> Result<i64, monk::ArithError> {{ monk::exact!(a {sum}) }}
        const fn proven(a: u8, b: i8) -> i32 {{ monk::proven!(a {halved} {sum}) }}
        assert_eq!((const {{ exact(1, &3) }}, exact(1, &3), proven(1, 3)), (Ok(201), Ok(201), 201));
        let (a, b, one) = (1, 2, 1);
        assert_eq!(monk::exact!({horner}), Ok(201));"
    )
}

#[test]
fn generated_programs_compile_and_pass() {
    let cases = trybuild::TestCases::new();
    for (name, body) in
        [("agreement", agreement()), ("limits", limits()), ("long", long_whole_numbers())]
    {
        let path = format!("{}/{name}.rs", env!("CARGO_TARGET_TMPDIR"));
        std::fs::write(
            &path,
            format!("#![allow(unused_variables, deprecated)]\nfn main() {{\n{body}\n}}\n"),
        )
        .unwrap();
        cases.pass(path);
    }
}
