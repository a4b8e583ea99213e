//! `x.pow(n)`, `abs`, `div_euclid` and `rem_euclid`, where `x` turns out to be an integer.

use super::pair::{Counted, Pair, Same, Unary, pair};
use super::probe::{Never, Probe};
use crate::arith::number::Integer;
use crate::arith::operation::{Abs, DivEuclid, Pow, RemEuclid};
use crate::arith::raw::{self, IsInteger, IsOther, ReachesInteger, Verdict, View};
use core::marker::PhantomData;
use core::ops::Deref;

/// A method's receiver, by the verdict `V`.
pub struct Receiver<T, V>(T, PhantomData<V>);

/// The receiver, if the mode governs its method.
#[inline(always)]
pub const fn receiver<T: ?Sized, V: Verdict<T>>(
    value: View<'_, T>,
    _: fn(Probe<T>) -> V,
) -> Option<Receiver<V::Number, V>> {
    match raw::number::<T, V>(value) {
        Some(number) => Some(Receiver(number, PhantomData)),
        None => None,
    }
}

/// The first argument of `u32::pow(x, n)`.
#[inline(always)]
pub const fn integer<T: Integer>(value: T) -> Receiver<T, IsInteger> {
    Receiver(value, PhantomData)
}

/// The integers that have an `abs` of their own.
pub trait Signed {}

impl Signed for i8 {}
impl Signed for i16 {}
impl Signed for i32 {}
impl Signed for i64 {}
impl Signed for i128 {}
impl Signed for isize {}

impl<T: ReachesInteger> Probe<T> {
    pub fn integer(self) -> IsInteger {
        IsInteger
    }
}

impl<T: ReachesInteger<Integer: Signed>> Probe<T> {
    pub fn signed(self) -> IsInteger {
        IsInteger
    }
}

/// A smart pointer may have such a method of its own, which only rustc can tell.
pub trait BehindPointer: Sized {
    #[deprecated(
        note = "the mode does not reach a method through a smart pointer; write `(*x)` before the dot"
    )]
    fn integer(self) -> IsOther {
        IsOther(PhantomData)
    }

    #[deprecated(
        note = "the mode does not reach a method through a smart pointer; write `(*x)` before the dot"
    )]
    fn signed(self) -> IsOther {
        IsOther(PhantomData)
    }
}

impl<T: Deref<Target: ReachesInteger>> BehindPointer for Probe<T> {}
impl<T: Deref<Target: ReachesInteger>> BehindPointer for &Probe<&T> {}

pub trait NotInteger: Sized {
    fn integer(self) -> IsOther {
        IsOther(PhantomData)
    }

    fn signed(self) -> IsOther {
        IsOther(PhantomData)
    }
}

impl<T: ?Sized> NotInteger for &mut Probe<T> {}

impl<T: Integer> Receiver<T, IsInteger> {
    #[inline(always)]
    pub const fn pow(self, exponent: &u32) -> Pair<Counted, Pow, T, u32> {
        pair(self.0, *exponent)
    }

    #[inline(always)]
    pub const fn abs(self) -> Pair<Unary, Abs, T, ()> {
        pair(self.0, ())
    }

    #[inline(always)]
    pub const fn div_euclid(self, divisor: &T) -> Pair<Same, DivEuclid, T, T> {
        pair(self.0, *divisor)
    }

    #[inline(always)]
    pub const fn rem_euclid(self, divisor: &T) -> Pair<Same, RemEuclid, T, T> {
        pair(self.0, *divisor)
    }
}

/// `receiver` never makes one of these.
impl Receiver<u8, IsOther> {
    pub const fn pow<N: ?Sized>(self, _: &N) -> Never {
        unreachable!()
    }

    pub const fn abs(self) -> Never {
        unreachable!()
    }

    pub const fn div_euclid<N: ?Sized>(self, _: &N) -> Never {
        unreachable!()
    }

    pub const fn rem_euclid<N: ?Sized>(self, _: &N) -> Never {
        unreachable!()
    }
}

#[diagnostic::on_unimplemented(
    message = "this method can overflow, and `#[mode(checked)]` cannot return the failure from a closure or an `async` block",
    label = "on integers",
    note = "write `checked!(…)` here and handle its `Result`, or `monk!(…)` to leave it unchecked"
)]
pub trait Untouched {}

#[diagnostic::do_not_recommend]
impl Untouched for Never {}

/// Compiles only if the mode has nothing to do in `operation`.
pub const fn in_closure<R>(operation: impl Untouched) -> R {
    core::mem::forget(operation);
    unreachable!()
}
