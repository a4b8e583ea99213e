//! The names that rules on data use.

use crate::eval::env::Env;
use crate::eval::function::{ByReference, Callable};
use crate::eval::operators;
use crate::eval::scalar::Type;
use crate::eval::value::Value;
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::sync::Arc;
use monk_syntax::diagnostic::excerpt;
use monk_syntax::meaning::BinaryOp;

impl Env {
    /// An environment with `none` and `null`, and the functions
    /// `len sum starts_with ends_with lower upper trim int float`.
    ///
    /// ```
    /// use monk::{Env, Value, ast};
    ///
    /// let env = Env::rules().with("name", " Ann ").with("email", None::<String>);
    /// assert_eq!(ast!(len(trim(name)) == 3 and email == none).eval(&env), Ok(Value::Bool(true)));
    /// ```
    pub fn rules() -> Self {
        let mut env = Self::new().with("none", Value::None).with("null", Value::None);
        for (name, arity, gives, function) in FUNCTIONS {
            let function = Callable::by_reference(name, arity, gives, function);
            env.functions.insert(name.into(), Arc::new(function));
        }
        env
    }
}

/// Each with its number of arguments, and its result's type if that is one kind of scalar.
const FUNCTIONS: [(&str, usize, Option<Type>, ByReference); 9] = [
    ("len", 1, Some(Type::Int), |given| len(&given[0]).map(|count| Value::Int(count as i64))),
    ("sum", 1, None, |given| sum(&given[0])),
    ("starts_with", 2, Some(Type::Bool), |given| {
        Ok(text(&given[0])?.starts_with(text(&given[1])?).into())
    }),
    ("ends_with", 2, Some(Type::Bool), |given| {
        Ok(text(&given[0])?.ends_with(text(&given[1])?).into())
    }),
    ("lower", 1, None, |given| Ok(text(&given[0])?.to_lowercase().into())),
    ("upper", 1, None, |given| Ok(text(&given[0])?.to_uppercase().into())),
    ("trim", 1, None, |given| Ok(text(&given[0])?.trim().into())),
    ("int", 1, Some(Type::Int), |given| int(&given[0]).map(Value::Int)),
    ("float", 1, Some(Type::Float), |given| float(&given[0]).map(Value::Float)),
];

fn expected<T>(what: &str, found: &Value) -> Result<T, String> {
    Err(format!("expected {what}, found {}", found.described()))
}

fn text(value: &Value) -> Result<&str, String> {
    if let Value::Str(text) = value { Ok(text) } else { expected("a string", value) }
}

fn len(value: &Value) -> Result<usize, String> {
    match value {
        Value::Str(text) => Ok(text.chars().count()),
        Value::Array(items) => Ok(items.len()),
        Value::Record(fields) => Ok(fields.len()),
        _ => expected("a string, an array or a record", value),
    }
}

fn sum(value: &Value) -> Result<Value, String> {
    let Value::Array(items) = value else { return expected("an array of numbers", value) };
    items.iter().enumerate().try_fold(Value::Int(0), |total, (index, item)| match item {
        Value::Int(_) | Value::Float(_) => {
            operators::binary(BinaryOp::Add, "+", Cow::Owned(total), item)
                .map_err(|fault| fault.message)
        }
        _ => expected(&format!("a number at index {index}"), item),
    })
}

/// A float loses its fraction, but a string must spell a whole number.
fn int(value: &Value) -> Result<i64, String> {
    match *value {
        Value::Int(integer) => Ok(integer),
        Value::Bool(truth) => Ok(truth.into()),
        Value::Float(float) => (!float.is_nan())
            .then(|| i64::try_from(float as i128).ok())
            .flatten()
            .ok_or_else(|| format!("{float:?} does not fit a 64-bit integer")),
        Value::Str(ref text) => {
            text.trim().parse().map_err(|_| format!("{:?} is not a 64-bit integer", excerpt(text)))
        }
        _ => expected("a number, a string or a bool", value),
    }
}

/// The string `"NaN"` is refused, as every comparison with its value would quietly be false.
fn float(value: &Value) -> Result<f64, String> {
    match *value {
        Value::Bool(truth) => Ok(u8::from(truth).into()),
        Value::Str(ref text) => (text.trim().parse().ok().filter(|float: &f64| float.is_finite()))
            .ok_or_else(|| format!("{:?} is not a finite number", excerpt(text))),
        _ => value.widened().map_or_else(|| expected("a number, a string or a bool", value), Ok),
    }
}
