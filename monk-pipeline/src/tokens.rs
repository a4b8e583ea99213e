//! Makes tokens by hand. Users run macros unoptimised, and `quote!` costs several times as much.

use proc_macro2::{Delimiter, Group, Ident, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::ToTokens;

pub fn stream(tokens: Vec<TokenTree>) -> TokenStream {
    TokenStream::from_iter(tokens)
}

pub fn group(delimiter: Delimiter, tokens: Vec<TokenTree>, span: Span) -> TokenTree {
    let mut group = Group::new(delimiter, stream(tokens));
    group.set_span(span);
    TokenTree::Group(group)
}

pub fn word(word: &str, span: Span) -> TokenTree {
    TokenTree::Ident(Ident::new(word, span))
}

pub fn punct(character: char, span: Span) -> TokenTree {
    spaced(character, Spacing::Alone, span)
}

pub fn spaced(character: char, spacing: Spacing, span: Span) -> TokenTree {
    let mut punct = Punct::new(character, spacing);
    punct.set_span(span);
    TokenTree::Punct(punct)
}

pub fn push_symbol(tokens: &mut Vec<TokenTree>, symbol: &str, span: Span) {
    let mut rest = symbol.as_bytes();
    while let [byte, more @ ..] = rest {
        let spacing = if more.is_empty() { Spacing::Alone } else { Spacing::Joint };
        tokens.push(spaced(*byte as char, spacing, span));
        rest = more;
    }
}

/// The path to the `monk` crate: a wrapper's `$crate`, or what an attribute was told.
#[derive(Clone)]
pub struct Root(pub Vec<TokenTree>);

impl Root {
    /// The path to an item of the crate, for errors to show at `span`.
    pub fn path(&self, segments: &[&str], span: Span) -> Vec<TokenTree> {
        let mut tokens = Vec::with_capacity(12);
        for token in &self.0 {
            let mut token = token.clone();
            token.set_span(token.span().located_at(span));
            tokens.push(token);
        }
        for segment in segments {
            push_symbol(&mut tokens, "::", span);
            tokens.push(word(segment, span));
        }
        tokens
    }

    /// The span of `$crate`, whose edition is 2024.
    pub fn span(&self) -> Span {
        self.0.first().map_or_else(Span::call_site, TokenTree::span)
    }
}

impl ToTokens for Root {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(self.0.iter().cloned());
    }
}
