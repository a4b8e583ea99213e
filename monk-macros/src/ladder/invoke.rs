//! A call of a macro that `ladder!` declared.

use crate::errors;
use crate::expand::expand;
use crate::operators::Operators;
use crate::output::Output;
use crate::read::{Lexeme, Peek};
use crate::tokens::Root;
use monk_syntax::ladder::{Declaration, Table};
use proc_macro2::{Literal, TokenStream, TokenTree};
use std::cell::RefCell;
use syn::Lit;

/// Expands `"ladder" [(function) …] prefix: input`.
pub fn invoke(root: &Root, input: &[Lexeme]) -> TokenStream {
    let Some((operators, input)) = operators(input) else {
        return errors::at_call_site("call this macro through one that `ladder!` declares");
    };
    let has_prefix = !input.word(0).is_empty() && input.is_colon(1);
    let is_operator = has_prefix && starts_with_operator(operators.ladder.table(), &input[1..]);
    match Output::named(input.word(0)) {
        // Programs that are older than these prefixes may have variables of their names.
        Some(Output::Whole(_) | Output::Verify) if is_operator => {
            expand(Output::Value, root, &operators, input)
        }
        Some(output) if has_prefix => expand(output, root, &operators, &input[2..]),
        None if has_prefix && !is_operator => {
            let message = format!(
                "unknown prefix `{}:`; expected `ast:`, `checked:`, `wrapping:`, `saturating:`, `exact:`, `proven:`, `constant:`, `steps:`, `explain:` or `verify:`",
                input.word(0)
            );
            errors::Error::new(input[0].tree.span(), message).into_compile_error()
        }
        _ => expand(Output::Value, root, &operators, input),
    }
}

fn starts_with_operator(table: &Table, input: &[Lexeme]) -> bool {
    table.ops().any(|op| table.symbol(op).bytes().enumerate().all(|(at, byte)| input.is(at, byte)))
}

fn operators(input: &[Lexeme]) -> Option<(Operators, &[Lexeme])> {
    let [
        Lexeme { tree: TokenTree::Literal(text), .. },
        Lexeme { tree: TokenTree::Group(functions), .. },
        rest @ ..,
    ] = input
    else {
        return None;
    };
    let contents = |function| match function {
        TokenTree::Group(group) => group.stream().into_iter().collect(),
        _ => Vec::new(),
    };
    let mut operators = declared(text)?;
    operators.paths = functions.stream().into_iter().map(contents).collect();
    Some((operators, rest))
}

/// Reading a declaration takes longer than expanding most calls, so the last few are kept. They hold
/// no tokens, which last for one call.
fn declared(literal: &Literal) -> Option<Operators> {
    const MOST_KEPT: usize = 8;
    thread_local! {
        static KEPT: RefCell<Vec<(String, Operators)>> = const { RefCell::new(Vec::new()) };
    }
    let written = literal.to_string();
    KEPT.with_borrow_mut(|kept| {
        if let Some((_, operators)) = kept.iter().find(|(text, _)| *text == written) {
            return Some(operators.clone());
        }
        let Lit::Str(text) = Lit::new(literal.clone()) else { return None };
        let declaration =
            Some(Declaration::read(&text.value())).filter(|read| read.errors.is_empty())?;
        let operators = Operators::declared(declaration);
        kept.truncate(MOST_KEPT - 1);
        kept.insert(0, (written, operators.clone()));
        Some(operators)
    })
}
