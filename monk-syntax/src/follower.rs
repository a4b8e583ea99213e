//! Follows a ladder's patterns through the text, for both lexers, and makes a token of each part.
//!
//! In `a between 1 and 2 and b`, it takes `between` and notes that `and` may end the hole. The
//! lexer reads `1`. It takes that `and`, which completes the pattern, and leaves the lexer the rest.

use crate::cursor::Cursor;
use crate::fixity::Fixity;
use crate::ladder::{Ahead, Edge, On, Table};
use crate::meaning::Meaning;
use crate::token::{Op, Part, Position, State, TokenKind};
use alloc::vec::Vec;

/// The patterns and the brackets that are open, innermost last.
#[derive(Default)]
pub struct Follower(Vec<Open>);

#[derive(Clone, Copy)]
enum Open {
    /// In these, the parts of an outer pattern mean nothing.
    Brackets,
    Pattern {
        /// That of any of the patterns that are being followed together.
        row: u8,
        state: State,
        /// Whether `state` is the one after a `_` that is still being read.
        is_in_hole: bool,
    },
}

impl Follower {
    /// Forgets the last text.
    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// Whether no bracket and no pattern is open.
    #[inline]
    pub fn is_outermost(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether the next token may matter to a pattern even if it is no fixed part of any.
    #[inline]
    pub fn looks_at_any_token(&self, table: &Table, position: Position) -> bool {
        match self.0.last() {
            Some(&Open::Pattern { state, is_in_hole: true, .. }) => {
                position == Position::Operator
                    && table.edges(state).any(|edge| matches!(edge.on, On::Name))
            }
            open => matches!(open, Some(Open::Pattern { .. })),
        }
    }

    /// Whether only a word or a symbol of a pattern can come next, and no operand.
    #[inline]
    pub fn wants_part(&self, table: &Table) -> bool {
        matches!(self.0.last(), Some(&Open::Pattern { state, is_in_hole: false, .. })
            if table.edges(state).all(|edge| matches!(edge.on, On::Fixed(_) | On::Name)))
    }

    /// Whether the innermost pattern is complete, unless more of its parts follow.
    pub fn may_end(&self, table: &Table) -> bool {
        matches!(self.0.last(), Some(&Open::Pattern { state, .. })
            if table.may_end(state))
    }

    /// If a pattern makes a token of what is `ahead`, this sets `kind` and gives the token's length.
    /// `None` leaves that to the lexer, which must then tell `note` what it has made of it.
    #[inline(always)]
    pub fn token(
        &mut self,
        table: &Table,
        ahead: Ahead<'_>,
        position: Position,
        kind: &mut TokenKind,
    ) -> Option<usize> {
        if let Some(length) = self.next_part(table, ahead.text, position, kind) {
            return Some(length);
        }
        let start = table.longest_start(ahead, position)?;
        let op = table.op(start.row);
        if start.is_whole && op.fixity != Fixity::Operand {
            *kind = TokenKind::Operator(op);
            return Some(start.length);
        }
        let first = table.edges(start.state).next()?;
        *kind = TokenKind::Part(Part { is_first: true, ..self.take(table, start.row, first) });
        Some(table.first_part(start.state).len())
    }

    /// Goes on with the innermost pattern.
    #[inline(always)]
    fn next_part(
        &mut self,
        table: &Table,
        text: &str,
        position: Position,
        kind: &mut TokenKind,
    ) -> Option<usize> {
        let &Open::Pattern { row, state, is_in_hole } = self.0.last()? else { return None };
        if is_in_hole && position == Position::Operand {
            return None;
        }
        // Where the pattern may also end, what follows may be an operator.
        let is_cut = |part: &str| {
            table.has_longer_symbol(part, text, position)
                || table.has_longer_symbol(part, text, Position::Operator) && table.may_end(state)
        };
        for edge in table.edges(state) {
            let length = match &edge.on {
                On::Fixed(part) if table.notation().stands(part, text) && !is_cut(part) => {
                    part.len()
                }
                On::Fixed(_) => continue,
                On::Name => match Cursor::new(text).peek_name().len() {
                    0 => continue,
                    length => length,
                },
                On::Tree => {
                    *self.0.last_mut()? = Open::Pattern { row, state: edge.to, is_in_hole: true };
                    return None;
                }
                On::End(_) => 0,
            };
            self.0.pop();
            *kind = TokenKind::Part(self.take(table, row, edge));
            return Some(length);
        }
        if !is_in_hole {
            // The parser says what the pattern lacks.
            self.0.pop();
        }
        None
    }

    /// The part that `edge` takes. Unless that is the last, the pattern is then open.
    #[inline(always)]
    fn take(&mut self, table: &Table, row: u8, edge: &Edge) -> Part {
        let &Edge { from, ref on, to } = edge;
        let (row, is_last) = match (on, &table.notation().edges[usize::from(to)].on) {
            (&On::End(row), _) | (_, &On::End(row)) => (row, true),
            _ => (row, false),
        };
        if !is_last {
            self.0.push(Open::Pattern { row, state: to, is_in_hole: false });
        }
        Part {
            op: table.op(row),
            from,
            to,
            is_first: false,
            is_last,
            is_name: matches!(on, On::Name),
        }
    }

    /// Notes a token that is no part of a pattern.
    #[inline]
    pub fn note(&mut self, kind: &TokenKind) {
        match kind {
            TokenKind::Open(_) | TokenKind::Operator(Op { meaning: Meaning::Conditional, .. }) => {
                self.0.push(Open::Brackets);
            }
            TokenKind::Close(_) | TokenKind::Colon => {
                while matches!(self.0.pop(), Some(Open::Pattern { .. })) {}
            }
            _ => {}
        }
    }
}
