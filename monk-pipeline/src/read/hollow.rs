//! Tokens with their brackets emptied. syn needs no more to tell where something ends, and so it
//! never descends into brackets, which may be deep or hold Monk's words.
//!
//! Made *hollow*, `Vec::<[u8; 4]>::with_capacity(a or b)` is `Vec::<[x]>::with_capacity()`.

use super::lexeme::{Class, Lexeme, Peek};
use crate::tokens::{group, word};
use proc_macro2::{Delimiter, TokenTree};

/// One tree for each lexeme.
pub fn hollow(input: &[Lexeme]) -> Vec<TokenTree> {
    (0..input.len()).map(|at| stand_in(input, at)).collect()
}

fn stand_in(input: &[Lexeme], at: usize) -> TokenTree {
    let (lexeme, before) = (&input[at], input.word(at.wrapping_sub(1)));
    let (Class::Group(delimiter), span) = (&lexeme.class, lexeme.span()) else {
        return lexeme.tree.clone();
    };
    let contents = match delimiter {
        Delimiter::Parenthesis if before == "pub" => vec![word("crate", span)],
        Delimiter::Parenthesis | Delimiter::Brace => Vec::new(),
        Delimiter::Bracket => vec![word("x", span)],
        // A forwarded type is whole, so a `<` after it is a comparison.
        Delimiter::None if before == "as" && !input.is_path_separator(at + 1) => {
            return group(Delimiter::Parenthesis, Vec::new(), span);
        }
        Delimiter::None => match &lexeme.fragment().unwrap_or_default()[..] {
            [] => Vec::new(),
            only @ [_] => return stand_in(only, 0),
            [minus, Lexeme { tree, class: Class::Literal }] if minus.is(b'-') => {
                return tree.clone();
            }
            lifetime @ [apostrophe, _] if apostrophe.is(b'\'') => lifetime.trees(),
            [visibility, _] if visibility.word() == "pub" => return visibility.tree.clone(),
            _ => return word("x", span),
        },
    };
    group(*delimiter, contents, span)
}
