//! Generated formulas: against `Ladder::calculator()` at run time, and `const:` against itself.

use crate::common::seeded;
use monk::{Env, Expr, Ladder};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use std::fmt::Write;

const VARIABLES: [(&str, f64); 4] = [("a", 1.25), ("b", -0.7), ("c", 2.0), ("d", 0.3)];

/// Text with few parentheses, so that the ladder decides its grouping.
fn formulas(
    leaves: &'static [&str],
    operators: &'static [&str],
    functions: &'static [&str],
    count: usize,
) -> Vec<String> {
    let grow = move |inner: BoxedStrategy<String>| {
        let pair = (inner.clone(), inner.clone());
        prop_oneof![
            8 => (pair.clone(), select(operators)).prop_map(|((a, b), op)| format!("{a} {op} {b}")),
            1 => (pair, select(&["min", "max", "hypot", "atan2"][..])).prop_map(|((a, b), f)| format!("{f}({a}, {b})")),
            2 => (select(&["-", "+"][..]), inner.clone()).prop_map(|(sign, a)| format!("{sign} {a}")),
            2 => (select(functions), inner).prop_map(|(f, a)| format!("{f}({a})")),
        ]
    };
    let strategy = select(leaves).prop_map(String::from).prop_recursive(4, 16, 2, grow);
    let mut runner = TestRunner::new(seeded(0));
    (0..count).map(|_| strategy.new_tree(&mut runner).unwrap().current()).collect()
}

const IN_BOTH: &[&str] = &[
    "", "abs", "sign", "sqrt", "cbrt", "exp", "ln", "sin", "atan", "tanh", "floor", "round",
    "trunc",
];

fn calculated(text: &str) -> (Expr, String) {
    let env = VARIABLES.into_iter().fold(Env::math(), |env, (name, value)| env.with(name, value));
    let expr = Expr::parse_with(text, Ladder::calculator()).unwrap();
    let value = expr.eval(&env).unwrap();
    let shown =
        f64::try_from(value.clone()).map_or(value.to_string(), |float| format!("{float:?}"));
    (expr, shown)
}

fn against_the_calculator(program: &mut String) {
    let mut assert_same = |ours: &str, expected: &str| {
        writeln!(
            program,
            "assert_eq!(format!(\"{{:?}}\", formula!({ours})), {expected}, {ours:?});"
        )
        .unwrap();
    };
    // The grouping: the calculator's parentheses change nothing.
    let with_powers =
        formulas(&["a", "b", "c", "d", "a", "d"], &["+", "-", "*", "/", "%", "^", "^"], &[""], 150);
    for text in with_powers {
        assert_same(&text, &format!("format!(\"{{:?}}\", formula!({:#}))", calculated(&text).0));
    }
    // The bits. No leaf is a literal, so nothing folds, but each formula gets some.
    let numbers = formulas(&["a", "b", "c", "d"], &["+", "-", "*", "/", "%"], IN_BOTH, 160);
    let conditions = numbers.chunks(4).map(|four| {
        format!("{} < {} or not (a > b) and {} >= {} == true", four[0], four[1], four[2], four[3])
    });
    for text in numbers.iter().map(|text| format!("3 * {text} / 0.1 - pi")).chain(conditions) {
        assert_same(&text, &format!("{:?}", calculated(&text).1));
    }
}

fn const_against_run_time(program: &mut String) {
    let functions = &[
        "", "exp2", "exp_m1", "ln_1p", "log2", "log10", "cos", "tan", "asin", "acos", "sinh",
        "cosh", "asinh", "acosh", "atanh", "ceil", "sqrt", "sign",
    ];
    let texts = formulas(
        &["a", "b", "c", "d", "d^2", "a^-3"],
        &["+", "-", "*", "/", "%", "^"],
        functions,
        120,
    );
    for (text, type_) in texts.iter().zip(["f64", "f32"].into_iter().cycle()) {
        writeln!(
            program,
            "{{ const fn f([a, b, c, d]: [f64; 4]) -> {type_} {{ formula!(const {type_}: {text}) }}
               assert_eq!(format!(\"{{:?}}\", const {{ f(VALUES) }}), format!(\"{{:?}}\", f(black_box(VALUES))), {text:?}); }}"
        )
        .unwrap();
    }
}

fn at_the_limits(program: &mut String) {
    let (sum, chain, tower) = (" + c".repeat(2048), " <= c".repeat(500), " ^ (c - 1)".repeat(200));
    writeln!(program, "{{ fn long(c: u8) -> (f64, bool, f64) {{ (formula!(c{sum}), formula!(c{chain}), formula!(c{tower})) }}").unwrap();
    writeln!(program, "assert_eq!(long(2), (4098.0, true, 2.0)); }}").unwrap();
}

#[test]
fn generated_formulas_agree_with_the_calculator_and_with_const() {
    let mut body = String::new();
    against_the_calculator(&mut body);
    const_against_run_time(&mut body);
    at_the_limits(&mut body);
    let program = format!(
        "#![allow(unused_variables)] use monk::formula; use std::hint::black_box;
        const VALUES: [f64; 4] = {:?};
        fn main() {{ let [a, b, c, d] = black_box(VALUES);\n{body}}}",
        VARIABLES.map(|(_, value)| value)
    );
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/formulas.rs");
    std::fs::write(path, program).unwrap();
    trybuild::TestCases::new().pass(path);
}
