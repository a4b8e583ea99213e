//! An iterator's `sum` and `product`, where its items turn out to be integers.

use super::method::{Governed, IsOther};
use super::pending::Step;
use super::probe::{Kind, Probe};
use crate::arith::error::{ArithError, ArithKind};
use crate::arith::kernel;
use crate::arith::number::{Integer, IntegerPrimitive, Operand, Wide, value};
use crate::arith::operation::{Add, Code, Mul, Operation};
use crate::arith::raw::conversion;
use core::ffi::CStr;
use core::iter::{Product, Sum};
use core::marker::PhantomData;
use core::time::Duration;

pub enum OfIntegers {}

impl<I: Iterator<Item: IntegerPrimitive>, With> Probe<I, With> {
    pub fn total(self) -> Kind<Governed<OfIntegers>> {
        Kind::NEW
    }
}

/// Items whose total can overflow, but is not the mode's to compute.
pub trait Unreached {}

impl<T: IntegerPrimitive> Unreached for Option<T> {}
impl<T: IntegerPrimitive, E> Unreached for Result<T, E> {}
impl Unreached for Duration {}
impl Unreached for &Duration {}

pub trait OfWrappedIntegers: Sized {
    #[deprecated(
        note = "the mode only reaches the total of plain integers; add these up with `+=` in a loop"
    )]
    fn total(self) -> Kind<IsOther> {
        Kind::NEW
    }
}

impl<I: Iterator<Item: Unreached>, With> OfWrappedIntegers for Probe<I, With> {}

pub trait OfOthers: Sized {
    fn total(self) -> Kind<IsOther> {
        Kind::NEW
    }
}

impl<I: ?Sized, With> OfOthers for &Probe<I, With> {}

/// A receiver that is a place is moved or reborrowed if it is an iterator, as `sum` itself would.
pub trait IteratorByValue: Sized {
    #[inline(always)]
    fn __items(self) -> Self {
        self
    }
}

impl<I: Iterator> IteratorByValue for I {}

/// Anything else is only borrowed, so that a closure around the expansion does not move it.
pub trait NoIterator: Sized {
    fn __items(self) -> Self {
        self
    }
}

impl<T: ?Sized> NoIterator for &T {}

impl Kind<Governed<OfIntegers>> {
    #[inline(always)]
    pub fn open<I>(self, items: I) -> Items<I> {
        Items(items)
    }
}

pub struct Items<I>(I);

impl<I> Items<I> {
    #[inline(always)]
    pub fn sum<S>(self) -> Fold<Add, I, S> {
        Fold(self.0, PhantomData)
    }

    #[inline(always)]
    pub fn product<S>(self) -> Fold<Mul, I, S> {
        Fold(self.0, PhantomData)
    }
}

/// The operation `O` over the items of `I`, for a total of the type `S`.
pub struct Fold<O, I, S>(I, PhantomData<(O, S)>);

/// `Sum` or `Product`, by the operation.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` cannot be the total of items of type `{Item}`"
)]
pub trait Total<O, Item> {
    fn of(items: impl Iterator<Item = Item>) -> Self;
}

#[diagnostic::do_not_recommend]
impl<S: Sum<Item>, Item> Total<Add, Item> for S {
    fn of(items: impl Iterator<Item = Item>) -> S {
        items.sum()
    }
}

#[diagnostic::do_not_recommend]
impl<S: Product<Item>, Item> Total<Mul, Item> for S {
    fn of(items: impl Iterator<Item = Item>) -> S {
        items.product()
    }
}

/// The total's type `S` is often inferred only later, so no probe can ask for it. Where it turns out
/// to be another than the items' `T`, it has a `Sum` of its own, which is called untouched.
impl<O: Operation, I: Iterator, S> Fold<O, I, S> {
    #[inline]
    pub fn checked<T: Integer>(mut self, site: &'static CStr) -> Step<S>
    where
        I::Item: Operand<T>,
        S: Total<O, I::Item>,
    {
        let Some(as_total) = conversion::<T, S>() else { return Ok(S::of(self.0)) };
        let step = |total, item| kernel::checked::<O, T>(total, value(item));
        self.0
            .try_fold(Self::of_nothing(), step)
            .map(as_total)
            .ok_or(ArithError::new(ArithKind::Overflow, site))
    }

    #[inline]
    pub fn wrapping<T: Integer>(self) -> S
    where
        I::Item: Operand<T>,
        S: Total<O, I::Item>,
    {
        self.by(kernel::wrapping::<O, T>)
    }

    #[inline]
    pub fn saturating<T: Integer>(self) -> S
    where
        I::Item: Operand<T>,
        S: Total<O, I::Item>,
    {
        self.by(kernel::saturating::<O, T>)
    }

    #[inline]
    fn by<T: Integer>(self, step: impl Fn(T, T) -> T) -> S
    where
        I::Item: Operand<T>,
        S: Total<O, I::Item>,
    {
        let Some(as_total) = conversion::<T, S>() else { return S::of(self.0) };
        as_total(self.0.fold(Self::of_nothing(), |total, item| step(total, value(item))))
    }

    fn of_nothing<T: Integer>() -> T {
        Wide::Unsigned(matches!(O::CODE, Code::Mul).into()).cast()
    }
}
