//! Computes a `sum` or a `product` that a mode governs.

use super::method::Governed;
use super::pending::Fallible;
use super::probe::{InChecked, InSaturating, InWrapping, Kind};
use crate::arith::error::{ArithError, ArithKind, Site};
use crate::arith::kernel;
use crate::arith::number::{Number, Operand, Wide, value};
use crate::arith::operation::{Add, Code, Mul, Operation};
use crate::arith::ops::{Checked, Saturating, Wrapping};
use crate::arith::raw::{conversion, type_id};
use core::iter::{Product, Sum, empty, once};
use core::marker::PhantomData;

/// The answer that the items are combined in the way `How`.
pub struct Totals<How>(How);

/// As primitive numbers.
pub struct Numbers;

/// As values of the type `T`.
pub struct Combined<T, M, Route>(PhantomData<(T, M, Route)>);

impl<How> Kind<Governed<Totals<How>>> {
    #[inline(always)]
    pub fn open<I>(self, items: I) -> Items<How, I> {
        Items(items, PhantomData)
    }
}

pub struct Items<How, I>(I, PhantomData<How>);

impl<How, I> Items<How, I> {
    #[inline(always)]
    pub fn sum<S>(self) -> Fold<How, Add, I, S> {
        Fold(self.0, PhantomData)
    }

    #[inline(always)]
    pub fn product<S>(self) -> Fold<How, Mul, I, S> {
        Fold(self.0, PhantomData)
    }
}

/// The operation `O` over the items of `I`, for a total of the type `S`.
pub struct Fold<How, O, I, S>(I, PhantomData<(How, O, S)>);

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
impl<O: Operation, I: Iterator, S> Fold<Numbers, O, I, S> {
    #[inline]
    pub fn checked<T: Number>(mut self, site: Site) -> Fallible<S>
    where
        I::Item: Operand<T>,
        S: Total<O, I::Item>,
    {
        let Some(as_total) = conversion::<T, S>() else { return Ok(S::of(self.0)) };
        let step = |total, item| kernel::checked::<O, T>(total, value(item));
        let total = self.0.try_fold(Self::of_nothing(), step);
        total.map(as_total).ok_or(ArithError::new(kernel::failure::<O, T>(T::MAX), site))
    }

    #[inline]
    pub fn wrapping<T: Number>(self) -> S
    where
        I::Item: Operand<T>,
        S: Total<O, I::Item>,
    {
        self.by(kernel::wrapping::<O, T>)
    }

    #[inline]
    pub fn saturating<T: Number>(self) -> S
    where
        I::Item: Operand<T>,
        S: Total<O, I::Item>,
    {
        self.by(kernel::saturating::<O, T>)
    }

    #[inline]
    fn by<T: Number>(self, step: impl Fn(T, T) -> T) -> S
    where
        I::Item: Operand<T>,
        S: Total<O, I::Item>,
    {
        let Some(as_total) = conversion::<T, S>() else { return S::of(self.0) };
        as_total(self.0.fold(Self::of_nothing(), |total, item| step(total, value(item))))
    }

    /// Rust's sum of no floats is `-0.0`.
    fn of_nothing<T: Number>() -> T {
        Wide::Float(if matches!(O::CODE, Code::Mul) { 1.0 } else { -0.0 }).cast()
    }
}

/// The operation `O` in the mode `M`, found by way of `Route`.
pub trait Combines<M, O, Route>: Sized {
    fn combine(self, other: Self) -> Result<Self, ArithKind>;
}

/// The route through [`ops`](crate::arith::ops).
pub enum ByImpl {}

impl<T: Checked<O, Output = T>, O> Combines<InChecked, O, ByImpl> for T {
    fn combine(self, other: T) -> Result<T, ArithKind> {
        self.checked(other)
    }
}

impl<T: Wrapping<O, Output = T>, O> Combines<InWrapping, O, ByImpl> for T {
    fn combine(self, other: T) -> Result<T, ArithKind> {
        Ok(self.wrapping(other))
    }
}

impl<T: Saturating<O, Output = T>, O> Combines<InSaturating, O, ByImpl> for T {
    fn combine(self, other: T) -> Result<T, ArithKind> {
        Ok(self.saturating(other))
    }
}

/// An item that is a `T` or can be made one.
pub trait Term<T> {
    fn owned(self) -> T;
}

impl<T> Term<T> for T {
    fn owned(self) -> T {
        self
    }
}

impl<T: Clone> Term<T> for &T {
    fn owned(self) -> T {
        self.clone()
    }
}

/// As with numbers, a total of another type than `T` is left to its own `Sum`.
impl<T, M, Route, O, I: Iterator<Item: Term<T>>, S> Fold<Combined<T, M, Route>, O, I, S>
where
    T: Combines<M, O, Route> + Total<O, I::Item>,
{
    pub fn checked(self, site: Site) -> Fallible<S>
    where
        S: TotalOfTerms<O, T, I::Item>,
    {
        self.total().map_err(|kind| ArithError::new(kind, site))
    }

    pub fn wrapping(self) -> S
    where
        S: TotalOfTerms<O, T, I::Item>,
    {
        self.total().expect("only a checked operation fails")
    }

    pub fn saturating(self) -> S
    where
        S: TotalOfTerms<O, T, I::Item>,
    {
        self.wrapping()
    }

    fn total(mut self) -> Result<S, ArithKind>
    where
        S: TotalOfTerms<O, T, I::Item>,
    {
        if type_id::<S>() != type_id::<T>() {
            return Ok(S::of(self.0));
        }
        self.0.try_fold(T::of(empty()), |total, item| total.combine(item.owned())).map(S::of_one)
    }
}

/// A total of items that are `T` or `&T`.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` cannot be the total of items of type `{Item}`"
)]
pub trait TotalOfTerms<O, T, Item>: Total<O, Item> {
    /// The safe way from a `T` to the same type by another name, whose lifetimes may differ.
    fn of_one(term: T) -> Self;
}

#[diagnostic::do_not_recommend]
impl<S: Total<O, T>, O, T> TotalOfTerms<O, T, T> for S {
    fn of_one(term: T) -> S {
        S::of(once(term))
    }
}

#[diagnostic::do_not_recommend]
impl<S: for<'any> Total<O, &'any T>, O, T> TotalOfTerms<O, T, &T> for S {
    fn of_one(term: T) -> S {
        S::of(once(&term))
    }
}
