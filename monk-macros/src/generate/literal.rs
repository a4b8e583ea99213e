//! Writes a constant as a literal.

use super::Context;
use super::code::{Code, Shape, punct, word};
use crate::fold::{Constant, Fact};
use monk_syntax::token::Leaf;
use monk_syntax::tree::NodeKind;
use proc_macro2::{Literal, Span, TokenTree};

pub fn code(context: &Context<'_>, node: usize, value: Constant) -> Code {
    let tree = context.tree;
    if matches!(context.facts[node], Fact::Literal(_)) {
        let written = |node: usize| context.source.trees(&tree.nodes[node]).iter().cloned();
        return match tree.nodes[node].size {
            1 => Code::new(written(node), Shape::Atom),
            _ => Code::new(
                [punct('-', context.span(node))].into_iter().chain(written(node - 1)),
                Shape::Loose,
            ),
        };
    }
    // With the user's span, lints would fault the digits of a float, or the braces that a const
    // generic argument needs. So only what rustc must check against its type's range gets it.
    let span =
        if value.fits_any_context() { context.own_span(node) } else { checked_span(context, node) };
    match value {
        Constant::Bool(value) => {
            Code::new([word(if value { "true" } else { "false" }, span)], Shape::Atom)
        }
        // No literal is infinite or NaN, but these are of whichever type the context wants.
        Constant::Float(float) if !float.value.is_finite() => {
            let dividend = if float.value.is_nan() { 0.0 } else { float.value.signum() };
            let mut code = number(&format!("{dividend:?}{}", value.suffix()), span);
            code.tokens.push(punct('/', span));
            code.tokens.append(&mut number("0.0", span).tokens);
            Code { shape: Shape::Loose, ..code }
        }
        _ => number(&value.to_string(), span),
    }
}

/// The span of a literal that the user wrote. rustc checks a literal's range only if its span is
/// not from another crate's macro, so a forwarded one is the safest choice.
fn checked_span(context: &Context<'_>, node: usize) -> Span {
    let nodes = &context.tree.nodes[context.tree.start(node)..=node];
    let literals = nodes
        .iter()
        .filter(|node| matches!(node.kind, NodeKind::Leaf(Leaf::Literal | Leaf::Bool(_))));
    let origins = literals.map(|node| context.source.origin(node));
    origins
        .min_by_key(|origin| !origin.is_forwarded)
        .map_or_else(|| context.span(node), |origin| origin.span)
}

/// A number that may have a minus sign, which is a token of its own.
pub fn number(text: &str, span: Span) -> Code {
    let digits = text.trim_start_matches('-');
    let mut literal = digits.parse().unwrap_or_else(|_| Literal::string(digits));
    literal.set_span(span);
    let literal = TokenTree::Literal(literal);
    if digits.len() == text.len() {
        Code::new([literal], Shape::Atom)
    } else {
        Code::new([punct('-', span), literal], Shape::Loose)
    }
}
