//! What a mode demands of the order of evaluation.
//!
//! In `checked!(a * b + f())` the product goes in a variable, so that its failure can leave before
//! `f()` runs. In `checked!(a * b + c)` nothing runs in between, so the sum takes that `Result` as it is.

mod argument;
mod imports;
mod order;
mod place;
mod plan;

pub use imports::place_imports;
pub use plan::{Access, ModeNode, ModePlan, OnFailure};

use super::governed::Governed;
use monk_pipeline::lower::{self, Plan, Shapes, Variable};

/// Places the steps of what `modes` governs.
pub fn sequence(shapes: Shapes<'_>, modes: &mut ModePlan, plan: &mut Plan) {
    let governed: Vec<_> =
        plan.order.iter().filter_map(|&node| Some((node, modes.nodes[node].governed?))).collect();
    for &(node, governed) in governed.iter().rev() {
        demand(shapes, node, governed, modes, plan);
    }
    argument::mark(shapes, modes, plan);
    lower::sequence(shapes, plan);
    for &(node, governed) in &governed {
        if matches!(governed, Governed::Operator(_)) {
            take_result(shapes, node, modes, plan);
        }
    }
}

fn demand(
    shapes: Shapes<'_>,
    node: usize,
    governed: Governed,
    modes: &mut ModePlan,
    plan: &mut Plan,
) {
    plan.nodes[node].demand.is_rewritten = true;
    let wants_last_operand = match governed {
        // A value is looked at, and then cast.
        Governed::Cast => !shapes.is_variable(node - 1) && !shapes.is_constant(node - 1),
        Governed::Assignment(_) => {
            place::mark_target(shapes, node, &mut modes.nodes, &mut plan.nodes);
            !shapes.is_inert(node - 1)
        }
        Governed::Method(method) => {
            place::mark_receiver(shapes, node, method, modes, &mut plan.nodes);
            false
        }
        _ => false,
    };
    if wants_last_operand {
        plan.nodes[node - 1].demand.variable = Variable::Wanted;
    }
}

/// Nothing may run between a failure and the operation that hands it on.
fn take_result(shapes: Shapes<'_>, operation: usize, modes: &mut ModePlan, plan: &Plan) {
    let last_to_run =
        shapes.tree.operands_reversed(operation).find(|&operand| !shapes.is_inert(operand));
    if let Some(operand) = last_to_run.filter(|&operand| plan.nodes[operand].binding.is_some()) {
        modes.nodes[operand].passes_result_on = modes.gives_result(shapes, plan, operand);
    }
}
