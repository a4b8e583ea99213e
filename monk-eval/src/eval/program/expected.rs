//! Which type to expect of a function that returns a `Value`. Its signature does not say, so a
//! program goes by where the result is used, and checks when it runs.

use crate::eval::calculator::{self, Taking};
use crate::eval::env::Env;
use crate::eval::node::users_function;
use crate::eval::scalar::Type;
use crate::expr::Expr;
use alloc::vec::Vec;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::tree::NodeKind;

#[derive(Clone, Copy)]
pub(super) struct Expected {
    pub type_: Type,
    pub widening: Widening,
}

/// What becomes of an integer where a float is expected.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Widening {
    /// `eval` would go on in integers, so it is an error.
    Never,
    /// `eval` would keep it, so it is an error unless a float equals it.
    IfExact,
    /// `eval` would round it.
    Rounding,
}

impl Expected {
    pub fn exactly(type_: Type) -> Self {
        Self { type_, widening: Widening::Never }
    }
}

/// One for each node.
pub(super) fn types(expr: &Expr, env: &Env, input: Type, output: Type) -> Vec<Expected> {
    let (tree, is_on_floats) = (expr.tree(), expr.is_on_floats());
    let number = if input == Type::Int && !is_on_floats { Type::Int } else { Type::Float };
    let widening = if is_on_floats { Widening::Rounding } else { Widening::IfExact };
    let mut types = alloc::vec![Expected { type_: output, widening }; tree.nodes.len()];
    for (node, own) in tree.nodes.iter().enumerate().rev() {
        let type_ = match (own.kind, own.kind.meaning()) {
            (NodeKind::Conditional, _) => Type::Bool,
            (
                _,
                Some(
                    Meaning::Binary(BinaryOp::And | BinaryOp::Or)
                    | Meaning::Unary(UnaryOp::LogicalNot),
                ),
            ) => Type::Bool,
            (
                _,
                Some(
                    Meaning::Binary(BinaryOp::Shl | BinaryOp::Shr)
                    | Meaning::Unary(UnaryOp::Complement),
                ),
            ) => Type::Int,
            (_, Some(Meaning::Unary(UnaryOp::Not))) if types[node].type_ == Type::Bool => {
                Type::Bool
            }
            (_, Some(Meaning::Binary(op)))
                if op.is_bitwise() && types[node].type_ == Type::Bool =>
            {
                Type::Bool
            }
            (_, Some(Meaning::Binary(op))) if op.is_bitwise() => Type::Int,
            (NodeKind::Index, _) if !is_on_floats => Type::Int,
            _ => number,
        };
        let widening =
            match calculator::taking(expr, node, users_function(expr, env, node).is_some()) {
                _ if !is_on_floats => Widening::Never,
                Taking::AsFloat => Widening::Rounding,
                _ => Widening::IfExact,
            };
        for operand in tree.operands_reversed(node) {
            types[operand] = Expected { type_, widening };
        }
        if own.kind == NodeKind::Conditional {
            let [_, then, otherwise] = tree.triple(node);
            let widening = if is_on_floats { widening } else { types[node].widening };
            let branch = Expected { widening, ..types[node] };
            (types[then], types[otherwise]) = (branch, branch);
        }
    }
    types
}
