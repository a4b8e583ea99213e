//! What `verify!` keeps of each value, so that it need format them only if it fails.
//!
//! Method look-up on a [`Keep`] takes a copy if that applies, and else goes on to [`Show`].

use crate::explain::{Copied, Plain, Show};
use core::fmt::Debug;
use core::ops::Deref;

/// A value that is about to go. `ANY_COPY` says that a copy may hold a borrow to the macro's end.
pub struct Keep<'a, T: ?Sized, const ANY_COPY: bool>(Show<'a, T>);

/// Looks at a value, for `kept` to take what it can.
#[inline]
pub fn keep<T: ?Sized, const ANY_COPY: bool>(value: &T) -> Keep<'_, T, ANY_COPY> {
    Keep(Show(value))
}

impl<T: Copy + Debug> Keep<'_, T, true> {
    /// Copies it.
    #[inline]
    pub fn kept(self) -> Copied<T> {
        Copied(*self.0.0)
    }
}

impl<T: Plain> Keep<'_, T, false> {
    /// Copies it.
    #[inline]
    pub fn kept(self) -> Copied<T> {
        Copied(*self.0.0)
    }
}

impl<'a, T: ?Sized, const ANY_COPY: bool> Deref for Keep<'a, T, ANY_COPY> {
    type Target = Show<'a, T>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}
