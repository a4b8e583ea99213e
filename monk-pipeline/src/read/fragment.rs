//! Forwarded fragments. rustc ignores invisible groups in a macro's output, so `$e * 2` would lose
//! its grouping there, and `$p:path` its turbofish.

use super::lexeme::{Class, Lexeme, Peek};
use super::rust;
use crate::tokens::{group, push_symbol};
use proc_macro2::{Delimiter, Span, TokenTree};
use syn::Expr;

/// Rust that is not ours to read, for the output.
pub fn pass_through(input: &[Lexeme]) -> Vec<TokenTree> {
    input.iter().map(keep_grouping).collect()
}

/// Puts a forwarded expression in parentheses where it needs them. They do no harm to a type or a
/// pattern that looks like one.
pub fn keep_grouping(lexeme: &Lexeme) -> TokenTree {
    let Some(inner) = lexeme.fragment().filter(|inner| inner.len() > 1) else {
        return lexeme.tree.clone();
    };
    let is_loose = match rust::expression(&inner) {
        _ if inner.is(0, b'#') => false,
        Ok((expression, length)) if length == inner.len() => !matches!(
            expression,
            Expr::Path(_) | Expr::Macro(_) | Expr::Call(_) | Expr::MethodCall(_) | Expr::Let(_)
        ),
        Err(rust::Refusal::Limit(_)) => true,
        // `&dyn A + B` is no type without them.
        _ => {
            matches!(inner.word(0), "dyn" | "impl") && rust::exactly::<syn::Type>(&inner).is_some()
        }
    };
    if is_loose {
        group(Delimiter::Parenthesis, inner.trees(), Span::call_site())
    } else {
        lexeme.tree.clone()
    }
}

/// A pattern for the output. The end of a range takes no parentheses.
pub fn pass_pattern(input: &[Lexeme]) -> Vec<TokenTree> {
    let pass = |lexeme: &Lexeme| match lexeme.fragment().as_deref() {
        Some([_, Lexeme { class: Class::Literal, .. }]) | None => lexeme.tree.clone(),
        Some(_) => keep_grouping(lexeme),
    };
    input.iter().map(pass).collect()
}

/// Whether a fragment's contents are a path, as a type or an expression spells one.
pub fn is_path(inner: &[Lexeme]) -> bool {
    match inner {
        [only] => !matches!(only.word(), "" | "true" | "false" | "return" | "break" | "continue"),
        // Most fragments are expressions, and this spares them syn.
        _ if !inner.iter().any(|lexeme| lexeme.is(b':') || lexeme.is(b'>')) => false,
        _ => rust::exactly::<syn::TypePath>(inner).is_some(),
    }
}

/// `Vec<u8>` as an expression spells it: `Vec::<u8>`.
pub fn with_turbofish(path: &[Lexeme]) -> Vec<TokenTree> {
    let (mut trees, mut at) = (Vec::new(), 0);
    while at < path.len() {
        let arguments =
            path.is(at, b'<').then(|| rust::generic_arguments(&path[at..]).ok()).flatten();
        let end = at + arguments.map_or(1, |(_, length)| length);
        if end > at + 1 && !matches!(path.word(at.wrapping_sub(1)), "") {
            push_symbol(&mut trees, "::", Span::call_site());
        }
        trees.extend(path[at..end].trees());
        at = end;
    }
    trees
}
