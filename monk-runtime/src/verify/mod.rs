//! What `verify!` calls.

mod field;
mod keep;

pub use crate::explain::{Receiver, ShowNothing};
pub use field::{FieldByReference, FieldByValue};
pub use keep::keep;

use crate::explain::{Kept, Recorder};
use alloc::string::String;
use core::fmt;
use core::ops::Not;
use monk_syntax::diagnostic::shorten;

/// How many bytes a message shows at each end of a long value.
const SHOWN_AT_EACH_END: usize = 200;

/// A value as a failure shows it.
pub fn shown(kept: impl Kept) -> Option<String> {
    kept.text().map(|text| shorten(&text, SHOWN_AT_EACH_END).into_owned())
}

/// The value of the whole condition.
pub struct Outcome<T>(pub T);

impl Outcome<bool> {
    /// Method look-up tries this first, so a value of any type becomes a `bool`.
    #[inline]
    pub fn fails(self) -> bool {
        !self.0
    }
}

/// What `assert!` takes.
#[diagnostic::on_unimplemented(
    message = "`verify!` takes a `bool`, and this is of type `{Self}`",
    label = "not a `bool`"
)]
pub trait Condition {
    /// Whether it does not hold.
    fn fails(self) -> bool;
}

#[diagnostic::do_not_recommend]
impl<T: Not<Output = bool>> Condition for T {
    fn fails(self) -> bool {
        !self
    }
}

/// For a `&bool` or the like.
pub trait OtherOutcome<T> {
    /// Applies where the inherent method does not.
    fn fails(self) -> bool
    where
        T: Condition;
}

impl<T> OtherOutcome<T> for Outcome<T> {
    fn fails(self) -> bool
    where
        T: Condition,
    {
        self.0.fails()
    }
}

/// Panics at the caller's line.
#[cold]
#[track_caller]
pub fn fail(recorder: Recorder, message: Option<fmt::Arguments<'_>>) -> ! {
    let reduction = Recorder::finish((), recorder);
    match message {
        Some(message) => panic!("assertion failed: {message}\n{reduction}"),
        None => panic!("assertion failed: {reduction}"),
    }
}
