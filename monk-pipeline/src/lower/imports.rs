//! Where the blocks with imports go.
//!
//! `pow` and `min` are found by method look-up, so they need traits in scope. In `v[min(i, n)]` the
//! block goes around the index alone, as the element must stay a place.

use super::plan::Plan;
use super::shape::Shapes;
use monk_runtime::builtin::Builtin;
use monk_syntax::meaning::{Meaning, UnaryOp};

/// Gives imports to the outermost nodes that hold a need of them. If such a node `stays_bare`, and
/// has no need of its own, its operands get them instead.
pub fn place_imports(
    shapes: Shapes<'_>,
    plan: &mut Plan,
    stays_bare: &dyn Fn(&Plan, usize) -> bool,
) {
    // In the plan's order, so that those under a node are side by side.
    let needy: Vec<_> =
        plan.order.iter().copied().filter(|&node| needs_imports(shapes, plan, node)).collect();
    let mut waiting = vec![plan.root()];
    while let Some(node) = waiting.pop() {
        let first = needy.partition_point(|&inner| inner < shapes.tree.start(node));
        if needy.get(first).is_none_or(|&inner| inner > node) {
            continue;
        } else if stays_bare(plan, node) && needy.binary_search(&node).is_err() {
            waiting.extend(shapes.tree.operands_reversed(node));
        } else {
            plan.nodes[node].block.get_or_insert_default().has_imports = true;
        }
    }
}

/// Whether a block around it would copy a place, or end what it borrows.
pub fn is_place(shapes: Shapes<'_>, node: usize) -> bool {
    shapes.is_projection(node) || shapes.meaning(node) == Some(Meaning::Unary(UnaryOp::Ref))
}

fn needs_imports(shapes: Shapes<'_>, plan: &Plan, node: usize) -> bool {
    let own = &plan.nodes[node];
    let is_found_by_type = || {
        let builtin = shapes.source.builtin(shapes.tree, node);
        matches!(builtin, Some(Builtin::Pow | Builtin::Min | Builtin::Max))
            && shapes.has_operands(node)
    };
    own.demand.is_rewritten || own.gives_value || !own.is_compile_time && is_found_by_type()
}
