//! What the parser remembers, and its two ways forward: past a token, and up by a node.

use super::observer::{Event, Observer};
use crate::diagnostic::Diagnostic;
use crate::fixity::Fixity;
use crate::ladder::Table;
use crate::meaning::Mistake;
use crate::span::Span;
use crate::token::{Bracket, Leaf, Op, Position, State, Token, TokenKind, Tokens};
use crate::tree::{Node, NodeKind, Tree};
use alloc::vec::Vec;
use core::num::NonZeroU32;

/// Where tokens come from, which decides what is allowed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// Run-time text: no tuples, and parsing stops at the first mistake.
    Text,
    /// The same in a language of the user's own, whose readers know nothing of Monk.
    Language,
    /// A macro's input: parsing recovers from mistakes, to report them all.
    Rust,
}

/// Parsing cannot go on. The reason is among the errors.
pub(super) struct Stop;

/// The line of the algorithm that comes next.
#[derive(Clone, Copy)]
pub(super) enum Line {
    Operand,
    While,
    Return,
    Done,
}

/// A call of `climb` that waits for the operand being parsed.
#[derive(Clone, Copy)]
pub(super) struct Caller {
    pub waiting: Waiting,
    pub token: Span,
    pub token_index: u32,
    pub minimum: u8,
    pub depth: u16,
}

/// What an operand is wanted for.
#[derive(Clone, Copy)]
pub(super) enum Waiting {
    Operator(Op),
    Bracket(List),
    /// A `_` of a pattern.
    Hole(Pending),
    /// The operand to the right of a pattern.
    RightOfPattern(Pending),
    /// The branch after a `?`.
    Then(Op),
    /// The branch after a `:`.
    Otherwise,
}

/// A pattern whose node is not built yet.
#[derive(Clone, Copy)]
pub(super) struct Pending {
    pub op: Op,
    /// How many it has so far.
    pub operands: u32,
    /// The state after the last part that was taken.
    pub state: State,
}

/// Brackets that are open.
#[derive(Clone, Copy)]
pub(super) struct List {
    pub bracket: Bracket,
    /// After an operand, brackets are a call, an index or a struct literal.
    pub position: Position,
    pub items: u32,
    /// Where its first comma is, which is never at 0.
    pub comma: Option<NonZeroU32>,
}

pub(super) struct Parser<'a> {
    pub tokens: &'a mut dyn Tokens,
    pub observer: Option<&'a mut dyn Observer>,
    pub text: &'a str,
    pub table: &'a Table,
    pub dialect: Dialect,
    /// The next token.
    pub token: Token,
    pub token_index: u32,
    pub previous: Span,
    /// The lowest level that the current call takes.
    pub minimum: u8,
    /// How many of the callers count towards the nesting limit.
    pub depth: u16,
    pub callers: Vec<Caller>,
    pub nodes: Vec<Node>,
    pub errors: Vec<Diagnostic>,
    /// No operand has been read since the last error, so another would be an echo of it.
    pub recovering: bool,
    pub in_conditional: bool,
}

impl Parser<'_> {
    pub(super) fn tree(&self) -> Tree<'_> {
        Tree { nodes: &self.nodes, text: self.text }
    }

    #[inline]
    pub(super) fn observe(&mut self, event: Event) {
        if let Some(observer) = &mut self.observer {
            observer.observe(event);
        }
    }

    /// The level of the next token, where an operator is due. `None` for a token that ends a call.
    #[inline]
    pub(super) fn next_level(&mut self) -> Option<u8> {
        let level = match self.token.kind {
            TokenKind::Operator(op) if op.fixity != Fixity::Prefix => op.level,
            TokenKind::Part(part) if part.is_first => part.op.level,
            TokenKind::Field | TokenKind::Open(_) => self.table.call_level(),
            // An operator is missing here, and its stand-in has a level.
            TokenKind::Operator(_) | TokenKind::Operand(_) => {
                return Some(Mistake::Reported.stand_in(Position::Operator).level);
            }
            _ => {
                self.observe(Event::NoOperator { token: self.token_index });
                return None;
            }
        };
        self.observe(Event::Compare { token: self.token_index, level, minimum: self.minimum });
        Some(level)
    }

    /// Builds the node for the next token, and moves on.
    #[inline(always)]
    pub(super) fn take_as(&mut self, kind: NodeKind) -> Line {
        if let NodeKind::Leaf(leaf) = kind {
            self.recovering = matches!(leaf, Leaf::Missing);
        }
        self.build(kind, self.token.span, self.token_index, self.token.span.end);
        self.advance();
        Line::While
    }

    /// Adds a node above the last subtrees. Its own token ends at `end`.
    // Inlined where the kind is known, so that the loop over the operands disappears.
    #[inline(always)]
    pub(super) fn build(&mut self, kind: NodeKind, token: Span, token_index: u32, end: u32) {
        let node = Node { token_index, ..Node::over(&self.nodes, kind, token, end) };
        self.nodes.push(node);
        self.observe(Event::Build { node: self.nodes.len() - 1 });
    }

    #[inline]
    pub(super) fn advance(&mut self) {
        self.previous = self.token.span;
        self.tokens.advance(&mut self.token);
        self.token_index += 1;
        self.observe(Event::Advance);
    }
}
