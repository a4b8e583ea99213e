//! What the text alone says of a number, for the warnings.

use super::integers::integers;
use monk_runtime::builtin::Builtin;
use monk_syntax::light::both;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::token::Leaf;
use monk_syntax::tree::{NodeKind, Tree};

#[derive(Clone, Copy)]
pub(super) enum Known {
    Nothing,
    /// `2 * 3`
    Integer(i64),
    /// A literal that no integer equals, as `-0.5`.
    Fraction,
    /// `x * 1.0`, `sqrt(x)`
    Float,
    /// `a / b` or a multiple of it, where that division may be of integers.
    Quotient {
        division: usize,
    },
}

impl Known {
    /// `known` has the nodes before `node`.
    pub fn of(tree: Tree<'_>, node: usize, known: &[Self]) -> Self {
        let kind = tree.nodes[node].kind;
        let float_if = |is_float| if is_float { Self::Float } else { Self::Nothing };
        match (kind, kind.meaning()) {
            (NodeKind::Leaf(Leaf::Int(value)), _) => {
                value.try_into().map_or(Self::Nothing, Self::Integer)
            }
            (NodeKind::Leaf(Leaf::Float(value)), _) if value % 1.0 != 0.0 => Self::Fraction,
            (NodeKind::Leaf(Leaf::Float(_)), _) => Self::Float,
            (NodeKind::Call(_), _) => {
                let name = tree.called_name(node).unwrap_or_default();
                float_if(match Builtin::named(name) {
                    Some(Builtin::Float(_)) => true,
                    Some(_) => {
                        tree.operands_reversed(node).any(|argument| known[argument].is_float())
                    }
                    None => name == "float",
                })
            }
            (NodeKind::Conditional, _) => {
                float_if(tree.pair(node).iter().all(|&branch| known[branch].is_float()))
            }
            (_, Some(Meaning::Unary(UnaryOp::Neg))) => match known[node - 1] {
                Self::Integer(value) => value.checked_neg().map_or(Self::Nothing, Self::Integer),
                other => other,
            },
            (_, Some(Meaning::Unary(UnaryOp::Plus))) => known[node - 1],
            (_, Some(Meaning::Binary(op))) => {
                Self::of_binary(op, node, both(tree.pair(node), |operand| known[operand]))
            }
            _ => Self::Nothing,
        }
    }

    fn of_binary(op: BinaryOp, node: usize, [left, right]: [Self; 2]) -> Self {
        match (op, left, right) {
            (_, Self::Integer(a), Self::Integer(b)) => {
                integers(op, a, b).map_or(Self::Nothing, Self::Integer)
            }
            (
                BinaryOp::Mul | BinaryOp::Div,
                Self::Quotient { .. },
                Self::Integer(_) | Self::Nothing,
            ) => left,
            _ if op.is_arithmetic() && (left.is_float() || right.is_float()) => Self::Float,
            (BinaryOp::Mul, _, Self::Quotient { .. }) => right,
            (BinaryOp::Div, _, Self::Integer(1 | -1)) => Self::Nothing,
            (BinaryOp::Div, ..) => Self::Quotient { division: node },
            _ => Self::Nothing,
        }
    }

    fn is_float(self) -> bool {
        matches!(self, Self::Float | Self::Fraction)
    }

    pub fn truncation(self) -> Option<usize> {
        if let Self::Quotient { division } = self { Some(division) } else { None }
    }
}
