//! How long `verify!` can keep each value unformatted, without changing what compiles or is shown.
//!
//! In `verify!(name == "Ann")` a reference to `name` is *kept*, and formatted only after a failure. In
//! `verify!(name == "Ann" && rename(&mut name))` it could change before that, so it is formatted at once.

use crate::features::shared::mentions::have_a_name_in_common;
use monk_pipeline::lower::{NodePlan, Shapes, Usage};
use monk_pipeline::read::Form;
use monk_syntax::meaning::BinaryOp;

/// How a node's value is got at and kept.
#[derive(Clone, Copy, Default)]
pub struct Kept {
    pub keeping: Keeping,
    /// For a compared field, which may be packed and so is not borrowed.
    pub field: Option<Field>,
}

/// What may be kept of a value. What cannot be kept is formatted at once.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Keeping {
    /// A copy, if it is a number or the like.
    #[default]
    Plain,
    /// A copy of any type.
    Copy,
    Reference,
    /// Like `Plain`, but only once it has been compared, which may be what tells its type.
    AfterComparison,
    /// The same, and only if the comparison fails, as otherwise the whole holds.
    IfComparisonFails,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Field {
    /// `header.length` can be written twice.
    Named,
    /// In `parse().length` this node, the call, is borrowed, and the rest is written twice.
    Of(usize),
}

/// One for each node.
pub fn decide(shapes: Shapes<'_>, nodes: &mut [NodePlan]) -> Vec<Kept> {
    let (tree, root) = (shapes.tree, nodes.len() - 1);
    let mut kept = vec![Kept::default(); nodes.len()];
    let last_effect = (0..=root)
        .rfind(|&node| shapes.has_side_effects(node) && !is_shared_borrow_of_name(shapes, node));
    // Going backwards: the variables that a later operator may move.
    let mut moved = Vec::new();
    for node in (0..=root).rev() {
        let (first, usage) = (tree.start(node), nodes[node].usage);
        let is_variable_or_part = shapes.is_variable(first) && shapes.is_named_place(node);
        // From its start on, nothing can change it or be a temporary that it borrows.
        if last_effect.is_none_or(|effect| effect < first) {
            let stays = is_variable_or_part
                && usage == Usage::ComparedPlace
                && !moved.contains(&tree.token(first));
            kept[node].keeping = if stays { Keeping::Reference } else { Keeping::Copy };
        }
        if is_variable_or_part && usage == Usage::Value && !moved.contains(&tree.token(first)) {
            moved.push(tree.token(first));
        }
    }
    // Whether the whole holds if this node does.
    let mut decides = vec![false; nodes.len()];
    decides[root] = true;
    for node in (0..=root).rev().filter(|&node| !shapes.is_constant(node)) {
        match shapes.binary(node) {
            Some(BinaryOp::Or) => {
                tree.pair(node).into_iter().for_each(|operand| decides[operand] = decides[node])
            }
            Some(BinaryOp::And) => decides[node - 1] = decides[node],
            Some(op) if op.is_comparison() => {
                mark_compared(shapes, node, decides[node], nodes, &mut kept)
            }
            _ => {}
        }
    }
    kept
}

fn is_shared_borrow_of_name(shapes: Shapes<'_>, node: usize) -> bool {
    shapes.is_shared_borrow(node) && shapes.is_variable(node - 1)
}

/// An element counts if its array is a field, as in `header.parts[i]`.
fn field(shapes: Shapes<'_>, place: usize) -> Option<Field> {
    let can_repeat =
        |&link: &usize| shapes.is_field(link) || shapes.is_index(link) && shapes.is_inert(link - 1);
    let lowest = shapes.links(place).take_while(can_repeat).filter(|&link| shapes.is_field(link));
    let base = lowest.last()? - 1;
    Some(if shapes.is_named_place(base) { Field::Named } else { Field::Of(base) })
}

fn mark_compared(
    shapes: Shapes<'_>,
    comparison: usize,
    decides: bool,
    nodes: &mut [NodePlan],
    kept: &mut [Kept],
) {
    let [left, right] = shapes.tree.pair(comparison);
    for operand in [left, right] {
        let is_compared =
            matches!(nodes[operand].usage, Usage::ComparedPlace | Usage::ComparedVariable);
        kept[operand].field = field(shapes, operand).filter(|_| is_compared);
    }
    if kept[left].field == Some(Field::Named)
        && (left + 1..=right).any(|node| shapes.has_side_effects(node))
    {
        nodes[left].usage = Usage::ComparedVariable;
    }
    // Rust lets the right side change a number on the left, which a borrow would not.
    let may_change = nodes[left].usage == Usage::ComparedVariable
        && have_a_name_in_common(shapes, [shapes.tree.start(left), right]);
    let is_inert = |operand: usize| {
        shapes.is_constant(operand) || matches!(shapes.form(operand), Form::Contextual)
    };
    let cannot_move = |operand: usize| {
        let is_odd = matches!(shapes.form(operand), Form::Closure | Form::Jump(_) | Form::Glue(_));
        !is_inert(operand) && (is_odd || nodes[operand].binding.is_some())
    };
    // Both are borrowed or neither, as one that is borrowed runs first.
    if may_change || nodes[comparison].is_compile_time || cannot_move(left) || cannot_move(right) {
        return;
    }
    for operand in [left, right].into_iter().filter(|&operand| !is_inert(operand)) {
        kept[operand].keeping = match kept[operand].keeping {
            _ if decides => Keeping::IfComparisonFails,
            Keeping::Plain => Keeping::AfterComparison,
            keeping => keeping,
        };
    }
}
