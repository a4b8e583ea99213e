//! What an expression visibly gives. A macro cannot see the type of a variable.

use super::method::MethodCall;
use monk_pipeline::read::{Form, LiteralValue, Source};
use monk_syntax::meaning::{Meaning, UnaryOp};
use monk_syntax::token::Leaf;
use monk_syntax::tree::{NodeKind, Tree};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sort {
    Unknown,
    Integer,
    Bool,
    Assignment,
}

/// One for each node.
pub fn sorts(tree: Tree<'_>, source: &Source) -> Vec<Sort> {
    let mut sorts: Vec<Sort> = Vec::with_capacity(tree.nodes.len());
    for (node, own) in tree.nodes.iter().enumerate() {
        let sort = match (own.kind.meaning(), source.form(own)) {
            (_, Form::Literal(LiteralValue::Int { .. } | LiteralValue::Byte(_))) => Sort::Integer,
            (_, Form::Cast(target)) if target.may_be_number() => Sort::Integer,
            (_, Form::Construct(construct)) => {
                let holes = tree.operands(node).into_iter().zip(&construct.roles);
                first_known(holes.filter(|(_, role)| role.is_branch()).map(|(hole, _)| sorts[hole]))
            }
            (Some(Meaning::Binary(op)), _) if op.can_overflow() => Sort::Integer,
            (Some(Meaning::Binary(op)), _) if op.is_bitwise() => {
                first_known(tree.pair(node).into_iter().map(|operand| sorts[operand]))
            }
            (Some(Meaning::Binary(_) | Meaning::Unary(UnaryOp::LogicalNot)), _) => Sort::Bool,
            (Some(Meaning::Unary(UnaryOp::Not)), _) => sorts[node - 1],
            (Some(Meaning::Unary(UnaryOp::Neg | UnaryOp::Plus | UnaryOp::Complement)), _) => {
                Sort::Integer
            }
            (Some(Meaning::Assign(_)), _) => Sort::Assignment,
            _ if matches!(own.kind, NodeKind::Leaf(Leaf::Bool(_))) => Sort::Bool,
            _ if source.builtin(tree, node).is_some() => Sort::Integer,
            _ if MethodCall::at(tree, source, node)
                .is_some_and(|call| call.on_literal().is_some()) =>
            {
                Sort::Integer
            }
            _ => Sort::Unknown,
        };
        sorts.push(sort);
    }
    sorts
}

fn first_known(mut sorts: impl Iterator<Item = Sort>) -> Sort {
    sorts.find(|&sort| sort != Sort::Unknown).unwrap_or(Sort::Unknown)
}
