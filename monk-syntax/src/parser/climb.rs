//! Precedence climbing, as the lessons give it:
//!
//! ```text
//! climb(minimum):
//!     left = an operand                               Line::Operand
//!     while the next operator's level >= minimum:     Line::While
//!         take the operator
//!         right = climb(its level + 1)
//!         left = the node (left operator right)
//!     return left                                     Line::Return
//! ```
//!
//! A call of `climb` is kept on the heap, so that no input can overflow the stack. The parser
//! therefore notes which line comes next, and `left` is always the last node that it built.

use super::state::{Line, Parser, Stop, Waiting};
use crate::fixity::Fixity;
use crate::meaning::Meaning;
use crate::token::{Op, Position, TokenKind};
use crate::tree::NodeKind;

impl Parser<'_> {
    pub(super) fn climb(&mut self) -> Result<(), Stop> {
        let mut line = Line::Operand;
        loop {
            line = match line {
                Line::Operand => self.take_operand()?,
                Line::While if self.next_reaches_minimum() => self.take_operator()?,
                Line::While => Line::Return,
                Line::Return => self.return_left()?,
                Line::Done => return Ok(()),
            };
        }
    }

    fn take_operand(&mut self) -> Result<Line, Stop> {
        match self.token.kind {
            TokenKind::Operand(leaf) => Ok(self.take_as(NodeKind::Leaf(leaf))),
            TokenKind::Operator(op) if op.fixity == Fixity::Prefix => self.climb_right_of(op),
            TokenKind::Open(bracket) => self.open(bracket, Position::Operand),
            TokenKind::Part(part) if part.is_first => self.begin_pattern(part),
            _ => self.supply_missing_operand(),
        }
    }

    fn next_reaches_minimum(&mut self) -> bool {
        self.next_level().is_some_and(|level| level >= self.minimum)
    }

    fn take_operator(&mut self) -> Result<Line, Stop> {
        match self.token.kind {
            TokenKind::Operator(op @ Op { meaning: Meaning::Conditional, .. }) => {
                self.climb_then(op)
            }
            TokenKind::Operator(op) if op.fixity.is_infix() => self.climb_right_of(op),
            TokenKind::Operator(op) if op.fixity == Fixity::Postfix => {
                self.check_operator(op)?;
                Ok(self.take_as(NodeKind::Postfix(op)))
            }
            TokenKind::Field => Ok(self.take_as(NodeKind::Field)),
            TokenKind::Open(bracket) => self.open(bracket, Position::Operator),
            TokenKind::Part(part) => self.begin_pattern(part),
            _ => self.supply_missing_operator(),
        }
    }

    /// The new minimum is its level + 1, which leaves the next operator of that level to the
    /// caller. A level that groups to the right goes without the `+ 1`.
    #[inline(always)]
    fn climb_right_of(&mut self, op: Op) -> Result<Line, Stop> {
        self.check_operator(op)?;
        self.call_for_operator(op, op.right_minimum())?;
        self.advance();
        Ok(Line::Operand)
    }

    /// Goes back to the caller, for which `left` is the right side that it was waiting for.
    fn return_left(&mut self) -> Result<Line, Stop> {
        let Some(caller) = self.resume_caller() else { return self.finish() };
        match caller.waiting {
            Waiting::Operator(op) => {
                let is_prefix = op.fixity == Fixity::Prefix;
                let kind = if is_prefix { NodeKind::Prefix(op) } else { NodeKind::Infix(op) };
                self.build(kind, caller.token, caller.token_index, caller.token.end);
                self.check_operation(op)?;
                Ok(Line::While)
            }
            Waiting::Bracket(list) => self.finish_item(list, caller),
            Waiting::Hole(pattern) => self.finish_hole(pattern, caller),
            Waiting::RightOfPattern(pattern) => Ok(self.finish_pattern(pattern, caller)),
            Waiting::Then(op) => self.climb_otherwise(op, caller),
            Waiting::Otherwise => Ok(self.finish_conditional(caller)),
        }
    }
}
