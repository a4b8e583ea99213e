//! Reading and writing the parts of arrays and records.

use super::env::Env;
use super::error::{EvalErrorKind, Fault};
use super::operators::type_fault;
use super::value::Value;
use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

/// Reads `whole[key]`, or `whole.key` for a string key.
pub(super) fn part<'a>(whole: &'a Value, key: &Value) -> Result<&'a Value, Fault> {
    match (whole, key) {
        (Value::Array(items), &Value::Int(index)) => {
            usize::try_from(index).ok().and_then(|index| items.get(index)).ok_or_else(|| {
                let message =
                    format!("index {index} is out of range for an array of length {}", items.len());
                Fault::new(EvalErrorKind::Index, message)
            })
        }
        (Value::Record(_), Value::Str(name)) => field(whole, name),
        _ => Err(type_fault(format!(
            "cannot index {} with {}; an array takes an integer, and a record a string",
            whole.described(),
            key.described()
        ))),
    }
}

pub(super) fn field<'a>(whole: &'a Value, name: &str) -> Result<&'a Value, Fault> {
    match whole {
        Value::Record(fields) => fields.get(name).ok_or_else(|| {
            Fault::unknown("field", name, &Vec::from_iter(fields.keys().map(String::as_str)))
        }),
        _ => Err(type_fault(format!(
            "expected a record before `.{name}`, found {}",
            whole.described()
        ))),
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
