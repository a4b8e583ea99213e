//! Operators on constants: exact without a suffix, and as rustc would with one.

use super::constant::{Constant, Failure, Float, is_in_range};
use crate::primitive::{FloatType, IntType, Type};
use monk_runtime::arith::Big;
use monk_runtime::arith::{kernel, ops};
use monk_syntax::meaning::{BinaryOp, UnaryOp};

/// Two operands brought to one type.
pub(super) enum Unified {
    Ints(Big, Big, Option<IntType>),
    Floats(f64, f64, Option<FloatType>),
    Bools(bool, bool),
    Chars(char, char),
}

pub(super) fn unify(
    a: Constant,
    b: Constant,
    operation: &dyn Fn() -> String,
) -> Result<Unified, Failure> {
    let mismatch = |advice: &str| {
        Failure::Type(format!(
            "`{}` mixes {} and {}; {advice}",
            operation(),
            a.described(),
            b.described()
        ))
    };
    let too_large = |limit: &str| {
        Failure::Arithmetic(format!("`{}` overflows: an operand does not fit {limit}", operation()))
    };
    match (a, b) {
        (Constant::Int(..), Constant::Int(..)) | (Constant::Float(_), Constant::Float(_))
            if a.suffix() != b.suffix() && !a.suffix().is_empty() && !b.suffix().is_empty() =>
        {
            Err(mismatch("give both the same suffix, or convert one with `as`"))
        }
        (Constant::Int(x, left), Constant::Int(y, right)) => match left.or(right) {
            Some(type_) if !type_.holds(x) || !type_.holds(y) => {
                Err(too_large(&type_.range_text()))
            }
            type_ => Ok(Unified::Ints(x, y, type_)),
        },
        (Constant::Float(x), Constant::Float(y)) => {
            let type_ = x.type_.or(y.type_);
            if [x, y]
                .iter()
                .any(|float| float.value.is_finite() && !float.typed(type_).value.is_finite())
            {
                return Err(too_large("`f32`"));
            }
            Ok(Unified::Floats(x.typed(type_).value, y.typed(type_).value, type_))
        }
        (Constant::Bool(x), Constant::Bool(y)) => Ok(Unified::Bools(x, y)),
        (Constant::Char(x), Constant::Char(y)) => Ok(Unified::Chars(x, y)),
        _ => Err(mismatch("convert one with `as`")),
    }
}

/// `value`, if it fits `type_`.
pub(super) fn fit(
    value: Big,
    type_: Option<IntType>,
    operation: &dyn Fn() -> String,
) -> Result<Constant, Failure> {
    Err(Failure::Arithmetic(match type_ {
        Some(type_) if !type_.holds(value) => {
            format!("`{}` overflows {}", operation(), type_.range_text())
        }
        None if !is_in_range(value) => format!(
            "`{}` overflows: it is too large for the 256 bits that constants have",
            operation()
        ),
        _ => return Ok(Constant::Int(value, type_)),
    }))
}

pub fn unary(op: UnaryOp, symbol: &str, operand: Constant) -> Result<Constant, Failure> {
    use UnaryOp::{Complement, LogicalNot, Neg, Not, Plus};
    let expected = match (op, operand) {
        (Neg, Constant::Int(_, Some(type_))) if !type_.is_signed => "a signed number",
        (Neg, Constant::Int(value, type_)) => {
            return fit(value.neg(), type_, &|| format!("-({operand})"));
        }
        (Neg, Constant::Float(float)) => {
            return Ok(Constant::Float(Float {
                value: -float.value,
                narrow: -float.narrow,
                ..float
            }));
        }
        (Plus, Constant::Int(..) | Constant::Float(_)) => return Ok(operand),
        (Not | Complement, Constant::Int(value, Some(type_)))
            if type_.is_signed || !type_.depends_on_target =>
        {
            return Ok(Constant::Int(type_.wrap(value.not()), Some(type_)));
        }
        (Not | LogicalNot, Constant::Bool(value)) => return Ok(Constant::Bool(!value)),
        (Not | Complement, Constant::Int(..)) => return Err(Failure::LeftToRustc),
        (Neg | Plus, _) => "a number",
        (Not, _) => "a `bool` or an integer",
        (Complement, _) => "an integer",
        (LogicalNot, _) => "a `bool`",
        _ => return Err(Failure::LeftToRustc),
    };
    Err(Failure::Type(format!(
        "`{symbol}` takes {expected}, but `{operand}` is {}",
        operand.described()
    )))
}

