//! For the same text, a ladder's `parse` and its macro give the same tree, by the same actions in the
//! same order.

use crate::common;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use std::fmt::Write;

#[allow(dead_code, reason = "the rest is for the generated program")]
mod language {
    include!("../data/language.rs");

    pub fn mistake(text: &str) -> Option<String> {
        Some(compiled::parse(&mut Log::new(), text).err()?.message().into())
    }
}

const LEAVES: &[&str] = &[
    "a",
    "Z",
    "sqrt",
    "user.age",
    "a . b.c",
    "0",
    "7",
    "0x1F",
    "1_000",
    "2.5",
    "1e-3",
    "true",
    r#""a\n\u{e9}""#,
    "f()",
    "null",
    "[]",
    "{}",
];

/// Each `E` is an expression. With few parentheses, the ladder decides most groupings.
const SHAPES: &[&str] = &[
    "E or E",
    "not E",
    "(E) < (E)",
    "((E) <=> (E))",
    "E + E",
    "E - E",
    "E * E",
    "- E",
    "-(E)",
    "E ** E",
    "E %",
    "(E)",
    "f(E)",
    "max(E, E,)",
    "E ? E : E",
    "E between E and E",
    "E is not E",
    "E not in E",
    "E [E]",
    "E [E :]",
    "E -> or",
    "[E, E,]",
    "| E |",
    "{ x: E, not: E }",
];

fn expressions() -> impl Strategy<Value = String> {
    select(LEAVES).prop_map(String::from).prop_recursive(5, 24, 3, |inner| {
        (select(SHAPES), [inner.clone(), inner.clone(), inner]).prop_map(|(shape, operands)| {
            let mut parts = shape.split('E');
            let first = parts.next().unwrap().to_owned();
            parts.zip(operands).fold(first, |text, (part, operand)| text + &operand + part)
        })
    })
}

#[test]
fn parse_agrees_with_the_macro() {
    let mut runner = TestRunner::new(common::seeded(0));
    let generated = (0..200).map(|_| expressions().new_tree(&mut runner).unwrap().current());
    let is_valid = |text: &String| {
        let mistake = language::mistake(text);
        mistake
            .inspect(|message| assert!(message.contains("chained"), "{text}: {message}"))
            .is_none()
    };
    let mut texts: Vec<_> = generated.filter(is_valid).collect();
    assert!(texts.len() > 160);
    // From 64 levels on, the macro moves operations into variables.
    texts.push(format!("{}a{}", "1 + f(b) * (".repeat(100), ")".repeat(100)));
    texts.push(format!("1 - ({}a) * 2", "2 + b + ".repeat(70)));
    texts.push("a ? 1 : ".repeat(200) + "b");
    texts.push("1 ** ".repeat(256) + "b");
    texts.push(format!("{}a{}", "1 + [b, {x: ".repeat(100), "} -> y]".repeat(100)));
    texts.push(format!("a{}", " [1] -> b between 1 and c".repeat(100)));

    let mut program = format!("{}\nfn main() {{\n", include_str!("../data/language.rs"));
    let mut check = |name: &str, prefix: &str, text: &str, unwrap: &str| {
        let call = format!("{name}!(log; {prefix} {text}){unwrap}");
        writeln!(
            program,
            "compare({text:?}, |log, text| {name}::parse(log, text), |log| Ok({call}));"
        )
        .unwrap();
    };
    let prefixes =
        [("steps:", ""), ("checked:", ".unwrap()"), ("explain:", ".value"), ("wrapping:", "")];
    for (index, text) in texts.iter().enumerate() {
        let names = ["compiled", "mixed", "in_place", "members"];
        names.iter().for_each(|name| check(name, "", text, ""));
        let (prefix, unwrap) = prefixes[index / names.len() % prefixes.len()];
        check(names[index % names.len()], prefix, text, unwrap);
    }
    check("members", "", "2 x | y | null - f (z) -> w 3", "");
    check("compiled", "", &("a + ".repeat(2048) + "1"), "");
    check("in_place", "", &("a + ".repeat(2048) + "1"), "");
    let path = format!("{}/ladders.rs", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, format!("#![deny(warnings)]\n{program} }}")).unwrap();
    trybuild::TestCases::new().pass(path);
}
