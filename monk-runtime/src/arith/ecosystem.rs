//! The modes on types that implement `num-traits`, such as `Decimal` and `BigInt`.

use super::ArithKind;
use super::dispatch::{Counted, Outcome, Pair, Same, Unary, locate};
use super::number::{Integer, Operand, Wide, value};
use super::ops::{Abs, Add, Div, Mul, Neg, Pow, Rem, Shl, Shr, Sub};
use core::borrow::Borrow;
use core::ffi::CStr;
use num_traits as num;

/// `T` or `&T`. The second parameter only keeps the two impls apart.
pub trait Lends<T, Shape>: Borrow<T> {}
pub enum Owned {}
pub enum Borrowed {}

// No reference implements `Zero`, so only one of these applies.
impl<T: num::Zero> Lends<T, Owned> for T {}
impl<T: num::Zero> Lends<T, Borrowed> for &T {}

pub trait CheckedByNum<T, Shape> {
    fn checked(self, site: &'static CStr) -> Outcome<T>;
}

pub trait WrappingByNum<T, Shape> {
    fn wrapping(self) -> T;
}

pub trait SaturatingByNum<T, Shape> {
    fn saturating(self) -> T;
}

/// One impl for each row. `$a` is the left operand as a `&T`, and `$b` the right one: a `&T`, or the
/// bits of a count.
macro_rules! by_num {
    ($trait:ident $method:ident $parameters:tt -> $result:ty:
        $($family:ident $op:ident [$($bounds:tt)+] |$a:ident $(, $b:ident)?| $body:expr;)+) => {$(
        by_num!(@$family $trait $method $parameters $result, $op [$($bounds)+] $a $($b)? => $body);
    )+};
    (@Same $trait:ident $method:ident ($($site:ident)?) $result:ty, $op:ident [$($bounds:tt)+] $a:ident $b:ident => $body:expr) => {
        impl<T: $($bounds)+, A: Lends<T, L>, B: Lends<T, R>, L, R> $trait<T, (L, R)> for &Pair<Same, $op, A, B> {
            fn $method(self $(, $site: &'static CStr)?) -> $result {
                let ($a, $b): (&T, &T) = (self.0.borrow(), self.1.borrow());
                $body
            }
        }
    };
    (@Counted $trait:ident $method:ident ($($site:ident)?) $result:ty, $op:ident [$($bounds:tt)+] $a:ident $b:ident => $body:expr) => {
        impl<T: $($bounds)+, A: Lends<T, L>, B: Operand<C>, L, C: Integer> $trait<T, (L, C)> for &Pair<Counted, $op, A, B> {
            fn $method(self $(, $site: &'static CStr)?) -> $result {
                let ($a, $b): (&T, u128) = (self.0.borrow(), Wide::of::<C>(value(self.1)).bits());
                $body
            }
        }
    };
    (@Unary $trait:ident $method:ident ($($site:ident)?) $result:ty, $op:ident [$($bounds:tt)+] $a:ident => $body:expr) => {
        impl<T: $($bounds)+, A: Lends<T, L>, L> $trait<T, L> for &Pair<Unary, $op, A, ()> {
            fn $method(self $(, $site: &'static CStr)?) -> $result {
                let $a: &T = self.0.borrow();
                $body
            }
        }
    };
}

fn or_overflow<T>(result: Option<T>, site: &'static CStr) -> Outcome<T> {
    locate(result.ok_or(ArithKind::Overflow), site)
}

fn divided<T: num::Zero>(result: Option<T>, divisor: &T, site: &'static CStr) -> Outcome<T> {
    let kind = if divisor.is_zero() { ArithKind::DivisionByZero } else { ArithKind::Overflow };
    locate(result.ok_or(kind), site)
}

/// A negative count has its high bits set, so it fails here too.
fn small(count: u128) -> Option<u32> {
    count.try_into().ok()
}

fn power<T: Clone + num::One + num::CheckedMul>(base: &T, count: u128) -> Option<T> {
    num::checked_pow(base.clone(), small(count)?.try_into().ok()?)
}

fn shift_left<T: num::CheckedShl + num::CheckedShr + PartialEq>(a: &T, count: u32) -> Option<T> {
    a.checked_shl(count).filter(|shifted| shifted.checked_shr(count).as_ref() == Some(a))
}

by_num! { CheckedByNum checked (site) -> Outcome<T>:
    Same Add [num::CheckedAdd] |a, b| or_overflow(a.checked_add(b), site);
    Same Sub [num::CheckedSub] |a, b| or_overflow(a.checked_sub(b), site);
    Same Mul [num::CheckedMul] |a, b| or_overflow(a.checked_mul(b), site);
    Same Div [num::CheckedDiv + num::Zero] |a, b| divided(a.checked_div(b), b, site);
    Counted Pow [num::CheckedMul + num::One + Clone] |a, count| or_overflow(power(a, count), site);
    Counted Shl [num::CheckedShl + num::CheckedShr + PartialEq] |a, count|
        or_overflow(small(count).and_then(|count| shift_left(a, count)), site);
    Counted Shr [num::CheckedShr] |a, count|
        or_overflow(small(count).and_then(|count| a.checked_shr(count)), site);
    Unary Neg [num::CheckedSub + num::Zero] |a| or_overflow(T::zero().checked_sub(a), site);
    Unary Abs [num::CheckedSub + num::Zero + PartialOrd + Clone] |a|
        or_overflow(if *a < T::zero() { T::zero().checked_sub(a) } else { Some(a.clone()) }, site);
    // `BigInt` has no `CheckedRem`. Where the quotient exists, so does the remainder.
    Same Rem [num::CheckedDiv + num::Zero + Clone + core::ops::Rem<Output = T>] |a, b|
        divided(a.checked_div(b).map(|_| a.clone() % b.clone()), b, site);
}

by_num! { WrappingByNum wrapping () -> T:
    Same Add [num::WrappingAdd] |a, b| a.wrapping_add(b);
    Same Sub [num::WrappingSub] |a, b| a.wrapping_sub(b);
    Same Mul [num::WrappingMul] |a, b| a.wrapping_mul(b);
    Counted Shl [num::WrappingShl] |a, count| a.wrapping_shl(count as u32);
    Counted Shr [num::WrappingShr] |a, count| a.wrapping_shr(count as u32);
    Unary Neg [num::WrappingNeg] |a| a.wrapping_neg();
}

by_num! { SaturatingByNum saturating () -> T:
    Same Add [num::SaturatingAdd] |a, b| a.saturating_add(b);
    Same Sub [num::SaturatingSub] |a, b| a.saturating_sub(b);
    Same Mul [num::SaturatingMul] |a, b| a.saturating_mul(b);
}