pub fn binary(op: BinaryOp, symbol: &str, a: Constant, b: Constant) -> Result<Constant, Failure> {
    let operation = || format!("{a} {symbol} {b}");
    let wrong_type = |advice: &str| {
        Failure::Type(format!(
            "`{}` has no value: `{symbol}` cannot take {} and {}{advice}",
            operation(),
            a.described(),
            b.described()
        ))
    };
    if matches!(op, BinaryOp::Shl | BinaryOp::Shr) {
        let (Constant::Int(value, type_), Constant::Int(count, _)) = (a, b) else {
            return Err(wrong_type(""));
        };
        return shift(op, value, type_, count, &operation);
    }
    if op == BinaryOp::BitXor && matches!(a, Constant::Float(_)) | matches!(b, Constant::Float(_)) {
        return Err(wrong_type(&format!("; for a power write `pow({a}, {b})`, or use `formula!`")));
    }
    let compared = |order| Ok(Constant::Bool(op.holds(order)));
    match (unify(a, b, &operation)?, op) {
        (Unified::Ints(x, y, _), _) if op.is_comparison() => compared(x.partial_cmp(&y)),
        (Unified::Floats(x, y, _), _) if op.is_comparison() => compared(x.partial_cmp(&y)),
        (Unified::Bools(x, y), _) if op.is_comparison() => compared(x.partial_cmp(&y)),
        (Unified::Chars(x, y), _) if op.is_comparison() => compared(x.partial_cmp(&y)),
        (Unified::Bools(x, y), BinaryOp::And | BinaryOp::BitAnd) => Ok(Constant::Bool(x & y)),
        (Unified::Bools(x, y), BinaryOp::Or | BinaryOp::BitOr) => Ok(Constant::Bool(x | y)),
        (Unified::Bools(x, y), BinaryOp::BitXor) => Ok(Constant::Bool(x ^ y)),
        (Unified::Ints(_, Big::ZERO, _), BinaryOp::Div | BinaryOp::Rem) => {
            Err(Failure::Arithmetic(format!("`{}` is a division by zero", operation())))
        }
        (Unified::Ints(x, y, type_), _) if op.is_arithmetic() || op.is_bitwise() => {
            // In Rust, `MIN % -1` overflows because its quotient does.
            if op == BinaryOp::Rem {
                fit(x.div_rem(y).0, type_, &operation)?;
            }
            fit(integers(op, x, y), type_, &operation)
        }
        // An `f64` has over twice an `f32`'s bits, so rounding twice gives what `f32` would.
        (Unified::Floats(x, y, type_), _) if op.is_arithmetic() => {
            Ok(Constant::Float(Float::new(floats(op, x, y), type_)))
        }
        _ => Err(wrong_type("")),
    }
}

fn integers(op: BinaryOp, x: Big, y: Big) -> Big {
    match op {
        BinaryOp::Add => x.add(y),
        BinaryOp::Sub => x.sub(y),
        BinaryOp::Mul => x.mul(y),
        BinaryOp::Div => x.div_rem(y).0,
        BinaryOp::Rem => x.div_rem(y).1,
        BinaryOp::BitAnd => x.and(y),
        BinaryOp::BitXor => x.xor(y),
        _ => x.or(y),
    }
}

fn floats(op: BinaryOp, x: f64, y: f64) -> f64 {
    match op {
        BinaryOp::Add => kernel::wrapping::<ops::Add, _>(x, y),
        BinaryOp::Sub => kernel::wrapping::<ops::Sub, _>(x, y),
        BinaryOp::Mul => kernel::wrapping::<ops::Mul, _>(x, y),
        BinaryOp::Div => kernel::wrapping::<ops::Div, _>(x, y),
        _ => kernel::wrapping::<ops::Rem, _>(x, y),
    }
}

