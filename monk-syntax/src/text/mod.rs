//! Reads run-time text: as clean as a program writes it, or as people type and paste it.

mod comments;
mod language;
mod lexer;
mod number;

pub use crate::characters::is_name;
pub use crate::string::string_value;
pub use language::{Extent, LanguageLexer, Scanner};
pub use number::plain_digits;

use crate::diagnostic::{Diagnostic, excerpt};
use crate::fixity::Fixity;
use crate::ladder::Table;
use crate::limits::check_length;
use crate::meaning::{Meaning, UnaryOp};
use crate::parser::{self, Dialect, Observer, Room};
use crate::span::Span;
use crate::token::{Leaf, Tokens};
use crate::tree::{Node, NodeKind};
use alloc::format;
use alloc::vec::Vec;
use core::mem::take;
use lexer::Lexer;
use number::Large;

/// Parses `text` into the nodes of its tree.
///
/// # Errors
///
/// The first mistake.
pub fn parse(text: &str, table: &Table) -> Result<Vec<Node>, Diagnostic> {
    parse_with(text, table, None)
}

/// [`parse`], telling `observer` of each decision.
///
/// # Errors
///
/// The first mistake.
pub fn parse_observed(
    text: &str,
    table: &Table,
    observer: &mut dyn Observer,
) -> Result<Vec<Node>, Diagnostic> {
    parse_with(text, table, Some(observer))
}

/// Parses into `room` for a ladder's own actions, and gives where the expression ends. No integer is
/// too large here, as the actions have their own ranges.
///
/// # Errors
///
/// The first mistake.
#[inline]
pub fn parse_language(
    room: &mut Room,
    text: &str,
    table: &Table,
    scanners: &[Scanner],
    extent: Extent,
) -> Result<usize, Diagnostic> {
    if let Extent::Whole = extent {
        check_length(text)?;
    }
    if table.is_plain() && matches!(extent, Extent::Whole) {
        let mut lexer = Lexer::new(text, table);
        lexer.large = Large::Kept;
        let errors = parser::parse_in(room, &mut lexer, text, table, Dialect::Language, None);
        return first_mistake(lexer.error, errors).map(|()| text.len());
    }
    let mut lexer = LanguageLexer::new(text, table);
    (lexer.plain.large, lexer.scanners, lexer.extent) = (Large::Kept, scanners, extent);
    lexer.follower = take(&mut room.follower);
    lexer.follower.clear();
    let errors = parser::parse_in(room, &mut lexer, text, table, Dialect::Language, None);
    room.follower = lexer.follower;
    first_mistake(lexer.plain.error, errors).map(|()| lexer.end)
}

fn parse_with(
    text: &str,
    table: &Table,
    observer: Option<&mut dyn Observer>,
) -> Result<Vec<Node>, Diagnostic> {
    check_length(text)?;
    if table.notation().has_scan {
        let message = "this ladder has a `scan` line, whose function only its own `parse` can call";
        return Err(Diagnostic::new(Span::default(), message));
    }
    let mut lexer = LanguageLexer::new(text, table);
    let tokens: &mut dyn Tokens = if table.is_plain() { &mut lexer.plain } else { &mut lexer };
    let parsed = parser::parse(tokens, text, table, Dialect::Text, observer);
    first_mistake(lexer.plain.error, parsed.errors)?;
    if lexer.plain.has_magnitude_of_min {
        check_negated(&parsed.nodes, text)?;
    }
    if !table.is_plain() {
        parsed.nodes.iter().find_map(|node| refuse_pattern(node, table)).map_or(Ok(()), Err)?;
    }
    Ok(parsed.nodes)
}

/// An `Expr` has no node for a pattern that has holes, or that is an operand.
pub fn refuse_pattern(node: &Node, table: &Table) -> Option<Diagnostic> {
    let NodeKind::Pattern(_, op) = node.kind else { return None };
    let what = if op.fixity == Fixity::Operand { "is an `operand`" } else { "has holes" };
    let message = format!(
        "the pattern `{}` {what}, so an `Expr` cannot hold it; \
         declare the ladder with a `->`, and build a tree of your own with its `parse`",
        excerpt(table.symbol(op))
    );
    Some(Diagnostic::new(node.token, message))
}

/// The lexer ends the input at its error, so what the parser then says is only an effect.
#[inline]
fn first_mistake(
    lexers: Option<Diagnostic>,
    mut parsers: Vec<Diagnostic>,
) -> Result<(), Diagnostic> {
    lexers.or_else(|| parsers.pop()).map_or(Ok(()), Err)
}

/// 2^63 is a number only as the operand of a minus sign.
fn check_negated(nodes: &[Node], text: &str) -> Result<(), Diagnostic> {
    for (index, node) in nodes.iter().enumerate() {
        let next = nodes.get(index + 1).and_then(|next| next.kind.meaning());
        if node.kind == NodeKind::Leaf(Leaf::Int(number::MAGNITUDE_OF_MIN))
            && next != Some(Meaning::Unary(UnaryOp::Neg))
        {
            return Err(number::too_large(node.token, node.token.of(text), false));
        }
    }
    Ok(())
}
