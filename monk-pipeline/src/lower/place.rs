//! An assignment that reads its target writes it twice, so what computes it goes in a variable first.
//!
//! For `v[f()].n += 1` that is `&mut v[f()]`, and `(*place).n` is repeated.

use super::plan::{Binding, NodePlan};
use super::shape::Shapes;

pub fn bind_target(shapes: Shapes<'_>, place: usize, nodes: &mut [NodePlan]) {
    if shapes.is_named_place(place) && !shapes.is_deref(place) {
        return;
    }
    let base = shapes.below_fields(place);
    // A macro may give a place, and assigning to a value would be pointless.
    let is_borrowed = shapes.may_be_place(base) || base != place;
    nodes[base].binding = Some(if is_borrowed { Binding::Exclusive } else { Binding::Mutable });
    nodes[base..=place].iter_mut().for_each(|link| link.demand.is_repeated = true);
}