fn shift(
    op: BinaryOp,
    value: Big,
    type_: Option<IntType>,
    count: Big,
    operation: &dyn Fn() -> String,
) -> Result<Constant, Failure> {
    if count.is_negative() || type_.is_some_and(|type_| count.count() >= type_.bits) {
        let limit = type_.map_or("0 or more bits".into(), |type_| {
            format!("0 to {} bits for `{}`", type_.bits - 1, type_.name)
        });
        return Err(Failure::Arithmetic(format!(
            "`{}` overflows: a shift is by {limit}",
            operation()
        )));
    }
    let shifted =
        if op == BinaryOp::Shr { value.shr(count.count()) } else { value.shl(count.count()) };
    match type_ {
        // As in Rust, a suffixed `<<` drops the bits that leave the type.
        Some(type_) => Constant::on_every_target(
            type_,
            if op == BinaryOp::Shr { Big::ZERO } else { shifted },
            type_.wrap(shifted),
        ),
        None => fit(shifted, None, operation),
    }
}

pub fn cast(operand: Constant, target: Type) -> Result<Constant, Failure> {
    match (operand, target) {
        (Constant::Int(value, None), Type::Int(type_)) if !type_.holds(value) => {
            Err(Failure::Arithmetic(format!(
                "`{value}` does not fit {}; to wrap it on purpose, give it a suffix first, as in `({value}i128) as {}`",
                type_.range_text(),
                type_.name
            )))
        }
        (Constant::Int(value, None), Type::Int(type_)) => Ok(Constant::Int(value, Some(type_))),
        (Constant::Int(value, _), Type::Int(type_)) => {
            Constant::on_every_target(type_, value, type_.wrap(value))
        }
        (Constant::Int(value, _), Type::Float(type_)) => {
            Ok(Constant::Float(Float::from_integer(value, Some(type_))))
        }
        (Constant::Int(value, None | Some(IntType::U8)), Type::Char)
            if IntType::U8.holds(value) =>
        {
            Ok(Constant::Char(char::from(value.count() as u8)))
        }
        // A literal takes the type of its cast, and so is rounded once. An `f64` is rounded again.
        (Constant::Float(Float { value, type_: Some(_), .. }), Type::Float(type_)) => {
            Ok(Constant::Float(Float::new(value, Some(type_))))
        }
        (Constant::Float(float), Type::Float(type_)) => {
            Ok(Constant::Float(float.typed(Some(type_))))
        }
        (Constant::Float(Float { value, .. }), Type::Int(type_)) => {
            let whole =
                if value < 0.0 { Big::signed(value as i128) } else { Big::unsigned(value as u128) };
            let clamped = whole.clamp(type_.min(), type_.max());
            Constant::on_every_target(type_, clamped, clamped)
        }
        (Constant::Bool(value), Type::Int(type_)) => {
            Ok(Constant::Int(Big::unsigned(value.into()), Some(type_)))
        }
        (Constant::Char(value), Type::Int(type_)) => {
            let code = Big::unsigned(value.into());
            Constant::on_every_target(type_, code, type_.wrap(code))
        }
        (Constant::Bool(_), Type::Bool) | (Constant::Char(_), Type::Char) => Ok(operand),
        // rustc has good words for the casts that do not exist.
        _ => Err(Failure::LeftToRustc),
    }
}

/// `chosen`, in the type that it shares with the branch that is not.
pub fn choose(chosen: Constant, other: Constant) -> Result<Constant, Failure> {
    Ok(match unify(chosen, other, &|| format!("if … {{ {chosen} }} else {{ {other} }}"))? {
        Unified::Ints(value, _, type_) => Constant::Int(value, type_),
        Unified::Floats(value, _, Some(type_)) => Constant::Float(Float::new(value, Some(type_))),
        _ => chosen,
    })
}
