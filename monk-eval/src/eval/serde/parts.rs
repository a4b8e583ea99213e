//! serde's kinds of data as arrays, records and scalars, in the shapes that JSON gives them.

use super::json::Json;
use super::key::WithText;
use super::reader::Reader;
use super::stop::{Stop, too_large};
use super::value::{DATE, NUMBER, RAW_VALUE};
use crate::eval::data::{Data, Found, Key, Search};
use crate::eval::error::Fault;
use crate::eval::value::Value;
use alloc::boxed::Box;
use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec::Vec;
use serde_core::ser::{self, Error, Serialize, Serializer};

pub(in crate::eval) struct Serialized<'a, T: ?Sized>(pub &'a T);

impl<T: Serialize + ?Sized> Data for Serialized<'_, T> {
    fn search(&self, search: &Search<'_>) -> Result<(), Fault> {
        let depth = u32::from(matches!(search.path, [Key::Whole, ..]));
        let reader = Reader { search, depth, wrappers: 0 };
        let outcome = if reader.is_unread() { Ok(Value::None) } else { self.0.serialize(reader) };
        match (outcome, &mut *search.answer.borrow_mut()) {
            (Ok(value), answer @ None) => *answer = Some(Found::Value(value)),
            (Err(stop), None) => return Err(stop.into_fault()),
            _ => {}
        }
        Ok(())
    }
}

/// An array or a record whose parts are going by.
pub(super) struct Parts<'a> {
    reader: Reader<'a>,
    sought: Option<Key<'a>>,
    count: i64,
    kind: Kind,
    /// What came of the last field that was sought, where a later one may replace it.
    last_match: Option<Stop>,
    /// Boxed, as a search passes through most parts and keeps nothing.
    kept: Option<Box<Kept>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    /// An array, or a map that says how many keys it has, and is trusted to have each once.
    Plain,
    /// A struct, or a map of unknown length, as `flatten` makes. Of two fields with one name, the
    /// last counts, as in JSON.
    MayRepeat,
    /// A struct of one field, which may be another crate's way to pass a value of its own.
    Single,
}

#[derive(Default)]
struct Kept {
    /// The value that a `Kind::Single` stood for.
    wrapped: Option<Value>,
    /// An enum's variant with fields is a record of one field, which has the variant's name.
    variant: Option<&'static str>,
    values: Vec<Value>,
    names: Vec<String>,
    /// A key whose value comes next.
    key: Option<String>,
}

impl<'a> Parts<'a> {
    #[inline]
    fn new(reader: Reader<'a>, kind: Kind) -> Self {
        Self { reader, sought: reader.sought(), count: 0, kind, last_match: None, kept: None }
    }

    fn kept(&mut self) -> &mut Kept {
        self.kept.get_or_insert_default()
    }

    fn of_variant(reader: Reader<'a>, variant: &'static str, kind: Kind) -> Result<Self, Stop> {
        let inner = reader.inner()?;
        match reader.sought() {
            Some(key) if key != Key::Field(variant) => reader.dead_end(),
            Some(_) if inner.is_unread() => reader.answer(Found::Value(Value::None)),
            Some(_) => Ok(Self::new(inner, kind)),
            None => {
                let mut parts = Self::new(inner, kind);
                parts.kept().variant = Some(variant);
                Ok(parts)
            }
        }
    }

    #[inline]
    fn read<T: Serialize + ?Sized>(&self, key: Key<'_>, value: &T) -> Result<Value, Stop> {
        let inner = self.reader.inner()?;
        if inner.is_unread() {
            Ok(Value::None)
        } else {
            value.serialize(inner).map_err(|stop| stop.within(key))
        }
    }

    #[inline]
    fn part<T: Serialize + ?Sized>(&mut self, key: Key<'_>, value: &T) -> Result<(), Stop> {
        if self.kind == Kind::Single
            && let Key::Field(name @ (RAW_VALUE | NUMBER | DATE)) = key
        {
            return self.unwrap(name, value);
        }
        match self.sought {
            Some(sought) if !sought.is(key) => Ok(()),
            Some(_) => self.follow(key, value),
            None => self.keep(key, value),
        }
    }

