//! Looks at a field that may be in a packed struct, where rustc refuses `&header.length`.
//!
//! `header.length.__field()` copies a number and borrows anything else.

use crate::arith::number::Number;
use core::fmt::{self, Debug};
use core::ops::Deref;

/// A copy that stands in for a reference.
#[derive(Clone, Copy)]
pub struct Aligned<T>(T);

impl<T> Deref for Aligned<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T: Debug> Debug for Aligned<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// For what Rust compares without borrowing it.
pub trait FieldByValue: Sized {
    /// Copies it.
    #[inline]
    fn __field(self) -> Aligned<Self> {
        Aligned(self)
    }
}

impl<T: Number> FieldByValue for T {}
impl FieldByValue for char {}

/// For anything else.
pub trait FieldByReference: Sized {
    /// Gives the reference that the call took.
    #[inline]
    fn __field(self) -> Self {
        self
    }
}

impl<T: ?Sized> FieldByReference for &T {}
