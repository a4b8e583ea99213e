//! What the evaluator asks of the user's data.

#![cfg_attr(not(feature = "serde"), expect(dead_code, reason = "only `eval_on` has data"))]

use super::error::Fault;
use super::value::Value;
use core::cell::RefCell;

/// One step of a path. `user.tags[0]` is `user`, `tags` and 0.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Key<'a> {
    /// `self`, as a path's first.
    Whole,
    Field(&'a str),
    Index(i64),
    /// An index of a type that nothing takes.
    Impossible,
}

impl<'a> Key<'a> {
    /// `==`, which for most other names is done without a call.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is(self, other: Key<'_>) -> bool {
        match (self, other) {
            (Self::Field(a), Key::Field(b)) => {
                a.len() == b.len() && a.bytes().next() == b.bytes().next() && a == b
            }
            _ => self == other,
        }
    }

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
    /// That, but for a string of more bytes, which gives an empty array. Neither is what is sought.
    Match {
        longest: usize,
    },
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

pub(super) struct Search<'a> {
    pub path: &'a [Key<'a>],
    pub wanted: Wanted,
    pub answer: RefCell<Option<Found>>,
}

impl<'a> Search<'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(path: &'a [Key<'a>], wanted: Wanted) -> Self {
        Self { path, wanted, answer: RefCell::new(None) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn into_found(self) -> Found {
        self.answer.into_inner().unwrap_or(Found::Nothing { after: 0 })
    }
}

pub(super) trait Data {
    /// Leaves the answer in `search`.
    fn search(&self, search: &Search<'_>) -> Result<(), Fault>;
}
