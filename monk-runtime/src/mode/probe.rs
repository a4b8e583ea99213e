//! Choosing code by a type, also in a `const fn`.
//!
//! An expansion passes a closure such as `|it| it.integer()`, which is never called. Method look-up
//! on its [`Probe`] gives an inherent method where one applies and else a trait's, and only the
//! type of the result counts.

use super::pending::Step;
use core::ffi::CStr;
use core::marker::PhantomData;

/// Stands for a `T` in the closure. `With` is a second type that the question involves.
pub struct Probe<T: ?Sized, With = ()>(PhantomData<With>, PhantomData<T>);

/// Stands for a type that the user left to inference.
pub enum Inferred {}

/// The proof that code cannot run. rustc checks neither its borrows nor whether it is `const`.
pub enum Never {}

/// The proof that code can run.
pub struct Possible;

/// An answer that lets one of two pieces of code run, and makes the other dead.
pub trait Answer {
    type Yes;
    type No;
    const PROOF: Result<Self::Yes, Self::No>;
}

pub struct Yes;

impl Answer for Yes {
    type Yes = Possible;
    type No = Never;
    const PROOF: Result<Possible, Never> = Ok(Possible);
}

pub struct No;

impl Answer for No {
    type Yes = Never;
    type No = Possible;
    const PROOF: Result<Never, Possible> = Err(Possible);
}

/// What follows a call that gives a `Never` is dead, which a variable of that type does not do.
#[inline(always)]
pub const fn enter<Proof>(proof: Proof) -> Proof {
    proof
}

/// Dead code still needs types, so these give whichever is wanted.
impl Never {
    pub const fn checked<R>(self, _: &'static CStr) -> Step<R> {
        match self {}
    }

    pub const fn wrapping<R>(self) -> R {
        match self {}
    }

    pub const fn saturating<R>(self) -> R {
        match self {}
    }
}
