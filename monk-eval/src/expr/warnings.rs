//! Finds what has a value, but probably not the one that its author meant.

use super::expression::Expr;
use super::integers::integers;
use super::known::Known;
use super::node::Node;
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::ops::Range;
use monk_syntax::diagnostic::excerpt;
use monk_syntax::hint::Hint;
use monk_syntax::light::both;
use monk_syntax::lookalike::{last_operand, xor_as_power};
use monk_syntax::meaning::{BinaryOp, Meaning};
use monk_syntax::span::Span;

/// A likely mistake in an expression, from [`Expr::warnings`].
///
/// ```
/// let warnings = monk::ast!(x * 10 ^ 6).warnings();
/// assert_eq!(warnings[0].span(), 4..10);
/// assert!(warnings[0].message().contains("pow(10, 6)"));
/// ```
///
/// Needs the `alloc` feature.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    span: Span,
    message: String,
}

impl Warning {
    /// The bytes of [`Expr::source`] that it is about; empty if there are none.
    pub fn span(&self) -> Range<usize> {
        self.span.range()
    }

    /// What the expression means there, and what to write.
    pub fn message(&self) -> &str {
        &self.message
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl Expr {
    /// The places where someone who expects a calculator gets another value, in the order of the
    /// text: `5 / 9`, `errors / requests > 0.01`, `10 ^ 6` and `10% - 5`.
    pub fn warnings(&self) -> Vec<Warning> {
        let nodes = 0..self.tree().nodes.len();
        let mut warnings: Vec<_> = nodes.filter_map(|node| self.percent_sign(node)).collect();
        if !self.is_on_floats() {
            self.integer_surprises(&mut warnings);
        }
        warnings.sort_by_key(|warning| warning.span.start);
        if !self.has_source {
            warnings.iter_mut().for_each(|warning| warning.span = Span::default());
        }
        warnings
    }

    fn integer_surprises(&self, warnings: &mut Vec<Warning>) {
        let tree = self.tree();
        let mut known = Vec::with_capacity(tree.nodes.len());
        for (node, own) in tree.nodes.iter().enumerate() {
            if let Some(Meaning::Binary(op)) = own.kind.meaning() {
                let [left, right] = tree.pair(node);
                warnings.extend(match (op, known[left], known[right]) {
                    (BinaryOp::Div, Known::Integer(a), Known::Integer(b)) => {
                        truncation(own.span, a, b)
                    }
                    (BinaryOp::BitXor, ..) => self.xor_for_power(node),
                    _ if op.is_comparison() => [(left, right), (right, left)]
                        .into_iter()
                        .find_map(|(side, other)| self.compared_quotient(&known, side, other)),
                    _ => None,
                });
            }
            known.push(Known::of(tree, node, &known));
        }
    }

    /// `a / b > 0.01` or `a / b * 100 > 0.5`, where `side` is the part with the division.
    fn compared_quotient(&self, known: &[Known], side: usize, other: usize) -> Option<Warning> {
        let tree = self.tree();
        let (division, Known::Fraction) = (known[side].truncation()?, known[other]) else {
            return None;
        };
        let [a, b] =
            both(tree.pair(division), |node| excerpt(&self.operand_text(node)).into_owned());
        let message = format!(
            "`/` on integers truncates, so `{a} / {b}` may have no fraction to compare; write `{a} * 1.0 / {b}`{OR_CALCULATOR}"
        );
        Some(Warning { span: tree.nodes[division].span, message })
    }

    /// As it was written, or else printed in the parentheses that it may need.
    fn operand_text(&self, node: usize) -> Cow<'_, str> {
        match self.source() {
            Some(source) => self.nodes[node].outer.of(source).into(),
            None => format!("{:#}", Node { expr: self, index: node }).into(),
        }
    }

    /// `10% - 5`, which is `10 % -5`.
    fn percent_sign(&self, remainder: usize) -> Option<Warning> {
        let (tree, source) = (self.tree(), self.source()?);
        let own = &tree.nodes[remainder];
        if own.kind.meaning() != Some(Meaning::Binary(BinaryOp::Rem)) {
            return None;
        }
        let [left, right] = both(tree.pair(remainder), |node| tree.nodes[node].outer);
        let is_spaced_as_percent = left.end == own.token.start && own.token.end < right.start;
        (is_spaced_as_percent && right.of(source).starts_with(['-', '+'])).then(|| {
            let number = tree.nodes[last_operand(tree, tree.pair(remainder)[0])].outer;
            let [a, b] = both([number, right], |span| excerpt(span.of(source)));
            let message = format!(
                "`%` is the remainder, so this is `{a} % ({b})`; for a percentage write `{a} / 100.0`"
            );
            Warning { span: number.to(right), message }
        })
    }

    fn xor_for_power(&self, xor: usize) -> Option<Warning> {
        let tree = self.tree();
        let operands = xor_as_power(tree, xor)?;
        let [first, last] = both(operands, |node| tree.nodes[node].token);
        let [base, exponent] = both(operands, |node| excerpt(tree.token(node)));
        let message = format!(
            "`^` is exclusive or; for a power write `pow({base}, {exponent})`{OR_CALCULATOR}"
        );
        Some(Warning { span: first.to(last), message })
    }
}

const OR_CALCULATOR: Hint = Hint::Calculator;

fn truncation(span: Span, a: i64, b: i64) -> Option<Warning> {
    let quotient = integers(BinaryOp::Div, a, b).filter(|quotient| quotient * b != a)?;
    let message = format!(
        "`/` on integers truncates, so `{a} / {b}` is {quotient}; write `{a}.0 / {b}`{OR_CALCULATOR}"
    );
    Some(Warning { span, message })
}
