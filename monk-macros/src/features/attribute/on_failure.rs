//! Under `#[mode]`, what cannot fail needs no way out.
//!
//! | In a closure, or a function that gives a `u64` | Is |
//! |---|---|
//! | `4 * 1024` | Computed in a `const` block, so that `&[4 * 1024]` is also `'static` |
//! | `n as u64`, `n / 10`, `x.abs()` | Refused by rustc if its types allow a failure |
//! | `n as f64`, `x / 2.0` | Left as it is |

use crate::features::modes::Mode;
use crate::features::modes::function::{Gives, Signature};
use crate::features::modes::governed::{Governed, Harmless};
use crate::features::modes::lower::{ModeNode, ModePlan, OnFailure};
use monk_pipeline::lower::{Plan, Shapes};
use monk_pipeline::read::{CastTarget, ConstructKind, Form, Glue, LiteralValue};
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::tree::NodeKind;

pub fn mark(shapes: Shapes<'_>, function: Signature, modes: &mut ModePlan, plan: &mut Plan) {
    let (is_literal, is_checked) = (literal_arithmetic(shapes), modes.mode == Mode::Checked);
    // Whether a node's value is borrowed, or is in an array or the like that is.
    let mut is_borrowed = vec![false; plan.nodes.len()];
    for &node in plan.order.iter().rev().filter(|&&node| shapes.has_operands(node)) {
        let own = &mut modes.nodes[node];
        if let Some(governed) = own.governed.filter(|_| own.on_failure != OnFailure::FailToCompile)
        {
            let can_return = function.gives.is_fallible() && !own.is_in_closure;
            // Where a failure can be returned, `200u8 + 100` is one like any other.
            if is_literal[node] && (!is_checked || !can_return || is_borrowed[node]) {
                own.on_failure = OnFailure::FailToCompile;
                plan.nodes[node].block.get_or_insert_default().is_const = true;
                plan.nodes[node].demand.keeps_steps = true;
            } else if is_checked && !can_return {
                without_way_out(shapes, function, node, governed, own);
            }
        }
        let (parent, form) = (*own, shapes.form(node));
        let is_closure = match form {
            Form::Construct(construct) => construct.kind == ConstructKind::Async,
            _ => matches!(form, Form::Glue(Glue::Closure)),
        };
        for operand in shapes.tree.operands_reversed(node) {
            is_borrowed[operand] = is_borrowed[node] && !matches!(form, Form::Construct(_))
                || shapes.meaning(node) == Some(Meaning::Unary(UnaryOp::Ref));
            modes.nodes[operand].is_in_closure = parent.is_in_closure || is_closure;
            if parent.on_failure == OnFailure::FailToCompile {
                modes.nodes[operand].on_failure = OnFailure::FailToCompile;
            }
        }
    }
}

fn without_way_out(
    shapes: Shapes<'_>,
    function: Signature,
    node: usize,
    governed: Governed,
    own: &mut ModeNode,
) {
    let cannot_return = own.is_in_closure || function.gives == Gives::Plain;
    let is_by_type = match (governed, governed.harmless(shapes.form(node), shapes.form(node - 1))) {
        (_, Some(Harmless::OnFloats)) if cannot_return => return own.governed = None,
        (Governed::Cast, _) => !matches!(shapes.form(node), Form::Cast(CastTarget::Inferred)),
        (Governed::Method(_), _) => true,
        (_, harmless) => harmless == Some(Harmless::OnIntegers),
    };
    // A `const fn` cannot leave it to a trait whether its result is a `Result`.
    if is_by_type && (cannot_return || !function.is_const) {
        own.on_failure = OnFailure::LeaveIfTypesAllow;
    }
}

/// For each node, whether it is arithmetic on literals alone.
fn literal_arithmetic(shapes: Shapes<'_>) -> Vec<bool> {
    let mut found: Vec<bool> = Vec::with_capacity(shapes.tree.nodes.len());
    for (node, own) in shapes.tree.nodes.iter().enumerate() {
        let is_arithmetic = match (own.kind.meaning(), shapes.form(node)) {
            (_, Form::Literal(literal)) => {
                !matches!(literal, LiteralValue::Str(_) | LiteralValue::Other)
            }
            (_, Form::Cast(target)) => matches!(target, CastTarget::Primitive(_)),
            _ if matches!(shapes.source.method_name(own), "pow" | "abs") => true,
            // It is for the mode to panic at a division by zero.
            (Some(Meaning::Binary(BinaryOp::Div | BinaryOp::Rem)), _) => {
                shapes.tree.source(node - 1) != "0"
            }
            (Some(Meaning::Binary(op)), _) => op.can_overflow() || op.is_bitwise(),
            (Some(Meaning::Unary(op)), _) => matches!(op, UnaryOp::Neg | UnaryOp::Not),
            _ => matches!(own.kind, NodeKind::Call(_)),
        };
        found.push(
            is_arithmetic && shapes.tree.operands_reversed(node).all(|operand| found[operand]),
        );
    }
    found
}
