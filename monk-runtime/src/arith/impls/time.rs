//! `Duration` in `checked!` and `saturating!`, and points in time in `checked!`.

use crate::arith::error::ArithKind::{self, DivisionByZero, Overflow};
use crate::arith::operation::{Add, Div, Mul, Sub};
use crate::arith::ops::{Checked, Saturating};
use core::borrow::Borrow;
use core::time::Duration;
#[cfg(feature = "std")]
use std::time::{Instant, SystemTime};

#[diagnostic::do_not_recommend]
impl Checked<Add, Duration> for Duration {
    type Output = Duration;

    #[inline]
    fn checked(self, rhs: Duration) -> Result<Duration, ArithKind> {
        self.checked_add(rhs).ok_or(Overflow)
    }
}

#[diagnostic::do_not_recommend]
impl Checked<Sub, Duration> for Duration {
    type Output = Duration;

    #[inline]
    fn checked(self, rhs: Duration) -> Result<Duration, ArithKind> {
        self.checked_sub(rhs).ok_or(Overflow)
    }
}

#[diagnostic::do_not_recommend]
impl Checked<Mul, u32> for Duration {
    type Output = Duration;

    #[inline]
    fn checked(self, rhs: u32) -> Result<Duration, ArithKind> {
        self.checked_mul(rhs).ok_or(Overflow)
    }
}

#[diagnostic::do_not_recommend]
impl Checked<Mul, Duration> for u32 {
    type Output = Duration;

    #[inline]
    fn checked(self, rhs: Duration) -> Result<Duration, ArithKind> {
        rhs.checked_mul(self).ok_or(Overflow)
    }
}

#[diagnostic::do_not_recommend]
impl Checked<Div, u32> for Duration {
    type Output = Duration;

    #[inline]
    fn checked(self, rhs: u32) -> Result<Duration, ArithKind> {
        self.checked_div(rhs).ok_or(DivisionByZero)
    }
}

#[diagnostic::do_not_recommend]
impl Saturating<Add, Duration> for Duration {
    type Output = Duration;

    #[inline]
    fn saturating(self, rhs: Duration) -> Duration {
        self.saturating_add(rhs)
    }
}

#[diagnostic::do_not_recommend]
impl Saturating<Sub, Duration> for Duration {
    type Output = Duration;

    #[inline]
    fn saturating(self, rhs: Duration) -> Duration {
        self.saturating_sub(rhs)
    }
}

#[diagnostic::do_not_recommend]
impl Saturating<Mul, u32> for Duration {
    type Output = Duration;

    #[inline]
    fn saturating(self, rhs: u32) -> Duration {
        self.saturating_mul(rhs)
    }
}

#[diagnostic::do_not_recommend]
impl Saturating<Mul, Duration> for u32 {
    type Output = Duration;

    #[inline]
    fn saturating(self, rhs: Duration) -> Duration {
        rhs.saturating_mul(self)
    }
}

#[diagnostic::do_not_recommend]
impl Saturating<Div, u32> for Duration {
    type Output = Duration;

    #[inline]
    #[track_caller]
    fn saturating(self, rhs: u32) -> Duration {
        self.checked_div(rhs).expect("attempt to divide by zero")
    }
}

#[cfg(feature = "std")]
#[diagnostic::do_not_recommend]
impl Checked<Add, Duration> for Instant {
    type Output = Instant;

    #[inline]
    fn checked(self, rhs: Duration) -> Result<Instant, ArithKind> {
        self.checked_add(rhs).ok_or(Overflow)
    }
}

#[cfg(feature = "std")]
#[diagnostic::do_not_recommend]
impl Checked<Sub, Duration> for Instant {
    type Output = Instant;

    #[inline]
    fn checked(self, rhs: Duration) -> Result<Instant, ArithKind> {
        self.checked_sub(rhs).ok_or(Overflow)
    }
}

#[cfg(feature = "std")]
#[diagnostic::do_not_recommend]
impl Checked<Sub, Instant> for Instant {
    type Output = Duration;

    #[inline]
    fn checked(self, rhs: Instant) -> Result<Duration, ArithKind> {
        self.checked_duration_since(rhs).ok_or(Overflow)
    }
}

#[cfg(feature = "std")]
#[diagnostic::do_not_recommend]
impl Checked<Add, Duration> for SystemTime {
    type Output = SystemTime;

    #[inline]
    fn checked(self, rhs: Duration) -> Result<SystemTime, ArithKind> {
        self.checked_add(rhs).ok_or(Overflow)
    }
}

#[cfg(feature = "std")]
#[diagnostic::do_not_recommend]
impl Checked<Sub, Duration> for SystemTime {
    type Output = SystemTime;

    #[inline]
    fn checked(self, rhs: Duration) -> Result<SystemTime, ArithKind> {
        self.checked_sub(rhs).ok_or(Overflow)
    }
}

/// Gives `$a` and `$b`, of which one or both are references, what `$left` and `$right` have.
macro_rules! forward {
    ($a:ty, $b:ty, $left:ty, $right:ty) => {
        #[diagnostic::do_not_recommend]
        impl<O> Checked<O, $b> for $a
        where
            $left: Checked<O, $right>,
        {
            type Output = <$left as Checked<O, $right>>::Output;

            fn checked(self, rhs: $b) -> Result<Self::Output, ArithKind> {
                <$left>::checked(*self.borrow(), *rhs.borrow())
            }
        }

        #[diagnostic::do_not_recommend]
        impl<O> Saturating<O, $b> for $a
        where
            $left: Saturating<O, $right>,
        {
            type Output = <$left as Saturating<O, $right>>::Output;

            #[track_caller]
            fn saturating(self, rhs: $b) -> Self::Output {
                <$left>::saturating(*self.borrow(), *rhs.borrow())
            }
        }
    };
}

macro_rules! also_by_reference {
    ($left:ty, $right:ty) => {
        forward!(&$left, $right, $left, $right);
        forward!($left, &$right, $left, $right);
        forward!(&$left, &$right, $left, $right);
    };
}

also_by_reference!(Duration, Duration);
also_by_reference!(Duration, u32);
also_by_reference!(u32, Duration);
#[cfg(feature = "std")]
also_by_reference!(Instant, Duration);
#[cfg(feature = "std")]
also_by_reference!(Instant, Instant);
#[cfg(feature = "std")]
also_by_reference!(SystemTime, Duration);
