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
use monk_syntax::tree::NodeKind;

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
    /// text: `5 / 9`, `errors / requests > 0.01`, `10 ^ 6`, `10% - 5` and `min(x, 2,000)`.
    pub fn warnings(&self) -> Vec<Warning> {
        let nodes = 0..self.tree().nodes.len();
        let mut warnings: Vec<_> = nodes.filter_map(|node| self.percent_sign(node)).collect();
        for list in 0..self.tree().nodes.len() {
            self.thousands(list, &mut warnings);
        }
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

    /// `min(x, 2,000)`. In `[100,200]` the commas are all alike, and no group starts with a zero.
    fn thousands(&self, list: usize, warnings: &mut Vec<Warning>) {
        let (tree, Some(source)) = (self.tree(), self.source()) else { return };
        let (NodeKind::Call(count) | NodeKind::Array(count)) = tree.nodes[list].kind else {
            return;
        };
        let items = tree.operands(list);
        let items = &items[items.len() - count as usize..];
        let is_tight =
            |pair: &[usize]| tree.nodes[pair[0]].outer.end + 1 == tree.nodes[pair[1]].outer.start;
        let has_spaced_comma = !items.windows(2).all(is_tight);
        let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
        // The number that is being written, and whether it is suspect.
        let mut numbers: Vec<(Span, bool)> = Vec::new();
        for pair in items.windows(2) {
            let [before, after] =
                both([last_operand(tree, pair[0]), tree.start(pair[1])], |node| {
                    tree.nodes[node].token
                });
            let group = after.of(source).split('.').next().unwrap_or_default();
            let is_grouped = before.end + 1 == after.start
                && before.range().len() <= 3
                && group.len() == 3
                && is_digits(before.of(source))
                && is_digits(group);
            let is_suspect = has_spaced_comma || group.starts_with('0');
            match numbers.last_mut() {
                _ if !is_grouped => {}
                Some((number, was_suspect)) if number.end == before.end => {
                    (*number, *was_suspect) = (number.to(after), *was_suspect || is_suspect);
                }
                _ => numbers.push((before.to(after), is_suspect)),
            }
        }
        for (span, _) in numbers.into_iter().filter(|&(_, is_suspect)| is_suspect) {
            let written = excerpt(span.of(source));
            let message = format!(
                "a comma separates values, so `{written}` is not one number; write `{}` if it is, or else `{}`",
                written.replace(',', "_"),
                written.replace(',', ", ")
            );
            warnings.push(Warning { span, message });
        }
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
