//! Decides the order of evaluation, for every macro.
//!
//! Rust's own operators run in the right order, so most nodes stay where they are. A macro may
//! also want a value in a variable: to show it, to use it twice, or because rustc cannot take deep
//! brackets. Such a *step* moves ahead of the expression that it came from, as far as nothing can
//! tell the difference. Where it must stop, a *block* holds the steps. A block goes around a value,
//! never around a place.
//!
//! A macro that wants more than `monk!` calls `position`, states each node's `Demand`, and then
//! calls `arrange` or its two halves.

mod hoisting;
mod imports;
mod place;
mod plan;
mod position;
mod sequence;
mod sequencer;
mod shape;

pub use hoisting::MAX_DEPTH;
pub use imports::{is_place, place_imports};
pub use place::bind_target;
pub use plan::{Binding, Block, NodePlan, Plan, Usage, Variable};
pub use position::position;
pub use sequence::sequence;
pub use shape::Shapes;

/// The plan of `monk!` for the subtree at `root`.
pub fn lower(shapes: Shapes<'_>, root: usize) -> Plan {
    if sequence::is_trivial(shapes, root) {
        return Plan::leaving_all_in_place(shapes.tree, shapes.facts, root);
    }
    let mut plan = position(shapes, root);
    arrange(shapes, &mut plan);
    plan
}

/// Places the steps, and then the imports.
pub fn arrange(shapes: Shapes<'_>, plan: &mut Plan) {
    sequence(shapes, plan);
    place_imports(shapes, plan, &|_, node| is_place(shapes, node));
}
