//! What the parser refuses although it could build the tree.

use super::state::{Dialect, List, Parser, Stop, Waiting};
use crate::diagnostic::excerpt;
use crate::fixity::Fixity;
use crate::hint::Hint;
use crate::light::both;
use crate::meaning::{Meaning, Mistake, UnaryOp};
use crate::span::Span;
use crate::token::{Bracket, Leaf, Op, Position, TokenKind};
use crate::tree::NodeKind;
use alloc::format;

impl Parser<'_> {
    /// Checks the next token, before it is taken.
    #[inline]
    pub(super) fn check_operator(&mut self, op: Op) -> Result<(), Stop> {
        match (op.meaning, op.fixity) {
            (Meaning::Mistake(mistake), _) => self.mistake(mistake),
            (Meaning::Assign(_), _) => self.check_assignment(op),
            (_, Fixity::None) => self.check_chain(op),
            (Meaning::Unary(UnaryOp::LogicalNot), _) => self.check_is_not(),
            (Meaning::Custom, Fixity::Prefix)
                if self.table.has_monks_rules() && self.table.symbol(op) == "not" =>
            {
                self.check_is_not()
            }
            _ => Ok(()),
        }
    }

    /// Checks the last node, now that `op` has its operands.
    #[inline]
    pub(super) fn check_operation(&mut self, op: Op) -> Result<(), Stop> {
        match op.meaning {
            Meaning::Mistake(Mistake::Power) => self.refuse_power(),
            _ => Ok(()),
        }
    }

    #[cold]
    fn refuse_power(&mut self) -> Result<(), Stop> {
        let tree = self.tree();
        let [left, right] = tree.pair(tree.root());
        let (base, exponent) = (excerpt(tree.source(left)), excerpt(tree.source(right)));
        let mut message =
            format!("`**` is not an operator; for a power write `pow({base}, {exponent})`");
        if self.dialect == Dialect::Language {
            message =
                format!("`**` is not an operator here; {}", self.operator_list(Position::Operator));
        } else if self.dialect == Dialect::Text {
            message = format!("{message}{}", Hint::Calculator);
        } else {
            let [left, right] = both([left, right], |node| self.quote(self.nodes[node].outer));
            message += &format!(
                ", or `formula!({left} ^ {right})` in floats; to multiply by what `{right}` points to, write `{left} * *{right}`"
            );
        }
        let result = self.report(self.nodes[tree.root()].token, message);
        self.recovering = false;
        result
    }

    #[cold]
    fn check_is_not(&mut self) -> Result<(), Stop> {
        if self.previous.of(self.text) != "is" || self.waiting_operator(0).is_none() {
            return Ok(());
        }
        let message =
            "`is not` is not an operator; write `!=`, or put `not` and its operand in parentheses";
        self.report(self.previous.to(self.token.span), message)
    }

    #[cold]
    fn check_chain(&mut self, op: Op) -> Result<(), Stop> {
        let Some(left) = self.nodes.last().filter(|left| !left.grouped) else { return Ok(()) };
        if !matches!(left.kind, NodeKind::Infix(inner) | NodeKind::Pattern(_, inner) if inner.level == op.level && inner.fixity == op.fixity)
        {
            return Ok(());
        }
        let (first, second) = (self.quote(left.token), self.quote(self.token.span));
        let (whole, middle) =
            (self.quote(left.span), self.quote(self.nodes[self.nodes.len() - 2].outer));
        let is_range = [&first, &second].iter().all(|op| matches!(&***op, "<" | "<=" | ">" | ">="));
        let is_joined = self.table.is_calculator() || self.dialect == Dialect::Language && is_range;
        let advice = match ["and", "&&"].into_iter().find(|and| is_joined && self.has(and)) {
            Some(and) => format!("write `{whole} {and} {middle} {second} …`"),
            None => format!("add parentheses, as in `({whole}) {second} …`"),
        };
        let message = match self.table.symbol(op) {
            "" => format!("no operand can follow `{whole}`; add parentheses, as in `({whole}) …`"),
            _ => format!("`{second}` cannot be chained after `{first}`; {advice}"),
        };
        self.report(self.token.span, message)
    }

    #[cold]
    fn check_assignment(&mut self, op: Op) -> Result<(), Stop> {
        let Some(&target) = self.nodes.last() else { return Ok(()) };
        let symbol = self.quote(self.token.span);
        if self.table.has_monks_rules() && op.is_listed() && !self.is_at_statement() {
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
            NodeKind::Leaf(_) | NodeKind::Construct(_) | NodeKind::Conditional => false,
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

    /// Whether the current call reads the whole input, or a whole branch of an `if` or a `match`.
    fn is_at_statement(&self) -> bool {
        self.callers.last().is_none_or(|caller| match caller.waiting {
            Waiting::Bracket(list) => {
                (list.position, list.bracket) == (Position::Operand, Bracket::Curly)
            }
            _ => false,
        })
    }

    pub(super) fn check_callee(&mut self, bracket: Bracket) -> Result<(), Stop> {
        match self.nodes.last() {
            Some(callee) if bracket == Bracket::Round => match callee.kind {
                NodeKind::Leaf(Leaf::Int(_) | Leaf::Float(_) | Leaf::Literal) => {
                    let number = self.quote(callee.outer);
                    let advice = match self.has("*") {
                        true => format!("to multiply, write `{number} * (…)`"),
                        false => "put one between them".into(),
                    };
                    let message =
                        format!("expected an operator after `{number}`, found `(`; {advice}");
                    self.report(callee.outer.to(self.token.span), message)
                }
                _ => Ok(()),
            },
            _ => Ok(()),
        }
    }

    /// Whether the bracket at `open` is the start of the right operand of `in`.
    fn follows_in(&self, open: Span) -> bool {
        self.waiting_operator(0).is_some_and(|(op, caller)| {
            let between = Span { start: caller.token.end, end: open.start };
            matches!(self.table.symbol(op), "in" | "not in")
                && between.of(self.text).trim().is_empty()
        })
    }

    pub(super) fn check_brackets(&mut self, list: &List, open: Span) -> Result<(), Stop> {
        if self.token.kind == TokenKind::Colon && self.dialect != Dialect::Language {
            return self.stray_token();
        } else if self.token.kind != TokenKind::Close(list.bracket) {
            let (opener, closer) = (open.of(self.text), list.bracket.closer());
            let span = if self.token.kind == TokenKind::End { open } else { self.token.span };
            let message =
                format!("expected `{closer}` to close `{opener}`, found {}", self.found());
            return Err(self.stop(span, message));
        }
        let whole = open.to(self.token.span);
        let is_index = (list.position, list.bracket) == (Position::Operator, Bracket::Square);
        let is_text_group = (list.position, list.bracket) == (Position::Operand, Bracket::Round)
            && self.dialect != Dialect::Rust;
        match list.comma.map(|at| Span { start: at.get(), end: at.get() + 1 }) {
            Some(comma) if is_index => self.report(
                comma,
                "expected `]`, found `,`; an index is one value, so write `a[i][j]`",
            ),
            Some(comma) if is_text_group => {
                let inside = Span { start: open.end, end: self.token.span.start };
                self.stray_comma(comma, self.follows_in(open).then_some(inside))
            }
            None if list.items == 0 && (is_index || is_text_group) => {
                let message =
                    format!("expected an operand between the brackets of `{}`", self.quote(whole));
                self.report(whole, message)
            }
            _ => Ok(()),
        }
    }
}
