//! Writes a constant as a literal.

use super::code::{Code, Shape, local, punct, word};
use super::{Context, place};
use crate::fold::{Constant, Fact};
use monk_syntax::token::Leaf;
use monk_syntax::tree::NodeKind;
use proc_macro2::{Literal, Span, TokenTree};
use quote::quote;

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
    // With the user's span, a lint would fault the braces that a const generic argument needs. So
    // only what rustc must check against its type's range gets that span.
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
        Constant::Float(_) if is_clippy() && value.unsuffixed().len() > "-0.125".len() => {
            let (name, literal) = (local("float"), number(&value.to_string(), span).into_stream());
            let allowed = quote!({
                #[allow(clippy::approx_constant, clippy::excessive_precision)]
                let #name = #literal;
                #name
            });
            Code::new(allowed, Shape::Loose)
        }
        _ => number(&value.to_string(), span),
    }
}

/// Clippy faults the digits of a float even in a macro's output, and only a statement can allow
/// that. Every other build gets the bare literal.
fn is_clippy() -> bool {
    std::env::var_os("CLIPPY_ARGS").is_some()
}

/// A span that the user wrote: rustc checks no range in another crate's macro. The operator is the
/// best place for an error, but it may be that macro's, with only the literals passed in.
fn checked_span(context: &Context<'_>, node: usize) -> Span {
    let (operator, nodes) =
        (context.span(node), &context.tree.nodes[context.tree.start(node)..=node]);
    let home = place::file(operator);
    let literals = nodes.iter().filter(|node| node.kind == NodeKind::Leaf(Leaf::Literal));
    let mut spans = literals.map(|literal| context.source.origin(literal).span);
    spans.find(|&span| place::file(span) != home).unwrap_or(operator)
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
