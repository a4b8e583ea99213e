//! From the root down: where each node stands, and what its parent does with it.

use super::plan::{NodePlan, Plan, Usage};
use super::shape::Shapes;
use crate::read::{Form, Glue, Language, Role};
use monk_syntax::meaning::{Meaning, UnaryOp};
use monk_syntax::tree::NodeKind;

/// A plan with no steps yet, for the subtree at `root`.
pub fn position(shapes: Shapes<'_>, root: usize) -> Plan {
    let mut plan = Plan::leaving_all_in_place(shapes.tree, shapes.facts, root);
    let mut at = plan.order.len();
    while at > 0 {
        at -= 1;
        let node = plan.order[at];
        if !shapes.has_operands(node) {
            continue;
        }
        let own = &mut plan.nodes[node];
        if shapes.is_assignment(node) {
            let is_rust = shapes.source.origin(&shapes.tree.nodes[node]).language == Language::Rust;
            own.gives_value = !shapes.table.has_monks_rules()
                && !is_rust
                && node != root
                && !own.ends_temporaries;
        }
        let (parent, mut end, mut index) = (*own, node, shapes.tree.nodes[node].kind.arity());
        while index > 0 {
            let operand = end - 1;
            (end, index) = (shapes.tree.start(operand), index - 1);
            mark_operand(shapes, node, &parent, index, operand, &mut plan.nodes[operand]);
        }
    }
    plan
}

fn mark_operand(
    shapes: Shapes<'_>,
    node: usize,
    parent: &NodePlan,
    index: usize,
    operand: usize,
    own: &mut NodePlan,
) {
    own.is_before_block = parent.is_before_block;
    own.is_compile_time = parent.is_compile_time;
    let mut is_place = false;
    match (shapes.tree.nodes[node].kind, shapes.form(node)) {
        (_, Form::Construct(construct)) => {
            let role = construct.roles[index];
            own.is_before_block = matches!(role, Role::Condition | Role::Scrutinee);
            own.ends_temporaries =
                role.is_branch() || role == Role::Condition && !shapes.binds_pattern(operand);
            is_place = matches!(role, Role::Scrutinee | Role::Argument);
        }
        (_, Form::Glue(Glue::Repeat)) => own.is_compile_time |= index == 1,
        // The second may be the `..base` of a struct literal.
        (NodeKind::Prefix(_), Form::Glue(Glue::Let | Glue::Range { .. })) => is_place = true,
        (_, Form::Cast(_)) => {
            own.is_typed_by_cast = shapes.source.is_complemented_literal(shapes.tree, operand)
                || matches!(shapes.form(operand), Form::Construct(_));
        }
        (NodeKind::Call(_), _) => is_place = index == 0 && !shapes.is_inert(operand),
        (NodeKind::Field | NodeKind::Index, _) => is_place = index == 0,
        (kind, _) => match kind.meaning() {
            Some(Meaning::Unary(UnaryOp::Deref | UnaryOp::Ref)) => is_place = true,
            Some(Meaning::Unary(_)) => own.is_typed_by_cast = parent.is_typed_by_cast,
            Some(Meaning::Assign(_)) => is_place = index == 0,
            Some(Meaning::Binary(op)) if op.is_comparison() && shapes.may_be_place(operand) => {
                own.usage = Usage::ComparedPlace;
            }
            Some(Meaning::Binary(op)) => {
                is_place = op.is_comparison();
                own.ends_temporaries = op.short_circuits_on().is_some()
                    && !matches!(shapes.form(operand), Form::Glue(Glue::Let));
            }
            _ => {}
        },
    }
    if is_place {
        own.usage = Usage::Place;
    }
}
