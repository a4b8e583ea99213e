//! How long `verify!` can keep each value unformatted, without changing what compiles or is shown.

use super::plan::{Keeping, NodePlan, Usage};
use super::shape::Shapes;
use crate::read::Form;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use std::collections::BTreeSet;

pub fn mark(shapes: Shapes<'_>, nodes: &mut [NodePlan]) {
    let (tree, root) = (shapes.tree, nodes.len() - 1);
    let makes_temporary =
        |node: usize| shapes.acts(node) && !is_shared_borrow_of_name(shapes, node);
    let last_act = (0..=root).rfind(|&node| makes_temporary(node));
    // Going backwards: the variables that a later operator may move.
    let mut moved = BTreeSet::new();
    for node in (0..=root).rev() {
        // Nothing from its start on can change it, or be a temporary that it borrows.
        if last_act.is_none_or(|act| act < tree.start(node)) {
            let is_compared =
                nodes[node].usage == Usage::ComparedPlace && shapes.is_named_place(node);
            let is_there_at_the_end = is_compared
                && shapes.is_variable(tree.start(node))
                && !moved.contains(tree.token(tree.start(node)));
            nodes[node].keeping =
                if is_there_at_the_end { Keeping::Reference } else { Keeping::Copy };
        }
        if shapes.is_named_place(node) && nodes[node].usage == Usage::Value {
            moved.insert(tree.token(tree.start(node)));
        }
    }
    mark_deciding_comparisons(shapes, nodes);
}

/// A block is not looked into, and may mention anything.
fn mentions(shapes: Shapes<'_>, node: usize, name: &str) -> bool {
    match shapes.form(node) {
        Form::BlockLike | Form::Closure | Form::Construct(_) => true,
        Form::MacroCall { .. } => shapes
            .tree
            .token(node)
            .split(|next: char| !next.is_alphanumeric() && next != '_')
            .any(|word| word == name),
        _ => shapes.is_variable(node) && shapes.tree.token(node) == name,
    }
}

fn is_shared_borrow_of_name(shapes: Shapes<'_>, node: usize) -> bool {
    shapes.meaning(node) == Some(Meaning::Unary(UnaryOp::Ref))
        && shapes.source.trees(&shapes.tree.nodes[node]).len() == 1
        && shapes.is_variable(node - 1)
}

/// Where a comparison that holds makes the whole hold, its operands only matter if it does not.
fn mark_deciding_comparisons(shapes: Shapes<'_>, nodes: &mut [NodePlan]) {
    let (tree, mut waiting) = (shapes.tree, vec![nodes.len() - 1]);
    while let Some(node) = waiting.pop() {
        match shapes.binary(node).filter(|_| !shapes.is_constant(node)) {
            Some(BinaryOp::Or) => waiting.extend(tree.pair(node)),
            Some(BinaryOp::And) => waiting.push(node - 1),
            Some(op) if op.is_comparison() => {
                let [left, right] = tree.pair(node);
                // Rust lets the right side change a number on the left, which a borrow would not.
                let may_change_left = nodes[left].usage == Usage::ComparedVariable
                    && (left + 1..node)
                        .any(|inner| mentions(shapes, inner, tree.token(tree.start(left))));
                for operand in [left, right] {
                    let needs_context = matches!(
                        shapes.form(operand),
                        Form::Contextual | Form::Closure | Form::Jump(_) | Form::Glue(_)
                    );
                    if !(may_change_left
                        || needs_context
                        || shapes.is_constant(operand)
                        || nodes[operand].binding.is_some())
                    {
                        nodes[operand].keeping = Keeping::IfComparisonFails;
                    }
                }
            }
            _ => {}
        }
    }
}
