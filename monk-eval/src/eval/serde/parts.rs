//! serde's kinds of data as arrays, records and scalars, in the shapes that JSON gives them.

use super::key::WithText;
use super::reader::Reader;
use super::stop::{Stop, too_large};
use super::value::record;
use crate::eval::data::{Data, Found, Key, Search};
use crate::eval::error::Fault;
use crate::eval::value::Value;
use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use serde_core::ser::{self, Error, Serialize, Serializer};

pub(in crate::eval) struct Serialized<'a, T: ?Sized>(pub &'a T);

impl<T: Serialize + ?Sized> Data for Serialized<'_, T> {
    fn search(&self, search: &Search<'_>) -> Result<(), Fault> {
        match self.0.serialize(Reader { search, depth: 0, wrappers: 0 }) {
            Ok(value) => drop(search.answer.set(Found::Value(value))),
            Err(stop) if search.answer.get().is_none() => return Err(stop.into_fault()),
            Err(_) => {}
        }
        Ok(())
    }
}

/// An array or a record whose parts are going by.
pub(super) struct Parts<'a> {
    reader: Reader<'a>,
    sought: Option<Key<'a>>,
    count: i64,
    /// Boxed, as a search passes through most parts and keeps nothing.
    kept: Option<Box<Kept>>,
}

#[derive(Default)]
struct Kept {
    /// An enum's variant with fields is a record of one field, which has the variant's name.
    variant: Option<&'static str>,
    values: Vec<Value>,
    names: Vec<String>,
    /// A key whose value comes next.
    key: Option<String>,
}

impl<'a> Parts<'a> {
    #[inline]
    fn new(reader: Reader<'a>) -> Self {
        Self { reader, sought: reader.sought(), count: 0, kept: None }
    }

    fn kept(&mut self) -> &mut Kept {
        self.kept.get_or_insert_default()
    }

    fn of_variant(reader: Reader<'a>, variant: &'static str) -> Result<Self, Stop> {
        let inner = reader.inner()?;
        match reader.sought() {
            Some(key) if key != Key::Field(variant) => reader.dead_end(),
            Some(_) if inner.is_unread() => reader.answer(Found::Value(Value::None)),
            Some(_) => Ok(Self::new(inner)),
            None => {
                let mut parts = Self::new(inner);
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
        match self.sought {
            Some(sought) if !sought.is(key) => Ok(()),
            Some(_) => self.reader.answer(Found::Value(self.read(key, value)?)),
            None => self.keep(key, value),
        }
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

    /// A key that is no text fails only a map that is converted whole.
    fn pass_over(&self, odd_key: Stop) -> Result<(), Stop> {
        if self.sought.is_some() { Ok(()) } else { Err(odd_key) }
    }

    fn finish(self, is_record: bool) -> Result<Value, Stop> {
        if self.sought.is_some() {
            return self.reader.dead_end();
        }
        let Kept { variant, values, names, .. } = *self.kept.unwrap_or_default();
        let value = match is_record {
            // Of two fields with one name, the first counts, as it does on a path.
            true => record(names.into_iter().zip(values).rev().collect()).map_err(Stop::custom)?,
            false => Value::Array(values),
        };
        Ok(match variant {
            Some(variant) => Value::record([(variant, value)]),
            None => value,
        })
    }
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
        serialize_bool bool, serialize_char char, serialize_str &str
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
        self.check_is_inner().map(|()| Parts::new(self))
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
        Parts::of_variant(self, variant)
    }

    #[inline]
    fn serialize_map(self, _: Option<usize>) -> Result<Parts<'a>, Stop> {
        Ok(Parts::new(self))
    }

    #[inline]
    fn serialize_struct(self, _: &str, _: usize) -> Result<Parts<'a>, Stop> {
        self.serialize_map(None)
    }

    fn serialize_struct_variant(
        self,
        _: &str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Result<Parts<'a>, Stop> {
        Parts::of_variant(self, variant)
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
            .unwrap_or_else(|odd_key| self.pass_over(odd_key))
    }

    fn serialize_key<K: Serialize + ?Sized>(&mut self, key: &K) -> Result<(), Stop> {
        key.serialize(WithText(|name: &str| self.kept().key = Some(name.into())))
            .or_else(|odd_key| self.pass_over(odd_key))
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Stop> {
        self.kept().key.take().map_or(Ok(()), |name| self.part(Key::Field(&name), value))
    }

    fn end(self) -> Result<Value, Stop> {
        self.finish(true)
    }
}
