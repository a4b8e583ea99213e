//! A type from a ladder's heading or from an action, made fit for where it is going to stand.

use super::rewrite::{has, rewrite};
use monk_pipeline::read::{Lexeme, Peek, rust};
use monk_pipeline::tokens::{group, word};
use proc_macro2::{Delimiter, TokenTree};
use syn::parse::Parse;

/// The type with each free lifetime but `'static` given the name that `rename` has for it.
pub fn with_lifetimes(
    written: &[Lexeme],
    rename: &mut dyn FnMut(&str) -> String,
) -> Vec<TokenTree> {
    let mut fixed = vec!["static".to_owned()];
    add_bound_lifetimes(written, &mut fixed);
    rewrite(written, &mut |input, at| {
        let name = lifetime(input, at).filter(|name| !fixed.iter().any(|own| own == name))?;
        Some(vec![word(&rename(name), input[at].span())])
    })
}

/// The name at `at`, if an apostrophe stands before it.
fn lifetime(input: &[Lexeme], at: usize) -> Option<&str> {
    let is_lifetime = input.is(at.wrapping_sub(1), b'\'') && !input.word(at).is_empty();
    is_lifetime.then(|| input.word(at).trim_start_matches("r#"))
}

/// Those of each `for<'a>`. Rust lets no other lifetime of the type have such a name.
fn add_bound_lifetimes(written: &[Lexeme], names: &mut Vec<String>) {
    for at in 0..written.len() {
        if written.word(at) == "for" {
            let length =
                rust::ask(&written[at..], syn::BoundLifetimes::parse).map_or(0, |read| read.1);
            names
                .extend((at..at + length).filter_map(|at| Some(lifetime(written, at)?.to_owned())));
        }
        add_bound_lifetimes(&written[at].contents(), names);
    }
}

/// The type with `_` for each `impl Trait`, which only a signature can hold.
pub fn with_impl_inferred(written: &[Lexeme]) -> Vec<TokenTree> {
    let (mut trees, mut at) = (Vec::new(), 0);
    while let Some(lexeme) = written.get(at) {
        let (inner, mut length) = (lexeme.contents(), 1);
        trees.push(match &lexeme.tree {
            _ if lexeme.word() == "impl" => {
                length = rust::ask(&written[at..], syn::Type::parse).map_or(1, |read| read.1);
                word("_", lexeme.span())
            }
            TokenTree::Group(outer) if has(&inner, &|input, at| input.word(at) == "impl") => {
                match &with_impl_inferred(&inner)[..] {
                    // `(impl Write + ?Sized)` needed its parentheses, and rustc would fault `(_)`.
                    [only] if outer.delimiter() == Delimiter::Parenthesis => only.clone(),
                    inner => group(outer.delimiter(), inner.to_vec(), outer.span()),
                }
            }
            tree => tree.clone(),
        });
        at += length;
    }
    trees
}
