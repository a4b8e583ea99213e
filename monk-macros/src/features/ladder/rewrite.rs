//! Walks the user's Rust in a declaration, brackets and all.

use monk_pipeline::read::{Lexeme, keep_grouping, lexemes};
use monk_pipeline::tokens::group;
use proc_macro2::TokenTree;

/// Gives what is to replace the token at an index, if anything is.
type Change<'a> = dyn FnMut(&[Lexeme], usize) -> Option<Vec<TokenTree>> + 'a;

pub fn rewrite(input: &[Lexeme], change: &mut Change<'_>) -> Vec<TokenTree> {
    let mut output = Vec::with_capacity(input.len());
    for at in 0..input.len() {
        match (change(input, at), keep_grouping(&input[at])) {
            (Some(changed), _) => output.extend(changed),
            (None, TokenTree::Group(outer)) => {
                let inner = rewrite(&lexemes(outer.stream()), change);
                output.push(group(outer.delimiter(), inner, outer.span()));
            }
            (None, tree) => output.push(tree),
        }
    }
    output
}

/// Whether `test` holds for a token at any depth.
pub fn has(input: &[Lexeme], test: &dyn Fn(&[Lexeme], usize) -> bool) -> bool {
    (0..input.len()).any(|at| test(input, at) || has(&input[at].contents(), test))
}
