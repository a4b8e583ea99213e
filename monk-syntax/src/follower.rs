//! Follows a ladder's patterns through the text, for both lexers, and makes a token of each part.
//!
//! In `a between 1 and 2 and b`, it takes `between` and notes that `and` may end the hole. The
//! lexer reads `1`. It takes that `and`, which completes the pattern, and leaves the lexer the rest.

use crate::cursor::Cursor;
use crate::fixity::Fixity;
use crate::ladder::{Ahead, On, Table};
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
        op: Op,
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

    /// Whether only a word or a symbol of a pattern can come next, and no operand.
    #[inline]
    pub fn wants_part(&self, table: &Table) -> bool {
        matches!(self.0.last(), Some(&Open::Pattern { state, is_in_hole: false, .. })
            if table.edges(state).all(|edge| matches!(edge.on, On::Fixed(_) | On::Name)))
    }

    /// Whether the innermost pattern is complete, unless more of its parts follow.
    pub fn may_end(&self, table: &Table) -> bool {
        matches!(self.0.last(), Some(&Open::Pattern { state, .. })
            if table.edges(state).any(|edge| matches!(edge.on, On::End(_))))
    }

    /// The token that a pattern makes of what is `ahead`, and its length. `None` leaves that to the
    /// lexer, which must then tell `note` what it has made of it.
    #[inline]
    pub fn token(
        &mut self,
        table: &Table,
        ahead: Ahead<'_>,
        position: Position,
    ) -> Option<(TokenKind, usize)> {
        if let Some(token) = self.next_part(table, ahead.text, position) {
            return Some(token);
        }
        let start = table.longest_start(ahead, position)?;
        if start.is_whole && start.op.fixity != Fixity::Operand {
            return Some((TokenKind::Operator(start.op), start.length));
        }
        let first = table.edges(start.state).next()?;
        let part = self.part(table, start.op, start.state, first.to);
        Some((
            TokenKind::Part(Part { is_first: true, ..part }),
            table.first_part(start.state).len(),
        ))
    }

    /// Goes on with the innermost pattern.
    #[inline]
    fn next_part(
        &mut self,
        table: &Table,
        text: &str,
        position: Position,
    ) -> Option<(TokenKind, usize)> {
        let &Open::Pattern { op, state, is_in_hole } = self.0.last()? else { return None };
        if is_in_hole && position == Position::Operand {
            return None;
        }
        let is_cut = |part: &str| {
            table.has_longer_symbol(part, text, position)
                || table.edges(state).any(|edge| matches!(edge.on, On::End(_)))
                    && table.has_longer_symbol(part, text, Position::Operator)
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
                    *self.0.last_mut()? = Open::Pattern { op, state: edge.to, is_in_hole: true };
                    return None;
                }
                &On::End(row) => {
                    self.0.pop();
                    let part = Part { is_last: true, ..Part::new(table.op(row), state, state) };
                    return Some((TokenKind::Part(part), 0));
                }
            };
            self.0.pop();
            let part = self.part(table, op, state, edge.to);
            return Some((TokenKind::Part(Part { is_name: edge.on == On::Name, ..part }), length));
        }
        if !is_in_hole {
            // The parser says what the pattern lacks.
            self.0.pop();
        }
        None
    }

    /// The part that leads to the state `to`. Unless it is the last, the pattern is then open.
    #[inline]
    fn part(&mut self, table: &Table, op: Op, from: State, to: State) -> Part {
        if let On::End(row) = table.notation().edges[usize::from(to)].on {
            return Part { is_last: true, ..Part::new(table.op(row), from, to) };
        }
        self.0.push(Open::Pattern { op, state: to, is_in_hole: false });
        Part::new(op, from, to)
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
