//! Some operations write their place more than once, so what computes it goes in variables first.
//!
//! | Written | Goes in a variable | Is repeated |
//! |---|---|---|
//! | `v[f()].n += 1` | `&mut v[f()]` | `(*place).n` |
//! | `get().parts[f()] += 1`, where `parts` may be packed | `get()` and `f()` | `root.parts[index]` |
//! | `v[f()].abs()`, which may take `&mut self` | `f()` | `v[index]` |

use super::mentions::have_a_name_in_common;
use super::order::has_two_orders;
use super::plan::{Access, Binding, NodePlan};
use super::shape::Shapes;
use crate::read::{Form, Governed};
use monk_syntax::meaning::Meaning;

/// Each index that is in doubt has the assignment written once more.
const MAX_INDEXES_IN_DOUBT: usize = 4;

pub fn mark(shapes: Shapes<'_>, node: usize, is_function: bool, nodes: &mut [NodePlan]) {
    let own = nodes[node];
    let is_compound = match shapes.meaning(node) {
        Some(Meaning::Assign(None)) => own.gives_value && own.governed.is_some(),
        meaning => matches!(meaning, Some(Meaning::Assign(_))),
    };
    nodes[node].access = match own.governed {
        Some(Governed::Method(method)) => {
            let callee = shapes.tree.callee(node);
            nodes[callee].is_in_repeated_place = true;
            // An iterator has to be moved. A macro also lets `make().field.abs()` move its field.
            let is_behind_pointer = shapes.links(callee - 1).any(|link| shapes.is_deref(link));
            let keeps_root = (is_function || is_behind_pointer) && !method.is_on_iterators();
            receiver(shapes, callee - 1, keeps_root, nodes)
        }
        governed if is_compound && (governed.is_some() || own.gives_value) => {
            let place = shapes.tree.pair(node)[0];
            // `self.v[self.v.len() - 1]` stays whole, for rustc to refuse where it would.
            let comes_apart = matches!(governed, Some(Governed::Assignment(_)))
                && !shapes.links(place).any(|link| cannot_come_apart(shapes, link));
            let in_doubt = if comes_apart { indexes_in_doubt(shapes, place) } else { 0 };
            nodes[node].has_two_orders = comes_apart && has_two_orders(shapes, node);
            if in_doubt > 0 || nodes[node].has_two_orders {
                bind_operands(shapes, place, true, nodes);
            }
            if nodes[node].has_two_orders {
                order_operands(shapes, node, nodes);
            }
            match in_doubt {
                0 => target(shapes, place, nodes),
                count => Access::ThroughIndexes(count),
            }
        }
        _ => return,
    };
}

fn receiver(shapes: Shapes<'_>, place: usize, keeps_root: bool, nodes: &mut [NodePlan]) -> Access {
    if !shapes.is_projection(place) && !shapes.is_inert(place) {
        (nodes[place].binding, nodes[place].is_in_repeated_place) = (Some(Binding::Value), true);
        return Access::Value;
    }
    bind_operands(shapes, place, keeps_root, nodes);
    let base = shapes.links(place).find(|&link| !shapes.is_index(link)).unwrap_or(place);
    access_by_name(shapes, base)
}

fn target(shapes: Shapes<'_>, place: usize, nodes: &mut [NodePlan]) -> Access {
    if !shapes.is_named_place(place) || shapes.is_deref(place) {
        let base = shapes.below_fields(place);
        // A macro may give a place, and assigning to a value would be pointless.
        let is_borrowed = shapes.may_be_place(base) || base != place;
        nodes[base].binding = Some(if is_borrowed { Binding::Exclusive } else { Binding::Mutable });
        nodes[base..=place].iter_mut().for_each(|link| link.is_in_repeated_place = true);
    }
    access_by_name(shapes, place)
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
        nodes[link].is_in_repeated_place = true;
        if shapes.is_index(link) {
            // Nothing can be moved out of an element.
            is_borrowed = true;
            let index = &mut nodes[link - 1];
            index.is_in_repeated_place = true;
            index.binding = (!shapes.is_inert(link - 1)).then_some(Binding::Value);
        } else if !shapes.may_be_place(link) && !shapes.is_inert(link) {
            nodes[link].binding =
                Some(if is_borrowed { Binding::Exclusive } else { Binding::Mutable });
        }
    }
}

/// Lets what computes the place of an assignment run on either side of its value.
fn order_operands(shapes: Shapes<'_>, assignment: usize, nodes: &mut [NodePlan]) {
    for link in shapes.links(shapes.tree.pair(assignment)[0]) {
        if shapes.is_index(link) && !shapes.is_constant(link - 1) {
            (nodes[link - 1].binding, nodes[link - 1].ordered_by) =
                (Some(Binding::Value), Some(assignment));
        } else if nodes[link].binding.is_some() {
            nodes[link].ordered_by = Some(assignment);
        }
    }
}
