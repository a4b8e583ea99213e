//! Built-ins on constants, by the same functions that `constant!` calls.

use super::constant::{Constant, Failure, Float};
use super::operators::{Unified, fit, unify};
use crate::primitive::FloatType;
use monk_runtime::arith::number::Wide;
use monk_runtime::builtin::{Builtin, constant};

/// A built-in that takes one argument gets it as both `a` and `b`.
pub fn call(builtin: Builtin, name: &str, a: Constant, b: Constant) -> Result<Constant, Failure> {
    let call =
        || if builtin.arity() == 1 { format!("{name}({a})") } else { format!("{name}({a}, {b})") };
    let float = |value: f64, type_, arguments: &[f64]| {
        let result = Float::new(value, type_);
        match constant::fault(result.value, arguments) {
            Some(fault) => Err(Failure::Arithmetic(format!("`{}` {fault}", call()))),
            None => Ok(Constant::Float(result)),
        }
    };
    match (builtin, a, b) {
        (Builtin::Pow, Constant::Int(..), Constant::Int(exponent, _)) if exponent.is_negative() => {
            Err(Failure::Arithmetic(format!(
                "`{}` has a negative exponent, so its base must be a float, as in `{}.0`",
                call(),
                a.unsuffixed()
            )))
        }
        (Builtin::Pow, Constant::Int(base, type_), Constant::Int(exponent, _)) => {
            fit(base.pow(exponent.count()), type_, &call)
        }
        (Builtin::Pow, Constant::Float(base), Constant::Int(exponent, _)) => {
            let nearest = Float::from_integer(exponent, None).value;
            let parity = i128::from(exponent.count() & 1);
            let exponent =
                Wide::Signed(exponent.to_i128().unwrap_or(nearest as i128 & !1 | parity));
            float(power(base.value, exponent, base.type_), base.type_, &[base.value, nearest])
        }
        _ => match (builtin, unify(a, b, &call)?) {
            (Builtin::Abs, Unified::Ints(x, _, type_)) => fit(x.abs(), type_, &call),
            (Builtin::Min, Unified::Ints(x, y, type_)) => Ok(Constant::Int(x.min(y), type_)),
            (Builtin::Max, Unified::Ints(x, y, type_)) => Ok(Constant::Int(x.max(y), type_)),
            (_, Unified::Floats(x, y, type_)) => {
                let value = match builtin {
                    Builtin::Abs => constant::abs(x),
                    Builtin::Min => constant::min(x, y),
                    Builtin::Max => constant::max(x, y),
                    Builtin::Pow => power(x, Wide::Float(y), type_),
                    Builtin::Float(function) if type_ == Some(FloatType::F32) => {
                        function.of_narrow_constant(x as f32).into()
                    }
                    Builtin::Float(function) => function.of_constant(x),
                };
                float(value, type_, &[x, y])
            }
            (Builtin::Min, Unified::Chars(x, y)) => Ok(Constant::Char(x.min(y))),
            (Builtin::Max, Unified::Chars(x, y)) => Ok(Constant::Char(x.max(y))),
            (Builtin::Min, Unified::Bools(x, y)) => Ok(Constant::Bool(x.min(y))),
            (Builtin::Max, Unified::Bools(x, y)) => Ok(Constant::Bool(x.max(y))),
            _ => {
                let expected =
                    if matches!(builtin, Builtin::Float(_)) { "a float" } else { "numbers" };
                Err(Failure::Type(format!(
                    "`{name}` takes {expected}, but `{a}` is {}; convert it with `as`",
                    a.described()
                )))
            }
        },
    }
}

fn power(base: f64, exponent: Wide, type_: Option<FloatType>) -> f64 {
    match type_ {
        Some(FloatType::F32) => constant::narrow_pow(base as f32, exponent).into(),
        _ => constant::float_pow(base, exponent),
    }
}
