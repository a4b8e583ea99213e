//! A ladder's text and, after a `$`, an expression to parse and print under it.

#![no_main]

use monk::{Expr, Ladder};

libfuzzer_sys::fuzz_target!(|input: &str| {
    let (declaration, text) = input.split_once('$').unwrap_or((input, "a"));
    let ladder = match declaration.parse::<Ladder>() {
        Ok(ladder) => ladder,
        Err(error) => return assert!(declaration.get(error.span()).is_some()),
    };
    assert!(ladder.grammar().lines().count() > ladder.rungs().count());
    assert!(ladder.loop_grammar().len() + ladder.to_string().len() > 0);
    if let Ok(expr) = Expr::parse_with(text, &ladder) {
        assert_eq!(Expr::parse_with(&expr.to_string(), &ladder), Ok(expr));
    }
});
