//! Looks for arithmetic in a macro call or a `macro_rules!`, where braces are no way out of `#[mode]`.

use crate::features::modes::read::Search;
use monk_pipeline::read::{Class, Lexeme, Peek, lexemes};
use monk_pipeline::tokens::{group, word};
use monk_syntax::limits::MAX_NESTING;
use proc_macro2::{Delimiter, Span, TokenTree};

pub fn in_macro_call(search: Search<'_>, call: &[Lexeme]) -> Option<Span> {
    let arguments = search.arguments(call)?;
    search.arithmetic_in(&arguments).or_else(|| in_blocks(search, &arguments, 0))
}

/// The same for what the rules of a `macro_rules!` expand to.
pub fn in_rules(search: Search<'_>, rules: &Lexeme) -> Option<Span> {
    let rules = rules.contents();
    let bodies = (2..rules.len()).filter(|&at| rules.is_pair(at - 2, *b"=>"));
    let blocks =
        bodies.map(|at| group(Delimiter::Brace, without_dollars(&rules[at], 0), rules[at].span()));
    in_blocks(search, &lexemes(blocks.collect()), 0)
}

/// Takes each pair of braces for a block, whatever syntax of a macro's own is around it.
fn in_blocks(search: Search<'_>, input: &[Lexeme], depth: usize) -> Option<Span> {
    /// Each level is searched again with those around it, and no hand-written code is deeper.
    const MAX_DEPTH: usize = 16;
    let groups = (0..input.len()).filter(|&at| matches!(input[at].class, Class::Group(_)));
    groups.take_while(|_| depth < MAX_DEPTH).find_map(|at| {
        let inner = match at > 1 && input.is(at - 1, b'!') {
            true => search.arguments(&input[..=at])?,
            false => input[at].contents(),
        };
        let as_block = || {
            let looped = [word("loop", input[at].span()), input[at].tree.clone()];
            search.arithmetic_in(&lexemes(looped.into_iter().collect()))
        };
        let is_block =
            input.is_group(at, Delimiter::Brace) && input.word(at.wrapping_sub(1)) != "const";
        is_block.then(as_block).flatten().or_else(|| in_blocks(search, &inner, depth + 1))
    })
}

/// The contents of `outer`, with `$x` as `x` and `$(…),*` as what it repeats.
fn without_dollars(outer: &Lexeme, depth: usize) -> Vec<TokenTree> {
    let (input, mut trees, mut at) = (outer.contents(), Vec::new(), 0);
    while at < input.len() && depth < MAX_NESTING {
        let lexeme = &input[at];
        match lexeme.class {
            Class::Group(_) if input.is(at.wrapping_sub(1), b'$') => {
                trees.append(&mut without_dollars(lexeme, depth + 1));
                let is_repeat = |at: usize| b"*+?".iter().any(|&byte| input.is(at, byte));
                let has_separator = !is_repeat(at + 1) || is_repeat(at + 2);
                if has_separator && input.is(at + 1, b';') {
                    trees.push(input[at + 1].tree.clone());
                }
                at += 1 + usize::from(has_separator);
            }
            Class::Group(delimiter) => {
                trees.push(group(delimiter, without_dollars(lexeme, depth + 1), lexeme.span()));
            }
            _ if lexeme.is(b'$') => {}
            _ => trees.push(lexeme.tree.clone()),
        }
        at += 1;
    }
    trees
}