    #[inline]
    fn follow<T: Serialize + ?Sized>(&mut self, key: Key<'_>, value: &T) -> Result<(), Stop> {
        if self.last_match.is_some() {
            self.reader.search.answer.take();
        }
        let outcome = self.read(key, value).and_then(|read| self.reader.answer(Found::Value(read)));
        if self.kind != Kind::MayRepeat {
            return outcome;
        }
        self.last_match = outcome.err();
        Ok(())
    }

    /// Reads what the text in a private field stands for, in place of the record.
    #[cold]
    fn unwrap<T: Serialize + ?Sized>(&mut self, name: &str, value: &T) -> Result<(), Stop> {
        let text = value.serialize(WithText(|text: &str| String::from(text)));
        let text = text.map_err(|_| Stop::custom("it is not JSON"))?;
        self.kept().wrapped = Some(read_private(self.reader, name, &text)?);
        Ok(())
    }

    fn keep<T: Serialize + ?Sized>(&mut self, key: Key<'_>, value: &T) -> Result<(), Stop> {
        let value = self.read(key, value)?;
        self.kept().values.push(value);
        if let Key::Field(name) = key {
            self.kept().names.push(name.into());
        }
        Ok(())
    }

    #[inline]
    fn element<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Stop> {
        self.count += 1;
        self.part(Key::Index(self.count - 1), value)
    }

    /// A key that is no text is not the one sought, so it fails only a map that is converted whole.
    fn pass_over(&self, stop: Stop) -> Result<(), Stop> {
        if self.sought.is_some() && stop.is_odd_key() { Ok(()) } else { Err(stop) }
    }

    fn finish(self, is_record: bool) -> Result<Value, Stop> {
        if self.sought.is_some() {
            return self.last_match.map_or_else(|| self.reader.dead_end(), Err);
        }
        let Kept { wrapped, variant, values, names, .. } = *self.kept.unwrap_or_default();
        let value = match wrapped {
            Some(value) => value,
            None if is_record => {
                let mut fields = BTreeMap::new();
                fields.extend(names.into_iter().zip(values));
                Value::Record(fields)
            }
            None => Value::Array(values),
        };
        Ok(match variant {
            Some(variant) => Value::record([(variant, value)]),
            None => value,
        })
    }
}

/// Not generic, so that it is compiled once.
fn read_private(reader: Reader<'_>, name: &str, text: &str) -> Result<Value, Stop> {
    if name == DATE { reader.text(text) } else { Json(text).serialize(reader.unwrapped()?) }
}

macro_rules! scalars {
    ($($method:ident $type:ty),+) => {$(
        #[inline]
        fn $method(self, value: $type) -> Result<Value, Stop> {
            self.scalar(|| Ok(value.into()))
        }
    )+};
}

macro_rules! wide_integers {
    ($($method:ident $type:ty),+) => {$(
        #[inline]
        fn $method(self, value: $type) -> Result<Value, Stop> {
            self.scalar(|| i64::try_from(value).map(Value::Int).map_err(|_| Stop::custom(too_large(value))))
        }
    )+};
}

impl<'a> Serializer for Reader<'a> {
    type Ok = Value;
    type Error = Stop;
    type SerializeSeq = Parts<'a>;
    type SerializeTuple = Parts<'a>;
    type SerializeTupleStruct = Parts<'a>;
    type SerializeTupleVariant = Parts<'a>;
    type SerializeMap = Parts<'a>;
    type SerializeStruct = Parts<'a>;
    type SerializeStructVariant = Parts<'a>;

    scalars! {
        serialize_i8 i8, serialize_i16 i16, serialize_i32 i32, serialize_i64 i64,
        serialize_u8 u8, serialize_u16 u16, serialize_u32 u32, serialize_f32 f32, serialize_f64 f64,
        serialize_bool bool, serialize_char char
    }

    #[inline]
    fn serialize_str(self, text: &str) -> Result<Value, Stop> {
        self.text(text)
    }

    wide_integers!(serialize_u64 u64, serialize_i128 i128, serialize_u128 u128);

    fn serialize_bytes(self, bytes: &[u8]) -> Result<Value, Stop> {
        self.collect_seq(bytes)
    }

