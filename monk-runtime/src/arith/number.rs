//! The primitive numbers, as generic `const fn`s see them.

use super::raw::{Holds, Identified, same};

/// One of the twelve integer types or the two floats.
#[diagnostic::on_unimplemented(message = "expected a primitive number, found `{Self}`")]
pub trait Number: Identified {
    /// Whether this is `f32` or `f64`.
    const IS_FLOAT: bool;
    /// Zero.
    const ZERO: Self;
    /// The lowest finite value.
    const MIN: Self;
    /// The highest finite value.
    const MAX: Self;
}

/// One of the twelve integer types.
#[diagnostic::on_unimplemented(message = "expected an integer, found `{Self}`")]
pub trait Integer: Number {}

/// A number, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "expected a primitive number, found `{Self}`",
    note = "this operand's type was not known when the operation was chosen; give it one with a `let`"
)]
pub trait Primitive: Copy {}

/// An integer, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "expected an integer, found `{Self}`",
    note = "this operand's type was not known when the operation was chosen; give it one with a `let`"
)]
pub trait IntegerPrimitive: Copy {}

/// `T` or `&T`.
#[diagnostic::on_unimplemented(
    message = "expected the number type `{T}` or a reference to it, found `{Self}`",
    label = "expected `{T}`",
    note = "both operands need the same primitive type: convert one with `as` or `From`",
    note = "integer types mix freely only among the operators of `exact!`, which do not include those in a receiver, an argument or an index"
)]
pub trait Operand<T>: Holds<T> {}

#[diagnostic::do_not_recommend]
impl<T: Number> Operand<T> for T {}
#[diagnostic::do_not_recommend]
impl<T: Number> Operand<T> for &T {}
impl<T: Number> Primitive for &T {}
impl<T: Integer> IntegerPrimitive for &T {}

macro_rules! numbers {
    ($is_float:literal: $($type:ident)+) => {$(
        impl Number for $type {
            const IS_FLOAT: bool = $is_float;
            const ZERO: Self = 0 as $type;
            const MIN: Self = $type::MIN;
            const MAX: Self = $type::MAX;
        }
        impl Primitive for $type {}
    )+};
}

macro_rules! integers {
    ($($type:ident)+) => {
        numbers!(false: $($type)+);
        $(impl Integer for $type {} impl IntegerPrimitive for $type {})+
    };
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
numbers!(true: f32 f64);

/// The number that `operand` is or refers to.
#[inline(always)]
pub const fn value<T: Number>(operand: impl Operand<T>) -> T {
    super::raw::value(operand)
}

/// Evaluates the arm for whichever type `$T` is, with `$N` naming that type.
macro_rules! by_type {
    ($T:ident as $N:ident: $([$($type:ident)+] => $body:expr,)+) => {
        match $T::ID {
            $($($crate::arith::raw::Id::$type => {
                type $N = $type;
                $body
            })+)+
            #[allow(unreachable_patterns, reason = "some uses cover every type")]
            _ => unreachable!(),
        }
    };
    ($T:ident as $N:ident: integer => $integer:expr, $(float => $float:expr,)?) => {
        by_type! { $T as $N:
            [u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize] => $integer,
            $([f32 f64] => $float,)?
        }
    };
}
pub(super) use by_type;

/// `number as F`, where `F` is a float. Unlike a `Wide`, it leaves nothing for the optimiser to undo.
#[inline(always)]
pub const fn cast<T: Number, F: Number>(number: T) -> F {
    by_type! { T as N:
        [u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64] => {
            let number = same::<T, N>(number);
            by_type! { F as M: [f32 f64] => same::<M, F>(number as _), }
        },
    }
}

/// The number whose bytes, in the target's order, start `bytes`.
#[inline(always)]
pub const fn from_bytes<T: Number>(bytes: &[u8]) -> T {
    by_type! { T as N:
        [u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64] => {
            same(N::from_ne_bytes(*bytes.first_chunk().unwrap()))
        },
    }
}

/// The reverse, with zeros after a number's own bytes.
#[inline(always)]
pub fn to_bytes<T: Number>(number: T) -> [u8; 16] {
    let mut bytes = [0; 16];
    by_type! { T as N:
        [u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64] => {
            bytes[..size_of::<N>()].copy_from_slice(&same::<T, N>(number).to_ne_bytes());
        },
    }
    bytes
}

/// Any primitive number, without loss.
#[derive(Clone, Copy, Debug)]
pub enum Wide {
    /// An integer of a signed type.
    Signed(i128),
    /// An integer of an unsigned type.
    Unsigned(u128),
    /// A float.
    Float(f64),
}

impl Wide {
    /// Widens a number.
    #[inline]
    pub const fn of<T: Number>(number: T) -> Self {
        by_type! { T as N:
            [u8 u16 u32 u64 u128 usize] => Self::Unsigned(same::<T, N>(number) as _),
            [i8 i16 i32 i64 i128 isize] => Self::Signed(same::<T, N>(number) as _),
            [f32 f64] => Self::Float(same::<T, N>(number) as _),
        }
    }

    /// What `as` gives.
    #[inline]
    pub const fn cast<T: Number>(self) -> T {
        by_type! { T as N:
            [u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64] => same::<N, T>(match self {
                Self::Signed(number) => number as _,
                Self::Unsigned(number) => number as _,
                Self::Float(number) => number as _,
            }),
        }
    }

    /// Whether it is below zero.
    #[inline]
    pub const fn is_negative(self) -> bool {
        self.is_less(Self::Signed(0))
    }

    /// Whether it is neither infinite nor NaN.
    #[inline]
    pub const fn is_finite(self) -> bool {
        !matches!(self, Self::Float(number) if !number.is_finite())
    }

    /// `self < other`; exact unless one is a float and the other is not.
    #[inline]
    pub const fn is_less(self, other: Self) -> bool {
        match (self, other) {
            (Self::Signed(a), Self::Signed(b)) => a < b,
            (Self::Unsigned(a), Self::Unsigned(b)) => a < b,
            (Self::Signed(a), Self::Unsigned(b)) => a < 0 || (a as u128) < b,
            (Self::Unsigned(a), Self::Signed(b)) => b > 0 && a < b as u128,
            _ => self.float() < other.float(),
        }
    }

    /// The nearest `f64`.
    #[inline]
    pub const fn float(self) -> f64 {
        match self {
            Self::Signed(number) => number as f64,
            Self::Unsigned(number) => number as f64,
            Self::Float(number) => number,
        }
    }

    /// An integer's low bits; for a float, zero.
    #[inline]
    pub const fn bits(self) -> u128 {
        match self {
            Self::Signed(number) => number as u128,
            Self::Unsigned(number) => number,
            Self::Float(_) => 0,
        }
    }
}
