//! Words for tokens and operators, shared by the traces and the formats.

use monk::__private::syntax::diagnostic::excerpt;
use monk::__private::syntax::meaning::Meaning;
use monk::__private::syntax::token::{Leaf, Token, TokenKind};
use monk::{Fixity, Ladder};

/// The operator between the operands of `2 x` has no text, so it is shown as a ladder declares it.
const JUXTAPOSITION: &str = "\"\"";

/// A token as it was written.
pub fn token_text(token: &Token, source: &str) -> String {
    if matches!(token.kind, TokenKind::Operator(_)) && token.span.range().is_empty() {
        return JUXTAPOSITION.into();
    }
    let dot = if token.kind == TokenKind::Field { "." } else { "" };
    format!("{dot}{}", excerpt(token.span.of(source)))
}

/// A token as a sentence names it.
pub fn quoted(token: &Token, source: &str) -> String {
    if token.kind == TokenKind::End {
        "the end".into()
    } else {
        format!("`{}`", token_text(token, source))
    }
}

/// An operator of a ladder, as a sentence names it between backticks.
pub fn symbol_text(symbol: &str) -> &str {
    if symbol.is_empty() { JUXTAPOSITION } else { symbol }
}

pub fn token_role(token: &Token) -> String {
    match token.kind {
        TokenKind::Operator(op) if op.meaning == Meaning::Conditional => {
            format!("conditional, level {}, groups right", op.level)
        }
        TokenKind::Operator(op) => match op.fixity {
            Fixity::Left | Fixity::Right => {
                format!("infix, level {}, groups {}", op.level, op.fixity.keyword())
            }
            Fixity::None => format!("infix, level {}, does not chain", op.level),
            _ => format!("{}, level {}", op.fixity.keyword(), op.level),
        },
        TokenKind::Operand(Leaf::Int(_)) => "integer".into(),
        TokenKind::Operand(Leaf::Float(_)) => "float".into(),
        TokenKind::Operand(Leaf::Bool(_)) => "bool".into(),
        TokenKind::Operand(Leaf::Str) => "string".into(),
        TokenKind::Operand(_) => "name".into(),
        TokenKind::Field => "field".into(),
        TokenKind::Open(_) | TokenKind::Close(_) => "bracket".into(),
        TokenKind::Comma => "comma".into(),
        TokenKind::Colon => "conditional, before its second branch".into(),
        TokenKind::Part(_) | TokenKind::Stray => "symbol".into(),
        TokenKind::End => "end".into(),
    }
}

/// The operators that have a level and are on no rung, so that their words still serve as names.
pub fn unlisted(ladder: &Ladder) -> Vec<(u8, &'static str)> {
    let table = ladder.table();
    let ops = [
        (table.conditional(), "? :"),
        (table.membership("in"), "in"),
        (table.membership("not in"), "not in"),
    ];
    ops.into_iter().filter_map(|(op, symbol)| Some((op?.level, symbol))).collect()
}
