//! Reads the target of a compound assignment without moving it, so that a failure leaves it whole.
//!
//! `current` copies it, or else takes a `String`, or else clones it.

use crate::arith::error::ArithKind;
use crate::arith::ops::{Checked, Saturating, Wrapping};
use core::marker::PhantomData;

pub struct Place<'a, T>(pub &'a mut T);

impl<T: Copy> Place<'_, T> {
    #[inline(always)]
    pub const fn current(self) -> T {
        *self.0
    }
}

pub trait ByClone<T> {
    fn current(self) -> T;
}

impl<T: Clone> ByClone<T> for &Place<'_, T> {
    fn current(self) -> T {
        self.0.clone()
    }
}

/// A target that cannot be read. Its operation then fails to compile, and names the operator.
pub struct Unreadable<T>(PhantomData<T>);

pub trait NotAtAll<T> {
    fn current(self) -> Unreadable<T>;
}

impl<T> NotAtAll<T> for &mut Place<'_, T> {
    fn current(self) -> Unreadable<T> {
        Unreadable(PhantomData)
    }
}

#[diagnostic::on_unimplemented(
    message = "a mode cannot do `{O}` in place on `{Self}`, which is not `Clone`",
    label = "the target must survive a failure",
    note = "implement `Clone` and the mode's trait from `monk::ops`, or put the assignment in `monk!(…)` to use the plain operator"
)]
pub trait Readable<O> {
    fn absurd<T>() -> T;
}

impl<O, T: Readable<O>, B> Checked<O, B> for Unreadable<T> {
    type Output = T;

    fn checked(self, _: B) -> Result<T, ArithKind> {
        T::absurd()
    }
}

impl<O, T: Readable<O>, B> Wrapping<O, B> for Unreadable<T> {
    type Output = T;

    fn wrapping(self, _: B) -> T {
        T::absurd()
    }
}

impl<O, T: Readable<O>, B> Saturating<O, B> for Unreadable<T> {
    type Output = T;

    fn saturating(self, _: B) -> T {
        T::absurd()
    }
}

/// The value of an assignment, on a ladder where it has one.
pub struct Assigned<'a, T>(pub &'a T);

impl<T: Copy> Assigned<'_, T> {
    #[inline(always)]
    pub const fn duplicate(self) -> T {
        *self.0
    }
}

pub trait DuplicateByClone<T> {
    fn duplicate(self) -> T
    where
        T: Clone;
}

impl<T> DuplicateByClone<T> for Assigned<'_, T> {
    fn duplicate(self) -> T
    where
        T: Clone,
    {
        self.0.clone()
    }
}
