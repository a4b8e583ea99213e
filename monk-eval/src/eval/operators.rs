//! What each operator and built-in does to [`Value`]s. `eval` and `compile` both go by this.

use super::error::{EvalErrorKind, Fault};
use super::size;
use super::value::Value;
use crate::expr::integers::integers;
use alloc::borrow::Cow;
use alloc::format;
use core::cmp::Ordering;
use monk_runtime::arith::number::Wide;
use monk_runtime::arith::{ArithKind, kernel, ops};
use monk_runtime::builtin::{Builtin, calculator, constant, variable};
use monk_syntax::hint::Hint;
use monk_syntax::ladder;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};

pub(super) const OVERFLOW: EvalErrorKind = EvalErrorKind::Arithmetic(ArithKind::Overflow);

/// An operation on two floats that gives one.
#[inline]
pub(super) fn floats(op: BinaryOp, a: f64, b: f64) -> Option<f64> {
    Some(match op {
        BinaryOp::Add => a + b,
        BinaryOp::Sub => a - b,
        BinaryOp::Mul => a * b,
        BinaryOp::Div => a / b,
        BinaryOp::Rem => a % b,
        // The commonest power, and a product is both quicker and correctly rounded.
        BinaryOp::Pow if b == 2.0 => a * a,
        BinaryOp::Pow => variable::float_pow(a, Wide::Float(b)),
        _ => return None,
    })
}

/// `abs`, `min`, `max` or `pow` on integers. `abs` ignores `b`.
#[inline]
pub(super) fn integer_builtin(builtin: Builtin, a: i64, b: i64) -> Option<i64> {
    match builtin {
        Builtin::Min => Some(constant::min(a, b)),
        Builtin::Max => Some(constant::max(a, b)),
        Builtin::Pow => kernel::checked_counted::<ops::Pow, _, _>(a, b),
        _ => kernel::checked_unary::<ops::Abs, _>(a),
    }
}

/// A built-in on floats. Constants get the bits that `monk!` folds them to.
#[inline]
pub(super) fn float_builtin(builtin: Builtin, a: f64, b: Wide, is_constant: bool) -> f64 {
    match builtin {
        Builtin::Abs => variable::abs(a),
        Builtin::Min => calculator::wide::min(a, b.float()),
        Builtin::Max => calculator::wide::max(a, b.float()),
        Builtin::Pow if is_constant => constant::float_pow(a, b),
        Builtin::Pow => variable::float_pow(a, b),
        Builtin::Float(function) if is_constant => function.of_constant(a),
        Builtin::Float(function) => function.of_variable(a),
    }
}

pub(super) fn type_fault(message: impl Into<alloc::string::String>) -> Fault {
    Fault::new(EvalErrorKind::Type, message)
}

#[cold]
fn overflow(operation: core::fmt::Arguments<'_>) -> Fault {
    Fault::new(OVERFLOW, format!("`{operation}` overflows a 64-bit integer"))
}

/// An integer literal. 2^63 parses only under a minus sign.
pub(super) fn literal(magnitude: u64, is_negated: bool) -> Result<Value, Fault> {
    let value =
        if is_negated { 0i64.checked_sub_unsigned(magnitude) } else { magnitude.try_into().ok() };
    value.map(Value::Int).ok_or_else(|| overflow(format_args!("{magnitude}")))
}

pub(super) fn unary(op: UnaryOp, symbol: &str, operand: &Value) -> Result<Value, Fault> {
    use UnaryOp::{Complement, LogicalNot, Neg, Not, Plus};
    let expected = match (op, operand) {
        (Neg, &Value::Int(a)) => {
            let negated = kernel::checked_unary::<ops::Neg, _>(a);
            return negated.map(Value::Int).ok_or_else(|| overflow(format_args!("-({a})")));
        }
        (Neg, Value::Float(a)) => return Ok(Value::Float(-a)),
        (Plus, Value::Int(_) | Value::Float(_)) => return Ok(operand.clone()),
        (Not | Complement, Value::Int(a)) => return Ok(Value::Int(!a)),
        (Not | LogicalNot, Value::Bool(a)) => return Ok(Value::Bool(!a)),
        (Neg | Plus, _) => "a number",
        (Not, _) => "a bool or an integer",
        (Complement, _) => "an integer",
        (LogicalNot, _) => "a bool",
        _ => return Err(no_meaning(symbol)),
    };
    let advice =
        if op == LogicalNot { "; to negate a comparison, write `not (a == b)`" } else { "" };
    Err(type_fault(format!("`{symbol}` takes {expected}, found {}{advice}", operand.described())))
}

