//! Everything that is known about one macro call.

use super::code::Code;
use crate::fold::Fact;
use crate::location;
use crate::lower::{Plan, Shapes};
use crate::operators::Operators;
use crate::parsed::Parsed;
use crate::read::{Form, Source};
use crate::tokens::Root;
use crate::warning::Warning;
use monk_syntax::diagnostic::Diagnostic;
use monk_syntax::light::both;
use monk_syntax::tree::Tree;
use proc_macro2::{Span, TokenTree};

/// What a ladder's `=>`s make of the nodes that they are for, under any macro that evaluates.
pub trait Actions {
    /// Refuses what has no action, and gives the roots of what is to be a `Fact::Acted`.
    fn check(&self, parsed: Parsed<'_>, errors: &mut Vec<Diagnostic>) -> Vec<usize>;

    /// The code for a node, made of `operands`, or `None` if it has no action.
    fn write(&self, context: &Context<'_>, node: usize, operands: &mut Vec<Code>) -> Option<Code>;
}

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub root: &'a Root,
    pub operators: &'a Operators,
    pub actions: Option<&'a dyn Actions>,
    pub source: &'a Source,
    pub tree: Tree<'a>,
    pub facts: &'a [Fact],
    pub plan: &'a Plan,
    /// Each with the node from which on an operand is to carry it.
    pub warnings: &'a [(usize, Warning)],
}

impl<'a> Context<'a> {
    pub fn parsed(&self) -> Parsed<'a> {
        Parsed { tree: self.tree, source: self.source, operators: self.operators }
    }

    pub fn shapes(&self) -> Shapes<'a> {
        let Self { tree, source, facts, operators, .. } = *self;
        Shapes { tree, source, table: operators.ladder.table(), facts }
    }

    pub fn form(&self, node: usize) -> &Form {
        self.source.form(&self.tree.nodes[node])
    }

    /// The user's own tokens for a node.
    pub fn written(&self, node: usize) -> &[TokenTree] {
        self.source.trees(&self.tree.nodes[node])
    }

    /// The span of a node's own token.
    pub fn span(&self, node: usize) -> Span {
        self.source.origin(&self.tree.nodes[node]).span
    }

    /// Our own spans at the first and the last token of a node. An expression between those is all
    /// of the user's, so what rustc suggests putting around it lands in the right place.
    pub fn own_ends(&self, node: usize) -> [Span; 2] {
        let own = &self.tree.nodes[node];
        if matches!(self.source.form(own), Form::Variable) {
            return [self.own_span(node); 2];
        }
        let [first, last] = self.source.ends_of(own.span);

        let ends =
            if location::are_near(first, last) { [first, last] } else { [self.span(node); 2] };
        both(ends, |span| Span::call_site().located_at(span))
    }

    /// A span for our own tokens: errors point at the user's node, and lints leave them alone.
    pub fn own_span(&self, node: usize) -> Span {
        Span::call_site().located_at(self.span(node))
    }
}
