//! `condition ? then : otherwise`. The `?` and the `:` are like brackets around the middle operand,
//! and together like one operator that groups to the right.

use super::state::{Caller, Line, Parser, Stop, Waiting};
use crate::token::{Op, TokenKind};
use crate::tree::NodeKind;
use alloc::format;

impl Parser<'_> {
    /// Takes the `?`.
    pub(super) fn climb_then(&mut self, op: Op) -> Result<Line, Stop> {
        let caller = self.as_caller(Waiting::Then(op));
        self.nest(&caller)?;
        self.advance();
        self.call(caller, 0);
        Ok(Line::Operand)
    }

    /// Takes the `:`. A chain of conditionals reads as a list, so this does not count as nesting.
    pub(super) fn climb_otherwise(&mut self, op: Op, caller: Caller) -> Result<Line, Stop> {
        if self.token.kind != TokenKind::Colon {
            let message = format!(
                "expected `:` and a second branch for this `?`, found {}; write `condition ? a : b`",
                self.found()
            );
            return Err(self.stop(caller.token, message));
        }
        self.advance();
        self.call(Caller { waiting: Waiting::Otherwise, ..caller }, op.right_minimum());
        Ok(Line::Operand)
    }

    pub(super) fn finish_conditional(&mut self, caller: Caller) -> Line {
        self.build(NodeKind::Conditional, caller.token, caller.token_index, caller.token.end);
        Line::While
    }
}
