//! Finds what has a value, but probably not the one that its author meant.

use super::expression::Expr;
use super::integers::integers;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::ops::Range;
use monk_syntax::diagnostic::excerpt;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::span::Span;
use monk_syntax::token::Leaf;
use monk_syntax::tree::{NodeKind, Tree};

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
    /// text: integer constants whose division leaves a remainder, and `2 ^` or `10 ^` before a number.
    pub fn warnings(&self) -> Vec<Warning> {
        let (tree, mut warnings) = (self.tree(), Vec::new());
        if self.is_on_floats() {
            return warnings;
        }
        let mut constants: Vec<Option<i64>> = Vec::with_capacity(tree.nodes.len());
        for (node, own) in tree.nodes.iter().enumerate() {
            let constant = match (own.kind, own.kind.meaning()) {
                (NodeKind::Leaf(Leaf::Int(value)), _) => value.try_into().ok(),
                (_, Some(Meaning::Unary(UnaryOp::Neg))) => {
                    constants[node - 1].and_then(i64::checked_neg)
                }
                (_, Some(Meaning::Unary(UnaryOp::Plus))) => constants[node - 1],
                (_, Some(Meaning::Binary(op))) => {
                    let [left, right] = tree.pair(node).map(|operand| constants[operand]);
                    warnings.extend(match op {
                        BinaryOp::Div => {
                            left.zip(right).and_then(|(a, b)| truncation(own.span, a, b))
                        }
                        BinaryOp::BitXor => self.xor_for_power(node),
                        _ => None,
                    });
                    left.zip(right).and_then(|(a, b)| integers(op, a, b))
                }
                _ => None,
            };
            constants.push(constant);
        }
        warnings.sort_by_key(|warning| warning.span.start);
        if !self.has_source {
            warnings.iter_mut().for_each(|warning| warning.span = Span::default());
        }
        warnings
    }

    /// Goes by the tokens beside the `^`, as it binds more loosely than `3 * 10 ^ 6` supposes.
    fn xor_for_power(&self, xor: usize) -> Option<Warning> {
        let tree = self.tree();
        let (base, exponent) = (last_token(tree, tree.pair(xor)[0]), tree.start(xor - 1));
        let is_decimal = |node: usize| {
            matches!(tree.nodes[node].kind, NodeKind::Leaf(Leaf::Int(_)))
                && !tree.token(node).contains(char::is_alphabetic)
        };
        let is_next =
            !self.has_source || tree.nodes[xor - 1].outer.start == tree.nodes[exponent].token.start;
        (is_decimal(base) && matches!(tree.token(base), "2" | "10") && is_decimal(exponent) && is_next).then(|| {
            let span = tree.nodes[base].token.to(tree.nodes[exponent].token);
            let [base, exponent] = [base, exponent].map(|node| excerpt(tree.token(node)));
            let message = format!("`^` is exclusive or; for a power write `pow({base}, {exponent})`, {OR_CALCULATOR}");
            Warning { span, message }
        })
    }
}

const OR_CALCULATOR: &str = "or parse with `Ladder::calculator()`";

fn truncation(span: Span, a: i64, b: i64) -> Option<Warning> {
    let quotient = integers(BinaryOp::Div, a, b).filter(|quotient| quotient * b != a)?;
    let message = format!(
        "`/` on integers truncates, so `{a} / {b}` is {quotient}; write `{a}.0 / {b}`, {OR_CALCULATOR}"
    );
    Some(Warning { span, message })
}

/// The operand in which a subtree ends, as far as no parentheses close after it.
fn last_token(tree: Tree<'_>, mut node: usize) -> usize {
    while matches!(tree.nodes[node].kind, NodeKind::Infix(_) | NodeKind::Prefix(_))
        && !tree.nodes[node].grouped
    {
        node -= 1;
    }
    node
}
