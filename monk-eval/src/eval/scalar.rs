//! The types that programs work on.

use super::value::Value;
use core::any::TypeId;
use monk_runtime::arith::type_id;
pub(super) use sealed::Type;

/// The types that a `Program` takes and gives: `f64`, `i64` and `bool`.
///
/// ```
/// let is_even = monk::ast!(n % 2 == 0).compile::<i64, bool>(&["n"])?;
/// assert!(is_even.run(&[4])?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// No other type can implement it.
///
/// Needs the `eval` feature.
pub trait Scalar: sealed::Word + Into<Value> {}

pub(super) mod sealed {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum Type {
        Int,
        Float,
        Bool,
    }

    /// A value as a program stores it. A bool is the integer 0 or 1.
    pub trait Word: Copy {
        const TYPE: Type;
        fn to_word(self) -> u64;
        fn from_registers(float: f64, integer: i64) -> Self;
    }
}

impl Type {
    /// What a `T` becomes as a `Value`, if that is always the same scalar.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn of_rust<T>() -> Option<Self> {
        macro_rules! is_among {
            ($($type:ty),+) => { $(type_id::<T>() == TypeId::of::<$type>())||+ };
        }
        if is_among!(f32, f64) {
            Some(Self::Float)
        } else if is_among!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize) {
            Some(Self::Int)
        } else {
            is_among!(bool).then_some(Self::Bool)
        }
    }

    /// A scalar's type, and the scalar as a program stores it.
    #[inline]
    pub(super) fn and_word(value: &Value) -> Option<(Self, u64)> {
        use sealed::Word;
        match *value {
            Value::Int(value) => Some((Self::Int, value.to_word())),
            Value::Float(value) => Some((Self::Float, value.to_word())),
            Value::Bool(value) => Some((Self::Bool, value.to_word())),
            _ => None,
        }
    }

    #[inline]
    pub(super) fn value(self, word: u64) -> Value {
        match self {
            Self::Int => Value::Int(word.cast_signed()),
            Self::Float => Value::Float(f64::from_bits(word)),
            Self::Bool => Value::Bool(word != 0),
        }
    }

    /// A value on which no operator fails but for its type.
    pub(super) fn sample(self) -> Value {
        self.value(if self == Self::Float { 1f64.to_bits() } else { 1 })
    }
}

impl Scalar for f64 {}

impl sealed::Word for f64 {
    const TYPE: Type = Type::Float;

    #[inline]
    fn to_word(self) -> u64 {
        self.to_bits()
    }

    #[inline]
    fn from_registers(float: f64, _: i64) -> Self {
        float
    }
}

impl Scalar for i64 {}

impl sealed::Word for i64 {
    const TYPE: Type = Type::Int;

    #[inline]
    fn to_word(self) -> u64 {
        self.cast_unsigned()
    }

    #[inline]
    fn from_registers(_: f64, integer: i64) -> Self {
        integer
    }
}

impl Scalar for bool {}

impl sealed::Word for bool {
    const TYPE: Type = Type::Bool;

    #[inline]
    fn to_word(self) -> u64 {
        self.into()
    }

    #[inline]
    fn from_registers(_: f64, integer: i64) -> Self {
        integer != 0
    }
}
