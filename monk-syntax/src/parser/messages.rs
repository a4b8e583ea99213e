//! What the parser says of a token that it cannot take: what it found, what it expected, the fix.

use super::state::{Caller, Dialect, Parser, Stop, Waiting};
use crate::characters::NO_COMMENT;
use crate::diagnostic::{Diagnostic, excerpt};
use crate::fixity::Fixity;
use crate::meaning::{BinaryOp, Meaning, Mistake, UnaryOp};
use crate::span::Span;
use crate::token::{Leaf, Op, Position, TokenKind};
use crate::tree::NodeKind;
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

impl Parser<'_> {
    pub(super) fn report(&mut self, span: Span, message: impl Into<String>) -> Result<(), Stop> {
        if !self.recovering {
            self.errors.push(Diagnostic::new(span, message));
        }
        self.recovering = true;
        if self.dialect == Dialect::Text { Err(Stop) } else { Ok(()) }
    }

    pub(super) fn stop(&mut self, span: Span, message: String) -> Stop {
        self.errors.push(Diagnostic::new(span, message));
        Stop
    }

    pub(super) fn quote(&self, span: Span) -> Cow<'_, str> {
        excerpt(span.of(self.text))
    }

    pub(super) fn found(&self) -> String {
        match self.token.kind {
            // What ends a condition or a branch has no text of its own.
            _ if self.token.span.start == self.token.span.end => "the end of the expression".into(),
            TokenKind::Field => format!("`.{}`", self.quote(self.token.span)),
            _ => format!("`{}`", self.quote(self.token.span)),
        }
    }

    /// The operator that the `back`th caller from the top waits on.
    pub(super) fn waiting_operator(&self, back: usize) -> Option<(Op, &Caller)> {
        match self.callers.iter().nth_back(back)? {
            caller @ &Caller { waiting: Waiting::Operator(op), .. } => Some((op, caller)),
            _ => None,
        }
    }

    #[cold]
    pub(super) fn missing_operand(&mut self) -> Result<(), Stop> {
        let (here, found) = (self.token.span, self.found());
        let is_operator = matches!(self.token.kind, TokenKind::Operator(_));
        if let Some(Caller { waiting: Waiting::Then(_) | Waiting::Otherwise, .. }) =
            self.callers.last()
        {
            let symbol = self.quote(self.previous);
            let message = format!(
                "expected an operand after `{symbol}`, found {found}; write `condition ? a : b`"
            );
            return self.report(self.previous, message);
        }
        let Some((op, caller)) = self.waiting_operator(0) else {
            let advice = match (self.token_index, here.of(self.text)) {
                (0, "=") => "remove the leading `=`, which only spreadsheets need",
                (0, "") => "write one, such as `a + b * c`",
                _ if is_operator => "put an operand before it, or remove it",
                _ => "put an operand before it",
            };
            let what = if self.token_index == 0 { "an expression" } else { "an operand" };
            let found =
                if self.token_index == 0 && here.start == here.end { "nothing" } else { &found };
            return self.report(here, format!("expected {what}, found {found}; {advice}"));
        };
        if let (Meaning::Unary(UnaryOp::Neg), Some((outer, first)), false) =
            (op.meaning, self.waiting_operator(1), is_operator)
            && outer.meaning == Meaning::Binary(BinaryOp::Sub)
            && first.token_index + 1 == caller.token_index
        {
            return self.report(
                first.token.to(caller.token),
                "there is no `--` after an operand; write `-= 1`",
            );
        }
        let (span, symbol, next) = (caller.token, self.quote(caller.token), here.of(self.text));
        let spelled = |joined: &str| self.table.exact(joined, Position::Operator).is_some();
        let (joined, swapped) = (format!("{symbol}{next}"), format!("{next}{symbol}"));
        let advice = if is_operator && spelled(&joined) {
            format!("write `{joined}` without a space")
        } else if is_operator && spelled(&swapped) {
            format!("write `{swapped}`")
        } else if joined == "<>" && spelled("!=") {
            "for \"not equal\" write `!=`".into()
        } else if is_operator {
            "put an operand between them, or remove one".into()
        } else if symbol == "%" {
            "`%` is the remainder, so for a percentage write `/ 100.0`".into()
        } else {
            format!("add one, or remove the `{symbol}`")
        };
        let message = format!("expected an operand after `{symbol}`, found {found}; {advice}");
        self.report(if is_operator { here } else { span }, message)
    }

    /// True if the current token is some other language's operator, and so not an operand.
    pub(super) fn missing_operator(&mut self) -> Result<bool, Stop> {
        let here = self.token.span;
        if matches!(self.token.kind, TokenKind::Operand(Leaf::Missing)) {
            return Ok(false);
        }
        let previous = self.previous;
        let (before, word) = (self.quote(previous), self.quote(here));
        if let Some(advice) = self.foreign_word(&word, Position::Operator) {
            let message = format!("expected an operator, found `{word}`; {advice}");
            return self.report(here, message).map(|()| true);
        }
        if let Some(advice) = self.foreign_word(&before, Position::Operand) {
            let message = format!("`{before}` is not an operator; {advice}");
            // It was taken for a name, which it is not.
            if let Some(node) = self.nodes.iter_mut().rfind(|node| node.token == previous) {
                node.kind = NodeKind::Leaf(Leaf::Missing);
            }
            return self.report(previous, message).map(|()| false);
        }
        let is_number = |text: &str| text.starts_with(|first: char| first.is_ascii_digit());
        let is_prefix = matches!(self.token.kind, TokenKind::Operator(_));
        let advice = if is_prefix {
            format!("`{word}` only goes before an operand")
        } else if is_number(&before) && is_number(&word) && word.len() == 3 {
            format!("if this is one number, write `{before}_{word}`")
        } else if is_number(&before) {
            format!("to multiply, write `{before} * {word}`")
        } else {
            "put one between them".into()
        };
        let message = format!("expected an operator after `{before}`, found `{word}`; {advice}");
        self.report(here, message).map(|()| is_prefix)
    }

    fn foreign_word(&self, word: &str, position: Position) -> Option<String> {
        let lower = word.to_lowercase();
        if lower != word && self.table.exact(&lower, position).is_some() {
            return Some(format!("operators are lower case, so write `{lower}`"));
        }
        let usual = match (position, lower.as_str()) {
            (Position::Operand, "if") if self.table.conditional().is_some() => {
                return Some("conditions choose a value as in `condition ? a : b`".into());
            }
            (Position::Operand, "not") => "!",
            (Position::Operator, "and") => "&&",
            (Position::Operator, "or") => "||",
            (Position::Operator, "is") => "==",
            (Position::Operator, "xor") => "^",
            (Position::Operator, "mod") => "%",
            (Position::Operator, "div") => "/",
            (Position::Operator, "in")
                if self.dialect == Dialect::Text && self.table.membership("in").is_some() =>
            {
                return Some("operators are lower case, so write `in`".into());
            }
            (Position::Operator, "in") => {
                return Some("compare with `==` and join with `||`".into());
            }
            (Position::Operator, "as") => return Some("this ladder has no casts".into()),
            _ => return None,
        };
        Some(match self.table.exact(usual, position) {
            Some(_) => format!("write `{usual}`"),
            None => self.operator_list(position),
        })
    }

    fn operator_list(&self, position: Position) -> String {
        let symbols: Vec<_> = (self.table.ops().filter(|op| op.fixity.stands_at(position)))
            .map(|op| format!("`{}`", self.table.symbol(op)))
            .collect();
        let place = if position == Position::Operand { "before" } else { "after" };
        let symbols = if symbols.is_empty() { "none".into() } else { symbols.join(" ") };
        format!("{place} an operand this ladder has {symbols}")
    }

    #[cold]
    pub(super) fn mistake(&mut self, mistake: Mistake) -> Result<(), Stop> {
        let symbol = self.quote(self.token.span);
        let write = |fix| format!("`{symbol}` is not an operator; write {fix}");
        let message = match mistake {
            // Its advice needs the right operand.
            Mistake::Power => return Ok(()),
            Mistake::Reported => {
                self.recovering = true;
                return Ok(());
            }
            Mistake::Colon | Mistake::Unknown if self.in_conditional && symbol == ":" => {
                return Ok(());
            }
            Mistake::StrictEqual => write("`==`"),
            Mistake::NotEqual => write("`!=`"),
            Mistake::FatArrow => write("`>=` to compare"),
            Mistake::Arrow => write("`.` to reach a field"),
            Mistake::Walrus => write("`=` to assign"),
            Mistake::Increment => write("`+= 1`"),
            Mistake::Plus => {
                "expected an operand, found `+`; there is no prefix `+`, so remove it".into()
            }
            Mistake::Conditional => {
                "there is no `c ? a : b` operator; write `if c { a } else { b }`".into()
            }
            Mistake::Unknown if symbol.starts_with('#') => {
                format!("`{symbol}` is not an operator here; {NO_COMMENT}")
            }
            Mistake::Colon | Mistake::Unknown => {
                let position = match self.token.kind {
                    TokenKind::Operator(Op { fixity: Fixity::Prefix, .. }) => Position::Operand,
                    _ => Position::Operator,
                };
                format!("`{symbol}` is not an operator here; {}", self.operator_list(position))
            }
        };
        self.in_conditional |= mistake == Mistake::Conditional;
        self.report(self.token.span, message)
    }

    #[cold]
    pub(super) fn stray_token(&mut self) -> Result<(), Stop> {
        if self.token.kind == TokenKind::Comma {
            return self.stray_comma(self.token.span);
        }
        let message = match self.token.kind {
            TokenKind::Colon => "found `:` with no `?` before it; write `condition ? a : b`".into(),
            _ => format!("found {} with no bracket to close; remove it, or open one", self.found()),
        };
        Err(self.stop(self.token.span, message))
    }

    pub(super) fn stray_comma(&mut self, comma: Span) -> Result<(), Stop> {
        let is_digit =
            |at: u32| self.text.as_bytes().get(at as usize).is_some_and(u8::is_ascii_digit);
        let advice = if is_digit(comma.start.wrapping_sub(1)) && is_digit(comma.end) {
            "a number takes no comma, so write a decimal point as in `1.5`, and thousands as in `1_000`"
        } else if self.dialect == Dialect::Rust {
            "this takes one expression, so put a tuple in parentheses"
        } else {
            "a comma only separates the arguments of a call, or the elements of an array as in `[a, b]`"
        };
        self.report(comma, format!("expected an operator, found `,`; {advice}"))
    }
}
