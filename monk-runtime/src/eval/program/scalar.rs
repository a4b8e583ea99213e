//! The types that programs work on.

use crate::eval::value::Value;
use sealed::Type;

/// The types that a `Program` takes and gives: `f64`, `i64` and `bool`.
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
