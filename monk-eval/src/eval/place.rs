//! Reading and writing the parts of arrays and records.

use super::data::Key;
use super::env::Env;
use super::error::{EvalErrorKind, Fault};
use super::operators::type_fault;
use super::unknown;
use super::value::Value;
use crate::expr::Node;
use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

/// Reads `whole[key]`, which is written `at`.
pub(super) fn part<'a>(whole: &'a Value, key: &Value, at: Node<'_>) -> Result<&'a Value, Fault> {
    match (whole, key) {
        (Value::Array(items), &Value::Int(index)) => element(items, index),
        (Value::Record(_), Value::Str(name)) => field(whole, name, at),
        (Value::Record(fields), &Value::Int(index)) if fields.contains_key(&index.to_string()) => {
            Err(integer_key(index, at))
        }
        _ => Err(wrong_index(whole, key)),
    }
}

pub(super) fn element(items: &[Value], index: i64) -> Result<&Value, Fault> {
    usize::try_from(index).ok().and_then(|index| items.get(index)).ok_or_else(|| {
        let message =
            format!("index {index} is out of range for an array of length {}", items.len());
        Fault::new(EvalErrorKind::Index, message)
    })
}

pub(super) fn wrong_index(whole: &Value, key: &Value) -> Fault {
    type_fault(format!(
        "cannot index {} with {}; an array takes an integer, and a record a string",
        whole.described(),
        key.described()
    ))
}

/// For an index that its record has as a string.
pub(super) fn integer_key(index: i64, at: Node<'_>) -> Fault {
    type_fault(format!(
        "cannot index a record with an integer; its keys are strings, as in JSON, so write `{}`",
        unknown::indexed(&unknown::record(at), &index.to_string())
    ))
}

pub(super) fn field<'a>(whole: &'a Value, name: &str, at: Node<'_>) -> Result<&'a Value, Fault> {
    let Value::Record(fields) = whole else {
        let has_length = matches!(whole, Value::Array(_) | Value::Str(_));
        let advice = unknown::length_of(at, name).filter(|_| has_length).unwrap_or_default();
        let found = whole.described();
        return Err(type_fault(format!(
            "expected a record before `.{name}`, found {found}{advice}"
        )));
    };
    let keys = || Vec::from_iter(fields.keys().map(String::as_str));
    fields.get(name).ok_or_else(|| unknown::field(at, name, &keys()))
}

/// `whole[key]` or `whole.key`, if that is there.
pub(super) fn existing<'a>(whole: &'a Value, key: Key<'_>) -> Option<&'a Value> {
    match (whole, key) {
        (Value::Array(items), Key::Index(index)) => items.get(usize::try_from(index).ok()?),
        (Value::Record(fields), Key::Field(name)) => fields.get(name),
        _ => None,
    }
}

/// An assignment whose path has been read, so that making it cannot fail.
pub(super) struct Write {
    pub(super) variable: String,
    pub(super) path: Vec<Value>,
    pub(super) value: Value,
}

impl Write {
    pub(super) fn apply(self, variables: &mut BTreeMap<String, Value>) {
        if self.path.is_empty() {
            variables.insert(self.variable, self.value);
            return;
        }
        let target =
            self.path.iter().fold(variables.get_mut(&self.variable), |whole, key| {
                match (whole?, key) {
                    (Value::Array(items), &Value::Int(index)) => items.get_mut(index as usize),
                    (Value::Record(fields), Value::Str(name)) => fields.get_mut(name),
                    _ => None,
                }
            });
        if let Some(target) = target {
            *target = self.value;
        }
    }
}

/// What an `exec` will do to its environment, once nothing can fail any more.
#[derive(Default)]
pub(super) struct Changes {
    /// Copies of the variables that inner assignments wrote, as `b` in `a = b = 5`.
    pub(super) copies: BTreeMap<String, Value>,
    /// The outermost assignment. Nothing reads after it, so it needs no copy.
    pub(super) last: Option<Write>,
}

impl Changes {
    pub(super) fn commit(self, env: &mut Env) {
        env.variables.extend(self.copies);
        if let Some(write) = self.last {
            write.apply(&mut env.variables);
        }
    }
}
