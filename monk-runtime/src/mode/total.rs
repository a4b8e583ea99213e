//! An iterator's `sum` and `product`, where its items turn out to be integers.

use super::pending::Step;
use super::probe::{Answer, Never, No, Possible, Probe, Yes};
use crate::arith::error::{ArithError, ArithKind};
use crate::arith::kernel;
use crate::arith::number::{Integer, IntegerPrimitive, Operand, Wide, value};
use crate::arith::operation::{Add, Code, Mul, Operation};
use crate::arith::raw::conversion;
use core::ffi::CStr;
use core::iter::{Product, Sum};
use core::marker::PhantomData;
use core::time::Duration;

/// Whether `I` is an iterator over integers.
#[inline(always)]
pub const fn items<I: ?Sized, A: Answer>(_: &I, _: fn(Probe<I>) -> A) -> Result<A::Yes, A::No> {
    A::PROOF
}

impl<I: Iterator<Item: IntegerPrimitive>> Probe<I> {
    pub fn are_integers(self) -> Yes {
        Yes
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
    fn are_integers(self) -> No {
        No
    }
}

impl<I: Iterator<Item: Unreached>> OfWrappedIntegers for Probe<I> {}

pub trait OfOthers: Sized {
    fn are_integers(self) -> No {
        No
    }
}

impl<I: ?Sized> OfOthers for &Probe<I> {}

/// The operation `O` over the items of `I`.
pub struct Fold<O, I>(I, PhantomData<O>);

pub trait Folds {
    type Fold<O, I>;

    fn fold<O, I>(self, items: I) -> Self::Fold<O, I>;
}

impl Folds for Possible {
    type Fold<O, I> = Fold<O, I>;

    #[inline]
    fn fold<O, I>(self, items: I) -> Fold<O, I> {
        Fold(items, PhantomData)
    }
}

impl Folds for Never {
    type Fold<O, I> = Self;

    fn fold<O, I>(self, _: I) -> Self {
        self
    }
}

/// These are methods so that a `&mut` receiver is reborrowed, as it is by `sum` itself.
pub trait AnyReceiver: Sized {
    #[inline]
    fn sum_in_mode<P: Folds>(self, proof: P) -> P::Fold<Add, Self> {
        proof.fold(self)
    }

    #[inline]
    fn product_in_mode<P: Folds>(self, proof: P) -> P::Fold<Mul, Self> {
        proof.fold(self)
    }
}

impl<I> AnyReceiver for I {}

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
impl<O: Operation, I: Iterator> Fold<O, I> {
    #[inline]
    pub fn checked<S: Total<O, I::Item>, T: Integer>(mut self, site: &'static CStr) -> Step<S>
    where
        I::Item: Operand<T>,
    {
        let Some(as_total) = conversion::<T, S>() else { return Ok(S::of(self.0)) };
        let step = |total, item| kernel::checked::<O, T>(total, value(item));
        self.0
            .try_fold(Self::of_nothing(), step)
            .map(as_total)
            .ok_or(ArithError::new(ArithKind::Overflow, site))
    }

    #[inline]
    pub fn wrapping<S: Total<O, I::Item>, T: Integer>(self) -> S
    where
        I::Item: Operand<T>,
    {
        self.by(kernel::wrapping::<O, T>)
    }

    #[inline]
    pub fn saturating<S: Total<O, I::Item>, T: Integer>(self) -> S
    where
        I::Item: Operand<T>,
    {
        self.by(kernel::saturating::<O, T>)
    }

    #[inline]
    fn by<S: Total<O, I::Item>, T: Integer>(self, step: impl Fn(T, T) -> T) -> S
    where
        I::Item: Operand<T>,
    {
        let Some(as_total) = conversion::<T, S>() else { return S::of(self.0) };
        as_total(self.0.fold(Self::of_nothing(), |total, item| step(total, value(item))))
    }

    fn of_nothing<T: Integer>() -> T {
        Wide::Unsigned(matches!(O::CODE, Code::Mul).into()).cast()
    }
}
