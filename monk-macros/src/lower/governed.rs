//! Which nodes a mode governs.

use super::plan::{Arithmetic, Governed};
use super::shape::Shapes;
use crate::fold::Constant;
use crate::output::Mode;
use crate::primitive::{FloatType, Type};
use crate::read::{CastTarget, Form, Glue};
use monk_runtime::builtin::Builtin;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::tree::NodeKind;

pub fn governed(
    shapes: Shapes<'_>,
    mode: Mode,
    node: usize,
    is_in_closure: bool,
) -> Option<Governed> {
    match (shapes.meaning(node), shapes.form(node)) {
        (Some(Meaning::Binary(op)), _) => arithmetic(op).map(Governed::Operator),
        (Some(Meaning::Unary(UnaryOp::Neg)), _) => Some(Governed::Operator(Arithmetic::Neg)),
        (Some(Meaning::Assign(Some(op))), _) => arithmetic(op).map(Governed::Assignment),
        // No integer is out of its range, so this is no reason to refuse a closure.
        (_, Form::Cast(CastTarget::Primitive(Type::Float(FloatType::F64)))) if is_in_closure => {
            None
        }
        // Rust's own `as` wraps.
        (_, Form::Cast(target)) => {
            let can_fail = mode != Mode::Wrapping
                && target.may_be_number()
                && !is_complemented_literal(shapes, node - 1);
            can_fail.then_some(Governed::Cast)
        }
        _ => match shapes.tree.nodes[node].kind {
            NodeKind::Call(count) => call(shapes, mode, node, count as usize),
            _ => None,
        },
    }
}

fn arithmetic(op: BinaryOp) -> Option<Arithmetic> {
    Some(match op {
        BinaryOp::Add => Arithmetic::Add,
        BinaryOp::Sub => Arithmetic::Sub,
        BinaryOp::Mul => Arithmetic::Mul,
        BinaryOp::Div => Arithmetic::Div,
        BinaryOp::Rem => Arithmetic::Rem,
        BinaryOp::Shl => Arithmetic::Shl,
        BinaryOp::Shr => Arithmetic::Shr,
        _ => return None,
    })
}

fn call(shapes: Shapes<'_>, mode: Mode, node: usize, count: usize) -> Option<Governed> {
    let callee = shapes.tree.operands_reversed(node).last()?;
    match (shapes.source.builtin(shapes.tree, node), shapes.form(callee)) {
        (Some(Builtin::Abs), _) => Some(Governed::Operator(Arithmetic::Abs)),
        (Some(Builtin::Pow), _) => Some(Governed::Operator(Arithmetic::Pow)),
        (Some(builtin), _) => (mode == Mode::Checked).then_some(Governed::Builtin(builtin)),
        (_, &Form::Method(method)) => {
            // No integer's method takes a closure, which must stay where its type is known.
            let has_closure = count > 0
                && matches!(shapes.form(node - 1), Form::Closure | Form::Glue(Glue::Closure));
            let is_method = !shapes.tree.nodes[callee].grouped;
            (is_method && count == method.arguments() && !has_closure)
                .then_some(Governed::Method(method))
        }
        (_, &Form::IntegerFunction { method, .. }) => {
            (count == method.arguments() + 1).then_some(Governed::Function(method))
        }
        _ => None,
    }
}

/// Whether it is like the `!0` of `!0 as u8`, whose literal takes the type of the cast.
pub fn is_complemented_literal(shapes: Shapes<'_>, node: usize) -> bool {
    use UnaryOp::{Complement, Neg, Not};
    let mut operand = node;
    while !shapes.is_constant(operand)
        && matches!(shapes.meaning(operand), Some(Meaning::Unary(Not | Complement | Neg)))
    {
        operand -= 1;
    }
    operand != node && matches!(shapes.facts[operand].constant(), Some(Constant::Int(_, None)))
}
