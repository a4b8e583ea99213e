//! What an expression evaluates to.

use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

/// A run-time value. It converts from the usual Rust types with `From`, and to them with `TryFrom`.
///
/// ```
/// use monk::Value;
///
/// let user = Value::record([("scores", [3, 5])]);
/// assert_eq!(user.to_string(), "{scores: [3, 5]}");
/// assert!(i64::try_from(Value::Float(1.5)).is_err());
/// ```
///
/// `Display` prints it as it would be written, so strings are quoted.
///
/// A conversion that would wrap or truncate fails. With the `serde` feature it reads and writes as
/// plain data.
///
/// Needs the `eval` feature.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
// With a tag of one byte, values are copied in odd pieces, which stalls the evaluator.
#[repr(u64)]
pub enum Value {
    /// An integer. Arithmetic on it is checked.
    Int(i64),
    /// A float. Arithmetic on it follows IEEE 754.
    Float(f64),
    /// `true` or `false`.
    Bool(bool),
    /// Text.
    Str(String),
    /// What `xs[i]` reads.
    Array(Vec<Value>),
    /// What `user.age` reads.
    Record(BTreeMap<String, Value>),
    /// No value: Rust's `None` and `()`, and JSON's `null`. It has only `==` and `!=`.
    None,
}

impl Value {
    /// A record with these fields.
    pub fn record(fields: impl IntoIterator<Item = (impl Into<String>, impl Into<Self>)>) -> Self {
        Self::Record(fields.into_iter().map(|(name, value)| (name.into(), value.into())).collect())
    }

    /// Its type as messages name it.
    pub(super) fn described(&self) -> &'static str {
        match self {
            Self::Int(_) => "an integer",
            Self::Float(_) => "a float",
            Self::Bool(_) => "a bool",
            Self::Str(_) => "a string",
            Self::Array(_) => "an array",
            Self::Record(_) => "a record",
            Self::None => "none",
        }
    }

    /// How many arrays and records its innermost value is in.
    pub(super) fn nesting(&self) -> usize {
        let (mut deepest, mut waiting) = (0, Vec::from([(self, 0)]));
        while let Some((value, depth)) = waiting.pop() {
            match value {
                Self::Array(items) => waiting.extend(items.iter().map(|item| (item, depth + 1))),
                Self::Record(fields) => {
                    waiting.extend(fields.values().map(|field| (field, depth + 1)))
                }
                _ => {}
            }
            deepest = deepest.max(depth);
        }
        deepest
    }

    /// A number as a float: an integer beside a float widens.
    #[inline]
    pub(super) fn widened(&self) -> Option<f64> {
        match *self {
            Self::Int(value) => Some(value as f64),
            Self::Float(value) => Some(value),
            _ => None,
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let comma = |index| if index == 0 { "" } else { ", " };
        match self {
            Self::Int(value) => fmt::Display::fmt(value, f),
            Self::Float(value) => fmt::Debug::fmt(value, f),
            Self::Bool(value) => fmt::Display::fmt(value, f),
            Self::Str(value) => fmt::Debug::fmt(value, f),
            Self::None => f.write_str("none"),
            Self::Array(items) => {
                f.write_str("[")?;
                for (index, item) in items.iter().enumerate() {
                    write!(f, "{}{item}", comma(index))?;
                }
                f.write_str("]")
            }
            Self::Record(fields) => {
                f.write_str("{")?;
                for (index, (name, value)) in fields.iter().enumerate() {
                    write!(f, "{}{name}: {value}", comma(index))?;
                }
                f.write_str("}")
            }
        }
    }
}
