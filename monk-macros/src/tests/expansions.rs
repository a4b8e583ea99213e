//! Snapshots of expansions, here and in the docs.

use super::{expand, squeezed, tokens};
use crate::MACROS;
use crate::features::attribute;
use proc_macro2::TokenStream;
use std::fs;
use std::path::Path;

#[test]
fn expansions_are_plain_rust_with_constants_folded() {
    for (input, expansion) in [
        ("a + b * c - d", "(a + (b * c)) - d"),
        ("< a is b or ~c < --d >", "(a == b) || ((!c) < (-(-d)))"),
        ("x.y[i + 1] *= ((f(-a as u8)))", "x.y[i + 1] *= f((-a) as u8)"),
        ("1 + 2 * 3", "7"),
        ("x + 2 * 3", "x + 6"),
        ("x + 2 + 3", "(x + 2) + 3"),
        ("x * (1 - 3u8 as i8)", "x * (-2i8)"),
        ("0x10 + x * 0 + 1.50", "(0x10 + (x * 0)) + 1.50"),
        ("~5 + 2 * 3", "(!5) + 6"),
        ("1 < 2 and 2.5 as u8 is 2", "true"),
        ("2 * sqrt(x)", "2.0 * monk::__private::builtin::sqrt(x)"),
    ] {
        assert_eq!(squeezed(&expand("monk", input)), squeezed(&tokens(expansion)));
    }
}

#[test]
fn unfinished_input_keeps_its_operands_for_editors() {
    for (input, kept) in
        [("point.", "&(point)"), ("a.len() + ", "&(a.len())"), ("f(x, y.z +) * 2", "&(y.z)")]
    {
        let expansion = squeezed(&expand("monk", input));
        assert!(
            expansion.contains(kept) && expansion.matches("compile_error").count() == 1,
            "{expansion}"
        );
    }
}

/// Without the commas that `cargo expand` adds where it breaks a line.
fn unformatted(expansion: &TokenStream) -> String {
    squeezed(expansion).replace(",)", ")")
}

/// Without the compiler, a span has no file and no line.
fn as_expanded(shown: &str) -> String {
    unformatted(&tokens(&shown.replace("::monk::", "monk::").replace("src/main.rs:7", ":0")))
}

/// The block of code that follows `words`.
fn shown_after(words: &str, lesson: &str) -> String {
    let lesson = lesson.replace("\r\n", "\n");
    let rest = lesson.split_once(&format!("{words}\n\n```rust,ignore\n")).unwrap().1;
    rest.split_once("```").unwrap().0.into()
}

#[test]
fn the_lesson_shows_todays_function_under_a_mode() {
    let shown = shown_after("turns into:", include_str!("../../../docs/lessons/08-overflow.md"));
    let signature = "fn f() -> Result<u8, E>";
    let function = tokens(&format!("{signature} {{ Ok(a + b * c - d) }}"));
    let expansion = attribute::expand(MACROS, tokens("checked, crate = monk"), function);
    assert_eq!(
        as_expanded(&format!("{signature} {shown}")),
        unformatted(&expansion).replace("::monk::", "monk::")
    );
}

#[test]
fn the_lesson_shows_the_chain_that_its_ladder_builds() {
    let lesson = include_str!("../../../docs/lessons/09-trees.md");
    let declaration = shown_after("each kind of node:", lesson);
    let example = include_str!("../../../examples/lesson_9_trees.rs").replace("\r\n", "\n");
    assert!(example.contains(&declaration));

    let body = declaration.split_once('{').unwrap().1.rsplit_once('}').unwrap().0;
    let declared = expand("ladder", body).to_string();
    let handed_on = declared.split_once("on_ladder ! {").unwrap().1.split_once("$ (").unwrap().0;
    let input = lesson.split_once("`query!(").unwrap().1.split_once(")` then").unwrap().0;
    let expansion = expand("on_ladder", &format!("{handed_on} {input}"));
    assert_eq!(as_expanded(&shown_after("then becomes:", lesson)), unformatted(&expansion));
}

#[test]
fn an_expansion_that_is_no_plain_rust_opens_with_its_key() {
    for name in
        ["checked", "wrapping", "saturating", "exact", "proven", "explain", "verify", "steps"]
    {
        assert!(squeezed(&expand(name, "a + b * c - d")).starts_with("{#[doc="), "{name}");
    }
}

/// In the docs, "`name!(input)` expands to:" is followed by a block with what `cargo expand` shows.
#[test]
fn the_docs_show_todays_expansions() {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs");
    let pages = [docs.join("lessons"), docs.join(".."), docs]
        .into_iter()
        .flat_map(|folder| fs::read_dir(folder).unwrap());
    let mut checked = 0;
    for page in pages.filter_map(|page| fs::read_to_string(page.unwrap().path()).ok()) {
        let page = page.replace("\r\n", "\n");
        let parts: Vec<_> = page.split(")` expands to:\n\n```rust,ignore\n").collect();
        for pair in parts.windows(2) {
            let (name, input) = pair[0].rsplit('`').next().unwrap().split_once("!(").unwrap();
            let shown = pair[1].split("```").next().unwrap();
            assert_eq!(as_expanded(shown), unformatted(&expand(name, input)));
            checked += 1;
        }
    }
    assert!(checked >= 5);
}

#[test]
fn the_lesson_shows_todays_checked_expansion_and_it_is_short() {
    let lesson = include_str!("../../../docs/lessons/08-overflow.md").replace("\r\n", "\n");
    let shown = lesson.split("becomes:\n\n```rust,ignore\n").nth(1).unwrap();
    let shown = shown.split("```").next().unwrap();
    // Without the compiler, a span has no file and no line.
    let unlocated = shown.replace("::monk::", "monk::").replace("src/main.rs:7", ":0");
    assert_eq!(squeezed(&tokens(&unlocated)), squeezed(&expand("checked", "a + b * c - d")));
    assert!(shown.lines().count() <= 12);
}

/// An attribute built on syn 1 cannot read `c"…"` or `&raw`, and a `forbid` refuses an `allow`.
#[test]
fn no_expansion_holds_what_a_user_could_not_accept() {
    let inputs = ["a.b += c.d.pow(2)", "a.b[f()] -= g(h)", "(a.b.sum() / sqrt(2)) as u8 > N.abs()"];
    for input in inputs {
        let names = ["monk", "checked", "wrapping", "steps", "explain", "verify"];
        let function = tokens(&format!("fn f() -> Option<u8> {{ {input} }}"));
        let attribute = attribute::expand(MACROS, tokens("checked"), function);
        for expansion in names.map(|name| expand(name, input)).into_iter().chain([attribute]) {
            let text = squeezed(&expansion);
            let found =
                ["unsafe", "allow(", "&raw", "(c\"", ",c\""].map(|part| text.contains(part));
            assert_eq!(found, [false; 5], "{text}");
        }
    }
}
