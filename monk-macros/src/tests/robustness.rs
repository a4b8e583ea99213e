//! Seeded random input, and what the fuzzer has found.

use super::any_input::{check, tokens_from};
use super::{seeded, tokens};
use proptest::prelude::*;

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
    ] {
        check(&tokens(text));
    }
}
