//! The values that a call gives before its `;`, for every action to use.

use super::action::{matched, tuple};
use monk_pipeline::errors::Error;
use monk_pipeline::read::{Lexeme, Peek, check_brackets, pass_through, rust};
use monk_pipeline::tokens::{group, stream};
use monk_pipeline::write::code::{Code, Shape};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::quote;

/// Each value runs once, and sees none of the variables.
pub fn with_variables(
    patterns: Vec<Vec<TokenTree>>,
    values: Vec<Code>,
    code: TokenStream,
) -> TokenStream {
    let span = Span::call_site();
    let patterns = tuple(patterns.into_iter().map(Code::atom).collect(), span);
    let arm = group(Delimiter::Brace, quote!(#patterns => #code).into_iter().collect(), span);
    stream(matched(tuple(values, span), arm, span).tokens)
}

/// What a call gives before its `;`, and the rest.
pub fn context_values<'a>(
    patterns: &[Vec<TokenTree>],
    input: &'a [Lexeme],
) -> Result<(Vec<Code>, &'a [Lexeme]), Error> {
    if patterns.is_empty() {
        return Ok((Vec::new(), input));
    }
    let refusal = |at: Option<&Lexeme>| {
        let names = patterns.iter().filter_map(|pattern| Some(pattern.last()?.to_string()));
        let names = names.collect::<Vec<_>>().join(", ");
        let message = format!(
            "this ladder takes its context first, and then a `;`; write `({names}; expression)`"
        );
        Error::new(at.map_or_else(Span::call_site, Lexeme::span), message)
    };
    let end =
        input.iter().position(|lexeme| lexeme.is(b';')).ok_or_else(|| refusal(input.first()))?;
    let (mut values, mut rest) = (Vec::new(), &input[..end]);
    check_brackets(rest)?;
    while !rest.is_empty() && values.len() < patterns.len() {
        // Only syn can tell the comma of `f::<A, B>()` from one between values.
        let length = match rest.iter().any(|lexeme| lexeme.is(b',')) {
            true => rust::expression(rest).map_err(|_| refusal(rest.first()))?.1,
            false => rest.len(),
        };
        if length == 0 || !rest.ends_item(length) {
            return Err(refusal(rest.get(length)));
        }
        values.push(Code { tokens: pass_through(&rest[..length]), shape: Shape::Loose });
        rest = rest.get(length + 1..).unwrap_or_default();
    }
    match rest.is_empty() && values.len() == patterns.len() {
        true => Ok((values, &input[end + 1..])),
        false => Err(refusal(rest.first().or(input.get(end)))),
    }
}

/// A statement that keeps rustc from calling `name` or `mut name` unused.
pub fn touch(pattern: &[TokenTree]) -> TokenStream {
    quote!(let _ = &#(#pattern)*;)
}
