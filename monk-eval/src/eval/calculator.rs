//! What makes a calculator's arithmetic that of floats.
//!
//! An integer becomes a float when an operator takes it, and no sooner, so that comparing large ones
//! stays exact.

use super::value::Value;
use crate::expr::Expr;
use alloc::borrow::Cow;
use monk_syntax::meaning::Meaning;
use monk_syntax::tree::NodeKind;

/// How a node takes a number.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Taking {
    Unchanged,
    AsFloat,
    /// As an integer if it is a whole number, so that `xs[i + 1]` and `factorial(n - 1)` work.
    AsInteger,
}

pub(super) fn taking(expr: &Expr, node: usize, is_users_function: bool) -> Taking {
    let kind = expr.tree().nodes[node].kind;
    match kind.meaning() {
        _ if !expr.is_on_floats() => Taking::Unchanged,
        _ if is_users_function || kind == NodeKind::Index => Taking::AsInteger,
        _ if matches!(kind, NodeKind::Array(_)) => Taking::Unchanged,
        Some(Meaning::Binary(op)) if op.is_comparison() || op.is_membership() => Taking::Unchanged,
        _ => Taking::AsFloat,
    }
}

/// How the value of a branch, or of the whole expression, is taken.
pub(super) fn taking_of_results(expr: &Expr) -> Taking {
    if expr.is_on_floats() { Taking::AsFloat } else { Taking::Unchanged }
}

impl Taking {
    pub(super) fn convert(self, value: &mut Cow<'_, Value>) {
        match (self, &**value) {
            (Self::AsFloat, &Value::Int(integer)) => {
                *value = Cow::Owned(Value::Float(integer as f64))
            }
            // By its bits, so that a negative zero keeps its sign.
            (Self::AsInteger, &Value::Float(float))
                if (float as i64 as f64).to_bits() == float.to_bits()
                    && float as i64 != i64::MAX =>
            {
                *value = Cow::Owned(Value::Int(float as i64))
            }
            _ => {}
        }
    }
}
