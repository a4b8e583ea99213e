//! What `verify!` keeps of each value, so that it need format them only if it fails.
//!
//! Method look-up on a [`Keep`] takes the first that applies: a copy, the text, or nothing.

use crate::arith::number::Number;
use alloc::format;
use alloc::string::String;
use core::fmt::Debug;

/// A value that is about to go. `ANY_COPY` says that a copy may hold a borrow to the macro's end.
pub struct Keep<'a, T: ?Sized, const ANY_COPY: bool>(pub &'a T);

/// A type whose copy borrows nothing.
pub trait Plain: Copy + Debug {}

impl<T: Number + Debug> Plain for T {}
impl Plain for bool {}
impl Plain for char {}
impl<T: Plain> Plain for Option<T> {}

/// A value that has not been formatted.
pub struct Copied<T>(pub(super) T);

impl<T: Copy + Debug> Keep<'_, T, true> {
    /// Copies it.
    #[inline]
    pub fn kept(self) -> Copied<T> {
        Copied(*self.0)
    }
}

impl<T: Plain> Keep<'_, T, false> {
    /// Copies it.
    #[inline]
    pub fn kept(self) -> Copied<T> {
        Copied(*self.0)
    }
}

/// For a value that cannot be copied.
pub trait KeepText {
    /// Formats it now.
    fn kept(self) -> Option<String>;
}

impl<T: Debug + ?Sized, const ANY_COPY: bool> KeepText for Keep<'_, T, ANY_COPY> {
    fn kept(self) -> Option<String> {
        Some(format!("{:?}", self.0))
    }
}

/// For a value without `Debug`.
pub trait KeepNothing: Sized {
    /// Leaves it as its source.
    fn kept(self) -> Option<String> {
        None
    }
}

impl<T: ?Sized, const ANY_COPY: bool> KeepNothing for &Keep<'_, T, ANY_COPY> {}

/// What was kept of a value.
pub trait Kept {
    /// The value as the reduction shows it.
    fn text(self) -> Option<String>;
}

impl<T: Debug> Kept for Copied<T> {
    fn text(self) -> Option<String> {
        Some(format!("{:?}", self.0))
    }
}

impl Kept for Option<String> {
    fn text(self) -> Option<String> {
        self
    }
}

impl Kept for () {
    fn text(self) -> Option<String> {
        None
    }
}

impl<A: Kept, B: Kept> Kept for (A, B) {
    fn text(self) -> Option<String> {
        self.0.text().or_else(|| self.1.text())
    }
}
