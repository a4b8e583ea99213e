//! `String + &str`, which cannot overflow.

use crate::arith::error::ArithKind;
use crate::arith::operation::Add;
use crate::arith::ops::{Checked, Saturating, Wrapping};
use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::string::String;

/// What Rust's `+` would turn into a `str`, behind a reference.
pub trait Text: AsRef<str> {}

impl Text for str {}
impl Text for String {}
impl Text for Box<str> {}
impl Text for Rc<str> {}
#[cfg(target_has_atomic = "ptr")]
impl Text for alloc::sync::Arc<str> {}
impl Text for Cow<'_, str> {}
impl<T: Text + ?Sized> Text for &T {}
impl<T: Text + ?Sized> Text for &mut T {}

#[diagnostic::do_not_recommend]
impl<T: Text + ?Sized> Checked<Add, &T> for String {
    type Output = Self;

    fn checked(self, rhs: &T) -> Result<Self, ArithKind> {
        Ok(self + rhs.as_ref())
    }

    fn can_fail() -> bool {
        false
    }
}

#[diagnostic::do_not_recommend]
impl<T: Text + ?Sized> Wrapping<Add, &T> for String {
    type Output = Self;

    fn wrapping(self, rhs: &T) -> Self {
        self + rhs.as_ref()
    }
}

#[diagnostic::do_not_recommend]
impl<T: Text + ?Sized> Saturating<Add, &T> for String {
    type Output = Self;

    fn saturating(self, rhs: &T) -> Self {
        self + rhs.as_ref()
    }
}
