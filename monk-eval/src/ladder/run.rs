//! Runs a ladder's actions on a text, operands first.

use super::check::{Language, literal, misfit, parse_and_check};
use super::literal::{Literal, TypeOfLiterals};
use super::place::Place;
use super::spaced::{dotted, is_spaced, kept};
use super::spare;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::Display;
use monk_syntax::diagnostic::{Diagnostic, ParseError};
use monk_syntax::ladder::Subject;
use monk_syntax::span::Span;
use monk_syntax::text::{Extent, string_value};
use monk_syntax::token::Leaf;
use monk_syntax::tree::{NodeKind, Tree};

/// One action to run. Its operands are the last of the `Operands`.
#[allow(missing_docs, reason = "the others are named as their `Subject` is")]
pub enum Step<'step, 'text, L> {
    /// That of this row.
    Operator(u8),
    Name(&'text str),
    /// `user . age`, as `"user.age"`.
    SpacedName(&'step str),
    /// With the number of its arguments.
    Call(&'text str, usize),
    /// What the function of this `scan` line has taken.
    Scanned(u8, &'text str),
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
    pub fn take_list(&mut self, count: usize) -> Vec<T> {
        self.0.split_off(self.0.len() - count)
    }
}

/// What an action's `?` or `return Err(…)` makes of its error. It has no `Display` itself, so that
/// any error converts.
pub struct AnyDisplayableError(String);

impl<E: Display> From<E> for AnyDisplayableError {
    fn from(error: E) -> Self {
        Self(error.to_string())
    }
}

/// What `act` makes of `whole`, or of the expression at `start` in it, and where that ends. `act` gives
/// one tree for each step, and gets only those that `language` has actions for.
///
/// # Errors
///
/// The first mistake in the text, before any step, or else the first error of `act`, at its node.
#[inline]
pub fn parse<'text, T, L: TypeOfLiterals>(
    whole: &'text str,
    start: Option<usize>,
    language: Language,
    mut act: impl FnMut(
        Step<'_, 'text, L>,
        &mut Operands<T>,
        &mut Place<'_, 'text>,
    ) -> Result<(), AnyDisplayableError>,
) -> Result<(T, usize), ParseError> {
    let (offset, extent) =
        (start.unwrap_or(0), start.map_or(Extent::Whole, |_| Extent::Start(language.subjects)));
    let text = text_from(whole, offset)?;
    let located = |Diagnostic { span, message }| {
        let span = Span::new(offset + span.range().start, offset + span.range().end);
        ParseError::new(Diagnostic { span, message }, whole)
    };
    let mut room = spare::take();
    let end = parse_and_check(&mut room, text, extent, language, misfit::<L>).map_err(located)?;
    let tree @ Tree { nodes, .. } = Tree { nodes: &room.nodes, text };
    let mut operands = Operands(Vec::with_capacity(8));
    let (mut spaced_name, mut string);
    for (node, own) in nodes.iter().enumerate() {
        let step = match own.kind {
            NodeKind::Leaf(Leaf::Foreign | Leaf::Word) => continue,
            NodeKind::Leaf(Leaf::Name) => Step::Name(own.token.of(text)),
            NodeKind::Leaf(Leaf::Scanned(line)) => Step::Scanned(line, own.token.of(text)),
            NodeKind::Leaf(Leaf::Str) => {
                string = string_value(own.token.of(text));
                Step::Text(&string)
            }
            NodeKind::Leaf(leaf) => scalar(literal(own, leaf, text), language),
            NodeKind::Prefix(op)
            | NodeKind::Infix(op)
            | NodeKind::Postfix(op)
            | NodeKind::Pattern(_, op) => Step::Operator(op.row),
            NodeKind::Field if is_spaced(&nodes[tree.start(node)..=node]) => {
                spaced_name = dotted(&nodes[tree.start(node)..=node], text);
                match language.lends_names {
                    true => Step::Name(kept(spaced_name).expect("the check has kept this name")),
                    false => Step::SpacedName(&spaced_name),
                }
            }
            NodeKind::Field => Step::Name(own.span.of(text)),
            NodeKind::Call(count) => {
                Step::Call(nodes[tree.start(node)].token.of(text), count as usize)
            }
            _ => Step::Choice,
        };
        act(step, &mut operands, &mut Place::new(nodes, node, text, offset))
            .map_err(|AnyDisplayableError(message)| located(Diagnostic::new(own.span, message)))?;
    }
    spare::keep(room);
    Ok((operands.take(), offset + end))
}

#[inline]
fn text_from(whole: &str, start: usize) -> Result<&str, ParseError> {
    /// A span has 32 bits, and an expression may be 1 MiB long.
    const LAST_START: usize = (u32::MAX / 2) as usize;
    whole.get(start..).filter(|_| start <= LAST_START).ok_or_else(|| {
        let fault = match start {
            _ if start > whole.len() => format!("the text has only {} bytes", whole.len()),
            _ if start > LAST_START => "the limit for that is 2 GiB".into(),
            _ => "that is inside a character".into(),
        };
        let before =
            (0..=start.min(whole.len()).min(LAST_START)).rfind(|&at| whole.is_char_boundary(at));
        let span = before.map_or(Span::default(), |at| Span::new(at, at));
        ParseError::new(
            Diagnostic::new(span, format!("no expression can start at byte {start}, as {fault}")),
            whole,
        )
    })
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
