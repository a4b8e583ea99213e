//! `text += more` need not clone the text, unless an impl of the user's can fail.

use super::place::Place;
use crate::arith::error::ArithKind;
use crate::arith::ops::{Checked, Saturating, Wrapping};
use alloc::string::String;
use core::mem::take;

pub struct Taken<'a>(&'a mut String);

pub trait ByTaking<'a> {
    fn current(self) -> Taken<'a>;
}

impl<'a> ByTaking<'a> for Place<'a, String> {
    fn current(self) -> Taken<'a> {
        Taken(self.0)
    }
}

impl<O, B> Checked<O, B> for Taken<'_>
where
    String: Checked<O, B, Output = String>,
{
    type Output = String;

    fn checked(self, rhs: B) -> Result<String, ArithKind> {
        let text = self.0;
        if <String as Checked<O, B>>::can_fail() { text.clone() } else { take(text) }.checked(rhs)
    }
}

impl<O, B> Wrapping<O, B> for Taken<'_>
where
    String: Wrapping<O, B, Output = String>,
{
    type Output = String;

    fn wrapping(self, rhs: B) -> String {
        take(self.0).wrapping(rhs)
    }
}

impl<O, B> Saturating<O, B> for Taken<'_>
where
    String: Saturating<O, B, Output = String>,
{
    type Output = String;

    fn saturating(self, rhs: B) -> String {
        take(self.0).saturating(rhs)
    }
}
