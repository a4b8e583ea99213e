//! Runs a ladder's actions on a text, operands first.

use super::check::{Language, checked_nodes, is_spaced, literal, misfit};
use super::literal::{Literal, TypeOfLiterals};
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::Display;
use monk_syntax::diagnostic::{Diagnostic, ParseError};
use monk_syntax::ladder::Subject;
use monk_syntax::text::string_value;
use monk_syntax::token::Leaf;
use monk_syntax::tree::{Node, NodeKind, Tree};

/// One action to run, with its operands. An operator goes by its row.
#[allow(missing_docs, reason = "the others are named as their `Subject` is")]
pub enum Step<'step, 'text, T, L> {
    Unary(u8, T),
    Binary(u8, T, T),
    Name(&'text str),
    /// `user . age`, as `"user.age"`.
    SpacedName(&'step str),
    Call(&'text str, Vec<T>),
    Choice(T, T, T),
    Literal(L),
    Integer(i64),
    Float(f64),
    Bool(bool),
    Text(&'step str),
}

/// What a `?` in an action makes of its error. It has no `Display`, so that any error converts.
pub struct Failure(String);

impl<E: Display> From<E> for Failure {
    fn from(error: E) -> Self {
        Self(error.to_string())
    }
}

/// What `act` makes of `text`. It is given only the steps that `language` has actions for.
///
/// # Errors
///
/// The first mistake in the text, before any step, or else the first `Failure`, at its node.
#[inline]
pub fn parse<'text, T, L: TypeOfLiterals>(
    text: &'text str,
    language: Language,
    mut act: impl FnMut(Step<'_, 'text, T, L>) -> Result<T, Failure>,
) -> Result<T, ParseError> {
    let nodes =
        checked_nodes(text, language, misfit::<L>).map_err(|error| ParseError::new(error, text))?;
    let tree = Tree { nodes: &nodes, text };
    let mut operands = Vec::with_capacity(8);
    let (mut spaced_name, mut string);
    for (node, own) in nodes.iter().enumerate() {
        let step = match own.kind {
            NodeKind::Leaf(Leaf::Foreign) => continue,
            NodeKind::Leaf(Leaf::Name) => Step::Name(own.token.of(text)),
            NodeKind::Leaf(Leaf::Str) => {
                string = string_value(own.token.of(text));
                Step::Text(&string)
            }
            NodeKind::Leaf(leaf) => scalar(literal(own, leaf, text), language),
            NodeKind::Prefix(op) | NodeKind::Postfix(op) => {
                Step::Unary(op.row, last(&mut operands))
            }
            NodeKind::Infix(op) => {
                let right = last(&mut operands);
                Step::Binary(op.row, last(&mut operands), right)
            }
            NodeKind::Field if is_spaced(&nodes[tree.start(node)..=node]) => {
                spaced_name = dotted(&nodes[tree.start(node)..=node], text);
                Step::SpacedName(&spaced_name)
            }
            NodeKind::Field => Step::Name(own.span.of(text)),
            NodeKind::Call(count) => {
                let arguments = operands.split_off(operands.len() - count as usize);
                Step::Call(nodes[tree.start(node)].token.of(text), arguments)
            }
            _ => {
                let (otherwise, then) = (last(&mut operands), last(&mut operands));
                Step::Choice(last(&mut operands), then, otherwise)
            }
        };
        match act(step) {
            Ok(value) => operands.push(value),
            Err(Failure(message)) => {
                return Err(ParseError::new(Diagnostic::new(own.span, message), text));
            }
        }
    }
    Ok(last(&mut operands))
}

#[inline(always)]
fn last<T>(operands: &mut Vec<T>) -> T {
    operands.pop().expect("the parser puts a node after its operands")
}

#[inline(always)]
fn scalar<'a, 'b, T, L: TypeOfLiterals>(
    literal: Literal<'_>,
    language: Language,
) -> Step<'a, 'b, T, L> {
    let step = match language.subjects.taker_of(literal.kind()) {
        Some(Subject::Integer) => i64::of(literal).map(Step::Integer),
        Some(Subject::Float) => f64::of(literal).map(Step::Float),
        Some(Subject::Bool) => bool::of(literal).map(Step::Bool),
        _ => L::of(literal).map(Step::Literal),
    };
    step.expect("each literal has been checked")
}

fn dotted(words: &[Node], text: &str) -> String {
    words.iter().map(|word| word.token.of(text)).collect::<Vec<_>>().join(".")
}
