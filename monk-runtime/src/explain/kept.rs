//! What is kept of a value to show it: its text, a copy to format later, or nothing.

use crate::arith::number::Number;
use alloc::format;
use alloc::string::String;
use core::fmt::Debug;

/// A value that may or may not implement `Debug`.
pub struct Show<'a, T: ?Sized>(pub &'a T);

impl<T: Debug + ?Sized> Show<'_, T> {
    /// Formats it now. This wins over the trait's method where it applies.
    pub fn kept(&self) -> Option<String> {
        Some(format!("{:?}", self.0))
    }
}

/// Leaves a value without `Debug` as its source.
pub trait ShowNothing {
    /// Applies where the inherent method does not.
    fn kept(&self) -> Option<String> {
        None
    }
}

impl<T: ?Sized> ShowNothing for Show<'_, T> {}

/// A type whose copy borrows nothing.
pub trait Plain: Copy + Debug {}

impl<T: Number + Debug> Plain for T {}
impl Plain for bool {}
impl Plain for char {}
impl<T: Plain> Plain for Option<T> {}

/// A value that has not been formatted.
pub struct Copied<T>(pub(crate) T);

/// What was kept of a value.
pub trait Kept {
    /// The value as the reduction shows it.
    fn text(self) -> Option<String>;
}

impl<T: Debug> Kept for Copied<T> {
    fn text(self) -> Option<String> {
        Show(&self.0).kept()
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
