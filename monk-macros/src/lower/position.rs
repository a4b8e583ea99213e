//! From the root down: where each node stands, and what its parent does with it.

use super::on_failure::{self, Literals};
use super::place;
use super::plan::{NodePlan, OnFailure, Plan, Usage};
use super::shape::Shapes;
use crate::output::{Mode, Output, Whole};
use crate::read::{
    ConstructKind, Form, Glue, Governed, Language, Role, Signature, is_complemented_literal,
};
use crate::whole::is_on_whole_numbers;
use monk_syntax::ladder::Table;
use monk_syntax::meaning::{Meaning, UnaryOp};
use monk_syntax::tree::NodeKind;

pub fn mark(
    shapes: Shapes<'_>,
    table: &Table,
    output: Output,
    function: Option<Signature>,
    plan: &mut Plan,
) {
    let is_function = function.is_some();
    let literals = function.map(|_| Literals::find(shapes));
    let (root, nodes) = (plan.root(), &mut plan.nodes);
    let mut at = plan.order.len();
    while at > 0 {
        at -= 1;
        let node = plan.order[at];
        if shapes.tree.nodes[node].size == 1 || shapes.facts[node].is_opaque() {
            continue;
        }
        let own = &mut nodes[node];
        if is_on_whole_numbers(shapes.parts, node) {
            own.governed = shapes.computation(node).map(|_| Governed::Whole);
        } else if let Some(mode) = output.mode() {
            // A length cannot fail at run time, and an attribute leaves it to rustc.
            if !(own.is_compile_time && (is_function || mode == Mode::Checked)) {
                own.governed = Governed::at(shapes.tree, shapes.source, node, mode);
            }
            if let Some((function, literals)) = function.zip(literals.as_ref()) {
                on_failure::mark(shapes, mode, function, literals, node, own);
            }
            // Only a float can make one fail, and that is no matter for a proof.
            if output == Output::Whole(Whole::Proven) {
                own.governed.take_if(|governed| matches!(governed, Governed::Builtin(_)));
            }
        }
        if matches!(shapes.meaning(node), Some(Meaning::Assign(_))) {
            let is_rust = shapes.source.origin(&shapes.tree.nodes[node]).language == Language::Rust;
            own.gives_value =
                !table.has_monks_rules() && !is_rust && node != root && !own.ends_temporaries;
        }
        let (parent, mut end, mut index) = (*own, node, shapes.tree.nodes[node].kind.arity());
        while index > 0 {
            let operand = end - 1;
            (end, index) = (shapes.tree.start(operand), index - 1);
            mark_operand(shapes, node, &parent, index, operand, &mut nodes[operand]);
        }
        place::mark(shapes, node, is_function, nodes);
    }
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
    own.is_in_closure = parent.is_in_closure;
    own.is_borrowed = parent.is_borrowed && !matches!(shapes.form(node), Form::Construct(_))
        || shapes.meaning(node) == Some(Meaning::Unary(UnaryOp::Ref));
    if parent.on_failure == OnFailure::FailToCompile {
        own.on_failure = OnFailure::FailToCompile;
    }
    let mut is_place = false;
    match (shapes.tree.nodes[node].kind, shapes.form(node)) {
        (_, Form::Construct(construct)) => {
            let role = construct.roles[index];
            own.is_before_block = matches!(role, Role::Condition | Role::Scrutinee);
            own.is_in_closure |= construct.kind == ConstructKind::Async;
            own.ends_temporaries =
                role.is_branch() || role == Role::Condition && !shapes.binds_pattern(operand);
            is_place = matches!(role, Role::Scrutinee | Role::Argument);
        }
        (_, Form::Glue(Glue::Repeat)) => own.is_compile_time |= index == 1,
        (_, Form::Glue(Glue::Closure)) => own.is_in_closure = true,
        // The second may be the `..base` of a struct literal.
        (NodeKind::Prefix(_), Form::Glue(Glue::Let | Glue::Range { .. })) => is_place = true,
        (_, Form::Cast(_)) => {
            own.is_typed_by_cast = is_complemented_literal(shapes.tree, shapes.source, operand)
                || matches!(shapes.form(operand), Form::Construct(_));
        }
        (NodeKind::Call(_), _)
            if index == 0 && matches!(parent.governed, Some(Governed::Method(_))) =>
        {
            own.usage = Usage::GovernedMethod;
        }
        (NodeKind::Call(_), _) => is_place = index == 0 && !shapes.is_inert(operand),
        (NodeKind::Field | NodeKind::Index, _) => is_place = index == 0,
        (kind, _) => match kind.meaning() {
            Some(Meaning::Binary(_)) if parent.governed.is_some() => {}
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
