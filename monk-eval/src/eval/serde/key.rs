//! A map's key as text, by JSON's rules: strings as they are, and numbers and bools spelled out.

use super::stop::Stop;
use alloc::format;
use alloc::string::{String, ToString};
use core::fmt::{Display, LowerExp};
use core::ops::Range;
use serde_core::ser::{Impossible, Serialize, Serializer};

/// Hands the text to a function, so that comparing it takes no copy.
pub(super) struct WithText<F>(pub F);

macro_rules! spelled {
    ($($method:ident $type:ty),+) => {$(
        fn $method(self, key: $type) -> Result<R, Stop> {
            self.serialize_str(&key.to_string())
        }
    )+};
}

macro_rules! refused {
    ($($method:ident$(<$value:ident>)?($($type:ty),*) -> $output:ty;)+) => {$(
        fn $method$(<$value: Serialize + ?Sized>)?(self, $(_: $type),*) -> Result<$output, Stop> {
            Err(Stop::odd_key())
        }
    )+};
}

impl<R, F: FnOnce(&str) -> R> Serializer for WithText<F> {
    type Ok = R;
    type Error = Stop;
    type SerializeSeq = Impossible<R, Stop>;
    type SerializeTuple = Impossible<R, Stop>;
    type SerializeTupleStruct = Impossible<R, Stop>;
    type SerializeTupleVariant = Impossible<R, Stop>;
    type SerializeMap = Impossible<R, Stop>;
    type SerializeStruct = Impossible<R, Stop>;
    type SerializeStructVariant = Impossible<R, Stop>;

    #[inline]
    fn serialize_str(self, key: &str) -> Result<R, Stop> {
        Ok(self.0(key))
    }

    fn serialize_unit_variant(self, _: &str, _: u32, variant: &str) -> Result<R, Stop> {
        self.serialize_str(variant)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &str, key: &T) -> Result<R, Stop> {
        key.serialize(self)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, key: &T) -> Result<R, Stop> {
        key.serialize(self)
    }

    fn serialize_f32(self, key: f32) -> Result<R, Stop> {
        self.serialize_str(&float_text(key, -6..13)?)
    }

    fn serialize_f64(self, key: f64) -> Result<R, Stop> {
        self.serialize_str(&float_text(key, -5..16)?)
    }

    spelled! {
        serialize_i8 i8, serialize_i16 i16, serialize_i32 i32, serialize_i64 i64, serialize_i128 i128,
        serialize_u8 u8, serialize_u16 u16, serialize_u32 u32, serialize_u64 u64, serialize_u128 u128,
        serialize_bool bool, serialize_char char
    }

    refused! {
        serialize_bytes(&[u8]) -> R;
        serialize_none() -> R;
        serialize_unit() -> R;
        serialize_unit_struct(&str) -> R;
        serialize_newtype_variant<T>(&str, u32, &str, &T) -> R;
        serialize_seq(Option<usize>) -> Impossible<R, Stop>;
        serialize_tuple(usize) -> Impossible<R, Stop>;
        serialize_tuple_struct(&str, usize) -> Impossible<R, Stop>;
        serialize_tuple_variant(&str, u32, &str, usize) -> Impossible<R, Stop>;
        serialize_map(Option<usize>) -> Impossible<R, Stop>;
        serialize_struct(&str, usize) -> Impossible<R, Stop>;
        serialize_struct_variant(&str, u32, &str, usize) -> Impossible<R, Stop>;
    }
}

/// As serde_json writes it: `1.0`, and `1e+20` where the exponent is not among the `plain` ones.
fn float_text(float: impl Display + LowerExp, plain: Range<i32>) -> Result<String, Stop> {
    let scientific = format!("{float:e}");
    let (digits, exponent) = scientific.split_once('e').ok_or_else(Stop::odd_key)?;
    let exponent = exponent.parse().unwrap_or_default();
    if !plain.contains(&exponent) {
        return Ok(format!("{digits}e{exponent:+}"));
    }
    let text = float.to_string();
    Ok(if text.contains('.') { text } else { text + ".0" })
}
