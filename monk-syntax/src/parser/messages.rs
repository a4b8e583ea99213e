//! What the parser says of a token that it cannot take: what it found, what it expected, the fix.

use super::meant::Abandoned;
use super::state::{Caller, Dialect, Parser, Stop, Waiting};
use crate::characters::NO_COMMENT;
use crate::diagnostic::{Diagnostic, excerpt};
use crate::fixity::Fixity;
use crate::ladder::{Edge, On};
use crate::meaning::{BinaryOp, Meaning, Mistake, UnaryOp};
use crate::span::Span;
use crate::token::{Leaf, Op, Position, State, TokenKind};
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
        if self.dialect == Dialect::Rust { Ok(()) } else { Err(Stop) }
    }

    pub(super) fn stop(&mut self, span: Span, message: String) -> Stop {
        self.errors.push(Diagnostic::new(span, message));
        Stop
    }

    pub(super) fn quote(&self, span: Span) -> Cow<'_, str> {
        excerpt(span.of(self.text))
    }

    /// " after `is not`", or nothing if `span` has no text.
    pub(super) fn after(&self, span: Span) -> String {
        let quoted = self.quote(span);
        if quoted.is_empty() { String::new() } else { format!(" after `{quoted}`") }
    }

    pub(super) fn found(&self) -> String {
        match self.token.kind {
            // What ends a condition or a branch has no text of its own.
            _ if self.token.span.start == self.token.span.end => "the end of the expression".into(),
            TokenKind::Field => format!("`.{}`", self.quote(self.token.span)),
            _ => format!("`{}`", self.quote(self.token.span)),
        }
    }

    /// Whether advice may name this infix operator.
    pub(super) fn has(&self, symbol: &str) -> bool {
        self.table.exact(symbol, Position::Operator).is_some()
    }

    /// What may come in `state`, after the `others`: "`,` or `)`".
    fn expected_parts(&self, others: &[&'static str], state: State) -> String {
        let part = |edge: &Edge| match &edge.on {
            On::Fixed(part) => Some(Cow::Owned(format!("`{part}`"))),
            On::Name => Some(Cow::Borrowed("a name")),
            On::Tree | On::End(_) => None,
        };
        let mut parts: Vec<_> = others.iter().map(|&other| Cow::Borrowed(other)).collect();
        parts.extend(self.table.edges(state).filter_map(part));
        let last = parts.pop().unwrap_or_default();
        if parts.is_empty() { last.into() } else { format!("{} or {last}", parts.join(", ")) }
    }

    /// The pattern that `caller` has begun cannot go on from `state`.
    #[cold]
    pub(super) fn missing_part(&mut self, state: State, caller: &Caller) -> Stop {
        let (first, expected) = (self.quote(caller.token), self.expected_parts(&[], state));
        let relation = if self.previous == caller.token { "after" } else { "to go with" };
        let message = format!("expected {expected} {relation} `{first}`, found {}", self.found());
        let is_at_end = self.token.kind == TokenKind::End;
        if self.recovering {
            return Stop;
        }
        self.stop(if is_at_end { caller.token } else { self.token.span }, message)
    }

    /// What may follow an operand here.
    fn expected_after_operand(&self) -> String {
        let is_bracket = |caller: &&Caller| {
            matches!(caller.waiting, Waiting::Hole(_) | Waiting::Bracket(_) | Waiting::Then(_))
        };
        match self.callers.iter().rfind(is_bracket).map(|caller| caller.waiting) {
            Some(Waiting::Hole(pending)) => {
                self.expected_parts(&["an operator"], self.after_hole(pending.state))
            }
            _ => "an operator".into(),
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
        if let Some(&Caller {
            waiting: waiting @ (Waiting::Hole(pending) | Waiting::RightOfPattern(pending)),
            ..
        }) = self.callers.last()
        {
            let expected = match waiting {
                Waiting::Hole(_) => self.expected_parts(&["an operand"], pending.state),
                _ => "an operand".into(),
            };
            let place = self.after(self.previous);
            let span = if self.token.kind == TokenKind::End { self.previous } else { here };
            return self.report(span, format!("expected {expected}{place}, found {found}"));
        }
        let Some((op, caller)) =
            self.waiting_operator(0).filter(|(op, _)| Some(*op) != self.table.juxtaposition())
        else {
            let advice = match (self.token_index, here.of(self.text)) {
                (0, "=") => "remove the leading `=`, which only spreadsheets need",
                (0, "") if self.has("+") && self.has("*") => "write one, such as `a + b * c`",
                (0, "") => "write one",
                _ if self.token.kind == TokenKind::Stray => {
                    "put an operand before it, or remove it"
                }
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
            && self.has("-=")
            && first.token_index + 1 == caller.token_index
        {
            return self.report(
                first.token.to(caller.token),
                "there is no `--` after an operand; write `-= 1`",
            );
        }
        let (span, symbol, next) = (caller.token, self.quote(caller.token), here.of(self.text));

        let (joined, swapped) = (format!("{symbol}{next}"), format!("{next}{symbol}"));
        let advice = if is_operator && self.has(&joined) {
            format!("write `{joined}` without a space")
        } else if is_operator && self.has(&swapped) {
            format!("write `{swapped}`")
        } else if joined == "<>" && self.has("!=") {
            "for \"not equal\" write `!=`".into()
        } else if is_operator {
            "put an operand between them, or remove one".into()
        } else if symbol == "%" && op.meaning == Meaning::Binary(BinaryOp::Rem) && self.has("/") {
            "`%` is the remainder, so for a percentage write `/ 100.0`".into()
        } else if self.token.kind == TokenKind::Stray && matches!(next, "$" | "\\") {
            format!("remove the `{next}`")
        } else {
            format!("add one, or remove the `{symbol}`")
        };
        let message = format!("expected an operand after `{symbol}`, found {found}; {advice}");
        let is_misplaced = is_operator || self.token.kind == TokenKind::Stray;
        self.report(if is_misplaced { here } else { span }, message)
    }

    /// True if the current token is some other language's operator, and so not an operand.
    pub(super) fn missing_operator(&mut self) -> Result<bool, Stop> {
        let here = self.token.span;
        if matches!(self.token.kind, TokenKind::Operand(Leaf::Missing)) {
            return Ok(false);
        }
        if let Some(Abandoned { taken, error }) = self.abandoned_pattern() {
            self.report(error.span, error.message)?;
            // Read as operands, its other words would each be a further mistake.
            while self.token.span.end < taken.end && self.token.kind != TokenKind::End {
                self.advance();
            }
            return Ok(true);
        }
        let previous = self.previous;
        let (before, word) = (self.quote(previous), self.quote(here));
        let expected = self.expected_after_operand();
        let advice =
            self.foreign_word(&word, Position::Operator).or_else(|| self.unknown_word(&word));
        if let Some(advice) = advice {
            let message = format!("expected {expected}, found `{word}`; {advice}");
            return self.report(here, message).map(|()| true);
        }
        if let Some(advice) = self.foreign_word(&before, Position::Operand).filter(|_| {
            self.nodes.last().is_some_and(|node| node.kind != NodeKind::Leaf(Leaf::Word))
        }) {
            let message = format!("`{before}` is not an operator; {advice}");
            // It was taken for a name, which it is not.
            if let Some(node) = self.nodes.iter_mut().rfind(|node| node.token == previous) {
                node.kind = NodeKind::Leaf(Leaf::Missing);
            }
            return self.report(previous, message).map(|()| false);
        }
        let is_number = |text: &str| text.starts_with(|first: char| first.is_ascii_digit());
        let is_prefix = matches!(self.token.kind, TokenKind::Operator(_));
        // In a language of conditions, `x > 1 y < 5` more likely lacks an `and`.
        let may_be_factor = self.token.kind != TokenKind::Operand(Leaf::Str)
            && (self.dialect != Dialect::Language || previous.end == here.start || !self.has("<"));
        let is_cut_string = self.dialect != Dialect::Rust
            && previous.end == here.start
            && previous.of(self.text).ends_with(['\'', '"'])
            && previous.of(self.text).starts_with(['\'', '"']);
        let advice = if is_cut_string {
            "a quote has ended the string there, so check its quotes".into()
        } else if is_prefix {
            format!("`{word}` only goes before an operand")
        } else if is_number(&before)
            && is_number(&word)
            && word.len() == 3
            && (expected == "an operator" || word.starts_with('0'))
        {
            format!("if this is one number, write `{before}_{word}`")
        } else if is_number(&before) && may_be_factor && self.has("*") && expected == "an operator"
        {
            format!("to multiply, write `{before} * {word}`")
        } else {
            "put one between them".into()
        };
        let message = format!("expected {expected} after `{before}`, found `{word}`; {advice}");
        self.report(here, message).map(|()| is_prefix)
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
            Mistake::Unknown
                if symbol.starts_with('#') && self.table.notation().comments.is_none() =>
            {
                format!("`{symbol}` is not an operator here; {NO_COMMENT}")
            }
            Mistake::Colon | Mistake::Unknown => {
                let position = match self.token.kind {
                    TokenKind::Operator(Op { fixity: Fixity::Prefix, .. }) => Position::Operand,
                    _ => Position::Operator,
                };
                let advice = self.own_spelling(&symbol, position);
                let advice = advice.unwrap_or_else(|| self.operator_list(position));
                format!("`{symbol}` is not an operator here; {advice}")
            }
        };
        self.in_conditional |= mistake == Mistake::Conditional;
        self.report(self.token.span, message)
    }

    #[cold]
    pub(super) fn stray_token(&mut self) -> Result<(), Stop> {
        if self.token.kind == TokenKind::Comma {
            return self.stray_comma(self.token.span, None);
        }
        let message = match self.token.kind {
            TokenKind::Colon if self.dialect != Dialect::Language => {
                "found `:` with no `?` before it; write `condition ? a : b`".into()
            }
            TokenKind::Close(_) => {
                format!("found {} with no bracket to close; remove it, or open one", self.found())
            }
            _ => {
                format!("expected an operator or the end of the expression, found {}", self.found())
            }
        };
        Err(self.stop(self.token.span, message))
    }

    /// `list` is what the parentheses around it hold, if they stand after `in`.
    pub(super) fn stray_comma(&mut self, comma: Span, list: Option<Span>) -> Result<(), Stop> {
        let is_digit =
            |at: u32| self.text.as_bytes().get(at as usize).is_some_and(u8::is_ascii_digit);
        let is_language = self.dialect == Dialect::Language;
        let list =
            list.map(|list| format!("a list is like `[a, b]`, so write `[{}]`", self.quote(list)));
        let advice = if list.is_some() && is_language {
            "these parentheses hold one expression"
        } else if let Some(list) = &list {
            list
        } else if is_digit(comma.start.wrapping_sub(1)) && is_digit(comma.end) {
            "a number takes no comma, so write a decimal point as in `1.5`, and thousands as in `1_000`"
        } else if self.dialect == Dialect::Rust {
            "this takes one expression, so put a tuple in parentheses"
        } else if is_language {
            "a comma only separates the items of a list"
        } else {
            "a comma only separates the arguments of a call, or the elements of an array as in `[a, b]`"
        };
        self.report(comma, format!("expected an operator, found `,`; {advice}"))
    }
}
