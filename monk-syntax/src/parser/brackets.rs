//! Brackets. Each item between them is a call of `climb` with a minimum of 0.

use super::state::{Caller, Line, List, Parser, Stop, Waiting};
use crate::token::{Bracket, Position, TokenKind};
use crate::tree::NodeKind;
use core::num::NonZeroU32;

impl Parser<'_> {
    pub(super) fn open(&mut self, bracket: Bracket, position: Position) -> Result<Line, Stop> {
        if position == Position::Operator {
            self.check_callee(bracket)?;
        }
        let list = List { bracket, position, items: 0, comma: None };
        self.next_item(list, self.as_caller(Waiting::Bracket(list)))
    }

    /// Handles the token after an item.
    pub(super) fn finish_item(&mut self, mut list: List, caller: Caller) -> Result<Line, Stop> {
        list.items += 1;
        if !matches!(self.token.kind, TokenKind::Comma) {
            return self.close(list, &caller);
        }
        list.comma = list.comma.or(NonZeroU32::new(self.token.span.start));
        self.next_item(list, caller)
    }

    /// Moves past an opening bracket or a comma.
    fn next_item(&mut self, list: List, caller: Caller) -> Result<Line, Stop> {
        self.nest(&caller)?;
        self.advance();
        if matches!(self.token.kind, TokenKind::Close(_)) {
            self.depth = caller.depth;
            return self.close(list, &caller);
        }
        self.call(Caller { waiting: Waiting::Bracket(list), ..caller }, 0);
        Ok(Line::Operand)
    }

    fn close(&mut self, list: List, caller: &Caller) -> Result<Line, Stop> {
        let is_single = list.items == 1 && list.comma.is_none();
        if !is_single || self.token.kind != TokenKind::Close(list.bracket) {
            self.check_brackets(&list, caller.token)?;
        }
        let whole = caller.token.to(self.token.span);
        let kind = match (list.position, list.bracket) {
            (Position::Operand, Bracket::Round) if is_single => None,
            (Position::Operand, Bracket::Round) => Some(NodeKind::Tuple(list.items)),
            (Position::Operand, Bracket::Square) => Some(NodeKind::Array(list.items)),
            (Position::Operand, Bracket::Curly) => Some(NodeKind::Construct(list.items)),
            (Position::Operator, Bracket::Square) if is_single => Some(NodeKind::Index),
            (Position::Operator, Bracket::Curly) => Some(NodeKind::Struct(list.items)),
            (Position::Operator, _) => Some(NodeKind::Call(list.items)),
        };
        if let Some(kind) = kind {
            self.build(kind, caller.token, caller.token_index, whole.end);
        } else if let Some(inner) = self.nodes.last_mut() {
            // Parentheses leave no node behind.
            (inner.outer, inner.grouped) = (whole, true);
        }
        self.advance();
        Ok(Line::While)
    }
}
