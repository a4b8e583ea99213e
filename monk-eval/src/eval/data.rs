//! What the evaluator asks of the user's data.

#![cfg_attr(not(feature = "serde"), expect(dead_code, reason = "only `eval_on` has data"))]

use super::error::Fault;
use super::value::Value;

/// One step of a path. `user.tags[0]` is `user`, `tags` and 0.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Key<'a> {
    Field(&'a str),
    Index(i64),
    /// An index of a type that nothing takes.
    Impossible,
}

impl<'a> Key<'a> {
    pub fn of(index: &'a Value) -> Self {
        match index {
            Value::Str(name) => Self::Field(name),
            &Value::Int(index) => Self::Index(index),
            _ => Self::Impossible,
        }
    }
}

/// How much of the value at the end of a path is converted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Wanted {
    Value,
    /// Its type and its keys, with none for each part.
    Outline,
    /// Nothing.
    Presence,
}

pub(super) enum Found {
    Value(Value),
    /// The path leads nowhere after so many keys.
    Nothing {
        after: usize,
    },
}

pub(super) trait Data {
    fn find(&self, path: &[Key<'_>], wanted: Wanted) -> Result<Found, Fault>;
}