pub(super) fn no_meaning(symbol: &str) -> Fault {
    let message =
        format!("the operator `{symbol}` has no meaning here; give it a function in the `Env`");
    Fault::new(EvalErrorKind::UnknownName, message)
}

/// An operand of `&&` or `||`.
pub(super) fn condition(symbol: &str, operand: &Value) -> Result<bool, Fault> {
    match operand {
        Value::Bool(value) => Ok(*value),
        _ => Err(type_fault(format!(
            "`{symbol}` takes bools, found {}; compare it with something, as in `x != 0`",
            operand.described()
        ))),
    }
}

/// The operand before a `?`.
pub(super) fn choice(operand: &Value) -> Result<bool, Fault> {
    match operand {
        Value::Bool(value) => Ok(*value),
        _ => Err(type_fault(format!(
            "the condition before `?` must be a bool, found {}; compare it with something, as in `x != 0`",
            operand.described()
        ))),
    }
}

/// `left` is taken whole so that a chain of joined strings grows in place.
pub(super) fn binary(
    op: BinaryOp,
    symbol: &str,
    left: Cow<'_, Value>,
    right: &Value,
) -> Result<Value, Fault> {
    let result = match (&*left, right) {
        _ if op.short_circuits_on().is_some() => Some(Value::Bool(condition(symbol, right)?)),
        _ if op.is_membership() => {
            contains(right, &left).map(|is_in| Value::Bool(is_in == (op == BinaryOp::In)))
        }
        _ if op.is_ordering() => {
            order_of_values(&left, right).map(|order| Value::Bool(op.holds(order)))
        }
        _ if op.is_comparison() => {
            equal(&left, right).map(|equal| Value::Bool(equal == (op == BinaryOp::Eq)))
        }
        (&Value::Int(a), &Value::Int(b)) => {
            return integers(op, a, b).map(Value::Int).ok_or_else(|| integer_fault(op, a, b));
        }
        (&Value::Bool(a), &Value::Bool(b)) if op.is_bitwise() => {
            integers(op, a.into(), b.into()).map(|bit| Value::Bool(bit == 1))
        }
        (Value::Str(head), Value::Str(tail)) if op == BinaryOp::Add => {
            size::check(head.len() + tail.len())?;
            let mut joined = left.into_owned();
            if let Value::Str(head) = &mut joined {
                head.push_str(tail);
            }
            return Ok(joined);
        }
        _ => left
            .widened()
            .zip(right.widened())
            .and_then(|(a, b)| floats(op, a, b))
            .map(Value::Float),
    };
    result.ok_or_else(|| {
        let advice = match op {
            BinaryOp::BitXor if left.widened().and(right.widened()).is_some() => {
                &format!("; `^` is exclusive or, so for a power write `pow(x, y)`{}", Hint::Calculator)
            }
            _ if matches!((&*left, right), (Value::None, _) | (_, Value::None)) => {
                "; test for it first, as in `x != none and …`"
            }
            BinaryOp::In | BinaryOp::NotIn => {
                "; it looks for an element of an array, or for a string in a record's keys or in a string"
            }
            _ => "",
        };
        type_fault(format!(
            "`{symbol}` cannot take {} and {}{advice}",
            left.described(),
            right.described()
        ))
    })
}

#[cold]
fn integer_fault(op: BinaryOp, a: i64, b: i64) -> Fault {
    let symbol = ladder::rust().spelling(Meaning::Binary(op));
    match op {
        BinaryOp::Div | BinaryOp::Rem if b == 0 => {
            let kind = EvalErrorKind::Arithmetic(ArithKind::DivisionByZero);
            Fault::new(kind, format!("`{a} {symbol} {b}` is a division by zero"))
        }
        BinaryOp::Shl | BinaryOp::Shr if !(0..64).contains(&b) => Fault::new(
            OVERFLOW,
            format!("`{a} {symbol} {b}` overflows: a shift is by 0 to 63 bits"),
        ),
        _ => overflow(format_args!("{a} {symbol} {b}")),
    }
}

/// A value that has an order, borrowed.
#[derive(Clone, Copy)]
pub(super) enum Atom<'a> {
    Int(i64),
    Float(f64),
    Bool(bool),
    Str(&'a str),
}

impl<'a> Atom<'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn of(value: &'a Value) -> Option<Self> {
        Some(match *value {
            Value::Int(value) => Self::Int(value),
            Value::Float(value) => Self::Float(value),
            Value::Bool(value) => Self::Bool(value),
            Value::Str(ref value) => Self::Str(value),
            _ => return None,
        })
    }
}

