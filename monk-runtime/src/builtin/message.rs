//! What the built-ins say when they are misused.

use super::names::{Builtin, FloatFunction};
use crate::arith::number::Wide;
use crate::const_text::Text;
use core::fmt;

impl Builtin {
    /// What to say when it is called, as `name`, with `given` arguments.
    pub fn arity_message(self, name: &str, given: usize) -> impl fmt::Display {
        WrongArity { builtin: self, name, given }
    }
}

struct WrongArity<'a> {
    builtin: Builtin,
    name: &'a str,
    given: usize,
}

impl fmt::Display for WrongArity<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { builtin, name, given } = *self;
        let expected = match builtin {
            Builtin::Min | Builtin::Max => "2 or more arguments",
            Builtin::Pow => "2 arguments",
            _ => "1 argument",
        };
        write!(f, "the built-in `{name}` takes {expected}, found {given}; ")?;
        match (builtin, given) {
            (Builtin::Float(FloatFunction::Ln), 2) => {
                write!(f, "for another base write `ln(x) / ln(base)`")
            }
            _ if builtin.arity() == 1 => write!(f, "write `{name}(x)`"),
            _ => write!(f, "write `{name}(x, y)`"),
        }
    }
}

/// Panics with "`name(arguments)` fault", showing floats to the digits that a `T` holds.
#[track_caller]
pub(super) const fn fail<T>(name: &str, arguments: &[Wide], fault: &str) -> ! {
    let mut text = Text::new();
    text.push("`").push(name).push("(");
    let mut index = 0;
    while index < arguments.len() {
        text.push(if index > 0 { ", " } else { "" });
        text.push(if arguments[index].is_negative() { "-" } else { "" });
        match arguments[index] {
            Wide::Signed(number) => text.digits(number.unsigned_abs(), 1),
            Wide::Unsigned(number) => text.digits(number, 1),
            Wide::Float(number) => {
                text.float(number.abs(), if size_of::<T>() == 4 { 7 } else { 15 })
            }
        };
        index += 1;
    }
    text.push(")` ").push(fault).panic()
}
