//! A call of a macro that `ladder!` declared.

use monk_pipeline::errors::{self, Error};
use monk_pipeline::operators::Operators;
use monk_pipeline::read::{Lexeme, Peek};
use monk_pipeline::{Call, Kind, Monk, Prefix, expand};
use monk_syntax::ladder::{Declaration, Table};
use proc_macro2::{Literal, TokenStream, TokenTree};
use std::cell::RefCell;
use syn::Lit;

/// Expands `"ladder" [(function) …] prefix: input`.
pub fn invoke(call: Call<'_>, input: &[Lexeme]) -> TokenStream {
    let Some((operators, input)) = operators(input) else {
        return errors::at_call_site("call this macro through one that `ladder!` declares");
    };
    let (call, name) = (Call { operators: &operators, ..call }, input.word(0));
    if name.is_empty() || !input.is_colon(1) {
        return expand(&mut Monk, call, input);
    }
    let is_operator = starts_with_operator(operators.ladder.table(), &input[1..]);
    match call.macro_named(name) {
        Some(&Kind::Expression(prefix, target)) if prefix == Prefix::Always || !is_operator => {
            expand(&mut *target(), call, &input[2..])
        }
        _ if is_operator => expand(&mut Monk, call, input),
        _ => Error::new(input[0].span(), unknown_prefix(call, name)).into_compile_error(),
    }
}

fn unknown_prefix(call: Call<'_>, name: &str) -> String {
    let names = call.macros.iter().map(|known| known.name);
    let prefixes = names.filter(|&known| known != "monk" && call.is_expression_macro(known));
    let mut prefixes: Vec<_> = prefixes.map(|known| format!("`{known}:`")).collect();
    let last = prefixes.pop().unwrap_or_default();
    format!("unknown prefix `{name}:`; expected {} or {last}", prefixes.join(", "))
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
