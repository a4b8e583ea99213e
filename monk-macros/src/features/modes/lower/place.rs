//! Some operations write their place more than once, so what computes it goes in variables first.
//!
//! | Written | Goes in a variable | Is repeated |
//! |---|---|---|
//! | `v[f()].n += 1` | `&mut v[f()]` | `(*place).n` |
//! | `get().parts[f()] += 1`, where `parts` may be packed | `get()` and `f()` | `root.parts[index]` |
//! | `v[f()].abs()`, which may take `&mut self` | `f()` | `v[index]` |

use super::order::has_two_orders;
use super::plan::{Access, ModeNode, ModePlan};
use crate::features::modes::method::Method;
use crate::features::shared::mentions::have_a_name_in_common;
use monk_pipeline::lower::{Binding, NodePlan, Shapes, bind_target};
use monk_pipeline::read::Form;

/// Each index that is in doubt has the assignment written once more.
const MAX_INDEXES_IN_DOUBT: usize = 4;

pub fn mark_receiver(
    shapes: Shapes<'_>,
    call: usize,
    method: Method,
    modes: &mut ModePlan,
    nodes: &mut [NodePlan],
) {
    let callee = shapes.tree.callee(call);
    let place = callee - 1;
    (modes.nodes[callee].is_governed_method, nodes[callee].demand.is_repeated) = (true, true);
    if !shapes.is_projection(place) && !shapes.is_inert(place) {
        (nodes[place].binding, nodes[place].demand.is_repeated) = (Some(Binding::Value), true);
        // The method may borrow it, from the wrapper that it is put in.
        (modes.nodes[call].access, nodes[call].demand.hides_temporaries) = (Access::Value, true);
        return;
    }
    // An iterator has to be moved. A macro also lets `make().field.abs()` move its field.
    let is_behind_pointer = shapes.links(place).any(|link| shapes.is_deref(link));
    let keeps_root = (modes.function.is_some() || is_behind_pointer) && !method.is_on_iterators();
    bind_operands(shapes, place, keeps_root, nodes);
    let base = shapes.links(place).find(|&link| !shapes.is_index(link)).unwrap_or(place);
    modes.nodes[call].access = access_by_name(shapes, base);
}

pub fn mark_target(
    shapes: Shapes<'_>,
    assignment: usize,
    modes: &mut [ModeNode],
    nodes: &mut [NodePlan],
) {
    let place = shapes.tree.pair(assignment)[0];
    // `self.v[self.v.len() - 1]` stays in one piece, for rustc to refuse where it would.
    let comes_apart = !shapes.links(place).any(|link| cannot_come_apart(shapes, link));
    let in_doubt = if comes_apart { indexes_in_doubt(shapes, place) } else { 0 };
    let has_two_orders = comes_apart && has_two_orders(shapes, assignment);
    if in_doubt > 0 || has_two_orders {
        bind_operands(shapes, place, true, nodes);
    }
    if has_two_orders {
        order_operands(shapes, assignment, modes, nodes);
    }
    modes[assignment].access = if in_doubt > 0 {
        Access::ThroughIndexes(in_doubt)
    } else {
        bind_target(shapes, place, nodes);
        access_by_name(shapes, place)
    };
}

fn access_by_name(shapes: Shapes<'_>, place: usize) -> Access {
    let may_be_unaligned = shapes.is_field(place) || matches!(shapes.form(place), Form::Path);
    if may_be_unaligned { Access::Unaligned } else { Access::Borrow }
}

/// How many of the last indexes of a place may be into an array in a packed struct.
fn indexes_in_doubt(shapes: Shapes<'_>, place: usize) -> usize {
    let (mut indexes, mut in_doubt) = (0, 0);
    for link in shapes.links(place).take_while(|&link| !shapes.is_deref(link)) {
        if shapes.is_field(link) {
            in_doubt = indexes;
        } else if shapes.is_index(link) {
            indexes += 1;
        }
    }
    in_doubt.min(MAX_INDEXES_IN_DOUBT)
}

/// A macro call may give a place, which a variable would copy.
fn cannot_come_apart(shapes: Shapes<'_>, link: usize) -> bool {
    let uses_its_container = || {
        let name = shapes.links(link).find(|&inner| shapes.is_named_place(inner));
        name.is_some_and(|name| have_a_name_in_common(shapes, [name, link - 1]))
    };
    matches!(shapes.form(link), Form::MacroCall { .. })
        || shapes.is_index(link) && !shapes.is_inert(link - 1) && uses_its_container()
}

/// Binds the indexes of a place, and the value that it starts from. If `keeps_root`, that value
/// stays a temporary, so that the guard in `lock().count` lasts as long as it would.
fn bind_operands(shapes: Shapes<'_>, place: usize, keeps_root: bool, nodes: &mut [NodePlan]) {
    let mut is_borrowed = keeps_root;
    for link in shapes.links(place) {
        nodes[link].demand.is_repeated = true;
        if shapes.is_index(link) {
            // Nothing can be moved out of an element.
            is_borrowed = true;
            let index = &mut nodes[link - 1];
            index.demand.is_repeated = true;
            index.binding = (!shapes.is_inert(link - 1)).then_some(Binding::Value);
        } else if !shapes.may_be_place(link) && !shapes.is_inert(link) {
            nodes[link].binding =
                Some(if is_borrowed { Binding::Exclusive } else { Binding::Mutable });
        }
    }
}

/// Lets what computes the place of an assignment run on either side of its value.
fn order_operands(
    shapes: Shapes<'_>,
    assignment: usize,
    modes: &mut [ModeNode],
    nodes: &mut [NodePlan],
) {
    modes[assignment].has_two_orders = true;
    for link in shapes.links(shapes.tree.pair(assignment)[0]) {
        let operand = if shapes.is_index(link) && !shapes.is_constant(link - 1) {
            nodes[link - 1].binding = Some(Binding::Value);
            link - 1
        } else {
            link
        };
        if nodes[operand].binding.is_some() {
            (modes[operand].ordered_by, nodes[operand].demand.keeps_steps) =
                (Some(assignment), true);
        }
    }
}
