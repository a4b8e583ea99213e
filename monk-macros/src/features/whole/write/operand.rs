//! Hands a node's code to its parent: a Rust value as a whole number, and a branch in the shared type.

use super::names::{call, generic_path, path};
use crate::features::whole::known::Known;
use crate::features::whole::part::{Action, Branch, Computation, Part, Whole};
use monk_pipeline::read::Form;
use monk_pipeline::tokens::punct;
use monk_pipeline::write::Context;
use monk_pipeline::write::code::{self, Code};
use proc_macro2::{Ident, Literal, Span};
use quote::quote_spanned;

pub fn handed_over(
    context: &Context<'_>,
    parts: &[Part],
    whole: Whole,
    node: usize,
    code: Code,
) -> Code {
    let (part, span) = (parts[node], context.own_span(node));
    let with_argument = |function: &str, argument, value| {
        let generics = quote_spanned!(span=> #argument, _).into_iter().collect();
        code::call(generic_path(function, generics, span), vec![value], span)
    };
    let code = match part.known {
        _ if !part.is_read => code,
        Known::Limit => {
            let limit = context.written(node);
            with_argument("known", quote_spanned!(span=> { #(#limit)* as u128 }), code)
        }
        Known::ConstBlock if whole == Whole::Proven => {
            let id = Literal::usize_unsuffixed(node);
            with_argument("constant", quote_spanned!(span=> #id), read(context, parts, node, code))
        }
        _ => read(context, parts, node, code),
    };
    match part.branch {
        Some(branch) => in_either(branch, code, span),
        None => code,
    }
}

/// A Rust value as a whole number with the range of its type.
pub fn read(context: &Context<'_>, parts: &[Part], node: usize, mut code: Code) -> Code {
    let span = context.own_span(node);
    if let Some(type_) = parts[node].expected {
        let name = Ident::new(type_.name, span);
        let generics = quote_spanned!(span=> ::core::primitive::#name, _).into_iter().collect();
        return code::call(generic_path("take", generics, span), vec![code], span);
    }
    let is_variable = matches!(context.form(node), Form::Variable | Form::Builtin(_));
    if is_variable {
        code.tokens.insert(0, punct('&', span));
    }
    let is_cast =
        parts.get(node + 1).is_some_and(|next| next.action == Action::Compute(Computation::Cast));
    let function = match (is_variable, is_cast) {
        (true, false) => "read",
        (false, false) => "take",
        (true, true) => "read_to_cast",
        (false, true) => "take_to_cast",
    };
    code::call(path(function, span), vec![code], span)
}

/// Gives a branch the type that all share: a balanced tree of `Either`s.
fn in_either(Branch { index, count }: Branch, code: Code, span: Span) -> Code {
    let half = count / 2;
    let (side, inner) = match index.checked_sub(half) {
        _ if count == 1 => return code,
        None => ("first", Branch { index, count: half }),
        Some(index) => ("second", Branch { index, count: count - half }),
    };
    call(side, vec![in_either(inner, code, span)], span)
}
