//! Going on after a mistake, with a stand-in for what is missing, so that one run reports them all.

use super::state::{Line, Parser, Stop};
use crate::meaning::Mistake;
use crate::span::Span;
use crate::token::{Leaf, Position, TokenKind};
use crate::tree::NodeKind;

impl Parser<'_> {
    #[cold]
    pub(super) fn supply_missing_operand(&mut self) -> Result<Line, Stop> {
        self.missing_operand()?;
        let at = Span { end: self.token.span.start, ..self.token.span };
        self.build(NodeKind::Leaf(Leaf::Missing), at, self.token_index, at.end);
        Ok(Line::While)
    }

    #[cold]
    pub(super) fn supply_missing_operator(&mut self) -> Result<Line, Stop> {
        let is_foreign_operator = self.missing_operator()?;
        self.call_for_stand_in()?;
        if is_foreign_operator {
            self.advance();
        }
        Ok(Line::Operand)
    }

    /// The first call has returned, so the input should be at its end.
    pub(super) fn finish(&mut self) -> Result<Line, Stop> {
        if matches!(self.token.kind, TokenKind::End) {
            return Ok(Line::Done);
        }
        self.stray_token()?;
        self.call_for_stand_in()?;
        self.advance();
        Ok(Line::Operand)
    }

    fn call_for_stand_in(&mut self) -> Result<(), Stop> {
        let op = Mistake::Reported.stand_in(Position::Operator);
        self.call_for_operator(op, op.right_minimum())
    }
}
