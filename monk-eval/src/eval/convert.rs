//! Conversions between [`Value`] and Rust's types. None of them wraps or truncates.

use super::value::Value;
use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::mem::ManuallyDrop;

/// A [`Value`] has the wrong type for a conversion, or a number does not fit.
///
/// ```
/// let error = u8::try_from(monk::Value::Int(300)).unwrap_err();
/// assert_eq!(error.to_string(), "300 is out of range for `u8`");
/// ```
///
/// Needs the `eval` feature.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ConversionError(String);

impl ConversionError {
    fn expected(what: &str, found: &Value) -> Self {
        Self(format!("expected {what}, found {}", found.described()))
    }

    fn range(number: impl fmt::Debug, target: &str) -> Self {
        Self(format!("{number:?} is out of range for `{target}`"))
    }
}

impl From<core::convert::Infallible> for ConversionError {
    fn from(never: core::convert::Infallible) -> Self {
        match never {}
    }
}

impl fmt::Display for ConversionError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl core::error::Error for ConversionError {}

macro_rules! into_value {
    ($($variant:ident: $($type:ty),+;)+) => {$($(
        impl From<$type> for Value {
            #[inline]
            fn from(value: $type) -> Self {
                Self::$variant(value.into())
            }
        }
    )+)+};
}

into_value! {
    Int: i8, i16, i32, i64, u8, u16, u32;
    Float: f32, f64;
    Bool: bool;
    Str: char, &str, String, &String;
}

macro_rules! try_into_value {
    ($($type:ty),+) => {$(
        impl TryFrom<$type> for Value {
            type Error = ConversionError;

            #[inline]
            fn try_from(value: $type) -> Result<Self, ConversionError> {
                i64::try_from(value).map(Self::Int).map_err(|_| ConversionError::range(value, "i64"))
            }
        }
    )+};
}

try_into_value!(u64, u128, usize, i128, isize);

impl From<()> for Value {
    fn from((): ()) -> Self {
        Self::None
    }
}

impl<T: Into<Self>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::None, Into::into)
    }
}

impl<T: Into<Self>> From<Vec<T>> for Value {
    fn from(items: Vec<T>) -> Self {
        items.into_iter().collect()
    }
}

impl<T: Into<Self>, const N: usize> From<[T; N]> for Value {
    fn from(items: [T; N]) -> Self {
        items.into_iter().collect()
    }
}

impl<T: Into<Self> + Clone> From<&[T]> for Value {
    fn from(items: &[T]) -> Self {
        items.iter().cloned().collect()
    }
}

impl<T: Into<Self>> FromIterator<T> for Value {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self::Array(items.into_iter().map(Into::into).collect())
    }
}

impl<K: Into<String>, T: Into<Self>> From<BTreeMap<K, T>> for Value {
    fn from(fields: BTreeMap<K, T>) -> Self {
        Self::record(fields)
    }
}

#[cfg(feature = "std")]
impl<K: Into<String>, T: Into<Self>, S> From<std::collections::HashMap<K, T, S>> for Value {
    fn from(fields: std::collections::HashMap<K, T, S>) -> Self {
        Self::record(fields)
    }
}

macro_rules! from_value {
    ($([$($item:ident)?] $type:ty, $expected:literal, $($pattern:pat => $result:expr),+;)+) => {$(
        impl<$($item: TryFrom<Value, Error: Into<ConversionError>>)?> TryFrom<Value> for $type {
            type Error = ConversionError;

            fn try_from(value: Value) -> Result<Self, ConversionError> {
                match value {
                    $($pattern => $result,)+
                    other => Err(ConversionError::expected($expected, &other)),
                }
            }
        }
    )+};
}

// A scalar needs no drop. Saying so lets the optimiser remove the `Value` from a loop over rows.
macro_rules! from_scalar {
    ($($type:ty, $expected:literal, $($pattern:pat => $result:expr),+;)+) => {$(
        impl TryFrom<Value> for $type {
            type Error = ConversionError;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn try_from(value: Value) -> Result<Self, ConversionError> {
                let value = ManuallyDrop::new(value);
                match *value {
                    $($pattern => $result,)+
                    _ => Err(ConversionError::expected($expected, &ManuallyDrop::into_inner(value))),
                }
            }
        }
    )+};
    ($($integer:ty)+) => {
        from_scalar!($($integer, "an integer", Value::Int(value) =>
            integer(value, stringify!($integer));)+);
    };
}

#[inline]
fn integer<T: TryFrom<i64>>(value: i64, target: &str) -> Result<T, ConversionError> {
    T::try_from(value).map_err(|_| ConversionError::range(value, target))
}

#[inline]
fn narrow(value: f64) -> Result<f32, ConversionError> {
    let narrow = value as f32;
    if narrow.is_finite() == value.is_finite() {
        Ok(narrow)
    } else {
        Err(ConversionError::range(value, "f32"))
    }
}

fn fields<T, M>(fields: BTreeMap<String, Value>) -> Result<M, ConversionError>
where
    T: TryFrom<Value, Error: Into<ConversionError>>,
    M: FromIterator<(String, T)>,
{
    fields
        .into_iter()
        .map(|(name, value)| Ok((name, T::try_from(value).map_err(Into::into)?)))
        .collect()
}

from_scalar!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
from_scalar! {
    f64, "a number", Value::Float(value) => Ok(value), Value::Int(value) => Ok(value as f64);
    f32, "a number", Value::Float(value) => narrow(value), Value::Int(value) => Ok(value as f32);
    bool, "a bool", Value::Bool(value) => Ok(value);
}
from_value! {
    [] String, "a string", Value::Str(value) => Ok(value);
    [T] Vec<T>, "an array",
        Value::Array(items) => items.into_iter().map(|item| T::try_from(item).map_err(Into::into)).collect();
    [T] BTreeMap<String, T>, "a record", Value::Record(record) => fields(record);
}

#[cfg(feature = "std")]
from_value! {
    [T] std::collections::HashMap<String, T>, "a record", Value::Record(record) => fields(record);
}

// One by one, as an impl for any `Option<T>` would overlap with `core`'s for `Option<Value>`.
macro_rules! optional {
    ($($type:ty)+) => {$(
        impl TryFrom<Value> for Option<$type> {
            type Error = ConversionError;

            fn try_from(value: Value) -> Result<Self, ConversionError> {
                if matches!(value, Value::None) { Ok(None) } else { value.try_into().map(Some) }
            }
        }
    )+};
}

optional!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64 bool String);
