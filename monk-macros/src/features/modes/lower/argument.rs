//! `x.pow(n)` on a place is written twice, for integers and for other types, each time with `n`.
//!
//! | Argument | Is written | Because |
//! |---|---|---|
//! | `n + 1` | In each arm of a `match` | `x` must be read first |
//! | `*lock() + 1` | At the end of each of two blocks | An arm would drop the guard too soon |
//! | `{ impl T for u8 {} 2 }` | Once, into a variable | Two of them would clash |

use super::order::{declares_item, has_jump};
use super::plan::{Access, ModeNode, ModePlan};
use crate::features::modes::governed::Governed;
use crate::features::shared::mentions::have_a_name_in_common;
use monk_pipeline::lower::{Binding, NodePlan, Plan, Shapes};

/// Each method in the argument of another doubles the code for its own. This many may do so if the
/// argument has no name in common with the receiver, and so cannot change it.
const MAX_NESTED_METHODS: usize = 1;

/// The same if it has.
const MAX_NESTED_METHODS_IN_ORDER: usize = 4;

/// What the code under a node holds.
#[derive(Clone, Copy, Default)]
struct Contents {
    has_temporaries: bool,
    /// How many governed methods, one inside the other.
    nested_methods: usize,
}

pub fn mark(shapes: Shapes<'_>, modes: &mut ModePlan, Plan { order, nodes }: &mut Plan) {
    let is_method = |own: &ModeNode| matches!(own.governed, Some(Governed::Method(_)));
    if !modes.nodes.iter().any(is_method) {
        return;
    }
    let mut contents = vec![Contents::default(); nodes.len()];
    for &node in &*order {
        let mut own =
            Contents { has_temporaries: shapes.hides_temporaries(node), nested_methods: 0 };
        for operand in shapes.tree.operands_reversed(node) {
            let leaves_temporary = contents[operand].has_temporaries
                || shapes.becomes_temporary(operand, nodes[operand].usage);
            own.has_temporaries |= leaves_temporary && !nodes[operand].ends_temporaries;
            own.nested_methods = own.nested_methods.max(contents[operand].nested_methods);
        }
        if is_method(&modes.nodes[node]) {
            own.nested_methods += 1;
            if modes.nodes[node].access != Access::Value && shapes.tree.callee(node) != node - 1 {
                place_argument(
                    shapes,
                    node,
                    contents[node - 1],
                    &mut modes.nodes[node],
                    &mut nodes[node - 1],
                );
            }
        }
        contents[node] = own;
    }
}

fn place_argument(
    shapes: Shapes<'_>,
    call: usize,
    contents: Contents,
    method: &mut ModeNode,
    own: &mut NodePlan,
) {
    let argument = call - 1;
    if shapes.is_inert(argument) || shapes.form(argument).jump().is_some() {
        return;
    }
    let may_change_receiver = || have_a_name_in_common(shapes, shapes.tree.pair(call));
    let fits_blocks = !(contents.has_temporaries && has_jump(shapes, argument));
    let is_better_ahead = contents.nested_methods > MAX_NESTED_METHODS || !fits_blocks;
    let goes_ahead = declares_item(shapes, argument)
        || contents.nested_methods > MAX_NESTED_METHODS_IN_ORDER
        || is_better_ahead && !may_change_receiver();
    if goes_ahead {
        (own.binding, own.demand.is_repeated) = (Some(Binding::Value), true);
    } else {
        method.argument_has_temporaries = contents.has_temporaries && fits_blocks;
    }
}
