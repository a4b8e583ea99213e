//! `Duration` in `checked!` and `saturating!`, and points in time in `checked!`.

use super::ArithKind;
use super::ops::{Add, Checked, Div, Mul, Saturating, Sub};
use core::borrow::Borrow;
use core::time::Duration;

/// Implements a mode's trait for values and references on both sides.
macro_rules! with_references {
    ($trait:ident $method:ident $result:ty: $($left:ty, $op:ty, $right:ty => $output:ty, $body:expr;)+) => {$(
        with_references!(@each $trait $method $result, $op, $output, $left, $right, $body;
            ($left, $right) (&$left, $right) ($left, &$right) (&$left, &$right));
    )+};
    (@each $trait:ident $method:ident $result:ty, $op:ty, $output:ty, $left:ty, $right:ty, $body:expr;
        $(($a:ty, $b:ty))+) => {$(
        #[diagnostic::do_not_recommend]
        impl $trait<$op, $b> for $a {
            type Output = $output;
            #[inline]
            #[track_caller]
            fn $method(self, rhs: $b) -> $result {
                $body(*Borrow::<$left>::borrow(&self), *Borrow::<$right>::borrow(&rhs))
            }
        }
    )+};
}

fn or_overflow<T>(result: Option<T>) -> Result<T, ArithKind> {
    result.ok_or(ArithKind::Overflow)
}

#[track_caller]
fn divide(duration: Duration, divisor: u32) -> Duration {
    duration.checked_div(divisor).expect("attempt to divide by zero")
}

with_references! { Checked checked Result<Self::Output, ArithKind>:
    Duration, Add, Duration => Duration, |a: Duration, b| or_overflow(a.checked_add(b));
    Duration, Sub, Duration => Duration, |a: Duration, b| or_overflow(a.checked_sub(b));
    Duration, Mul, u32 => Duration, |a: Duration, b| or_overflow(a.checked_mul(b));
    u32, Mul, Duration => Duration, |a, b: Duration| or_overflow(b.checked_mul(a));
    Duration, Div, u32 => Duration, |a: Duration, b| a.checked_div(b).ok_or(ArithKind::DivisionByZero);
}

with_references! { Saturating saturating Self::Output:
    Duration, Add, Duration => Duration, Duration::saturating_add;
    Duration, Sub, Duration => Duration, Duration::saturating_sub;
    Duration, Mul, u32 => Duration, Duration::saturating_mul;
    u32, Mul, Duration => Duration, |a, b: Duration| b.saturating_mul(a);
    Duration, Div, u32 => Duration, divide;
}

#[cfg(feature = "std")]
use std::time::{Instant, SystemTime};

#[cfg(feature = "std")]
with_references! { Checked checked Result<Self::Output, ArithKind>:
    Instant, Add, Duration => Instant, |a: Instant, b| or_overflow(a.checked_add(b));
    Instant, Sub, Duration => Instant, |a: Instant, b| or_overflow(a.checked_sub(b));
    Instant, Sub, Instant => Duration, |a: Instant, b| or_overflow(a.checked_duration_since(b));
    SystemTime, Add, Duration => SystemTime, |a: SystemTime, b| or_overflow(a.checked_add(b));
    SystemTime, Sub, Duration => SystemTime, |a: SystemTime, b| or_overflow(a.checked_sub(b));
}
