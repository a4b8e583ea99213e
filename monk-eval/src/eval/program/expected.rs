//! Which type to expect of a function that returns a `Value`. Its signature does not say, so a
//! program goes by where the result is used, and checks when it runs.

use crate::eval::scalar::Type;
use crate::expr::Expr;
use alloc::vec::Vec;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::tree::NodeKind;

#[derive(Clone, Copy)]
pub(super) struct Expected {
    pub type_: Type,
    /// Whether `eval` would make a float of an integer here.
    pub may_widen: bool,
}

/// One for each node.
pub(super) fn types(expr: &Expr, input: Type, output: Type) -> Vec<Expected> {
    let (tree, may_widen) = (expr.tree(), expr.is_on_floats());
    let number = if input == Type::Int && !may_widen { Type::Int } else { Type::Float };
    let mut types = alloc::vec![Expected { type_: output, may_widen: true }; tree.nodes.len()];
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
            (NodeKind::Index, _) if !may_widen => Type::Int,
            _ => number,
        };
        for operand in tree.operands_reversed(node) {
            types[operand] = Expected { type_, may_widen };
        }
        if own.kind == NodeKind::Conditional {
            let [_, then, otherwise] = tree.triple(node);
            (types[then], types[otherwise]) = (types[node], types[node]);
        }
    }
    types
}
