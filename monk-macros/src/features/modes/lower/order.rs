//! Whether it matters which side of `place += value` runs first.
//!
//! In `v[i] += { i += 1; x }`, Rust runs the value first if both are primitive numbers, and else the
//! place. A macro cannot see which, so there the index is written on both sides of the value.

use crate::features::shared::mentions::{Mention, Tokens, Use, mentions};
use monk_pipeline::lower::Shapes;
use monk_pipeline::read::{Form, Glue};
use monk_syntax::meaning::Meaning;
use monk_syntax::tree::NodeKind;

pub fn has_two_orders(shapes: Shapes<'_>, assignment: usize) -> bool {
    let [place, value] = shapes.tree.pair(assignment);
    let Some(root) = shapes.links(place).last().filter(|&root| root != place) else { return false };
    let indexes = shapes.links(place).filter(|&link| shapes.is_index(link)).map(|link| link - 1);
    let call = Some(root).filter(|&root| !shapes.is_inert(root));
    let operands: Vec<_> = indexes.chain(call).filter(|&node| !shapes.is_constant(node)).collect();
    if operands.is_empty() || shapes.is_constant(value) {
        return false;
    }
    let subtree = |node: usize| shapes.tree.start(node)..=node;
    let has_side_effects = |node: usize| subtree(node).any(|inner| shapes.has_side_effects(inner));
    let in_value = mentions(shapes, value);
    let in_operands: Vec<_> = operands.iter().flat_map(|&node| mentions(shapes, node)).collect();
    let share_a_name = in_operands
        .iter()
        .any(|own| own.may_be_static() || in_value.iter().any(|other| own.overlaps(other)));
    let matters =
        match (operands.iter().any(|&node| has_side_effects(node)), has_side_effects(value)) {
            (true, true) => true,
            (false, false) => false,
            _ => share_a_name,
        };
    // Each is written twice, and in a labelled block.
    let nests = |node: usize| {
        matches!(shapes.meaning(node), Some(Meaning::Assign(Some(_))))
            && !shapes.is_named_place(shapes.tree.pair(node)[0])
    };
    let can_repeat = operands.iter().all(|&node| {
        !subtree(node).any(nests) && !has_jump(shapes, node) && !declares_item(shapes, node)
    }) && !call.is_some_and(|call| may_have_closures_type(shapes, call));
    matters && can_repeat && !needs_the_place(shapes, place, call, &in_value)
}

/// Whether the value uses what the place holds on to, as in `*map.entry(key).or_default() +=
/// map[&other]`. Rust refuses that for all but numbers, and a mode has always run the value first.
fn needs_the_place(
    shapes: Shapes<'_>,
    place: usize,
    call: Option<usize>,
    in_value: &[Mention],
) -> bool {
    let container = mentions(shapes, place).into_iter().next();
    let container = container.filter(|first| first.used != Use::Borrowed);
    let in_call = call.map(|call| mentions(shapes, call)).unwrap_or_default();
    let is_changed =
        |name: &Mention| in_value.iter().any(|own| own.overlaps(name) && own.used == Use::Changed);
    let moved = in_call.into_iter().filter(|name| name.used == Use::Passed && !is_changed(name));
    container.into_iter().chain(moved).any(|held| in_value.iter().any(|name| name.overlaps(&held)))
}

/// Rust refuses a `break` or a `continue` with no label inside a labelled block.
pub fn has_jump(shapes: Shapes<'_>, node: usize) -> bool {
    Tokens::of(shapes, node).has_any_word(&["break", "continue"])
}

/// Whether it holds an item that would clash with a second copy, or be another type there.
pub fn declares_item(shapes: Shapes<'_>, node: usize) -> bool {
    let keywords = ["impl", "struct", "enum", "union", "no_mangle", "export_name", "macro_export"];
    Tokens::of(shapes, node).has_any_word(&keywords)
}

/// Each copy of a closure has a type of its own, which `wrap(|x| x)` may keep in its result. What a
/// method gives, as in `entry(key).or_insert_with(|| 0)`, is a part of its receiver.
fn may_have_closures_type(shapes: Shapes<'_>, call: usize) -> bool {
    let tree = shapes.tree;
    let is_closure = |node| matches!(shapes.form(node), Form::Closure | Form::Glue(Glue::Closure));
    matches!(tree.nodes[call].kind, NodeKind::Call(_))
        && !shapes.is_method(tree.callee(call))
        && tree.operands_reversed(call).any(is_closure)
}
