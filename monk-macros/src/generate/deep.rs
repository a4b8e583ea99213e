//! Turns operators that nest far to the right into statements.
//!
//! 256 levels of parentheses can hold 2,000 operators inside one another, and rustc's parser
//! overflows its stack on that. Chains to the left are cut by [`Code::shallow`].

use super::Context;
use super::code::{Code, local};
use monk_syntax::meaning::Meaning;
use monk_syntax::reduction::is_operation;
use monk_syntax::tree::{NodeKind, Tree};
use proc_macro2::TokenStream;

/// The depth from which operators become statements. No hand-written expression reaches it.
pub const LIMIT: usize = 64;

/// For each node up to `root`, how many operands nest to its right. Empty for a small tree.
pub fn right_depths(tree: Tree<'_>, root: usize) -> Vec<usize> {
    let mut depths = Vec::new();
    if tree.nodes[root].size as usize > LIMIT {
        depths.resize(root + 1, 0);
        for node in tree.start(root)..=root {
            let depth = |operand: usize| {
                depths[operand]
                    + usize::from(operand == node - 1 && tree.nodes[node].kind.arity() > 1)
            };
            depths[node] = tree.operands_reversed(node).map(depth).max().unwrap_or(0);
        }
    }
    depths
}

/// Puts both operands in variables, left first, unless the operator may skip or borrow one.
pub fn unnest(context: &Context<'_>, node: usize, depth: usize, operands: &mut [Code]) {
    let (tree, [left, right]) = (context.tree, operands) else { return };
    let takes_values = match tree.nodes[node].kind {
        NodeKind::Infix(op) => match op.meaning {
            Meaning::Binary(op) => op.short_circuits_on().is_none() && !op.is_comparison(),
            meaning => meaning == Meaning::Custom,
        },
        _ => false,
    };
    if takes_values && is_operation(tree, node - 1) {
        // Each `let` is a scope inside the one before, and rustc overflows on 4,000 of those too.
        if depth.is_multiple_of(LIMIT) {
            *right = std::mem::take(right).closed();
        }
        for (code, side) in [(&mut *left, "left"), (&mut *right, "right")] {
            let name = local(&format!("{side}_{node}"));
            *code = std::mem::take(code).bound(TokenStream::new(), name);
        }
        left.setup.append(&mut right.setup);
    }
}
