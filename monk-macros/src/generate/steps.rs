//! `steps!`: one `let` for each operator, with the reason for its place in a doc comment.
//!
//! A `let` moves to the front only where that cannot change the order of evaluation. Elsewhere it
//! stays in a block where its operand was.

use super::code::Code;
use super::{Context, Generator, literal, plain, walk};
use crate::fold::{Constant, runs_as_folded};
use monk_syntax::diagnostic::excerpt;
use monk_syntax::draw::draw;
use monk_syntax::ladder::Fixity;
use monk_syntax::meaning::{Meaning, UnaryOp};
use monk_syntax::reduction::is_operation;
use monk_syntax::token::Leaf;
use monk_syntax::tree::{NodeKind, Tree};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

struct Steps {
    parents: Vec<usize>,
    /// For each node, whether running it could do no more than read variables.
    is_pure: Vec<bool>,
    count: usize,
    /// The drawing, until a `let` takes it.
    heading: Vec<String>,
}

pub fn generate(context: &Context<'_>) -> TokenStream {
    let (tree, root) = (context.tree, context.tree.root());
    let parents = tree.parents();
    let mut is_pure = vec![true; tree.nodes.len()];
    for (node, own) in tree.nodes.iter().enumerate() {
        is_pure[node] &=
            context.facts[node].constant().is_some() || is_pure_itself(context, node, own.kind);
        is_pure[parents[node]] &= is_pure[node];
    }
    let heading = format!("{}\n\n{}\n", excerpt(tree.source(root)), draw(tree, root));
    let heading = heading.split('\n').map(String::from).collect();
    let mut steps = Steps { parents, is_pure, count: 0, heading };
    // Where the root has a `let`, the drawing goes above all of them.
    let on_top =
        if is_operation(tree, root) { std::mem::take(&mut steps.heading) } else { Vec::new() };
    let mut code = walk(context, root, &mut steps);
    if !code.setup.is_empty() {
        code.setup.splice(0..0, docs(&on_top));
    }
    code.into_stream()
}

fn is_pure_itself(context: &Context<'_>, node: usize, kind: NodeKind) -> bool {
    match (kind, kind.op()) {
        (NodeKind::Leaf(Leaf::Foreign), _) => !context.tree.token(node).contains(['!', '{', '|']),
        (NodeKind::Leaf(_), _) => true,
        (NodeKind::Field, _) => context.tree.token(node) != "await",
        (_, Some(op)) => {
            matches!(op.meaning, Meaning::Binary(_))
                || is_operation(context.tree, node)
                    && matches!(op.meaning, Meaning::Unary(op) if op != UnaryOp::Await)
        }
        _ => false,
    }
}

fn docs(lines: &[String]) -> TokenStream {
    lines.iter().map(|line| format!(" {line}")).map(|line| quote!(#[doc = #line])).collect()
}

impl Generator for Steps {
    fn node(&mut self, context: &Context<'_>, node: usize, mut operands: Vec<Code>) -> Code {
        let tree = context.tree;
        if let ([left, right], NodeKind::Infix(op)) = (&mut operands[..], tree.nodes[node].kind) {
            let always_runs = match op.meaning {
                Meaning::Binary(op) => op.short_circuits_on().is_none(),
                meaning => meaning == Meaning::Custom,
            };
            let first = tree.pair(node)[0];
            let left_is_done =
                is_operation(tree, first) || context.facts[first].constant().is_some();
            let left_can_wait = self.is_pure[first] && self.is_pure[node - 1];
            if always_runs && (left_is_done || left_can_wait) {
                left.setup.append(&mut right.setup);
            }
        }
        let code = plain::node(context, node, operands);
        if is_operation(tree, node) {
            self.step(code, vec![self.caption(tree, node)])
        } else {
            code
        }
    }

    fn constant(&mut self, context: &Context<'_>, root: usize, value: Constant) -> Code {
        let tree = context.tree;
        let nodes = tree.start(root)..=root;
        if !nodes.clone().any(|node| is_operation(tree, node)) {
            return literal::code(context, root, value);
        }
        if !runs_as_folded(context.tree, context.facts, root) {
            let exact = |node: usize| {
                let value = context.facts[node]
                    .constant()
                    .map_or("skipped".into(), |value| format!("exactly {value}"));
                format!("{} It is {value}.", self.caption(tree, node))
            };
            let mut lines: Vec<_> =
                nodes.filter(|&node| is_operation(tree, node)).map(exact).collect();
            lines.push("Rust's own types could give another value, so this is folded.".into());
            return self.step(literal::code(context, root, value), lines);
        }
        let mut stack = Vec::new();
        for node in nodes {
            let operands = stack.split_off(stack.len() - tree.nodes[node].kind.arity());
            stack.push(
                match context.facts[node].constant().filter(|_| !is_operation(tree, node)) {
                    Some(value) => literal::code(context, node, value),
                    None => self.node(context, node, operands),
                },
            );
        }
        plain::last(&mut stack)
    }
}

impl Steps {
    fn step(&mut self, code: Code, lines: Vec<String>) -> Code {
        self.count += 1;
        let lines = [std::mem::take(&mut self.heading), lines].concat();
        code.bound(docs(&lines), Ident::new(&format!("step{}", self.count), Span::mixed_site()))
    }

    fn caption(&self, tree: Tree<'_>, node: usize) -> String {
        format!("`{}`: {}.", excerpt(tree.source(node)), reason(tree, node, self.parents[node]))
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
