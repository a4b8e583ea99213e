//! How an expansion names what it calls.

use monk_pipeline::tokens::{punct, push_symbol, word};
use monk_pipeline::write::Context;
use monk_pipeline::write::code::{self, Code};
use proc_macro2::{Span, TokenTree};

const MODULE: &str = "__whole";

/// `use monk::__private::whole as __whole;`
pub fn import(context: &Context<'_>) -> Vec<TokenTree> {
    let span = Span::call_site();
    let mut tokens = vec![word("use", span)];
    tokens.append(&mut context.root.path(&["__private", "whole"], span));
    tokens.extend([word("as", span), word(MODULE, span), punct(';', span)]);
    tokens
}

/// `__whole::name`
pub fn path(name: &str, span: Span) -> Vec<TokenTree> {
    let mut path = Vec::with_capacity(8);
    path.push(word(MODULE, span));
    push_symbol(&mut path, "::", span);
    path.push(word(name, span));
    path
}

/// `__whole::name::<generics>`
pub fn generic_path(name: &str, generics: Vec<TokenTree>, span: Span) -> Vec<TokenTree> {
    let mut path = path(name, span);
    push_symbol(&mut path, "::", span);
    path.push(punct('<', span));
    path.extend(generics);
    path.push(punct('>', span));
    path
}

pub fn call(name: &str, arguments: Vec<Code>, span: Span) -> Code {
    code::call(path(name, span), arguments, span)
}
