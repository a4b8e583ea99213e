//! Which calls hand their `Value` straight to their parent.
//!
//! A calculator compares integers exactly, and in `v(z) == 3` only the run shows whether `v` gives one.
//! No typed step could carry that, so the comparison becomes a call that itself calls `v`.

use crate::eval::env::Env;
use crate::eval::node::{argument_count, users_function};
use crate::expr::Expr;
use alloc::vec::Vec;
use monk_syntax::meaning::Meaning;
use monk_syntax::tree::NodeKind;

#[derive(Clone, Copy, Default)]
pub(super) struct Nesting {
    /// Its parent calls it.
    pub is_nested: bool,
    /// It calls one of its operands.
    pub has_nested: bool,
}

/// One for each node.
pub(super) fn nestings(expr: &Expr, env: &Env) -> Vec<Nesting> {
    let tree = expr.tree();
    let mut nestings = alloc::vec![Nesting::default(); tree.nodes.len()];
    if !expr.is_on_floats() {
        return nestings;
    }
    // For each node: whether steps under it could fail, or see the order of calls.
    let mut has_effects: Vec<bool> = Vec::with_capacity(tree.nodes.len());
    for (node, own) in tree.nodes.iter().enumerate() {
        // Not a user's operator: a chain of those has no limit, and nested calls recurse.
        let may_nest = match (users_function(expr, env, node), own.kind.meaning()) {
            (Some(_), _) => matches!(own.kind, NodeKind::Call(_)),
            (None, Some(Meaning::Binary(op))) => op.is_comparison() || op.is_membership(),
            _ => false,
        };
        // A nested call runs after the operands to its right, which must be unable to tell.
        let mut is_seen = false;
        for operand in tree.operands_reversed(node).take(argument_count(own.kind)) {
            let function = users_function(expr, env, operand);
            let gives_value = function.is_some_and(|function| function.gives.is_none());
            let is_nested = may_nest && gives_value && !is_seen;
            nestings[operand].is_nested = is_nested;
            nestings[node].has_nested |= is_nested;
            let is_effect = function.is_some() || tree.nodes[operand].kind == NodeKind::Index;
            is_seen |= has_effects[operand] || is_effect && !is_nested;
        }
        has_effects.push(is_seen);
    }
    nestings
}