/// `None` if values of these types have no order; `Some(None)` for a NaN.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn order(left: Atom<'_>, right: Atom<'_>) -> Option<Option<Ordering>> {
    Some(match (left, right) {
        (Atom::Int(a), Atom::Int(b)) => a.partial_cmp(&b),
        (Atom::Bool(a), Atom::Bool(b)) => a.partial_cmp(&b),
        (Atom::Str(a), Atom::Str(b)) => a.partial_cmp(b),
        (Atom::Float(a), Atom::Float(b)) => a.partial_cmp(&b),
        (Atom::Int(a), Atom::Float(b)) => mixed_order(a, b),
        (Atom::Float(a), Atom::Int(b)) => mixed_order(b, a).map(Ordering::reverse),
        _ => return None,
    })
}

fn order_of_values(left: &Value, right: &Value) -> Option<Option<Ordering>> {
    order(Atom::of(left)?, Atom::of(right)?)
}

/// By exact values, although the nearest float to a large integer may be the other operand.
#[inline]
pub(super) fn mixed_order(integer: i64, float: f64) -> Option<Ordering> {
    Some(
        (integer as f64)
            .partial_cmp(&float)?
            .then_with(|| i128::from(integer).cmp(&(float as i128))),
    )
}

/// `None` if `whole` is of a type that cannot hold `part`.
pub(super) fn contains(whole: &Value, part: &Value) -> Option<bool> {
    Some(match (whole, part) {
        (Value::Array(items), _) => items.iter().any(|item| is_same(item, part)),
        (Value::Record(fields), Value::Str(name)) => fields.contains_key(name),
        (Value::Str(text), Value::Str(piece)) => text.contains(piece.as_str()),
        _ => return None,
    })
}

/// Equality inside arrays and records, where different types are only unequal.
pub(super) fn is_same(a: &Value, b: &Value) -> bool {
    equal(a, b) == Some(true)
}

/// `None` if the types differ and neither is none.
fn equal(left: &Value, right: &Value) -> Option<bool> {
    let same = |(a, b)| is_same(a, b);
    Some(match (left, right) {
        (Value::Array(a), Value::Array(b)) => a.len() == b.len() && a.iter().zip(b).all(same),
        (Value::Record(a), Value::Record(b)) => {
            a.keys().eq(b.keys()) && a.values().zip(b.values()).all(same)
        }
        (Value::None, other) | (other, Value::None) => matches!(other, Value::None),
        _ => BinaryOp::Eq.holds(order_of_values(left, right)?),
    })
}

/// The built-in that `name` means, if it means one.
pub(super) fn builtin_named(name: &str, arguments: usize) -> Result<Option<Builtin>, Fault> {
    match Builtin::named(name) {
        Some(builtin) if !builtin.takes(arguments) => Err(Fault::new(
            EvalErrorKind::Arguments,
            format!("{}", builtin.arity_message(name, arguments)),
        )),
        builtin => Ok(builtin),
    }
}

/// Calls a built-in. One that takes a single argument gets it as both `a` and `b`.
pub(super) fn call(
    builtin: Builtin,
    name: &str,
    [a, b]: [&Value; 2],
    is_constant: bool,
) -> Result<Value, Fault> {
    let number = |value: &Value| match *value {
        Value::Int(value) => Ok(Wide::of(value)),
        Value::Float(value) => Ok(Wide::of(value)),
        _ => Err(type_fault(format!("`{name}` takes numbers, found {}", value.described()))),
    };
    match (builtin, a, b) {
        (Builtin::Pow, Value::Int(a), Value::Int(b @ ..0)) => Err(Fault::new(
            OVERFLOW,
            format!("`pow({a}, {b})` has a negative exponent, so its base must be a float"),
        )),
        (
            Builtin::Abs | Builtin::Min | Builtin::Max | Builtin::Pow,
            &Value::Int(a),
            &Value::Int(b),
        ) => integer_builtin(builtin, a, b).map(Value::Int).ok_or_else(|| match builtin.arity() {
            1 => overflow(format_args!("{name}({a})")),
            _ => overflow(format_args!("{name}({a}, {b})")),
        }),
        _ => Ok(Value::Float(float_builtin(builtin, number(a)?.float(), number(b)?, is_constant))),
    }
}

/// Why something other than a bare name cannot be called.
pub(super) fn not_callable(callee_is_field: bool) -> Fault {
    type_fault(match callee_is_field {
        true => "there are no methods; write `f(x)` in place of `x.f()`",
        false => "only a function's name can be called; to multiply, write `*` before the `(`",
    })
}
