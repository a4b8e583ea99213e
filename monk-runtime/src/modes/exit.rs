//! How a checked computation ends.

use super::probe::{Never, Possible};
use crate::arith::error::Site;
use crate::arith::error::{ArithError, ArithKind};
use crate::arith::kernel;
use crate::arith::number::{Integer, Number};
use core::marker::PhantomData;
use core::mem::forget;

/// A value that cannot be a failure, where a step is due.
#[inline(always)]
pub const fn succeed<T>(value: T) -> Result<T, ArithError> {
    Ok(value)
}

/// Checks the result of a built-in.
#[inline(always)]
pub const fn finite<T: Number>(number: T, site: Site) -> Result<T, ArithError> {
    match kernel::finite(number) {
        Some(number) => Ok(number),
        None => Err(ArithError::new(ArithKind::NotFinite, site)),
    }
}

/// A failure that only some types can have: `P` is `Never` for `x as u64` on a `u32`. Such a one needs
/// no way out.
pub struct Failure<P>(ArithError, PhantomData<P>);

impl<P> Failure<P> {
    #[inline(always)]
    pub(super) const fn new(error: ArithError) -> Self {
        Self(error, PhantomData)
    }
}

/// The result of a division by a positive literal.
pub struct Quotient<T>(PhantomData<T>);

#[inline(always)]
pub const fn quotient<T>(_: &Result<T, ArithError>) -> Quotient<T> {
    Quotient(PhantomData)
}

pub trait AlwaysDivides {}

impl<T: Integer> AlwaysDivides for T {}
impl AlwaysDivides for core::time::Duration {}

impl<T: AlwaysDivides> Quotient<T> {
    #[inline(always)]
    pub const fn failure(self, error: ArithError) -> Failure<Never> {
        Failure::new(error)
    }
}

pub trait MayNotDivide: Sized {
    fn failure(self, error: ArithError) -> ArithError {
        error
    }
}

impl<T> MayNotDivide for Quotient<T> {}

/// What a function under `#[mode(checked)]` may give, if a failure `E` is to leave it.
#[diagnostic::on_unimplemented(
    message = "this can fail, so the function must give a `Result` or an `Option`, and it gives `{Self}`",
    label = "a failure could not be returned as this",
    note = "give `Result<{Self}, monk::ArithError>`, or an error that is `From<monk::ArithError>`",
    note = "or put `#[mode(wrapping)]`, `#[mode(saturating)]` or, to leave it unchecked, `#[mode(plain)]` on the function"
)]
pub trait Fallible<E> {
    fn of(error: E) -> Self;
}

/// A failure that can happen.
pub trait Real {
    fn error(self) -> ArithError;
}

impl Real for ArithError {
    #[inline(always)]
    fn error(self) -> Self {
        self
    }
}

impl Real for Failure<Possible> {
    #[inline(always)]
    fn error(self) -> ArithError {
        self.0
    }
}

#[diagnostic::do_not_recommend]
impl<T, F: Real> Fallible<F> for Option<T> {
    #[inline]
    fn of(_: F) -> Self {
        None
    }
}

#[diagnostic::do_not_recommend]
impl<T, E: From<ArithError>, F: Real> Fallible<F> for Result<T, E> {
    #[inline]
    fn of(failure: F) -> Self {
        Err(failure.error().into())
    }
}

#[diagnostic::do_not_recommend]
impl<R> Fallible<Failure<Never>> for R {
    fn of(_: Failure<Never>) -> Self {
        unreachable!()
    }
}

/// What `?` would return.
#[inline]
pub fn fail<R: Fallible<E>, E>(failure: E) -> R {
    R::of(failure)
}

/// The same in a `const fn` whose result is visibly no `Result`, so that only a `Never` compiles.
pub const fn cannot_fail<R: Fallible<E>, E>(failure: E) -> R {
    forget(failure);
    unreachable!()
}

#[diagnostic::on_unimplemented(
    message = "this can fail, and `#[mode(checked)]` cannot return a failure from a closure or an `async` block",
    label = "can fail on these types",
    note = "write `checked!(…)` here and handle its `Result`, or `monk!(…)` to leave it unchecked",
    note = "if another attribute has put the body in one, put `#[mode]` above that attribute"
)]
pub trait Impossible {}

#[diagnostic::do_not_recommend]
impl Impossible for Failure<Never> {}

pub const fn in_closure(failure: impl Impossible) -> ! {
    forget(failure);
    unreachable!()
}

/// The value of arithmetic on literals, which runs while compiling.
#[track_caller]
pub const fn of_literals<T: Number>(result: Result<T, ArithError>) -> T {
    match result {
        Ok(number) => number,
        Err(_) => panic!("this arithmetic on literals fails in their type; give them a wider one"),
    }
}
