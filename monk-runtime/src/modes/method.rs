//! `x.pow(n)`, `abs`, `div_euclid` and `rem_euclid`, where `x` turns out to be an integer.
//!
//! With `kind` as the answer about the receiver, `make().pow(n)` expands to
//! `kind.finish(kind.open(made).pow(n)).wrapping()`. For an integer, `open` gives a [`Receiver`],
//! whose `pow` is the mode's. Anything else comes out of `open` and `finish` as it went in.

use super::exit::Failure;
use super::pair::{Counted, Pair, Same, Unary, pair};
use super::pending::Fallible;
use super::probe::{Kind, Never, Possible, Probe, Proof};
use crate::arith::error::ArithError;
use crate::arith::error::Site;
use crate::arith::number::Integer;
use crate::arith::operation::{Abs, DivEuclid, Pow, RemEuclid};
use crate::arith::raw::{ReachesWhole, whole};
use core::mem::{ManuallyDrop, forget};
use core::ops::Deref;

/// The answer that the mode governs the method, in the way `How`.
pub struct Governed<How>(How);

/// The answer that the method is another type's.
pub enum IsOther {}

pub enum IsInteger {}

pub trait Answer {
    /// Whether the mode's code can run.
    type Proof: Proof;
    /// The answer that this code goes by.
    type Within;
}

impl<How> Answer for Governed<How> {
    type Proof = Possible;
    type Within = Self;
}

impl Answer for IsOther {
    type Proof = Never;
    type Within = Never;
}

impl<A: Answer> Kind<A> {
    #[inline(always)]
    pub const fn failure(self, error: ArithError) -> Failure<A::Proof> {
        Failure::new(error)
    }

    /// For a receiver that is a place, and so cannot pass through `open` if it is another type's.
    #[inline(always)]
    pub const fn given(self, _: A::Proof) -> Kind<A::Within> {
        Kind::NEW
    }
}

impl<How> Kind<Governed<How>> {
    #[inline(always)]
    pub const fn finish<T>(self, operation: T) -> T {
        operation
    }
}

/// An integer, or a reference that leads to one.
pub trait ReachesInteger: ReachesWhole<Integer: Integer> {}

impl<T: ReachesInteger> ReachesInteger for &T {}
impl<T: ReachesInteger> ReachesInteger for &mut T {}

/// The methods that an integer of the type `T` has.
pub trait MethodOf<T> {}

impl<T> MethodOf<T> for Pow {}
impl<T> MethodOf<T> for DivEuclid {}
impl<T> MethodOf<T> for RemEuclid {}

macro_rules! integers {
    (unsigned: $($unsigned:ident)+, signed: $($signed:ident)+) => {
        $(impl ReachesInteger for $unsigned {})+
        $(impl ReachesInteger for $signed {} impl MethodOf<$signed> for Abs {})+
    };
}

integers!(unsigned: u8 u16 u32 u64 u128 usize, signed: i8 i16 i32 i64 i128 isize);

impl<T: ReachesInteger, M, O: MethodOf<T::Integer>> Probe<T, (M, O)> {
    pub fn method(self) -> Kind<Governed<IsInteger>> {
        Kind::NEW
    }
}

/// A smart pointer may have such a method of its own, which only rustc can tell.
pub trait BehindPointer: Sized {
    #[deprecated(
        note = "the mode does not reach a method through a smart pointer; write `(*x)` before the dot"
    )]
    fn method(self) -> Kind<IsOther> {
        Kind::NEW
    }
}

impl<T: Deref<Target: ReachesInteger>, With> BehindPointer for Probe<T, With> {}
impl<T: Deref<Target: ReachesInteger>, With> BehindPointer for &Probe<&T, With> {}

pub trait NotInteger: Sized {
    fn method(self) -> Kind<IsOther> {
        Kind::NEW
    }
}

impl<T: ?Sized, With> NotInteger for &mut Probe<T, With> {}

impl Kind<Governed<IsInteger>> {
    /// No integer or reference has a destructor, which a `const fn` cannot see.
    #[inline(always)]
    pub const fn open<T: ReachesInteger>(self, receiver: T) -> Receiver<T::Integer> {
        (Receiver(whole(&receiver)), forget(receiver)).0
    }
}

pub struct Receiver<T>(T);

/// The first argument of `u32::pow(x, n)`.
#[inline(always)]
pub const fn integer<T: Integer>(value: T) -> Receiver<T> {
    Receiver(value)
}

impl<T: Integer> Receiver<T> {
    #[inline(always)]
    pub const fn pow(self, exponent: u32) -> Pair<Counted, Pow, T, u32> {
        pair(self.0, exponent)
    }

    #[inline(always)]
    pub const fn abs(self) -> Pair<Unary, Abs, T, ()> {
        pair(self.0, ())
    }

    #[inline(always)]
    pub const fn div_euclid(self, divisor: T) -> Pair<Same, DivEuclid, T, T> {
        pair(self.0, divisor)
    }

    #[inline(always)]
    pub const fn rem_euclid(self, divisor: T) -> Pair<Same, RemEuclid, T, T> {
        pair(self.0, divisor)
    }
}

impl Kind<IsOther> {
    #[inline(always)]
    pub const fn open<T>(self, receiver: T) -> T {
        receiver
    }

    #[inline(always)]
    pub const fn finish<T>(self, result: T) -> Untouched<T> {
        Untouched(ManuallyDrop::new(result))
    }
}

/// What another type's method gave. A `const fn` can only take apart what has no destructor.
pub struct Untouched<T>(ManuallyDrop<T>);

impl<T> Untouched<T> {
    #[inline(always)]
    pub const fn checked(self, _: Site) -> Fallible<T> {
        Ok(self.wrapping())
    }

    #[inline(always)]
    pub const fn wrapping(self) -> T {
        ManuallyDrop::into_inner(self.0)
    }

    #[inline(always)]
    pub const fn saturating(self) -> T {
        self.wrapping()
    }
}

impl Kind<Never> {
    pub fn open<T>(self, _: T) -> Dead {
        Dead
    }
}

/// Dead code still needs types, so this has every method, and gives whichever type is wanted.
pub struct Dead;

impl Dead {
    pub fn pow<N>(self, _: N) -> Self {
        self
    }

    pub fn abs(self) -> Self {
        self
    }

    pub fn div_euclid<N>(self, _: N) -> Self {
        self
    }

    pub fn rem_euclid<N>(self, _: N) -> Self {
        self
    }

    pub fn sum(self) -> Self {
        self
    }

    pub fn product(self) -> Self {
        self
    }

    pub fn checked<T>(self, _: Site) -> Fallible<T> {
        unreachable!()
    }

    pub fn wrapping<T>(self) -> T {
        unreachable!()
    }

    pub fn saturating<T>(self) -> T {
        unreachable!()
    }
}
