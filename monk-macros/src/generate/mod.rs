//! Turns the tree into Rust. Each output is a [`Generator`] that the same walk drives.

pub mod ast;
mod builtin;
mod code;
mod deep;
mod explain;
mod literal;
mod mode;
mod place;
mod plain;
mod steps;

use crate::check;
use crate::expand::Output;
use crate::fold::{Constant, Fact};
use crate::ladder::Operators;
use crate::read::Source;
use code::Code;
use monk_syntax::diagnostic::Diagnostic;
use monk_syntax::token::Leaf;
use monk_syntax::tree::{NodeKind, Tree};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;

/// Everything that is known about one macro call.
pub struct Context<'a> {
    /// The path to the `monk` crate.
    pub root: &'a TokenTree,
    pub operators: &'a Operators,
    pub source: &'a Source,
    pub tree: Tree<'a>,
    pub facts: &'a [Fact],
    pub output: Output,
}

impl Context<'_> {
    /// The span of a node's own token.
    fn span(&self, node: usize) -> Span {
        self.source.origin(&self.tree.nodes[node]).span
    }

    /// A span for our own tokens: errors point at the user's node, and lints leave them alone.
    fn own_span(&self, node: usize) -> Span {
        Span::call_site().located_at(self.span(node))
    }
}

trait Generator {
    /// The code for a node, given the code for its operands.
    fn node(&mut self, context: &Context<'_>, node: usize, operands: Vec<Code>) -> Code {
        plain::node(context, node, operands)
    }

    /// The code for a whole constant subtree.
    fn constant(&mut self, context: &Context<'_>, node: usize, value: Constant) -> Code {
        literal::code(context, node, value)
    }
}

struct Plain;

impl Generator for Plain {}

pub fn generate(context: &Context<'_>) -> TokenStream {
    let root = context.tree.root();
    match context.output {
        Output::Constant if context.facts[root].constant().is_none() => {
            let value = walk(context, root, &mut Plain).into_stream();
            quote!(const { #value })
        }
        Output::Value | Output::Constant => walk(context, root, &mut Plain).into_stream(),
        Output::Mode(mode) => mode::generate(context, mode),
        Output::Ast => ast::generate(context),
        Output::Steps => steps::generate(context),
        Output::Explain => explain::generate(context),
    }
}

/// Generates the subtree at `root`, from the leaves up.
fn walk(context: &Context<'_>, root: usize, generator: &mut dyn Generator) -> Code {
    let tree = &context.tree;
    // From the root down, so that what is inside a constant is never visited.
    let (mut order, mut next, first) = (Vec::with_capacity(root + 1), root + 1, tree.start(root));
    while next > first {
        let node = next - 1;
        order.push(node);
        next = if matches!(context.facts[node], Fact::Computed(_) | Fact::Literal(_)) {
            tree.start(node)
        } else {
            node
        };
    }
    let depths = deep::right_depths(*tree, root);
    let mut stack: Vec<Code> = Vec::with_capacity(4);
    while let Some(node) = order.pop() {
        let code = match context.facts[node] {
            Fact::Computed(value) | Fact::Literal(value) => {
                generator.constant(context, node, value)
            }
            _ => {
                let mut operands = match tree.nodes[node].kind.arity() {
                    0 => Vec::new(),
                    arity => stack.split_off(stack.len() - arity),
                };
                if node < depths.len() && depths[node] >= deep::LIMIT {
                    deep::unnest(context, node, depths[node], &mut operands);
                }
                generator.node(context, node, operands)
            }
        };
        stack.push(code);
    }
    stack.pop().unwrap_or_default()
}

/// The operands that have no mistake in them. Operators are left out: they could only add errors.
pub fn recover(context: &Context<'_>, errors: &[Diagnostic]) -> Vec<TokenStream> {
    let tree = context.tree;
    if tree.nodes.is_empty() || context.output == Output::Ast {
        return Vec::new();
    }
    let (parents, mut is_broken) = (tree.parents(), vec![false; tree.nodes.len()]);
    for (node, own) in tree.nodes.iter().enumerate() {
        let next_error =
            errors.get(errors.partition_point(|error| error.span.start < own.span.start));
        is_broken[node] |= own.kind == NodeKind::Leaf(Leaf::Missing)
            || own.kind.op().is_some()
            || own.size == 1 && check::is_keyword(tree.token(node))
            || own.size > 1 && next_error.is_some_and(|error| error.span.start < own.span.end)
            || check::builtin(tree, node).is_some();
        is_broken[parents[node]] |= is_broken[node];
    }
    let is_recovered = |&node: &usize| {
        let parent = parents[node];
        let is_head = node != parent && tree.start(node) == tree.start(parent);
        let is_called =
            is_head && matches!(tree.nodes[parent].kind, NodeKind::Call(_) | NodeKind::Struct(_));
        let is_value =
            !matches!(tree.nodes[node].kind, NodeKind::Leaf(Leaf::Literal | Leaf::Bool(_)))
                && tree.token(node) != "_";
        is_value && !is_called && !is_broken[node] && (node == parent || is_broken[parent])
    };
    (0..tree.nodes.len())
        .filter(is_recovered)
        .map(|node| walk(context, node, &mut Plain).into_stream())
        .collect()
}
