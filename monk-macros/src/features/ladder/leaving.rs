//! In `parse`, an action's `return Err(error)` converts its error as a `?` does.

use monk_pipeline::read::{Lexeme, Peek, lexemes};
use monk_pipeline::tokens::{Root, group, stream};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::quote;

pub fn with_errors_converted(action: TokenStream, root: &Root) -> TokenStream {
    stream(converted(&lexemes(action), root))
}

fn converted(input: &[Lexeme], root: &Root) -> Vec<TokenTree> {
    let (mut trees, mut is_in_function) = (Vec::new(), false);
    for (at, lexeme) in input.iter().enumerate() {
        is_in_function = is_in_function && !lexeme.is(b';') || starts_function(input, at);
        let TokenTree::Group(outer) = &lexeme.tree else {
            trees.push(lexeme.tree.clone());
            continue;
        };
        let (inner, before) =
            (lexeme.contents(), [2, 1].map(|back| input.word(at.wrapping_sub(back))));
        trees.push(match before {
            _ if is_in_function => lexeme.tree.clone(),
            ["return", "Err"] if !converts_itself(&inner) => {
                let call = quote!(#root::__private::ladder::AnyDisplayableError::from #outer);
                group(Delimiter::Parenthesis, call.into_iter().collect(), Span::call_site())
            }
            _ => group(outer.delimiter(), converted(&inner, root), outer.span()),
        });
    }
    trees
}

/// Whether a `return` from here to the statement's end may be that of a closure or the like.
fn starts_function(input: &[Lexeme], at: usize) -> bool {
    let before = at.wrapping_sub(1);
    let is_after_operand = at > 0
        && (input[before].punctuation().is_none()
            || input.is(before, b'?')
            || input.is(before, b'|'))
        && !matches!(input.word(before), "move" | "return" | "break" | "static")
        && !input.is_block(before);
    input.is(at, b'|') && !is_after_operand
        || matches!(input.word(at), "fn" | "async" | "macro_rules")
}

/// `x.into()` and its kin take their type from the function, and a second conversion would hide that.
fn converts_itself(error: &[Lexeme]) -> bool {
    let end = error.len() - usize::from(error.last().is_some_and(|last| last.is(b',')));
    error.word(end.wrapping_sub(2)) == "into" || (0..end).any(|at| error.word(at) == "From")
}
