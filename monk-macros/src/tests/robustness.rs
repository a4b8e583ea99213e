//! Seeded random input, and what the fuzzer has found.

use super::any_input::{check, expand_all, tokens_from};
use super::{is_refusal, seeded, tokens};
use proptest::prelude::*;
use proptest::sample::select;

/// Arithmetic on names, which every macro has to take.
fn well_formed() -> impl Strategy<Value = String> {
    select(&["a", "b.c", "V[a]", "f(b)"][..]).prop_map(String::from).prop_recursive(
        4,
        16,
        2,
        |inner| {
            let operator = select(&["+", "-", "*", "/", "%"][..]);
            prop_oneof![
                (inner.clone(), operator, inner.clone())
                    .prop_map(|(a, op, b)| format!("{a} {op} {b}")),
                (inner.clone(), inner.clone()).prop_map(|(a, b)| format!("min({a}, {b})")),
                inner.prop_map(|a| format!("-({a})")),
            ]
        },
    )
}

proptest! {
    #![proptest_config(seeded(300))]

    /// Without this, a macro that refused everything would pass the test below.
    #[test]
    fn well_formed_tokens_give_rust_and_no_error(text in well_formed()) {
        for (name, expansion) in expand_all(&tokens(&text)) {
            prop_assert!(!is_refusal(&expansion), "{name}!({text}) gave {expansion}");
            prop_assert!(syn::parse2::<syn::Expr>(expansion).is_ok(), "{name}!({text})");
        }
    }
}

proptest! {
    #![proptest_config(seeded(10_000))]

    #[test]
    fn any_tokens_give_rust_or_an_error(bytes in proptest::collection::vec(any::<u8>(), 0..7)) {
        check(&tokens_from(&bytes));
    }
}

#[test]
fn awkward_input_gives_rust_or_an_error() {
    for text in [
        "(a..b..c)",
        "[a; b; c]",
        "(..=)",
        "P { a + b }",
        "a & mut",
        "P { x: a }.x += 1",
        "(|= |= a)",
        "<T>::C!()",
        "f::<A>!()",
        "{ a } |= 1",
        "{ a } = 1",
        "m![1] { a }",
        "true { a }",
        "a.pow(2) = b",
        "break 'l: { a }",
        "if a { 1 } else { 2 } = b",
        "let a = b else { return } c; a",
        "let a b c; a",
        "p ^ -170141183460469231731687303715884105727",
    ] {
        check(&tokens(text));
    }
}
