//! Turns Rust's values into whole numbers.

use super::big::Big;
use super::bounds::Literal;
use super::value::Whole;
use crate::arith::number::{Integer, Wide};
use crate::arith::raw::{IsWhole, ReachesWhole, number, view};
use core::num::NonZero;

/// An integer or a `NonZero`, or a reference that leads to one. `Bounds` is the type without its
/// references. As an associated type it would give each mistake a second error.
#[diagnostic::on_unimplemented(
    message = "`exact!` and `proven!` compute with integers, and this is of type `{Self}`",
    label = "not an integer",
    note = "they take the twelve integer types, their `NonZero`s and references to them",
    note = "for floats use `checked!`; to run a part as plain Rust put it in braces, as in `{{ letter as u32 }}`"
)]
pub trait IntegerOperand<Bounds>: ReachesWhole<Integer: Integer> {}

#[diagnostic::do_not_recommend]
impl<T: IntegerOperand<B>, B> IntegerOperand<B> for &T {}
#[diagnostic::do_not_recommend]
impl<T: IntegerOperand<B>, B> IntegerOperand<B> for &mut T {}

macro_rules! operands {
    ($($type:ident)+) => {$(
        #[diagnostic::do_not_recommend]
        impl IntegerOperand<Self> for $type {}
        #[diagnostic::do_not_recommend]
        impl IntegerOperand<Self> for NonZero<$type> {}
    )+};
}

operands!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

/// For a variable, which may hold a `&mut` that must not be moved.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn read<T: IntegerOperand<B>, B>(operand: &T) -> Whole<B> {
    match number::<&T, IsWhole>(view(&operand)) {
        Some(integer) => Whole::new(Big::of(Wide::of(integer))),
        None => unreachable!(),
    }
}

/// For anything else, which may be a field of a packed struct that cannot be borrowed.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn take<T: IntegerOperand<B>, B>(operand: T) -> Whole<B> {
    let whole = read(&operand);
    // No operand has a destructor, which a `const fn` cannot see.
    core::mem::forget(operand);
    whole
}

#[inline(always)]
pub const fn literal<const VALUE: u128>() -> Whole<Literal<VALUE>> {
    large_literal()
}

#[inline(always)]
pub const fn large_literal<const LOW: u128, const HIGH: u128>() -> Whole<Literal<LOW, HIGH>> {
    Whole::new(Big { top: 0, high: HIGH, low: LOW })
}

#[diagnostic::on_unimplemented(
    message = "in `exact!` and `proven!`, `!` takes a `bool`, and this is of type `{Self}`",
    label = "not a `bool`",
    note = "a whole number has no width whose bits could be flipped: write `x ^ 0xff` for eight of them, or `-x - 1` for all"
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
