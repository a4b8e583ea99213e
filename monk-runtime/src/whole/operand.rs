//! Turns Rust's values into whole numbers.

use super::bounds::{Constant, Known, Literal};
use super::value::Whole;
use crate::arith::Big;
use crate::arith::number::{Integer, Wide};
use crate::arith::raw::{self, ReachesWhole};
use core::mem::forget;
use core::num::NonZero;

/// An integer or a `NonZero`, or a reference that leads to one. `Bounds` is the type without its
/// references. As an associated type it would give each mistake a second error.
#[diagnostic::on_unimplemented(
    message = "`exact!` and `proven!` compute with integers, and this is of type `{Self}`",
    label = "not an integer",
    note = "they take the twelve integer types, their `NonZero`s and references to them",
    note = "for floats use `checked!`; cast a `bool` or a `char`; to run a part as plain Rust put it in braces"
)]
pub trait IntegerOperand<Bounds>: ReachesWhole<Integer: Integer> {}

/// What `as` takes: the same, and a `bool` or a `char`.
#[diagnostic::on_unimplemented(
    message = "in `exact!` and `proven!`, `as` takes an integer, a `bool` or a `char`, and this is of type `{Self}`",
    label = "not one of those",
    note = "for floats use `checked!`; to cast an enum as plain Rust does, write `{{ level as u8 }}`"
)]
pub trait CastOperand<Bounds>: ReachesWhole<Integer: Integer> {}

macro_rules! operands {
    ($trait:ident: $($type:ty),+) => {
        #[diagnostic::do_not_recommend]
        impl<T: $trait<B>, B> $trait<B> for &T {}
        #[diagnostic::do_not_recommend]
        impl<T: $trait<B>, B> $trait<B> for &mut T {}
        $(
            #[diagnostic::do_not_recommend]
            impl $trait<Self> for $type {}
        )+
    };
}

macro_rules! integer_operands {
    ($($type:ident)+) => {
        operands!(IntegerOperand: $($type, NonZero<$type>),+);
        operands!(CastOperand: $($type, NonZero<$type>,)+ bool, char);
    };
}

integer_operands!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

#[cfg_attr(not(debug_assertions), inline(always))]
const fn whole<T: ReachesWhole<Integer: Integer>, B>(operand: &T) -> Whole<B> {
    Whole::new(Big::of(Wide::of(raw::whole(operand))))
}

/// For a variable, which may hold a `&mut` that must not be moved.
#[inline(always)]
pub const fn read<T: IntegerOperand<B>, B>(operand: &T) -> Whole<B> {
    whole(operand)
}

/// For anything else, which may be a field of a packed struct that cannot be borrowed. No operand
/// has a destructor, which a `const fn` cannot see.
#[inline(always)]
pub const fn take<T: IntegerOperand<B>, B>(operand: T) -> Whole<B> {
    (whole(&operand), forget(operand)).0
}

#[inline(always)]
pub const fn read_to_cast<T: CastOperand<B>, B>(operand: &T) -> Whole<B> {
    whole(operand)
}

#[inline(always)]
pub const fn take_to_cast<T: CastOperand<B>, B>(operand: T) -> Whole<B> {
    (whole(&operand), forget(operand)).0
}

#[inline(always)]
pub const fn literal<const VALUE: u128>() -> Whole<Literal<VALUE>> {
    large_literal()
}

#[inline(always)]
pub const fn large_literal<const LOW: u128, const HIGH: u128>() -> Whole<Literal<LOW, HIGH>> {
    Whole::new(Big { top: 0, high: HIGH, low: LOW })
}

/// For `u8::MAX` or the like, which is also given as `BITS`.
#[inline(always)]
pub const fn known<const BITS: u128, T: IntegerOperand<T>>(operand: T) -> Whole<Known<T, BITS>> {
    take(operand).retyped()
}

/// Marks the value of a `const { }`.
#[inline(always)]
pub const fn constant<const ID: usize, T>(operand: Whole<T>) -> Whole<Constant<T, ID>> {
    operand.retyped()
}

#[diagnostic::on_unimplemented(
    message = "in `exact!` and `proven!`, `!` takes a `bool`, and this is of type `{Self}`",
    label = "not a `bool`",
    note = "a whole number has no width whose bits could be flipped; for `!x` write `{{ !x }}`, which flips those of its type"
)]
pub trait Truth {}

#[diagnostic::do_not_recommend]
impl Truth for bool {}
#[diagnostic::do_not_recommend]
impl Truth for &bool {}

/// The operand of a `!`.
#[inline(always)]
pub const fn only_bool<T: Truth>(operand: T) -> T {
    operand
}
