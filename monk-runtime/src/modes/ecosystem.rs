//! The modes on types that implement `num-traits`, such as `Decimal` and `BigInt`.

use super::pair::{Counted, Pair, Same, Unary};
use super::pending::{Fallible, Operands, Pending};
use crate::arith::error::Site;
use crate::arith::error::{ArithError, ArithKind};
use crate::arith::number::{Integer, Operand, Wide, value};
use crate::arith::operation::{Abs, Add, Div, Mul, Neg, Pow, Rem, Shl, Shr, Sub};
use core::borrow::Borrow;
use num_traits as num;

/// `T` or `&T`. The second parameter only keeps the two impls apart.
pub trait Lends<T, Shape>: Borrow<T> {}
pub enum Owned {}
pub enum Borrowed {}

// No reference implements `Zero`, so only one of these applies.
impl<T: num::Zero> Lends<T, Owned> for T {}
impl<T: num::Zero> Lends<T, Borrowed> for &T {}

/// An operation on a `T`. `Right` is `T`, `()`, or the bits of a count.
pub trait CheckedOn<T, Right = T> {
    fn apply(a: &T, b: &Right) -> Result<T, ArithKind>;
}

impl<T: num::CheckedAdd> CheckedOn<T> for Add {
    fn apply(a: &T, b: &T) -> Result<T, ArithKind> {
        a.checked_add(b).ok_or(ArithKind::Overflow)
    }
}

impl<T: num::CheckedSub> CheckedOn<T> for Sub {
    fn apply(a: &T, b: &T) -> Result<T, ArithKind> {
        a.checked_sub(b).ok_or(ArithKind::Overflow)
    }
}

impl<T: num::CheckedMul> CheckedOn<T> for Mul {
    fn apply(a: &T, b: &T) -> Result<T, ArithKind> {
        a.checked_mul(b).ok_or(ArithKind::Overflow)
    }
}

impl<T: num::CheckedDiv + num::Zero> CheckedOn<T> for Div {
    fn apply(a: &T, b: &T) -> Result<T, ArithKind> {
        match (a.is_zero(), b.is_zero()) {
            // `Ratio::checked_div` panics on zero over `MIN`.
            (true, false) => Ok(T::zero()),
            _ => a.checked_div(b).ok_or_else(|| failed_division(b)),
        }
    }
}

impl<T: num::CheckedRem + num::Zero> CheckedOn<T> for Rem {
    fn apply(a: &T, b: &T) -> Result<T, ArithKind> {
        a.checked_rem(b).ok_or_else(|| failed_division(b))
    }
}

fn failed_division<T: num::Zero>(divisor: &T) -> ArithKind {
    if divisor.is_zero() { ArithKind::DivisionByZero } else { ArithKind::Overflow }
}

/// A negative count has its high bits set, so it fails here too.
fn small<N: TryFrom<u32>>(count: u128) -> Result<N, ArithKind> {
    u32::try_from(count).ok().and_then(|count| count.try_into().ok()).ok_or(ArithKind::Overflow)
}

impl<T: num::CheckedMul + num::One + Clone> CheckedOn<T, u128> for Pow {
    fn apply(a: &T, &count: &u128) -> Result<T, ArithKind> {
        num::checked_pow(a.clone(), small(count)?).ok_or(ArithKind::Overflow)
    }
}

impl<T: num::CheckedShl + num::CheckedShr + PartialEq> CheckedOn<T, u128> for Shl {
    fn apply(a: &T, &count: &u128) -> Result<T, ArithKind> {
        let count = small(count)?;
        let keeps_bits = |shifted: &T| shifted.checked_shr(count).as_ref() == Some(a);
        a.checked_shl(count).filter(keeps_bits).ok_or(ArithKind::Overflow)
    }
}

impl<T: num::CheckedShr> CheckedOn<T, u128> for Shr {
    fn apply(a: &T, &count: &u128) -> Result<T, ArithKind> {
        a.checked_shr(small(count)?).ok_or(ArithKind::Overflow)
    }
}

impl<T: num::CheckedSub + num::Zero> CheckedOn<T, ()> for Neg {
    fn apply(a: &T, (): &()) -> Result<T, ArithKind> {
        Sub::apply(&T::zero(), a)
    }
}

impl<T: num::CheckedSub + num::Zero + PartialOrd + Clone> CheckedOn<T, ()> for Abs {
    fn apply(a: &T, (): &()) -> Result<T, ArithKind> {
        if *a < T::zero() { Sub::apply(&T::zero(), a) } else { Ok(a.clone()) }
    }
}

pub trait CheckedByNum<T, Shape> {
    fn checked(self, site: Site) -> Fallible<T>;
}

impl<O: CheckedOn<T>, T, A: Lends<T, L>, B: Lends<T, R>, L, R> CheckedByNum<T, (L, R)>
    for &Pending<Same, O, A, B>
{
    fn checked(self, site: Site) -> Fallible<T> {
        let (a, b) = self.borrowed()?;
        O::apply(a.borrow(), b.borrow()).map_err(|kind| ArithError::new(kind, site))
    }
}

impl<O: CheckedOn<T, u128>, T, A: Lends<T, L>, B: Operand<C>, L, C: Integer> CheckedByNum<T, (L, C)>
    for &Pending<Counted, O, A, B>
{
    fn checked(self, site: Site) -> Fallible<T> {
        let (a, &count) = self.borrowed()?;
        let count = Wide::of::<C>(value(count)).bits();
        O::apply(a.borrow(), &count).map_err(|kind| ArithError::new(kind, site))
    }
}

