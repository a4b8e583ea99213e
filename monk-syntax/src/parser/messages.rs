//! The parser's checks and what it says when they fail: what it found, what it expected, the fix.

use super::{Dialect, Frame, List, State, Stop, Waiting};
use crate::diagnostic::{Diagnostic, excerpt, nesting_message};
use crate::ladder::Fixity;
use crate::meaning::{BinaryOp, Meaning, UnaryOp};
use crate::span::Span;
use crate::symbol::Mistake;
use crate::token::{Bracket, Leaf, Op, Position, TokenKind};
use crate::tree::NodeKind;
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

impl State<'_> {
    fn report(&mut self, span: Span, message: impl Into<String>) -> Result<(), Stop> {
        if !self.recovering {
            self.errors.push(Diagnostic::new(span, message));
        }
        self.recovering = true;
        if self.dialect == Dialect::Text { Err(Stop) } else { Ok(()) }
    }

    fn stop(&mut self, span: Span, message: String) -> Stop {
        self.errors.push(Diagnostic::new(span, message));
        Stop
    }

    fn quote(&self, span: Span) -> Cow<'_, str> {
        excerpt(span.of(self.text))
    }

    fn found(&self) -> String {
        match self.token.kind {
            TokenKind::End => "the end of the expression".into(),
            TokenKind::Field => format!("`.{}`", self.quote(self.token.span)),
            _ => format!("`{}`", self.quote(self.token.span)),
        }
    }

    /// The operator that the `back`th frame from the top waits on.
    fn waiting_operator(&self, back: usize) -> Option<(Op, &Frame)> {
        match self.frames.iter().nth_back(back)? {
            frame @ &Frame { waiting: Waiting::Operator(op), .. } => Some((op, frame)),
            _ => None,
        }
    }

    pub(super) fn too_deep(&mut self, span: Span) -> Stop {
        self.stop(span, nesting_message())
    }

    #[cold]
    pub(super) fn missing_operand(&mut self) -> Result<(), Stop> {
        let (here, found) = (self.token.span, self.found());
        let is_operator = matches!(self.token.kind, TokenKind::Operator(_));
        let Some((op, frame)) = self.waiting_operator(0) else {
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
            && first.token_index + 1 == frame.token_index
        {
            return self.report(
                first.token.to(frame.token),
                "there is no `--` after an operand; write `-= 1`",
            );
        }
        let (span, symbol, next) = (frame.token, self.quote(frame.token), here.of(self.text));
        let spelled = |joined: &str| self.table.exact(joined, Position::Operator).is_some();
        let (joined, swapped) = (format!("{symbol}{next}"), format!("{next}{symbol}"));
        let advice = if is_operator && spelled(&joined) {
            format!("write `{joined}` without a space")
        } else if is_operator && spelled(&swapped) {
            format!("write `{swapped}`")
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
            (Position::Operand, "if") => return Some(NO_CONDITIONAL.into()),
            (Position::Operand, "not") => "!",
            (Position::Operator, "and") => "&&",
            (Position::Operator, "or") => "||",
            (Position::Operator, "is") => "==",
            (Position::Operator, "xor") => "^",
            (Position::Operator, "mod") => "%",
            (Position::Operator, "div") => "/",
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
            Mistake::Colon if self.in_conditional => return Ok(()),
            Mistake::StrictEqual => write("`==`"),
            Mistake::NotEqual => write("`!=`"),
            Mistake::FatArrow => write("`>=` to compare"),
            Mistake::Arrow => write("`.` to reach a field"),
            Mistake::Walrus => write("`=` to assign"),
            Mistake::Increment => write("`+= 1`"),
            Mistake::Plus => {
                "expected an operand, found `+`; there is no prefix `+`, so remove it".into()
            }
            Mistake::Conditional if self.dialect == Dialect::Rust => {
                "there is no `c ? a : b` operator; write `{ if c { a } else { b } }`".into()
            }
            Mistake::Conditional => format!("there is no `c ? a : b` operator; {NO_CONDITIONAL}"),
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
    pub(super) fn refuse_power(&mut self) -> Result<(), Stop> {
        let tree = self.tree();
        let [left, right] = tree.pair(tree.root());
        let (base, exponent) = (excerpt(tree.source(left)), excerpt(tree.source(right)));
        let mut message =
            format!("`**` is not an operator; for a power write `pow({base}, {exponent})`");
        if self.dialect == Dialect::Rust {
            let [left, right] = [left, right].map(|node| self.quote(self.nodes[node].outer));
            message +=
                &format!(", and to multiply by what `{right}` points to, `{left} * *{right}`");
        }
        let result = self.report(self.nodes[tree.root()].token, message);
        self.recovering = false;
        result
    }

    pub(super) fn check_is_not(&mut self) -> Result<(), Stop> {
        if self.previous.of(self.text) != "is" || self.waiting_operator(0).is_none() {
            return Ok(());
        }
        let message =
            "`is not` is not an operator; write `!=`, or put `not` and its operand in parentheses";
        self.report(self.previous.to(self.token.span), message)
    }

    pub(super) fn check_chain(&mut self, op: Op) -> Result<(), Stop> {
        let Some(left) = self.nodes.last().filter(|left| !left.grouped) else { return Ok(()) };
        if !matches!(left.kind, NodeKind::Infix(inner) if inner.level == op.level && inner.fixity == op.fixity)
        {
            return Ok(());
        }
        let (first, second) = (self.quote(left.token), self.quote(self.token.span));
        let message = format!(
            "`{second}` cannot be chained after `{first}`; add parentheses, as in `({}) {second} …`",
            self.quote(left.span)
        );
        self.report(self.token.span, message)
    }

    pub(super) fn check_assignment(&mut self, op: Op) -> Result<(), Stop> {
        let Some(&target) = self.nodes.last() else { return Ok(()) };
        let symbol = self.quote(self.token.span);
        if self.table.is_monk() && !self.frames.is_empty() {
            let message = match self.waiting_operator(0) {
                Some(_) => "assignment cannot be chained; write each assignment on its own".into(),
                None => format!(
                    "assignment is a statement, so `{symbol}` cannot stand inside an expression; \
                     assign first, or write `==` to compare"
                ),
            };
            return self.report(self.token.span, message);
        }
        let is_place = match target.kind {
            NodeKind::Leaf(Leaf::Name | Leaf::Foreign | Leaf::Missing) => true,
            NodeKind::Field | NodeKind::Index => true,
            NodeKind::Prefix(op) | NodeKind::Infix(op) | NodeKind::Postfix(op) => {
                matches!(op.meaning, Meaning::Unary(UnaryOp::Deref) | Meaning::Mistake(_))
            }
            NodeKind::Leaf(_) => false,
            // Rust can take these apart: `(a, b) = (b, a)`.
            _ => self.dialect == Dialect::Rust && op.meaning == Meaning::Assign(None),
        };
        if !is_place {
            let message = format!(
                "cannot assign to `{}`; expected a variable, a field or an element before \
                 `{symbol}`, or `==` to compare",
                self.quote(target.span)
            );
            return self.report(target.outer, message);
        }
        if op.fixity == Fixity::None { self.check_chain(op) } else { Ok(()) }
    }

    #[inline]
    pub(super) fn check_callee(&mut self, bracket: Bracket) -> Result<(), Stop> {
        match self.nodes.last() {
            Some(callee) if bracket == Bracket::Round => match callee.kind {
                NodeKind::Leaf(Leaf::Int(_) | Leaf::Float(_) | Leaf::Literal) => {
                    let number = self.quote(callee.outer);
                    let message = format!(
                        "expected an operator after `{number}`, found `(`; to multiply, write `{number} * (…)`"
                    );
                    self.report(callee.outer.to(self.token.span), message)
                }
                _ => Ok(()),
            },
            _ => Ok(()),
        }
    }

    pub(super) fn check_brackets(&mut self, list: &List, open: Span) -> Result<(), Stop> {
        if self.token.kind != TokenKind::Close(list.bracket) {
            let (opener, closer) = (open.of(self.text), list.bracket.closer());
            let span = if self.token.kind == TokenKind::End { open } else { self.token.span };
            let message =
                format!("expected `{closer}` to close `{opener}`, found {}", self.found());
            return Err(self.stop(span, message));
        }
        let whole = open.to(self.token.span);
        let is_index = (list.position, list.bracket) == (Position::Operator, Bracket::Square);
        let is_text_group = list.position == Position::Operand && self.dialect == Dialect::Text;
        match list.comma.map(|at| Span { start: at.get(), end: at.get() + 1 }) {
            Some(comma) if is_index => self.report(
                comma,
                "expected `]`, found `,`; an index is one value, so write `a[i][j]`",
            ),
            Some(comma) if is_text_group => self.stray_comma(comma),
            None if list.items == 0 && (is_index || is_text_group) => {
                let message =
                    format!("expected an operand between the brackets of `{}`", self.quote(whole));
                self.report(whole, message)
            }
            _ => Ok(()),
        }
    }

    #[cold]
    pub(super) fn stray_token(&mut self) -> Result<(), Stop> {
        if self.token.kind == TokenKind::Comma {
            return self.stray_comma(self.token.span);
        }
        let message =
            format!("found {} with no bracket to close; remove it, or open one", self.found());
        Err(self.stop(self.token.span, message))
    }

    fn stray_comma(&mut self, comma: Span) -> Result<(), Stop> {
        let is_digit =
            |at: u32| self.text.as_bytes().get(at as usize).is_some_and(u8::is_ascii_digit);
        let advice = if is_digit(comma.start.wrapping_sub(1)) && is_digit(comma.end) {
            "a number takes no comma, so write a decimal point as in `1.5`, and thousands as in `1_000`"
        } else if self.dialect == Dialect::Rust {
            "this takes one expression, so put a tuple in parentheses"
        } else {
            "a comma only separates the arguments of a call"
        };
        self.report(comma, format!("expected an operator, found `,`; {advice}"))
    }
}

const NO_CONDITIONAL: &str =
    "combine conditions with `&&` and `||`, or call a function that chooses";
