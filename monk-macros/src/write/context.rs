//! Everything that is known about one macro call.

use crate::fold::Fact;
use crate::location;
use crate::lower::Plan;
use crate::operators::Operators;
use crate::output::Output;
use crate::read::{Form, Signature, Source};
use crate::tokens::Root;
use crate::warning::{Warning, WordedWarning};
use crate::whole::Part;
use monk_syntax::tree::Tree;
use proc_macro2::{Span, TokenTree};

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub root: &'a Root,
    pub operators: &'a Operators,
    pub output: Output,
    /// The function whose body this is, under `#[mode]`.
    pub function: Option<Signature>,
    pub source: &'a Source,
    pub tree: Tree<'a>,
    /// Empty unless the output is of whole numbers.
    pub parts: &'a [Part],
    pub facts: &'a [Fact],
    pub plan: &'a Plan,
    /// Each with the node from which on an operand is to carry it.
    pub warnings: &'a [(usize, Warning)],
    pub worded_warnings: &'a [WordedWarning],
}

impl Context<'_> {
    pub(super) fn form(&self, node: usize) -> &Form {
        self.source.form(&self.tree.nodes[node])
    }

    /// The user's own tokens for a node.
    pub(super) fn written(&self, node: usize) -> &[TokenTree] {
        self.source.trees(&self.tree.nodes[node])
    }

    /// The span of a node's own token.
    pub(super) fn span(&self, node: usize) -> Span {
        self.source.origin(&self.tree.nodes[node]).span
    }

    /// Our own spans at the first and the last token of a node. An expression between those is all
    /// of the user's, so what rustc suggests putting around it lands in the right place.
    pub(super) fn own_ends(&self, node: usize) -> [Span; 2] {
        let [first, last] = self.source.ends_of(self.tree.nodes[node].span);
        let ends =
            if location::are_near(first, last) { [first, last] } else { [self.span(node); 2] };
        ends.map(|span| Span::call_site().located_at(span))
    }

    /// A span for our own tokens: errors point at the user's node, and lints leave them alone.
    pub(super) fn own_span(&self, node: usize) -> Span {
        Span::call_site().located_at(self.span(node))
    }
}