impl<O: CheckedOn<T, ()>, T, A: Lends<T, L>, L> CheckedByNum<T, L> for &Pending<Unary, O, A, ()> {
    fn checked(self, site: Site) -> Fallible<T> {
        O::apply(self.borrowed()?.0.borrow(), &()).map_err(|kind| ArithError::new(kind, site))
    }
}

/// `%` where there is no `CheckedRem`, as on `BigInt` and `Ratio`: `a - whole(a / b) * b`.
pub trait RemainderByParts<T, Shape> {
    fn checked(self, site: Site) -> Fallible<T>;
}

impl<T, A: Lends<T, L>, B: Lends<T, R>, L, R> RemainderByParts<T, (L, R)>
    for &mut Pending<Same, Rem, A, B>
where
    T: num::CheckedDiv + num::CheckedMul + num::CheckedSub + num::Zero + num::One + Clone,
    T: core::ops::Rem<Output = T>,
{
    fn checked(self, site: Site) -> Fallible<T> {
        let (a, b) = self.borrowed()?;
        let (a, b): (&T, &T) = (a.borrow(), b.borrow());
        let remainder = Div::apply(a, b).and_then(|quotient| {
            // A remainder by one cannot overflow.
            let whole = Sub::apply(&quotient, &(quotient.clone() % T::one()))?;
            Sub::apply(a, &Mul::apply(&whole, b)?)
        });
        remainder.map_err(|kind| ArithError::new(kind, site))
    }
}

/// `%` where there is no `CheckedMul` either. Where the quotient exists, so does the remainder.
pub trait RemainderByQuotient<T, Shape> {
    fn checked(self, site: Site) -> Fallible<T>;
}

impl<T, A: Lends<T, L>, B: Lends<T, R>, L, R> RemainderByQuotient<T, (L, R)>
    for &Operands<Rem, A, B>
where
    T: num::CheckedDiv + num::Zero + Clone + core::ops::Rem<Output = T>,
{
    fn checked(self, site: Site) -> Fallible<T> {
        let (a, b) = self.borrowed()?;
        let (a, b): (&T, &T) = (a.borrow(), b.borrow());
        let remainder = Div::apply(a, b).map(|_| a.clone() % b.clone());
        remainder.map_err(|kind| ArithError::new(kind, site))
    }
}

pub trait WrappingOn<T, Right = T> {
    fn wrap(a: &T, b: &Right) -> T;
}

impl<T: num::WrappingAdd> WrappingOn<T> for Add {
    fn wrap(a: &T, b: &T) -> T {
        a.wrapping_add(b)
    }
}

impl<T: num::WrappingSub> WrappingOn<T> for Sub {
    fn wrap(a: &T, b: &T) -> T {
        a.wrapping_sub(b)
    }
}

impl<T: num::WrappingMul> WrappingOn<T> for Mul {
    fn wrap(a: &T, b: &T) -> T {
        a.wrapping_mul(b)
    }
}

impl<T: num::WrappingShl> WrappingOn<T, u32> for Shl {
    fn wrap(a: &T, &count: &u32) -> T {
        a.wrapping_shl(count)
    }
}

impl<T: num::WrappingShr> WrappingOn<T, u32> for Shr {
    fn wrap(a: &T, &count: &u32) -> T {
        a.wrapping_shr(count)
    }
}

pub trait WrappingByNum<T, Shape> {
    fn wrapping(self) -> T;
}

impl<O: WrappingOn<T>, T, A: Lends<T, L>, B: Lends<T, R>, L, R> WrappingByNum<T, (L, R)>
    for &Pair<Same, O, A, B>
{
    fn wrapping(self) -> T {
        O::wrap(self.0.borrow(), self.1.borrow())
    }
}

impl<O: WrappingOn<T, u32>, T, A: Lends<T, L>, B: Operand<C>, L, C: Integer>
    WrappingByNum<T, (L, C)> for &Pair<Counted, O, A, B>
{
    fn wrapping(self) -> T {
        O::wrap(self.0.borrow(), &Wide::of::<C>(value(self.1)).cast())
    }
}

impl<T: num::WrappingNeg, A: Lends<T, L>, L> WrappingByNum<T, L> for &Pair<Unary, Neg, A, ()> {
    fn wrapping(self) -> T {
        T::wrapping_neg(self.0.borrow())
    }
}

pub trait SaturatingOn<T> {
    fn saturate(a: &T, b: &T) -> T;
}

impl<T: num::SaturatingAdd> SaturatingOn<T> for Add {
    fn saturate(a: &T, b: &T) -> T {
        a.saturating_add(b)
    }
}

impl<T: num::SaturatingSub> SaturatingOn<T> for Sub {
    fn saturate(a: &T, b: &T) -> T {
        a.saturating_sub(b)
    }
}

impl<T: num::SaturatingMul> SaturatingOn<T> for Mul {
    fn saturate(a: &T, b: &T) -> T {
        a.saturating_mul(b)
    }
}

pub trait SaturatingByNum<T, Shape> {
    fn saturating(self) -> T;
}

impl<O: SaturatingOn<T>, T, A: Lends<T, L>, B: Lends<T, R>, L, R> SaturatingByNum<T, (L, R)>
    for &Pair<Same, O, A, B>
{
    fn saturating(self) -> T {
        O::saturate(self.0.borrow(), self.1.borrow())
    }
}
