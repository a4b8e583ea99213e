//! Whether a mode governs a `sum` or a `product`: it does where it can add or multiply the items.
//!
//! The question has two steps, `it.items().total()`. The first finds the type of the items, without
//! their `&`, and the second finds how the mode combines two of those.

use super::fold::{ByImpl, Combined, Combines, Numbers, Term, Total, TotalOfTerms, Totals};
use super::method::{Governed, IsOther};
use super::probe::{InClosure, Inferred, Kind, Mode, Probe};
use crate::arith::number::{IntegerPrimitive, Primitive};
use core::marker::PhantomData;

/// Items of the type `Item`, which is `T` or `&T`. `With` is the mode, the operation and the total.
pub struct Terms<T, Item, With>(PhantomData<(T, Item, With)>);

pub struct NoTerms;

impl<I: Iterator<Item: Primitive>, M: Mode, O, S> Probe<I, (M, O, S)> {
    pub fn items(self) -> Numbers {
        Numbers
    }
}

/// A sum of floats has always compiled there, so it gets a warning instead.
impl<I: Iterator<Item: IntegerPrimitive>, O, S> Probe<I, (InClosure, O, S)> {
    pub fn items(self) -> Numbers {
        Numbers
    }
}

pub trait OfReferences<T, Item, With>: Sized {
    fn items(self) -> Terms<T, Item, With> {
        Terms(PhantomData)
    }
}

impl<'a, I: Iterator<Item = &'a T>, T: 'a, With> OfReferences<T, &'a T, With> for Probe<I, With> {}

pub trait OfValues<T, With>: Sized {
    fn items(self) -> Terms<T, T, With> {
        Terms(PhantomData)
    }
}

impl<I: Iterator, With> OfValues<I::Item, With> for &Probe<I, With> {}

pub trait OfNothing: Sized {
    fn items(self) -> NoTerms {
        NoTerms
    }
}

impl<I: ?Sized, With> OfNothing for &mut Probe<I, With> {}

impl Numbers {
    pub fn total(self) -> Kind<Governed<Totals<Self>>> {
        Kind::NEW
    }
}

impl NoTerms {
    pub fn total(self) -> Kind<IsOther> {
        Kind::NEW
    }
}

/// The type in a turbofish.
pub struct Written<S>(S);

/// Whether a total that is written so may be a `T`.
pub trait MayBe<T> {}

impl<T> MayBe<T> for Inferred {}
impl<T> MayBe<T> for Written<T> {}

/// Terms that add up to their own type.
pub trait Closed<Route> {
    type Answer;
}

impl<T, Item: Term<T>, M, O, S: MayBe<T>, Route> Closed<Route> for Terms<T, Item, (M, O, S)>
where
    T: Combines<M, O, Route> + TotalOfTerms<O, T, Item>,
{
    type Answer = Governed<Totals<Combined<T, M, Route>>>;
}

impl<T, Item, With> Terms<T, Item, With>
where
    Self: Closed<ByImpl>,
{
    pub fn total(self) -> Kind<<Self as Closed<ByImpl>>::Answer> {
        Kind::NEW
    }
}

/// Generic code that can add up references of one lifetime only.
pub trait ReferencesOutOfReach: Sized {
    #[deprecated(
        note = "the mode does not reach this total of references; give it values, as with `.cloned()`, or add them up with `+=` in a loop"
    )]
    fn total(self) -> Kind<IsOther> {
        Kind::NEW
    }
}

impl<'a, T: Combines<M, O, ByImpl> + Total<O, &'a T>, M, O, S: MayBe<T>> ReferencesOutOfReach
    for Terms<T, &'a T, (M, O, S)>
{
}

pub trait OutOfReach: Sized {
    #[deprecated(
        note = "the mode does not reach this total; add the items up with `+=` in a loop, or put the call in `monk!(…)` to leave it plain"
    )]
    fn total(self) -> Kind<IsOther> {
        Kind::NEW
    }
}

impl<T: core::ops::Add, Item, With> OutOfReach for &Terms<T, Item, With> {}

/// The same for `Option`s and `Result`s, which add up what is in them.
pub trait WrappedOutOfReach: Sized {
    #[deprecated(
        note = "the mode does not reach the total of `Option`s or `Result`s; add them up with `+=` in a loop"
    )]
    fn total(self) -> Kind<IsOther> {
        Kind::NEW
    }
}

impl<T: core::ops::Add, Item, With> WrappedOutOfReach for &Terms<Option<T>, Item, With> {}
impl<T: core::ops::Add, E, Item, With> WrappedOutOfReach for &Terms<Result<T, E>, Item, With> {}

pub trait NoArithmetic: Sized {
    fn total(self) -> Kind<IsOther> {
        Kind::NEW
    }
}

impl<T, Item, With> NoArithmetic for &mut Terms<T, Item, With> {}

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
