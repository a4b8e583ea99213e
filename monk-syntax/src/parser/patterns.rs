//! Patterns, such as `"between _ and"`. Each `_` is a call of `climb` with a minimum of 0, as an
//! item in brackets is. Taken together, the parts are then like one operator on their rung.
//!
//! The lexer's `Follower` has decided which tokens are parts, and which pattern they complete.

use super::state::{Caller, Line, Parser, Pending, Stop, Waiting};
use crate::fixity::Fixity;
use crate::ladder::On;
use crate::token::{Leaf, Part, State, TokenKind};
use crate::tree::NodeKind;

impl Parser<'_> {
    /// Takes the first part.
    pub(super) fn begin_pattern(&mut self, first: Part) -> Result<Line, Stop> {
        self.check_operator(first.op)?;
        let has_left = !matches!(first.op.fixity, Fixity::Prefix | Fixity::Operand);
        let pending = Pending { op: first.op, operands: has_left.into(), state: first.from };
        self.take_parts(first, pending, self.as_caller(Waiting::Hole(pending)))
    }

    /// Goes on after a `_`.
    pub(super) fn finish_hole(
        &mut self,
        mut pending: Pending,
        caller: Caller,
    ) -> Result<Line, Stop> {
        self.fill_hole(pending.state, &mut pending.operands);
        match self.token.kind {
            TokenKind::Part(part) if !part.is_first => self.take_parts(part, pending, caller),
            _ => Err(self.missing_part(self.after_hole(pending.state), &caller)),
        }
    }

    /// Takes parts up to the next `_`, or the pattern's end.
    #[inline(always)]
    fn take_parts(
        &mut self,
        mut part: Part,
        mut pending: Pending,
        caller: Caller,
    ) -> Result<Line, Stop> {
        loop {
            if part.is_name {
                let name = self.token.span;
                self.build(NodeKind::Leaf(Leaf::Word), name, self.token_index, name.end);
                self.fill_hole(part.from, &mut pending.operands);
            }
            (pending.op, pending.state) = (part.op, part.to);
            if part.is_last {
                return self.end_pattern(pending, caller);
            }
            self.advance();
            match self.token.kind {
                TokenKind::Part(next) if !next.is_first => part = next,
                _ if self.table.edges(part.to).any(|edge| matches!(edge.on, On::Tree)) => break,
                _ => return Err(self.missing_part(part.to, &caller)),
            }
        }
        let caller = Caller { waiting: Waiting::Hole(pending), ..caller };
        self.nest(&caller)?;
        self.call(caller, 0);
        Ok(Line::Operand)
    }

    /// Takes the last part, and then climbs for the operand on the right if the rung has one.
    #[inline(always)]
    fn end_pattern(&mut self, pending: Pending, caller: Caller) -> Result<Line, Stop> {
        let Pending { op, operands, .. } = pending;
        self.recovering = false;
        if matches!(op.fixity, Fixity::Postfix | Fixity::Operand) {
            let kind = NodeKind::Pattern(operands, op);
            self.build(kind, caller.token, caller.token_index, self.token.span.end);
            self.advance();
            return Ok(Line::While);
        }
        let caller = Caller { waiting: Waiting::RightOfPattern(pending), ..caller };
        if self.nests(op) {
            self.nest(&caller)?;
        }
        self.advance();
        self.call(caller, op.right_minimum());
        Ok(Line::Operand)
    }

    /// Builds the node, now that the operand on the right is there.
    pub(super) fn finish_pattern(&mut self, pending: Pending, caller: Caller) -> Line {
        let kind = NodeKind::Pattern(pending.operands + 1, pending.op);
        self.build(kind, caller.token, caller.token_index, caller.token.end);
        Line::While
    }

    /// Makes the last node an operand of the pattern, for the hole that leaves `state`.
    #[inline]
    fn fill_hole(&mut self, state: State, operands: &mut u32) {
        *operands += 1;
        if let Some(operand) = self.nodes.last_mut() {
            operand.hole = state;
        }
    }

    pub(super) fn after_hole(&self, state: State) -> State {
        self.table
            .edges(state)
            .find(|edge| matches!(edge.on, On::Tree))
            .map_or(state, |edge| edge.to)
    }
}
