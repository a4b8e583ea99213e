//! What a ladder's macro calls.

use crate::arith::number::Number;
use crate::arith::raw::same;
use core::ops::Range;

/// Stands for one ladder with a `->`.
pub struct Key<const KEY: u64>;

/// Each such ladder implements this once, so rustc infers `Actions` from the key alone.
pub trait KeyOf<Actions> {
    /// A value whose methods are the ladder's actions.
    const ACTIONS: Actions;
}

/// The actions of the ladder with this key, from any module or crate.
#[inline(always)]
pub const fn actions<const KEY: u64, Actions>() -> Actions
where
    Key<KEY>: KeyOf<Actions>,
{
    Key::<KEY>::ACTIONS
}

/// `value`, after a block that holds a warning. Inside that block it would drop its temporaries early.
#[inline(always)]
pub const fn after<T>((): (), value: T) -> T {
    value
}

/// What the macro gives the variable of a `span` line.
pub const NO_SPAN: Range<usize> = 0..0;

/// An empty list that still has the type of its items.
#[inline(always)]
pub const fn none_like<T>(_: impl FnOnce() -> T + Copy) -> [T; 0] {
    []
}

/// Stands for an item in the argument of [`none_like`], which never runs.
pub fn never<T>() -> T {
    unreachable!()
}

/// A type that an integer literal can be given to.
#[diagnostic::on_unimplemented(
    message = "this ladder's action for `literals` takes `{Self}`, which an integer is not",
    note = "write an action for each kind, as in `literals => |n: i64| …, |b: bool| …;`"
)]
pub trait FromInteger: Number {
    /// Itself if it is an integer type, so that rustc checks the literal's range.
    type Integer: Number;
    /// Itself if it is a float.
    type Float: Number;
}

macro_rules! from_integer {
    ($($type:ident)+: $integer:ty, $float:ty) => {$(
        impl FromInteger for $type {
            type Integer = $integer;
            type Float = $float;
        }
    )+};
}

from_integer!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize: Self, f64);
from_integer!(f32 f64: i128, Self);

/// One literal, given as `2` and as `2.0`, in the type that an action takes.
#[inline(always)]
pub const fn integer_as<T: FromInteger>(integer: T::Integer, float: T::Float) -> T {
    if T::IS_FLOAT { same(float) } else { same(integer) }
}
