//! How a checked computation ends.

use crate::arith::error::{ArithError, ArithKind};
use crate::arith::kernel;
use crate::arith::number::Number;
use core::ffi::CStr;

/// A value that cannot be a failure, where a step is due.
#[inline(always)]
pub const fn succeed<T>(value: T) -> Result<T, ArithError> {
    Ok(value)
}

/// Checks the result of a built-in.
#[inline(always)]
pub const fn finite<T: Number>(number: T, site: &'static CStr) -> Result<T, ArithError> {
    match kernel::finite(number) {
        Some(number) => Ok(number),
        None => Err(ArithError::new(ArithKind::NotFinite, site)),
    }
}

/// What a function under `#[mode(checked)]` may give.
#[diagnostic::on_unimplemented(
    message = "a checked function must give a `Result` or an `Option`, and this one gives `{Self}`",
    label = "a failure could not be returned as this",
    note = "give `Result<{Self}, monk::ArithError>`, or use the mode `wrapping` or `saturating`"
)]
pub trait Fallible {
    fn of(error: ArithError) -> Self;
}

impl<T> Fallible for Option<T> {
    #[inline]
    fn of(_: ArithError) -> Self {
        None
    }
}

impl<T, E: From<ArithError>> Fallible for Result<T, E> {
    #[inline]
    fn of(error: ArithError) -> Self {
        Err(error.into())
    }
}

/// What `?` would return.
#[inline]
pub fn fail<R: Fallible>(error: ArithError) -> R {
    R::of(error)
}
