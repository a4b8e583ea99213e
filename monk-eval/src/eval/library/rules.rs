//! The names that rules on data use.

use crate::eval::env::Env;
use crate::eval::function::{ByReference, Nature::Pure};
use crate::eval::operators;
use crate::eval::value::Value;
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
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
        let starts_with = |[a, b]: &[Value; 2]| Ok(text(a)?.starts_with(text(b)?));
        let ends_with = |[a, b]: &[Value; 2]| Ok(text(a)?.ends_with(text(b)?));
        Self::new()
            .with("none", Value::None)
            .with("null", Value::None)
            .with_known("len", Pure, ByReference(len))
            .with_known("sum", Pure, ByReference(sum))
            .with_known("starts_with", Pure, ByReference(starts_with))
            .with_known("ends_with", Pure, ByReference(ends_with))
            .with_known("lower", Pure, ByReference(|[a]| Ok(text(a)?.to_lowercase())))
            .with_known("upper", Pure, ByReference(|[a]| Ok(text(a)?.to_uppercase())))
            .with_known("trim", Pure, ByReference(|[a]| Ok(String::from(text(a)?.trim()))))
            .with_known("int", Pure, ByReference(int))
            .with_known("float", Pure, ByReference(float))
    }
}

fn expected<T>(what: &str, found: &Value) -> Result<T, String> {
    Err(format!("expected {what}, found {}", found.described()))
}

fn text(value: &Value) -> Result<&str, String> {
    if let Value::Str(text) = value { Ok(text) } else { expected("a string", value) }
}

fn len([value]: &[Value; 1]) -> Result<usize, String> {
    match value {
        Value::Str(text) => Ok(text.chars().count()),
        Value::Array(items) => Ok(items.len()),
        Value::Record(fields) => Ok(fields.len()),
        _ => expected("a string, an array or a record", value),
    }
}

fn sum([value]: &[Value; 1]) -> Result<Value, String> {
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
fn int([value]: &[Value; 1]) -> Result<i64, String> {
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
fn float([value]: &[Value; 1]) -> Result<f64, String> {
    match *value {
        Value::Bool(truth) => Ok(u8::from(truth).into()),
        Value::Str(ref text) => (text.trim().parse().ok().filter(|float: &f64| float.is_finite()))
            .ok_or_else(|| format!("{:?} is not a finite number", excerpt(text))),
        _ => value.widened().map_or_else(|| expected("a number, a string or a bool", value), Ok),
    }
}
