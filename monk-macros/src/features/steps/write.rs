//! The name of each step, and the comment that gives the reason for its place.

use monk_pipeline::read::Form;
use monk_pipeline::write::code::Code;
use monk_pipeline::write::{Context, Generator, walk};
use monk_syntax::diagnostic::excerpt;
use monk_syntax::draw::draw;
use monk_syntax::ladder::Fixity;
use monk_syntax::meaning::Meaning;
use monk_syntax::reduction::is_operation;
use monk_syntax::tree::Tree;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;

struct Captions {
    parents: Vec<usize>,
    steps: usize,
    operands: usize,
    /// The step whose `let` comes first, and so gets the drawing.
    first: Option<usize>,
}

pub fn write(context: &Context<'_>) -> TokenStream {
    let parents = context.tree.parents();
    let first = first_step(context, &parents);
    Code::into_stream(walk(context, &mut Captions { parents, steps: 0, operands: 0, first }))
}

/// The first step of the outermost block, or else the first of all.
fn first_step(context: &Context<'_>, parents: &[usize]) -> Option<usize> {
    let (plan, root) = (context.plan, context.plan.root());
    // For each node, whether its own step would be in a block further in.
    let mut is_inner = vec![false; root + 1];
    for &node in plan.order.iter().rev().skip(1) {
        is_inner[node] = is_inner[parents[node]] || plan.nodes[node].block.is_some();
    }
    let is_step = |node: &usize| plan.nodes[*node].is_step || plan.nodes[*node].binding.is_some();
    let mut steps = plan.order.iter().copied().filter(is_step);
    steps.clone().find(|&node| !is_inner[node]).or_else(|| steps.next())
}

impl Generator for Captions {
    fn step(&mut self, context: &Context<'_>, node: usize, _: usize) -> (Ident, Vec<TokenTree>) {
        let (tree, mut lines) = (context.tree, Vec::new());
        if self.first.take_if(|first| *first == node).is_some() {
            let heading =
                format!("{}\n\n{}\n", excerpt(tree.source(tree.root())), draw(tree, tree.root()));
            lines.extend(heading.split('\n').map(String::from));
        }
        let name = if context.plan.nodes[node].is_step {
            self.steps += 1;
            lines.extend(self.captions(context, node));
            format!("step{}", self.steps)
        } else {
            self.operands += 1;
            lines.push(format!(
                "`{}`: operands run from left to right.",
                excerpt(tree.source(node))
            ));
            format!("operand{}", self.operands)
        };
        let docs =
            lines.iter().map(|line| format!(" {line}")).flat_map(|line| quote!(#[doc = #line]));
        (Ident::new(&name, Span::mixed_site()), docs.collect())
    }
}

impl Captions {
    fn captions(&self, context: &Context<'_>, root: usize) -> Vec<String> {
        let tree = context.tree;
        if context.facts[root].constant().is_none() {
            return vec![self.caption(context, root)];
        }
        let exact = |node: usize| {
            let value = context.facts[node]
                .constant()
                .map_or("skipped".into(), |value| format!("exactly {value}"));
            format!("{} It is {value}.", self.caption(context, node))
        };
        let operations = (tree.start(root)..=root).filter(|&node| is_operation(tree, node));
        operations
            .map(exact)
            .chain(["Rust's own types could give another value, so this is folded.".into()])
            .collect()
    }

    fn caption(&self, context: &Context<'_>, node: usize) -> String {
        let (tree, parent) = (context.tree, self.parents[node]);
        let reason = match context.form(parent) {
            Form::Construct(_) => format!("`{}` decides when it runs", tree.token(parent)),
            _ => reason(tree, node, parent),
        };
        format!("`{}`: {reason}.", excerpt(tree.source(node)))
    }
}

/// Why a node runs before its parent.
fn reason(tree: Tree<'_>, node: usize, parent: usize) -> String {
    let (inner, outer) = (excerpt(tree.token(node)), excerpt(tree.token(parent)));
    let (Some(op), Some(parent_op)) = (tree.nodes[node].kind.op(), tree.nodes[parent].kind.op())
    else {
        return "what is in brackets comes first".into();
    };
    let (level, parent_level) = (op.level, parent_op.level);
    match parent_op.fixity {
        _ if node == parent => format!("`{inner}` (level {level}) is outermost, so it comes last"),
        _ if tree.nodes[node].grouped || parent_op.meaning == Meaning::Glue => {
            "what is in parentheses comes first".into()
        }
        _ if level > parent_level => {
            format!("`{inner}` (level {level}) binds tighter than `{outer}` (level {parent_level})")
        }
        Fixity::Left | Fixity::Right if level == parent_level && op.fixity == parent_op.fixity => {
            format!(
                "both operators are on level {level}, and `{outer}` groups to the {}",
                op.fixity.keyword()
            )
        }
        _ => format!("`{inner}` is nearer to the operand than `{outer}`"),
    }
}
