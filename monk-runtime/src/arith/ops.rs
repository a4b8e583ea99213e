//! Lets a type of your own join `checked!`, `wrapping!` and `saturating!`.

use super::ArithKind;
use super::kernel::{self, Arithmetic};
use super::number::{Integer, Number};

macro_rules! operations {
    ($($name:ident $doc:literal)+) => {$(
        #[doc = $doc]
        #[derive(Clone, Copy, Debug)]
        pub enum $name {}
    )+};
}

operations! {
    Add "`a + b`"
    Sub "`a - b`"
    Mul "`a * b`"
    Div "`a / b`"
    Rem "`a % b`"
    Shl "`a << b`"
    Shr "`a >> b`"
    Pow "`pow(a, b)`"
    Neg "`-a`. Its `Rhs` is `()`."
    Abs "`abs(a)`. Its `Rhs` is `()`."
}

/// The operation `Op` inside `checked!`.
#[diagnostic::on_unimplemented(
    message = "`checked!` cannot do `{Op}` on `{Self}` and `{Rhs}`",
    label = "no checked arithmetic for these types",
    note = "implement `monk::ops::Checked<{Op}, {Rhs}>` for `{Self}`, turn on the `num-traits` feature, or put the operation in a `{{ block }}` to leave it unchecked"
)]
pub trait Checked<Op, Rhs = Self> {
    /// The type of the result.
    type Output;

    /// Does the operation without panicking.
    ///
    /// # Errors
    ///
    /// The way in which it failed. The macro adds where.
    fn checked(self, rhs: Rhs) -> Result<Self::Output, ArithKind>;
}

/// The operation `Op` inside `wrapping!`.
#[diagnostic::on_unimplemented(
    message = "`wrapping!` cannot do `{Op}` on `{Self}` and `{Rhs}`",
    label = "no wrapping arithmetic for these types",
    note = "implement `monk::ops::Wrapping<{Op}, {Rhs}>` for `{Self}`, or put the operation in a `{{ block }}` to use the plain operator"
)]
pub trait Wrapping<Op, Rhs = Self> {
    /// The type of the result.
    type Output;

    /// Does the operation, wrapping around at the type's bounds.
    fn wrapping(self, rhs: Rhs) -> Self::Output;
}

/// The operation `Op` inside `saturating!`.
#[diagnostic::on_unimplemented(
    message = "`saturating!` cannot do `{Op}` on `{Self}` and `{Rhs}`",
    label = "no saturating arithmetic for these types",
    note = "implement `monk::ops::Saturating<{Op}, {Rhs}>` for `{Self}`, or put the operation in a `{{ block }}` to use the plain operator"
)]
pub trait Saturating<Op, Rhs = Self> {
    /// The type of the result.
    type Output;

    /// Does the operation, stopping at the type's bounds.
    fn saturating(self, rhs: Rhs) -> Self::Output;
}

// Primitives never get here from a macro directly. These impls let them meet a generic bound.
macro_rules! for_primitives {
    ($([$($generics:tt)+] $op:ty, $rhs:ty, |$b:pat_param| ($($extra:expr)?) $checked:expr, $wrapping:expr, $saturating:expr;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)+> Checked<$op, $rhs> for T {
            type Output = T;
            #[inline]
            fn checked(self, $b: $rhs) -> Result<T, ArithKind> {
                let last = self;
                $(let (_, last) = (last, $extra);)?
                $checked(self $(, $extra)?).ok_or_else(|| kernel::failure::<$op, _>(last))
            }
        }
        #[diagnostic::do_not_recommend]
        impl<$($generics)+> Wrapping<$op, $rhs> for T {
            type Output = T;
            #[inline]
            #[track_caller]
            fn wrapping(self, $b: $rhs) -> T {
                $wrapping(self $(, $extra)?)
            }
        }
        #[diagnostic::do_not_recommend]
        impl<$($generics)+> Saturating<$op, $rhs> for T {
            type Output = T;
            #[inline]
            #[track_caller]
            fn saturating(self, $b: $rhs) -> T {
                $saturating(self $(, $extra)?)
            }
        }
    )+};
    (counted $($op:ident)+) => {
        for_primitives!($([T: Integer] $op, u32, |b| (b) kernel::checked_counted::<$op, T, u32>,
            kernel::wrapping_counted::<$op, T, u32>, kernel::saturating_counted::<$op, T, u32>;)+);
    };
    (unary $($op:ident)+) => {
        for_primitives!($([T: Number] $op, (), |()| () kernel::checked_unary::<$op, T>,
            kernel::wrapping_unary::<$op, T>, kernel::saturating_unary::<$op, T>;)+);
    };
}

for_primitives!([O: Arithmetic, T: Number] O, T, |b| (b)
    kernel::checked::<O, T>, kernel::wrapping::<O, T>, kernel::saturating::<O, T>;);
for_primitives!(counted Shl Shr Pow);
for_primitives!(unary Neg Abs);
