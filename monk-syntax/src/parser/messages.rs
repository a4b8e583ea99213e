//! What the parser says of a token that it cannot take: what it found, what it expected, the fix.

use super::state::{Caller, Dialect, Parser, Stop, Waiting};
use crate::characters::NO_COMMENT;
use crate::diagnostic::{Diagnostic, excerpt};
use crate::fixity::Fixity;
use crate::ladder::{Edge, On};
use crate::meaning::{BinaryOp, Meaning, Mistake, UnaryOp};
use crate::span::Span;
use crate::suggest::nearest;
use crate::token::{Leaf, Op, Position, State, TokenKind};
use crate::tree::NodeKind;
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

const REMAINDER_FOR_MOD: &str = "write `%`, whose result has the sign of its left side; \
    for the sign of the right side, write `(a % b + b) % b`";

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
            let part = self.quote(self.previous);
            let place = if part.is_empty() { String::new() } else { format!(" after `{part}`") };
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
        let previous = self.previous;
        let (before, word) = (self.quote(previous), self.quote(here));
        let expected = self.expected_after_operand();
        if let Some(longer) = self.longer_operators(&word) {
            let message = format!("expected {longer}, found only `{word}`");
            return self.report(here, message).map(|()| true);
        }
        let advice =
            self.foreign_word(&word, Position::Operator).or_else(|| self.misspelled(&word));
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
        let advice = if is_prefix {
            format!("`{word}` only goes before an operand")
        } else if is_number(&before)
            && is_number(&word)
            && word.len() == 3
            && !expected.contains(',')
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

    /// The operators that `word` is only the start of, as `not` is of `not in`.
    fn longer_operators(&self, word: &str) -> Option<String> {
        let is_longer = |op: &Op| {
            let first = self.table.start(*op).map(|state| self.table.first_part(state));
            op.fixity.stands_at(Position::Operator)
                && first.is_some_and(|first| first.eq_ignore_ascii_case(word))
        };
        let longer: Vec<_> = self.table.ops().filter(is_longer).map(|op| self.shown(op)).collect();
        (!longer.is_empty()).then(|| longer.join(" or "))
    }

    /// The operator of a language that `word` is a slip for, as `adn` is for `and`.
    fn misspelled(&self, word: &str) -> Option<String> {
        if self.dialect != Dialect::Language || self.token.kind != TokenKind::Operand(Leaf::Name) {
            return None;
        }
        let mut known = Vec::new();
        for op in self.table.ops().filter(|op| op.fixity.stands_at(Position::Operator)) {
            // The words that it starts with, such as `not in`
            let symbol = self.table.symbol(op);
            let words = symbol.split(|next: char| !next.is_alphabetic() && next != ' ').next();
            known.extend(words.map(str::trim_end).filter(|words| !words.is_empty()));
        }
        nearest(word, &known).map(|meant| format!("did you mean `{meant}`?"))
    }

    /// An operator as a language's users would write it.
    fn shown(&self, op: Op) -> String {
        let symbol = self.table.symbol(op).replace("_, ...", "…").replace("$name", "name");
        let parts: Vec<_> =
            symbol.split_whitespace().map(|part| if part == "_" { "…" } else { part }).collect();
        format!("`{}`", parts.join(" "))
    }

    fn foreign_word(&self, word: &str, position: Position) -> Option<String> {
        let lower = word.to_lowercase();
        if lower != word && self.table.exact(&lower, position).is_some() {
            return Some(format!("operators are lower case, so write `{lower}`"));
        }
        let usual = match (position, lower.as_str()) {
            (Position::Operand, "if")
                if self.table.conditional().is_some() && self.dialect != Dialect::Language =>
            {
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
            (Position::Operator, "in") if self.has("==") && self.has("||") => {
                return Some("compare with `==` and join with `||`".into());
            }
            (Position::Operator, "as") => return Some("this ladder has no casts".into()),
            _ => return None,
        };
        Some(match self.table.exact(usual, position) {
            Some(Op { meaning: Meaning::Binary(BinaryOp::Rem), .. }) => REMAINDER_FOR_MOD.into(),
            Some(_) => format!("write `{usual}`"),
            None => self.operator_list(position),
        })
    }

    /// How a language like SQL spells one of C's operators.
    fn own_spelling(&self, symbol: &str, position: Position) -> Option<String> {
        let own = match symbol {
            "==" => "=",
            "!=" => "<>",
            "&&" => "and",
            "||" => "or",
            "!" => "not",
            _ => return None,
        };
        // An `=` that groups to the right is an assignment.
        let op = self.table.exact(own, position).filter(|op| op.fixity != Fixity::Right)?;
        (self.dialect == Dialect::Language && op.meaning == Meaning::Custom)
            .then(|| format!("write `{own}`"))
    }

    pub(super) fn operator_list(&self, position: Position) -> String {
        let is_offered = |op: &Op| {
            let has_action = self.dialect != Dialect::Language || op.meaning == Meaning::Custom;
            let is_operator = op.fixity != Fixity::Operand && !self.table.symbol(*op).is_empty();
            op.fixity.stands_at(position) && has_action && is_operator
        };
        let symbols: Vec<_> =
            self.table.ops().filter(is_offered).map(|op| self.shown(op)).collect();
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
