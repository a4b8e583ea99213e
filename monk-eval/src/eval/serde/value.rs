//! A [`Value`] reads and writes as plain data.

use super::stop::{too_deep, too_large};
use crate::eval::value::Value;
use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use monk_syntax::diagnostic::excerpt;
use monk_syntax::limits::MAX_NESTING;
use serde_core::de::{self, DeserializeSeed, MapAccess, SeqAccess};
use serde_core::{Deserialize, Deserializer, Serialize, Serializer, ser};

// The one field of the records in which serde_json and toml pass values of their own, as text.
pub(super) const NUMBER: &str = "$serde_json::private::Number";
pub(super) const RAW_VALUE: &str = "$serde_json::private::RawValue";
pub(super) const DATE: &str = "$__toml_private_datetime";

/// A record, unless it stands for a number or a date.
fn record(fields: BTreeMap<String, Value>) -> Result<Value, String> {
    match fields.first_key_value().map(|(name, value)| (name.as_str(), value)) {
        Some((NUMBER, Value::Str(number))) if fields.len() == 1 => {
            match number.contains(['.', 'e', 'E']) {
                true => {
                    (number.parse().ok().filter(|float: &f64| float.is_finite()).map(Value::Float))
                        .ok_or_else(|| format!("`{}` is too large for a float", excerpt(number)))
                }
                false => number.parse().map(Value::Int).map_err(|_| too_large(number)),
            }
        }
        Some((DATE, date)) if fields.len() == 1 => Ok(date.clone()),
        _ => Ok(Value::Record(fields)),
    }
}

impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Written { value: self, depth: 0 }.serialize(serializer)
    }
}

struct Written<'a> {
    value: &'a Value,
    depth: usize,
}

impl Serialize for Written<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let inner = |value| Written { value, depth: self.depth + 1 };
        match self.value {
            _ if self.depth > MAX_NESTING => Err(ser::Error::custom(too_deep())),
            Value::Int(value) => serializer.serialize_i64(*value),
            Value::Float(value) => serializer.serialize_f64(*value),
            Value::Bool(value) => serializer.serialize_bool(*value),
            Value::Str(value) => serializer.serialize_str(value),
            Value::Array(items) => serializer.collect_seq(items.iter().map(inner)),
            Value::Record(fields) => {
                serializer.collect_map(fields.iter().map(|(name, value)| (name, inner(value))))
            }
            Value::None => serializer.serialize_none(),
        }
    }
}

impl<'de> Deserialize<'de> for Value {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Read { depth: 0 }.deserialize(deserializer)
    }
}

#[derive(Clone, Copy)]
struct Read {
    depth: usize,
}

impl Read {
    fn inner(self) -> Self {
        Self { depth: self.depth + 1 }
    }
}

impl<'de> DeserializeSeed<'de> for Read {
    type Value = Value;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Value, D::Error> {
        if self.depth > MAX_NESTING {
            return Err(de::Error::custom(too_deep()));
        }
        deserializer.deserialize_any(self)
    }
}

macro_rules! scalars {
    ($($method:ident $type:ty),+) => {$(
        fn $method<E: de::Error>(self, value: $type) -> Result<Value, E> {
            Ok(value.into())
        }
    )+};
}

macro_rules! wide_integers {
    ($($method:ident $type:ty),+) => {$(
        fn $method<E: de::Error>(self, value: $type) -> Result<Value, E> {
            Value::try_from(value).map_err(|_| E::custom(too_large(value)))
        }
    )+};
}

impl<'de> de::Visitor<'de> for Read {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number, a bool, a string, an array, a record or null")
    }

    scalars!(visit_i64 i64, visit_f64 f64, visit_bool bool, visit_str &str, visit_string String, visit_bytes &[u8]);
    wide_integers!(visit_u64 u64, visit_i128 i128, visit_u128 u128);

    fn visit_unit<E: de::Error>(self) -> Result<Value, E> {
        Ok(Value::None)
    }

    fn visit_none<E: de::Error>(self) -> Result<Value, E> {
        Ok(Value::None)
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Value, D::Error> {
        self.inner().deserialize(deserializer)
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(
        self,
        deserializer: D,
    ) -> Result<Value, D::Error> {
        self.visit_some(deserializer)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut seq: A) -> Result<Value, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = seq.next_element_seed(self.inner())? {
            items.push(item);
        }
        Ok(Value::Array(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Value, A::Error> {
        let mut fields = BTreeMap::new();
        while let Some(name) = map.next_key()? {
            fields.insert(name, map.next_value_seed(self.inner())?);
        }
        record(fields).map_err(de::Error::custom)
    }
}
