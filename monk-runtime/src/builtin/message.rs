//! What the built-ins say when they are misused. A `const fn` has no `format!`.

use super::names::{Builtin, FloatFunction};
use crate::arith::number::Wide;
use crate::math;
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
        let expected = if builtin.arity() == 1 { "1 argument" } else { "2 arguments" };
        write!(f, "the built-in `{name}` takes {expected}, found {given}; ")?;
        match (builtin, given) {
            (Builtin::Float(FloatFunction::Ln), 2) => {
                write!(f, "for another base write `ln(x) / ln(base)`")
            }
            (Builtin::Min | Builtin::Max, 3..) => write!(f, "write `{name}(a, {name}(b, c))`"),
            _ if builtin.arity() == 1 => write!(f, "write `{name}(x)`"),
            _ => write!(f, "write `{name}(x, y)`"),
        }
    }
}

/// Panics with "`name(arguments)` fault", showing floats to the digits that a `T` holds.
#[track_caller]
pub(super) const fn fail<T>(name: &str, arguments: &[Wide], fault: &str) -> ! {
    let mut text = Text { bytes: [0; 200], length: 0 };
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
    text.push(")` ").push(fault);
    match core::str::from_utf8(text.bytes.split_at(text.length).0) {
        Ok(message) => panic!("{}", message),
        Err(_) => unreachable!(),
    }
}

struct Text {
    bytes: [u8; 200],
    length: usize,
}

impl Text {
    const fn push(&mut self, text: &str) -> &mut Self {
        let (_, free) = self.bytes.split_at_mut(self.length);
        free.split_at_mut(text.len()).0.copy_from_slice(text.as_bytes());
        self.length += text.len();
        self
    }

    const fn digits(&mut self, number: u128, at_least: u32) -> &mut Self {
        if number >= 10 || at_least > 1 {
            self.digits(number / 10, at_least.saturating_sub(1));
        }
        self.bytes[self.length] = b'0' + (number % 10) as u8;
        self.length += 1;
        self
    }

    /// A finite magnitude.
    const fn float(&mut self, number: f64, significant: i32) -> &mut Self {
        let exponent = if number == 0.0 { 0 } else { math::floor(math::log10(number)) as i32 };
        let shown_exponent = if -5 < exponent && exponent < significant - 1 { 0 } else { exponent };
        let mut decimals = (significant - 1 - exponent + shown_exponent) as u32;
        // In two halves, because one power of ten could overflow.
        let scale = significant - 1 - exponent;
        let scaled = number
            * math::pow(10.0, (scale / 2) as f64)
            * math::pow(10.0, (scale - scale / 2) as f64);
        let mut digits = math::round(scaled) as u128;
        while decimals > 1 && digits.is_multiple_of(10) {
            (digits, decimals) = (digits / 10, decimals - 1);
        }
        let unit = 10u128.pow(decimals);
        self.digits(digits / unit, 1).push(".").digits(digits % unit, decimals);
        if shown_exponent != 0 {
            self.push(if shown_exponent < 0 { "e-" } else { "e" });
            self.digits(shown_exponent.unsigned_abs() as u128, 1);
        }
        self
    }
}
