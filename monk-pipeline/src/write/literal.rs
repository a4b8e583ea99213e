//! Writes a constant as a literal.

use super::code::{Code, Shape};
use super::context::Context;
use crate::fold::{Constant, Fact, Float};
use crate::location;
use crate::tokens::{punct, word};
use monk_syntax::token::Leaf;
use monk_syntax::tree::NodeKind;
use proc_macro2::{Literal, Span, TokenTree};
use quote::{quote, quote_spanned};
use std::f64::consts;

pub fn code(context: &Context<'_>, node: usize, value: Constant) -> Code {
    if matches!(context.facts[node], Fact::Literal(_)) {
        return match context.tree.nodes[node].size {
            1 => Code::atom(context.written(node).to_vec()),
            _ => Code {
                tokens: [&[punct('-', context.span(node))], context.written(node - 1)].concat(),
                shape: Shape::Loose,
            },
        };
    }
    // With the user's span, a lint would fault the braces that a const generic argument needs. So
    // only what rustc must check against its type's range gets that span.
    let span =
        if value.fits_any_context() { Span::call_site() } else { checked_span(context, node) };
    match value {
        Constant::Bool(value) => Code::atom(vec![word(if value { "true" } else { "false" }, span)]),
        // No literal is infinite or NaN, but these are of whichever type the context wants.
        Constant::Float(float) if !float.value.is_finite() => {
            let dividend = if float.value.is_nan() { 0.0 } else { float.value.signum() };
            let mut code = number(&format!("{dividend:?}{}", value.suffix()), span);
            code.tokens.push(punct('/', span));
            code.tokens.append(&mut number("0.0", span).tokens);
            Code { shape: Shape::Loose, ..code }
        }
        Constant::Float(float) if is_clippy() => for_clippy(context, value, float, span),
        _ => number(&value.to_string(), span),
    }
}

/// Whether clippy is the compiler. A build always gets the literal, which alone can be a pattern or
/// be given to `concat!`.
fn is_clippy() -> bool {
    let program = std::env::current_exe().unwrap_or_default();
    program.file_stem().is_some_and(|name| name == "clippy-driver")
}

/// Clippy faults the digits of a float even in a macro's output: those that look like a constant of
/// the standard library, and those that are too many if it turns out to be an `f32`. So it gets the
/// same value by its bits.
fn for_clippy(context: &Context<'_>, constant: Constant, float: Float, span: Span) -> Code {
    let (root, digits) = (context.root, constant.unsuffixed());
    let looks_known = looks_like_known_constant(digits.trim_start_matches('-'));
    let (narrow, wide) = (float.narrow.to_bits(), float.value.to_bits());
    // A path is a pattern too, but it cannot leave the type open.
    match constant.suffix() {
        "f32" if looks_known => {
            Code::new(quote_spanned!(span=> #root::__private::F32::<#narrow>::VALUE), Shape::Atom)
        }
        "f64" if looks_known => {
            Code::new(quote_spanned!(span=> #root::__private::F64::<#wide>::VALUE), Shape::Atom)
        }
        "" if looks_known || is_too_long_for_f32(&digits) => Code::new(
            quote!(const { #root::__private::float_like(0.0, #narrow, #wide) }),
            Shape::Loose,
        ),
        _ => number(&constant.to_string(), span),
    }
}

fn is_too_long_for_f32(digits: &str) -> bool {
    let count = |text: &str| {
        let mantissa = text.split('e').next().unwrap_or_default().replace(['-', '.'], "");
        mantissa.trim_matches('0').len()
    };
    digits
        .parse::<f32>()
        .is_ok_and(|narrow| narrow.is_finite() && count(&format!("{narrow:e}")) < count(digits))
}

/// Whether `digits` are a constant's, rounded or cut off, and enough of them for clippy to say so.
fn looks_like_known_constant(digits: &str) -> bool {
    use consts::*;
    const OTHERS: [f64; 16] = [
        FRAC_1_PI,
        FRAC_1_SQRT_2,
        FRAC_2_PI,
        FRAC_2_SQRT_PI,
        FRAC_PI_2,
        FRAC_PI_3,
        FRAC_PI_4,
        FRAC_PI_6,
        FRAC_PI_8,
        LN_2,
        LN_10,
        LOG2_10,
        LOG2_E,
        LOG10_2,
        LOG10_E,
        SQRT_2,
    ];
    let (Some((_, decimals)), Ok(value)) = (digits.split_once('.'), digits.parse::<f64>()) else {
        return false;
    };
    let is_near =
        |constant: f64| (value - constant).abs() <= 0.1f64.powi(decimals.len().min(15) as i32);
    decimals.len() >= 2 && (is_near(PI) || is_near(TAU))
        || decimals.len() >= 3 && is_near(E)
        || decimals.len() >= 4 && OTHERS.into_iter().any(is_near)
}

/// A span that the user wrote: rustc checks no range in another crate's macro. The operator is the
/// best place for an error, but it may be that macro's, with only the literals passed in.
fn checked_span(context: &Context<'_>, node: usize) -> Span {
    let (operator, nodes) =
        (context.span(node), &context.tree.nodes[context.tree.start(node)..=node]);
    let home = location::file(operator);
    let literals = nodes.iter().filter(|node| node.kind == NodeKind::Leaf(Leaf::Literal));
    let mut spans = literals.map(|literal| context.source.origin(literal).span);
    spans.find(|&span| location::file(span) != home).unwrap_or(operator)
}

/// A number that may have a minus sign, which is a token of its own.
pub fn number(text: &str, span: Span) -> Code {
    let digits = text.trim_start_matches('-');
    let mut literal = digits.parse().unwrap_or_else(|_| Literal::string(digits));
    literal.set_span(span);
    let literal = TokenTree::Literal(literal);
    if digits.len() == text.len() {
        Code::atom(vec![literal])
    } else {
        Code::new([punct('-', span), literal], Shape::Loose)
    }
}
