//! Whether it matters which side of `place += value` runs first.
//!
//! In `v[i] += { i += 1; x }`, Rust runs the value first if both are primitive numbers, and else the
//! place. A macro cannot see which, so there the index is written on both sides of the value.

use super::mentions::{Mention, Use, mentions};
use super::shape::Shapes;
use monk_syntax::meaning::Meaning;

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
    let acts = |node: usize| subtree(node).any(|inner| shapes.acts(inner));
    let in_value = mentions(shapes, value);
    let in_operands: Vec<_> = operands.iter().flat_map(|&node| mentions(shapes, node)).collect();
    let share_a_name = in_operands.iter().any(|&own| {
        own.path.starts_with(char::is_uppercase)
            || in_value.iter().any(|&other| own.overlaps(other))
    });
    let matters = match (operands.iter().any(|&node| acts(node)), acts(value)) {
        (true, true) => true,
        (false, false) => false,
        _ => share_a_name,
    };
    // Each is written twice, and in a labelled block.
    let nests = |node: usize| {
        matches!(shapes.meaning(node), Some(Meaning::Assign(Some(_))))
            && !shapes.is_named_place(shapes.tree.pair(node)[0])
    };
    let can_repeat = !operands.iter().any(|&node| subtree(node).any(nests))
        && !in_operands.iter().any(|name| matches!(name.path, "break" | "continue"));
    matters && can_repeat && !needs_the_place(shapes, place, call, &in_value)
}

/// Whether the value uses what the place holds on to, as in `*map.entry(key).or_default() +=
/// map[&other]`. Rust refuses that for all but numbers, and a mode has always run the value first.
fn needs_the_place(
    shapes: Shapes<'_>,
    place: usize,
    call: Option<usize>,
    in_value: &[Mention<'_>],
) -> bool {
    let container =
        mentions(shapes, place).first().copied().filter(|first| first.used != Use::Borrowed);
    let in_call = call.map(|call| mentions(shapes, call)).unwrap_or_default();
    let is_changed = |name: Mention<'_>| {
        in_value.iter().any(|&own| own.overlaps(name) && own.used == Use::Changed)
    };
    let moved = in_call.into_iter().filter(|&name| name.used == Use::Passed && !is_changed(name));
    container.into_iter().chain(moved).any(|held| in_value.iter().any(|&name| name.overlaps(held)))
}