    fn serialize_none(self) -> Result<Value, Stop> {
        self.serialize_unit()
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<Value, Stop> {
        value.serialize(self.unwrapped()?)
    }

    fn serialize_unit(self) -> Result<Value, Stop> {
        self.scalar(|| Ok(Value::None))
    }

    fn serialize_unit_struct(self, _: &str) -> Result<Value, Stop> {
        self.serialize_unit()
    }

    fn serialize_unit_variant(self, _: &str, _: u32, variant: &str) -> Result<Value, Stop> {
        self.serialize_str(variant)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(
        self,
        _: &str,
        value: &T,
    ) -> Result<Value, Stop> {
        self.serialize_some(value)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &str,
        _: u32,
        variant: &str,
        value: &T,
    ) -> Result<Value, Stop> {
        self.collect_map([(variant, value)])
    }

    #[inline]
    fn serialize_seq(self, _: Option<usize>) -> Result<Parts<'a>, Stop> {
        self.check_is_inner().map(|()| Parts::new(self, Kind::Plain))
    }

    fn serialize_tuple(self, _: usize) -> Result<Parts<'a>, Stop> {
        self.serialize_seq(None)
    }

    fn serialize_tuple_struct(self, _: &str, _: usize) -> Result<Parts<'a>, Stop> {
        self.serialize_seq(None)
    }

    fn serialize_tuple_variant(
        self,
        _: &str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Result<Parts<'a>, Stop> {
        Parts::of_variant(self, variant, Kind::Plain)
    }

    #[inline]
    fn serialize_map(self, length: Option<usize>) -> Result<Parts<'a>, Stop> {
        Ok(Parts::new(self, if length.is_some() { Kind::Plain } else { Kind::MayRepeat }))
    }

    #[inline]
    fn serialize_struct(self, _: &str, length: usize) -> Result<Parts<'a>, Stop> {
        // Only a struct's keys are the program's own. A map's may be any text of a user's.
        Ok(Parts::new(self, if length == 1 { Kind::Single } else { Kind::MayRepeat }))
    }

    fn serialize_struct_variant(
        self,
        _: &str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Result<Parts<'a>, Stop> {
        Parts::of_variant(self, variant, Kind::MayRepeat)
    }
}

macro_rules! arrays {
    ($($trait:ident $method:ident),+) => {$(
        impl ser::$trait for Parts<'_> {
            type Ok = Value;
            type Error = Stop;

            #[inline]
            fn $method<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Stop> {
                self.element(value)
            }

            fn end(self) -> Result<Value, Stop> {
                self.finish(false)
            }
        }
    )+};
}

arrays! {
    SerializeSeq serialize_element, SerializeTuple serialize_element,
    SerializeTupleStruct serialize_field, SerializeTupleVariant serialize_field
}

macro_rules! structs {
    ($($trait:ident),+) => {$(
        impl ser::$trait for Parts<'_> {
            type Ok = Value;
            type Error = Stop;

            #[inline]
            fn serialize_field<T: Serialize + ?Sized>(&mut self, name: &str, value: &T) -> Result<(), Stop> {
                self.part(Key::Field(name), value)
            }

            fn end(self) -> Result<Value, Stop> {
                self.finish(true)
            }
        }
    )+};
}

structs!(SerializeStruct, SerializeStructVariant);

impl ser::SerializeMap for Parts<'_> {
    type Ok = Value;
    type Error = Stop;

    #[inline]
    fn serialize_entry<K: Serialize + ?Sized, T: Serialize + ?Sized>(
        &mut self,
        key: &K,
        value: &T,
    ) -> Result<(), Stop> {
        key.serialize(WithText(|name: &str| self.part(Key::Field(name), value)))
            .unwrap_or_else(|stop| self.pass_over(stop))
    }

    fn serialize_key<K: Serialize + ?Sized>(&mut self, key: &K) -> Result<(), Stop> {
        key.serialize(WithText(|name: &str| self.kept().key = Some(name.into())))
            .or_else(|stop| self.pass_over(stop))
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Stop> {
        self.kept().key.take().map_or(Ok(()), |name| self.part(Key::Field(&name), value))
    }

    fn end(self) -> Result<Value, Stop> {
        self.finish(true)
    }
}
