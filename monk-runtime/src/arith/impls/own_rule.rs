//! Types that have settled overflow for themselves, and keep their rule in every mode.

use crate::arith::error::ArithKind;
use crate::arith::kernel;
use crate::arith::number::{Integer, Operand, Wide, value};
use crate::arith::operation::{Arithmetic, Code, Div, Neg, Rem, Shl, Shr};
use crate::arith::ops::{Checked, Saturating, Wrapping};
use core::num::{self, NonZero};

/// An operation that is the same in every mode, but for how it reports a division by zero.
pub trait OwnRule<O, Rhs> {
    type Output;

    fn apply(self, rhs: Rhs) -> Self::Output;

    fn divides_by_zero(_: &Rhs) -> bool {
        false
    }
}

/// What may stand on the right of a `W`, which wraps a `T`.
pub trait Beside<W, T>: Copy {
    fn inner(self) -> T;
}

const fn is_zero_divisor<O: Arithmetic, T: Integer>(divisor: T) -> bool {
    matches!(O::CODE, Code::Div | Code::Rem) && Wide::of(divisor).bits() == 0
}

/// Gives a wrapper its arithmetic, by the kernel's function of the same name.
macro_rules! wrapper {
    ($wrapper:ident, $binary:ident, $unary:ident) => {
        impl<T: Integer> Beside<num::$wrapper<T>, T> for num::$wrapper<T> {
            fn inner(self) -> T {
                self.0
            }
        }

        impl<T: Integer> Beside<num::$wrapper<T>, T> for &num::$wrapper<T> {
            fn inner(self) -> T {
                self.0
            }
        }

        // Rust has this for `+=` and the like.
        impl<T: Integer> Beside<num::$wrapper<T>, T> for T {
            fn inner(self) -> T {
                self
            }
        }

        impl<O: Arithmetic, T: Integer, B: Beside<Self, T>> OwnRule<O, B> for num::$wrapper<T> {
            type Output = Self;

            #[track_caller]
            fn apply(self, rhs: B) -> Self {
                Self(kernel::$binary::<O, T>(self.0, rhs.inner()))
            }

            fn divides_by_zero(rhs: &B) -> bool {
                is_zero_divisor::<O, T>(rhs.inner())
            }
        }

        impl<T: Integer> OwnRule<Neg, ()> for num::$wrapper<T> {
            type Output = Self;

            fn apply(self, (): ()) -> Self {
                Self(kernel::$unary::<Neg, T>(self.0))
            }
        }
    };
}

wrapper!(Wrapping, wrapping, wrapping_unary);
wrapper!(Saturating, saturating, saturating_unary);

impl<T: Integer, B: Operand<usize>> OwnRule<Shl, B> for num::Wrapping<T> {
    type Output = Self;

    fn apply(self, count: B) -> Self {
        Self(kernel::wrapping_counted::<Shl, T, usize>(self.0, value(count)))
    }
}

impl<T: Integer, B: Operand<usize>> OwnRule<Shr, B> for num::Wrapping<T> {
    type Output = Self;

    fn apply(self, count: B) -> Self {
        Self(kernel::wrapping_counted::<Shr, T, usize>(self.0, value(count)))
    }
}

impl<O, B, W: OwnRule<O, B> + Copy> OwnRule<O, B> for &W {
    type Output = W::Output;

    #[track_caller]
    fn apply(self, rhs: B) -> W::Output {
        W::apply(*self, rhs)
    }

    fn divides_by_zero(rhs: &B) -> bool {
        W::divides_by_zero(rhs)
    }
}

/// Only the unsigned types have a `NonZero` divisor, so no quotient overflows.
macro_rules! non_zero_divisors {
    ($($type:ident)+) => {$(
        impl OwnRule<Div, NonZero<$type>> for $type {
            type Output = Self;

            fn apply(self, divisor: NonZero<$type>) -> Self {
                self / divisor
            }
        }

        impl OwnRule<Rem, NonZero<$type>> for $type {
            type Output = Self;

            fn apply(self, divisor: NonZero<$type>) -> Self {
                self % divisor
            }
        }

        in_every_mode!(impl<O> O, NonZero<$type>, $type);
    )+};
}

/// The three modes for a left and a right type, wherever they have an `OwnRule`.
macro_rules! in_every_mode {
    (impl<$($generic:ident),+> $op:ty, $right:ty, $left:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generic),+> Checked<$op, $right> for $left where Self: OwnRule<$op, $right> {
            type Output = <Self as OwnRule<$op, $right>>::Output;

            fn checked(self, rhs: $right) -> Result<Self::Output, ArithKind> {
                match <Self as OwnRule<$op, $right>>::divides_by_zero(&rhs) {
                    true => Err(ArithKind::DivisionByZero),
                    false => Ok(self.apply(rhs)),
                }
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generic),+> Wrapping<$op, $right> for $left where Self: OwnRule<$op, $right> {
            type Output = <Self as OwnRule<$op, $right>>::Output;

            #[track_caller]
            fn wrapping(self, rhs: $right) -> Self::Output {
                self.apply(rhs)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generic),+> Saturating<$op, $right> for $left where Self: OwnRule<$op, $right> {
            type Output = <Self as OwnRule<$op, $right>>::Output;

            #[track_caller]
            fn saturating(self, rhs: $right) -> Self::Output {
                self.apply(rhs)
            }
        }
    };
}

non_zero_divisors!(u8 u16 u32 u64 u128 usize);
in_every_mode!(impl<O, T, B> O, B, num::Wrapping<T>);
in_every_mode!(impl<O, T, B> O, B, &num::Wrapping<T>);
in_every_mode!(impl<O, T, B> O, B, num::Saturating<T>);
in_every_mode!(impl<O, T, B> O, B, &num::Saturating<T>);
