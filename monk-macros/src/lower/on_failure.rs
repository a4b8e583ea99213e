//! Under `#[mode]`, what cannot fail needs no way out.
//!
//! | In a closure, or a function that gives a `u64` | Is |
//! |---|---|
//! | `4 * 1024` | Computed in a `const` block, so that `&[4 * 1024]` is also `'static` |
//! | `n as u64`, `n / 10`, `x.abs()` | Refused by rustc if its types allow a failure |
//! | `n as f64`, `x / 2.0` | Left as it is |

use super::plan::{NodePlan, OnFailure};
use super::shape::Shapes;
use crate::output::Mode;
use crate::read::{CastTarget, Form, Gives, Governed, Harmless, LiteralValue, Method, Signature};
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::tree::NodeKind;

/// For each node, whether it is arithmetic on literals alone.
pub struct Literals(Vec<bool>);

impl Literals {
    pub fn find(shapes: Shapes<'_>) -> Self {
        let mut found: Vec<bool> = Vec::with_capacity(shapes.tree.nodes.len());
        for (node, own) in shapes.tree.nodes.iter().enumerate() {
            let is_arithmetic = match (own.kind.meaning(), shapes.form(node)) {
                (_, Form::Literal(literal)) => {
                    !matches!(literal, LiteralValue::Str(_) | LiteralValue::Other)
                }
                (_, Form::Cast(target)) => matches!(target, CastTarget::Primitive(_)),
                (_, Form::Method(method)) => matches!(method, Method::Pow | Method::Abs),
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
        Self(found)
    }
}

pub fn mark(
    shapes: Shapes<'_>,
    mode: Mode,
    function: Signature,
    literals: &Literals,
    node: usize,
    own: &mut NodePlan,
) {
    let Some(governed) = own.governed.filter(|_| own.on_failure != OnFailure::FailToCompile) else {
        return;
    };
    let can_return = function.gives.is_fallible() && !own.is_in_closure;
    // Where a failure can be returned, `200u8 + 100` is one like any other.
    if literals.0[node] && (mode != Mode::Checked || !can_return || own.is_borrowed) {
        own.on_failure = OnFailure::FailToCompile;
        own.block.get_or_insert_default().is_const = true;
    }
    if mode != Mode::Checked || can_return || own.on_failure == OnFailure::FailToCompile {
        return;
    }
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
