//! The angle brackets of `monk!(< … >)`.

use super::lexeme::{Lexeme, punctuation};
use super::rust;
use crate::errors::Error;
use monk_syntax::ladder::Table;
use monk_syntax::token::Position;

pub const UNCLOSED: &str =
    "expected `>` to close this `<`, found the end of the expression; add it, or remove the `<`";

/// The input without the angle brackets around it, and the error if only the first is there.
pub fn strip_angles<'a>(input: &'a [Lexeme], table: &Table) -> (&'a [Lexeme], Option<Error>) {
    let [first, rest @ ..] = input else { return (input, None) };
    let is_operator = || table.may_start(&punctuation(input), Position::Operand);
    if !first.is(b'<') || rust::starts_qualified_path(input) || is_operator() {
        return (input, None);
    }
    match rest {
        [inner @ .., last] if last.is(b'>') => (inner, None),
        _ => (rest, Some(Error::new(first.tree.span(), UNCLOSED))),
    }
}
