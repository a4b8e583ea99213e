//! Lets primitive numbers meet a generic bound. A macro on a known primitive calls the kernel.

use crate::arith::error::ArithKind;
use crate::arith::kernel;
use crate::arith::number::{Integer, Number};
use crate::arith::operation::{Abs, Arithmetic, Neg, Pow, Shl, Shr};
use crate::arith::ops::{Checked, Saturating, Wrapping};

#[diagnostic::do_not_recommend]
impl<O: Arithmetic, T: Number> Checked<O> for T {
    type Output = T;

    #[inline]
    fn checked(self, rhs: T) -> Result<T, ArithKind> {
        kernel::checked::<O, T>(self, rhs).ok_or(kernel::failure::<O, T>(rhs))
    }
}

#[diagnostic::do_not_recommend]
impl<O: Arithmetic, T: Number> Wrapping<O> for T {
    type Output = T;

    #[inline]
    #[track_caller]
    fn wrapping(self, rhs: T) -> T {
        kernel::wrapping::<O, T>(self, rhs)
    }
}

#[diagnostic::do_not_recommend]
impl<O: Arithmetic, T: Number> Saturating<O> for T {
    type Output = T;

    #[inline]
    #[track_caller]
    fn saturating(self, rhs: T) -> T {
        kernel::saturating::<O, T>(self, rhs)
    }
}

macro_rules! with_a_count {
    ($($op:ident)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Integer> Checked<$op, u32> for T {
            type Output = T;

            #[inline]
            fn checked(self, count: u32) -> Result<T, ArithKind> {
                kernel::checked_counted::<$op, T, u32>(self, count).ok_or(ArithKind::Overflow)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: Integer> Wrapping<$op, u32> for T {
            type Output = T;

            #[inline]
            fn wrapping(self, count: u32) -> T {
                kernel::wrapping_counted::<$op, T, u32>(self, count)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: Integer> Saturating<$op, u32> for T {
            type Output = T;

            #[inline]
            fn saturating(self, count: u32) -> T {
                kernel::saturating_counted::<$op, T, u32>(self, count)
            }
        }
    )+};
}

with_a_count!(Shl Shr Pow);

macro_rules! with_one_operand {
    ($($op:ident)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Number> Checked<$op, ()> for T {
            type Output = T;

            #[inline]
            fn checked(self, (): ()) -> Result<T, ArithKind> {
                kernel::checked_unary::<$op, T>(self).ok_or(kernel::failure::<$op, T>(self))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: Number> Wrapping<$op, ()> for T {
            type Output = T;

            #[inline]
            fn wrapping(self, (): ()) -> T {
                kernel::wrapping_unary::<$op, T>(self)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: Number> Saturating<$op, ()> for T {
            type Output = T;

            #[inline]
            fn saturating(self, (): ()) -> T {
                kernel::saturating_unary::<$op, T>(self)
            }
        }
    )+};
}

with_one_operand!(Neg Abs);
