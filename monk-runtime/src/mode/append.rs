//! `text += more` cannot fail, so it need not clone the text.

use crate::arith::Text;
use crate::arith::error::ArithKind;
use crate::arith::operation::Add;
use crate::arith::ops::{Checked, Saturating, Wrapping};
use crate::arith::raw::Place;
use alloc::string::String;

pub struct Taken<'a>(Place<'a, String>);

pub trait ByTaking<'a> {
    fn current(self) -> Taken<'a>;
}

impl<'a> ByTaking<'a> for Place<'a, String> {
    fn current(self) -> Taken<'a> {
        Taken(self)
    }
}

#[diagnostic::on_unimplemented(
    message = "a mode cannot do `{O}` on `String` and `{Self}`",
    label = "a `String` only takes `+=` and a `&str`"
)]
pub trait Appended<O> {
    fn to(self, text: &mut String) -> String;
}

#[diagnostic::do_not_recommend]
impl<T: Text + ?Sized> Appended<Add> for &T {
    fn to(self, text: &mut String) -> String {
        core::mem::take(text) + self.as_ref()
    }
}

impl<O, B: Appended<O>> Checked<O, B> for Taken<'_> {
    type Output = String;

    fn checked(mut self, rhs: B) -> Result<String, ArithKind> {
        Ok(rhs.to(self.0.borrow_mut()))
    }
}

impl<O, B: Appended<O>> Wrapping<O, B> for Taken<'_> {
    type Output = String;

    fn wrapping(mut self, rhs: B) -> String {
        rhs.to(self.0.borrow_mut())
    }
}

impl<O, B: Appended<O>> Saturating<O, B> for Taken<'_> {
    type Output = String;

    fn saturating(mut self, rhs: B) -> String {
        rhs.to(self.0.borrow_mut())
    }
}
