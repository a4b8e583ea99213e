//! A macro's input as the parser's tokens, with the way back to the compiler's.

use crate::errors::Error;
use monk_syntax::diagnostic::Diagnostic;
use monk_syntax::token::Token;
use monk_syntax::tree::Node;
use proc_macro2::{Span, TokenTree};
use std::ops::Range;

#[derive(Default)]
pub struct Source {
    /// The input written out with regular spacing, for messages and for what quotes it.
    pub text: String,
    /// Ends with `End`.
    pub tokens: Vec<Token>,
    /// One for each token.
    pub(super) origins: Vec<Origin>,
    pub(super) trees: Vec<TokenTree>,
}

/// Where a token came from.
pub struct Origin {
    /// Its part of `Source::trees`. Brackets and commas have none.
    pub(super) trees: Range<usize>,
    pub span: Span,
    /// For an opening bracket, the span up to its partner. Otherwise `span`.
    pub group_span: Span,
    /// True for a block, a closure or the like, which needs parentheses as an operand.
    pub is_loose: bool,
}

impl Source {
    pub fn origin(&self, node: &Node) -> &Origin {
        &self.origins[node.token_index as usize]
    }

    /// The user's own tokens for a node: the operand, the operator, or the `.` and what follows.
    pub fn trees(&self, node: &Node) -> &[TokenTree] {
        let Range { start, end } = self.origin(node).trees;
        &self.trees[start..end]
    }

    /// The spans of the first token and the last.
    pub fn ends(&self) -> [Span; 2] {
        [self.origins[0].span, self.origins[self.origins.len() - 1].span]
    }

    pub fn error(&self, diagnostic: &Diagnostic) -> Error {
        let span = diagnostic.span;
        let first = self.tokens.partition_point(|token| token.span.end <= span.start);
        let past = self.tokens.partition_point(|token| token.span.start < span.end);
        let end = self.tokens.len() - 1;
        let (first, last) = (
            &self.origins[first.min(end)],
            &self.origins[past.saturating_sub(1).max(first).min(end)],
        );
        let last = self.trees[last.trees.clone()].last().map_or(last.span, TokenTree::span);
        Error::between(first.span, last, &diagnostic.message)
    }
}
