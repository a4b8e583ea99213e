//! The operands that wait while a tree is checked, and the steps that compute them.

use super::call::exact_float;
use super::operation::Operation;
use super::step::{Action, Step};
use crate::eval::calculator::Taking;
use crate::eval::scalar::Type;
use crate::eval::value::Value;
use alloc::borrow::Cow;
use alloc::vec::Vec;
use monk_runtime::builtin::Builtin;
use monk_syntax::meaning::{BinaryOp, UnaryOp};

/// A subtree's result.
pub(super) struct Operand<'a> {
    /// The constant, or a sample of the type.
    pub value: Cow<'a, Value>,
    pub origin: Origin,
    /// Its last step.
    step: usize,
}

/// From the most that is known of a value to the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Origin {
    /// Literals alone, on which built-ins give the same bits on every host.
    Literals,
    /// Those and the variables of the `Env`.
    Constants,
    Run,
}

impl Operand<'_> {
    pub(super) fn scalar_type(&self) -> Option<Type> {
        Type::and_word(&self.value).map(|(type_, _)| type_)
    }

    pub(super) fn is_float(&self) -> bool {
        self.scalar_type() == Some(Type::Float)
    }

    /// Its type's sample, or itself if it is no scalar.
    pub(super) fn sample(&self) -> Cow<'_, Value> {
        self.scalar_type().map_or(Cow::Borrowed(&self.value), |type_| Cow::Owned(type_.sample()))
    }
}

/// An operator or a built-in that Monk gives a meaning.
#[derive(Clone, Copy)]
pub(super) enum Operator {
    Unary(UnaryOp),
    Binary(BinaryOp),
    Builtin(Builtin),
}

#[derive(Default)]
pub(super) struct Steps {
    pub list: Vec<Step>,
    /// The node that is being checked.
    pub node: usize,
}

impl Steps {
    /// Adds a step that leaves a value of the type `gives`.
    pub(super) fn add(&mut self, action: Action, gives: Type) -> Operand<'static> {
        self.list.push(Step { action, gives, widens: false, node: self.node });
        Operand {
            value: Cow::Owned(gives.sample()),
            origin: Origin::Run,
            step: self.list.len() - 1,
        }
    }

    pub(super) fn constant<'a>(&mut self, value: Cow<'a, Value>, origin: Origin) -> Operand<'a> {
        let step = match Type::and_word(&value) {
            Some((type_, word)) => self.add(Action::Constant(word), type_).step,
            None => self.add(Action::Nothing, Type::Bool).step,
        };
        Operand { value, origin, step }
    }

    /// The type that the steps of a computed operand give.
    pub(super) fn type_of(&self, operand: &Operand<'_>) -> Type {
        self.list[operand.step].gives
    }

    /// Takes a constant out of the program.
    pub(super) fn remove<'a>(&mut self, constant: Operand<'a>) -> Cow<'a, Value> {
        self.list[constant.step].action = Action::Nothing;
        constant.value
    }

    /// Makes a float of an integer.
    pub(super) fn widen(&mut self, operand: &mut Operand<'_>) {
        let &Value::Int(integer) = &*operand.value else { return };
        let step = &mut self.list[operand.step];
        match step.action {
            Action::Constant(_) => {
                (step.action, step.gives) =
                    (Action::Constant((integer as f64).to_bits()), Type::Float)
            }
            _ => step.widens = true,
        }
        Taking::AsFloat.convert(&mut operand.value);
    }

    /// `gives` is the type that `eval` gave on a sample.
    pub(super) fn unary(
        &mut self,
        operator: Operator,
        mut operand: Operand<'_>,
        gives: Type,
    ) -> Operand<'static> {
        let operation = match (operator, gives) {
            (Operator::Unary(UnaryOp::Plus), _) => return self.add(Action::Nothing, gives),
            (Operator::Unary(UnaryOp::Neg), Type::Float) => Operation::FloatNeg,
            (Operator::Unary(UnaryOp::Neg), _) => Operation::IntegerNeg,
            (Operator::Builtin(builtin), Type::Float) => {
                self.widen(&mut operand);
                Operation::FloatBuiltin(builtin)
            }
            (Operator::Builtin(builtin), _) => Operation::IntegerBuiltin(builtin),
            _ => {
                self.add(Action::Constant(if gives == Type::Bool { 1 } else { u64::MAX }), gives);
                return self.add(Action::Binary(Operation::Integer(BinaryOp::BitXor)), gives);
            }
        };
        self.add(Action::Unary(operation), gives)
    }

    pub(super) fn binary<'a>(
        &mut self,
        operator: Operator,
        [mut left, mut right]: [Operand<'a>; 2],
        gives: Type,
    ) -> Operand<'static> {
        let operation = match operator {
            Operator::Binary(op) if op.is_comparison() => {
                self.comparison(op, &mut left, &mut right)
            }
            Operator::Binary(BinaryOp::Pow)
                if right.origin != Origin::Run && *right.value == Value::Float(2.0) =>
            {
                self.remove(right);
                return self.add(Action::Unary(Operation::Float(BinaryOp::Mul)), gives);
            }
            Operator::Builtin(Builtin::Pow) if left.is_float() && !right.is_float() => {
                Operation::FloatPowInteger
            }
            Operator::Builtin(builtin) if gives == Type::Float => Operation::FloatBuiltin(builtin),
            Operator::Builtin(builtin) => Operation::IntegerBuiltin(builtin),
            Operator::Binary(op) if gives == Type::Float => Operation::Float(op),
            Operator::Binary(op) => Operation::Integer(op),
            Operator::Unary(_) => return self.unary(operator, left, gives),
        };
        if matches!(operation, Operation::Float(_) | Operation::FloatBuiltin(_)) {
            self.widen(&mut left);
            self.widen(&mut right);
        }
        self.add(Action::Binary(operation), gives)
    }

    fn comparison<'a>(
        &mut self,
        op: BinaryOp,
        left: &mut Operand<'a>,
        right: &mut Operand<'a>,
    ) -> Operation {
        if left.is_float() != right.is_float() {
            // As in `x > 0`, which need not take the slow way of an exact comparison.
            let integer = if left.is_float() { &mut *right } else { &mut *left };
            if integer.origin != Origin::Run
                && matches!(*integer.value, Value::Int(value) if exact_float(value).is_some())
            {
                self.widen(integer);
            }
        }
        match (left.is_float(), right.is_float()) {
            (true, true) => Operation::FloatCompare(op),
            (true, false) => Operation::FloatWithInteger(op),
            (false, true) => Operation::IntegerWithFloat(op),
            (false, false) => Operation::IntegerCompare(op),
        }
    }
}
