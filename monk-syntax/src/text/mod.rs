//! Reads run-time text: as clean as a program writes it, or as people type and paste it.

mod lexer;
mod number;

pub use crate::characters::is_name;
pub use crate::string::string_value;
pub use lexer::Lexer;
pub use number::plain_digits;

use crate::diagnostic::Diagnostic;
use crate::ladder::Table;
use crate::limits::check_length;
use crate::meaning::{Meaning, UnaryOp};
use crate::parser::{self, Dialect, Observer, Room};
use crate::token::Leaf;
use crate::tree::{Node, NodeKind};
use alloc::vec::Vec;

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

/// [`parse`], in `room`, for a caller that has its own ranges for numbers. An integer from 2^63 on is
/// a float, unless it is in another base than ten.
///
/// # Errors
///
/// The first mistake.
#[inline]
pub fn parse_any_numbers(room: &mut Room, text: &str, table: &Table) -> Result<(), Diagnostic> {
    check_length(text)?;
    let mut lexer = Lexer::new(text, table);
    lexer.may_round = true;
    let errors = parser::parse_in(room, &mut lexer, text, table, Dialect::Text, None);
    first_mistake(lexer.error, errors)
}

fn parse_with(
    text: &str,
    table: &Table,
    observer: Option<&mut dyn Observer>,
) -> Result<Vec<Node>, Diagnostic> {
    check_length(text)?;
    let mut lexer = Lexer::new(text, table);
    let parsed = parser::parse(&mut lexer, text, table, Dialect::Text, observer);
    first_mistake(lexer.error, parsed.errors)?;
    if lexer.has_magnitude_of_min {
        check_negated(&parsed.nodes, text)?;
    }
    Ok(parsed.nodes)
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
