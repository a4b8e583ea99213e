//! An iterator's `sum` and `product`, where its items turn out to be integers.

use super::pending::Step;
use super::probe::{Answer, Inferred, Never, No, Possible, Probe, Yes};
use crate::arith::error::{ArithError, ArithKind};
use crate::arith::kernel;
use crate::arith::number::{Integer, IntegerPrimitive, Operand, Wide, value};
use crate::arith::operation::{Add, Code, Mul, Operation};
use core::ffi::CStr;
use core::marker::PhantomData;
use core::time::Duration;

/// Whether the mode governs the total of type `Total` over an `I`.
#[inline(always)]
pub const fn items<Total, I: ?Sized, A: Answer>(
    _: &I,
    _: fn(Probe<I, Total>) -> A,
) -> Result<A::Yes, A::No> {
    A::PROOF
}

/// What the turbofish of a governed total may say.
pub trait IntegerTotal {}

impl<T: Integer> IntegerTotal for T {}
impl IntegerTotal for Inferred {}

impl<I: Iterator<Item: IntegerPrimitive>, Total: IntegerTotal> Probe<I, Total> {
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

impl<I: Iterator<Item: Unreached>, Total> OfWrappedIntegers for Probe<I, Total> {}

pub trait OfOthers: Sized {
    fn are_integers(self) -> No {
        No
    }
}

impl<I: ?Sized, Total> OfOthers for &Probe<I, Total> {}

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

impl<O: Operation, I: Iterator> Fold<O, I> {
    #[inline]
    pub fn checked<T: Integer>(mut self, site: &'static CStr) -> Step<T>
    where
        I::Item: Operand<T>,
    {
        let step = |total, item| kernel::checked::<O, T>(total, value(item));
        self.0.try_fold(Self::of_nothing(), step).ok_or(ArithError::new(ArithKind::Overflow, site))
    }

    #[inline]
    pub fn wrapping<T: Integer>(self) -> T
    where
        I::Item: Operand<T>,
    {
        self.0.fold(Self::of_nothing(), |total, item| kernel::wrapping::<O, T>(total, value(item)))
    }

    #[inline]
    pub fn saturating<T: Integer>(self) -> T
    where
        I::Item: Operand<T>,
    {
        self.0
            .fold(Self::of_nothing(), |total, item| kernel::saturating::<O, T>(total, value(item)))
    }

    fn of_nothing<T: Integer>() -> T {
        Wide::Unsigned(matches!(O::CODE, Code::Mul).into()).cast()
    }
}
