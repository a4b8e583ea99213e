//! What whole numbers demand of the order of evaluation.
//!
//! In `exact!(a * b + c)` the product carries its failure into the sum. In `exact!(a * b + f())` it
//! may not, as `f()` would run after a failure.

use super::part::{Computation, Part, Whole};
use crate::features::modes::governed::Governed;
use crate::features::modes::lower::{self as mode_lower, ModePlan};
use monk_pipeline::lower::{self, Plan, Shapes, Usage, Variable};

/// `skipped` says which nodes are on whole numbers. `modes` is for what is inside the operands.
pub fn lower(
    shapes: Shapes<'_>,
    whole: Whole,
    parts: &[Part],
    skipped: &[bool],
    modes: &mut ModePlan,
) -> Plan {
    let root = shapes.tree.root();
    let mut plan = lower::position(shapes, root);
    modes.govern(shapes, &plan, skipped);
    if whole == Whole::Proven {
        // Only a float can make one fail, and that is no matter for a proof.
        for own in &mut modes.nodes {
            own.governed.take_if(|governed| matches!(governed, Governed::Builtin(_)));
        }
    }
    // For each node, whether it only reads names and computes, so that nothing can see it run.
    let mut is_pure = vec![false; root + 1];
    for at in 0..plan.order.len() {
        let node = plan.order[at];
        is_pure[node] = match parts[node].computation().filter(|_| shapes.has_operands(node)) {
            Some(computation) => {
                demand(shapes, node, computation, &mut plan);
                pass_results_on(shapes, node, parts, &is_pure, modes);
                !matches!(computation, Computation::Assignment(_) | Computation::Choice)
                    && shapes.tree.operands_reversed(node).all(|operand| is_pure[operand])
            }
            None => shapes.is_inert(node),
        };
    }
    mode_lower::sequence(shapes, modes, &mut plan);
    modes.nodes[root].passes_result_on =
        modes.gives_result(shapes, &plan, root) && !parts[root].is_read;

    let own = &mut plan.nodes[root];
    let block = own.block.get_or_insert_default();
    (block.has_imports, block.ends_temporaries) = (true, true);
    // The `-` of `a + b * c - d` reads best as a step like the others, where nothing can tell. A
    // shorter expression is clear without that `let`, and quicker to check.
    let is_arithmetic = matches!(parts[root].computation(), Some(Computation::Operation(operation)) if !operation.compares());
    own.is_step = is_arithmetic && is_pure[root] && block.steps >= 2;
    plan
}

fn demand(shapes: Shapes<'_>, node: usize, computation: Computation, plan: &mut Plan) {
    plan.nodes[node].demand.is_rewritten = true;
    match computation {
        Computation::Assignment(operation) => {
            if operation.is_some() || plan.nodes[node].gives_value {
                lower::bind_target(shapes, shapes.tree.pair(node)[0], &mut plan.nodes);
            }
            if !shapes.is_inert(node - 1) {
                plan.nodes[node - 1].demand.variable = Variable::Wanted;
            }
        }
        Computation::Same => plan.nodes[node - 1].demand.variable = Variable::Unwanted,
        // Rust's comparisons borrow their operands, and these do not.
        Computation::Operation(operation) if operation.compares() => {
            for operand in shapes.tree.pair(node) {
                plan.nodes[operand].usage = Usage::Value;
            }
        }
        _ => {}
    }
}

/// A whole number carries its failure to the next step, unless that would let something run.
fn pass_results_on(
    shapes: Shapes<'_>,
    node: usize,
    parts: &[Part],
    is_pure: &[bool],
    modes: &mut ModePlan,
) {
    // An assignment's place runs after its value.
    let mut is_rest_pure = !shapes.is_assignment(node) || is_pure[shapes.tree.pair(node)[0]];
    // Of a choice, only one branch runs.
    let is_choice = parts[node].computation() == Some(Computation::Choice);
    for operand in shapes.tree.operands_reversed(node) {
        let part = parts[operand];
        modes.nodes[operand].passes_result_on =
            is_rest_pure && part.is_whole_number() && !part.is_read;
        is_rest_pure &= is_pure[operand] || is_choice;
    }
}
