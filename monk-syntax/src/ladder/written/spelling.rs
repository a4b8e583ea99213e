//! What an operator's string may be, alone and beside those that start as it does.

use super::automaton::{Clash, MAX_EDGES};
use super::pattern::{Pattern, Piece};
use crate::characters::{is_name, is_punctuation};
use crate::diagnostic::excerpt;
use crate::fixity::Fixity;
use crate::ladder::notation::Notation;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

/// Whether the lexers follow it part by part, and do not look it up as one token.
pub(super) fn is_pattern(symbol: &str, fixity: Fixity) -> bool {
    fixity == Fixity::Operand || symbol.contains(char::is_whitespace)
}

/// The pieces of an operator that has been accepted, of which `""` has none.
pub(super) fn pieces_of(symbol: &str) -> Pattern<'_> {
    Pattern::read(symbol).unwrap_or(Pattern { pieces: Vec::new() })
}

/// Why `symbol` can be no operator on such a rung.
pub(super) fn fault(symbol: &str, fixity: Fixity, notation: &Notation) -> Option<String> {
    if symbol.is_empty() {
        let message = "`\"\"` is the operator between two operands that stand side by side, \
                       so it goes on a `left`, `right` or `none` rung";
        return (!fixity.is_infix()).then(|| message.into());
    } else if !is_pattern(symbol, fixity) {
        let reason = token_fault(symbol).or_else(|| part_fault(symbol, notation))?;
        return Some(format!("`{}` cannot be tokenized as an operator: {reason}", excerpt(symbol)));
    }
    let in_part = |piece: &Piece<'_>| match piece {
        Piece::Fixed(part) => part_fault(part, notation),
        _ => None,
    };
    let reason = match Pattern::read(symbol) {
        Ok(pattern) => pattern.pieces.iter().find_map(in_part)?,
        Err(reason) => reason,
    };
    Some(format!("`{}` cannot be a pattern: {reason}", excerpt(symbol)))
}

fn token_fault(symbol: &str) -> Option<String> {
    let reason = match symbol {
        "." => "it already has a use in operands; for members write the pattern `\". $name\"`",
        "true" | "false" | "_" => "it already has a use in operands",
        _ if is_name(symbol) || symbol.bytes().all(is_punctuation) => return None,
        _ if symbol.contains(['(', '[', '{', '$']) => {
            "a pattern has spaces between its parts, as in `\"[ _ ]\"`"
        }
        _ => "an operator is one word, or a run of + - * / % ^ ! & | < > = @ . : # ? ~",
    };
    Some(reason.into())
}

fn part_fault(part: &str, notation: &Notation) -> Option<String> {
    match (notation.comment_in(part), &notation.comments) {
        (Some(opening), None) => Some(format!(
            "`{opening}` would start a comment; name the language's own comments, \
             as in `comments \"#\";`, or write `comments none;`"
        )),
        (Some(opening), Some(_)) => Some(format!("`{opening}` would start a comment")),
        _ => part.contains("##").then(|| "Rust reserves `##`".into()),
    }
}

/// `new` is the pattern that has brought the clash, and `symbol` gives that of a row.
pub(super) fn clash_message<'a>(
    clash: &Clash,
    new: &str,
    symbol: &dyn Fn(u8) -> &'a str,
) -> String {
    match *clash {
        Clash::EndOrHole(ending, other) => end_or_hole(symbol(ending), symbol(other)),
        Clash::NameOrTree(name, tree) => format!(
            "`{}` has `$name` where `{}` has `_`, so a word there would fit both; \
             keep the one with `_`, and look at its operand in the action",
            symbol(name),
            symbol(tree)
        ),
        Clash::TwoReadings => format!(
            "`{new}` has two readings, as what follows its `, ...` could also be more of the list; \
             end the list with a part of its own"
        ),
        Clash::TooLarge => format!(
            "`{new}` and the patterns that start as it does have over {MAX_EDGES} steps among them; \
             keep fewer, or shorter ones"
        ),
    }
}

pub(super) fn end_or_hole(ending: &str, other: &str) -> String {
    format!(
        "`{ending}` ends where `{other}` has a hole, so nothing would tell which of them is meant; \
         keep one of the two, or make the longer one's last part an operator of its own"
    )
}
