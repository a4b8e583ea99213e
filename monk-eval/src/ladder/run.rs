//! Runs a ladder's actions on a text, operands first.

use super::check::{Language, is_spaced, literal, misfit, parse_and_check};
use super::literal::{Literal, TypeOfLiterals};
use super::spare;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::Display;
use monk_syntax::diagnostic::{Diagnostic, ParseError};
use monk_syntax::ladder::Subject;
use monk_syntax::text::string_value;
use monk_syntax::token::Leaf;
use monk_syntax::tree::{Node, NodeKind, Tree};

/// One action to run. Its operands are the last of the `Operands`.
#[allow(missing_docs, reason = "the others are named as their `Subject` is")]
pub enum Step<'step, 'text, L> {
    /// That of this row.
    Operator(u8),
    Name(&'text str),
    /// `user . age`, as `"user.age"`.
    SpacedName(&'step str),
    /// With the number of its arguments.
    Call(&'text str, u32),
    Choice,
    Literal(L),
    Integer(i64),
    Float(f64),
    Bool(bool),
    Text(&'step str),
}

/// The trees that wait for their parent.
pub struct Operands<T>(Vec<T>);

impl<T> Operands<T> {
    /// Adds what an action has made.
    #[inline(always)]
    pub fn give(&mut self, tree: T) {
        self.0.push(tree);
    }

    /// Takes the last.
    #[inline(always)]
    pub fn take(&mut self) -> T {
        self.0.pop().expect("the parser puts a node after its operands")
    }

    /// Takes the last `count`, in their order.
    #[inline]
    pub fn take_list(&mut self, count: u32) -> Vec<T> {
        self.0.split_off(self.0.len() - count as usize)
    }
}

/// What a `?` in an action makes of its error. It has no `Display`, so that any error converts.
pub struct Failure(String);

impl<E: Display> From<E> for Failure {
    fn from(error: E) -> Self {
        Self(error.to_string())
    }
}

/// What `act` makes of `text`. It gives one tree for each step, and gets only those that `language` has
/// actions for.
///
/// # Errors
///
/// The first mistake in the text, before any step, or else the first `Failure`, at its node.
#[inline]
pub fn parse<'text, T, L: TypeOfLiterals>(
    text: &'text str,
    language: Language,
    mut act: impl FnMut(Step<'_, 'text, L>, &mut Operands<T>) -> Result<(), Failure>,
) -> Result<T, ParseError> {
    let mut room = spare::take();
    parse_and_check(&mut room, text, language, misfit::<L>)
        .map_err(|error| ParseError::new(error, text))?;
    let tree @ Tree { nodes, .. } = Tree { nodes: &room.nodes, text };
    let mut operands = Operands(Vec::with_capacity(8));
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
            NodeKind::Prefix(op) | NodeKind::Infix(op) | NodeKind::Postfix(op) => {
                Step::Operator(op.row)
            }
            NodeKind::Field if is_spaced(&nodes[tree.start(node)..=node]) => {
                spaced_name = dotted(&nodes[tree.start(node)..=node], text);
                Step::SpacedName(&spaced_name)
            }
            NodeKind::Field => Step::Name(own.span.of(text)),
            NodeKind::Call(count) => Step::Call(nodes[tree.start(node)].token.of(text), count),
            _ => Step::Choice,
        };
        act(step, &mut operands).map_err(|Failure(message)| {
            ParseError::new(Diagnostic::new(own.span, message), text)
        })?;
    }
    spare::keep(room);
    Ok(operands.take())
}

#[inline(always)]
fn scalar<'a, 'b, L: TypeOfLiterals>(literal: Literal<'_>, language: Language) -> Step<'a, 'b, L> {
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
