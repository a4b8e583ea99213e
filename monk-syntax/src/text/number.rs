//! Reads numbers: Rust's forms without suffixes, and `.5`, `1.`, `1.e3` and `1e−3` besides.

use crate::characters::{is_dash, is_name};
use crate::cursor::Cursor;
use crate::diagnostic::{Diagnostic, excerpt};
use crate::ladder::Table;
use crate::span::Span;
use crate::token::{Leaf, Position};
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;

pub(super) const MAGNITUDE_OF_MIN: u64 = i64::MIN.unsigned_abs();

/// What becomes of an integer from 2^63 on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Large {
    /// It is an error, but for 2^63 itself, which a minus sign makes `i64::MIN`.
    Refused,
    /// In base ten it is a float.
    Rounded,
    /// It stays an integer, for a ladder's own actions, which have their own ranges.
    Kept,
}

pub(super) fn too_large(span: Span, written: &str, is_float: bool) -> Diagnostic {
    let limit = match is_float {
        true => "a float, which ends near 1.8e308",
        false => "a 64-bit integer; write it as a float, with `.0`",
    };
    Diagnostic::new(span, format!("`{}` is too large for {limit}", excerpt(written)))
}

/// A number of up to 15 plain digits, with or without a point, and its length. Those digits are
/// exact in a float, and so is the power of ten, so one division rounds correctly.
#[inline(always)]
pub(super) fn short_decimal(text: &[u8]) -> Option<(Leaf, usize)> {
    let (mut digits, mut scale, mut length) = (0i64, 0i64, 0);
    loop {
        match text.get(length) {
            Some(digit @ b'0'..=b'9') if length < 15 => {
                (digits, scale) = (digits * 10 + i64::from(digit - b'0'), scale * 10)
            }
            Some(b'.') if scale == 0 && text.get(length + 1).is_some_and(u8::is_ascii_digit) => {
                scale = 1
            }
            None | Some(b' ' | b')' | b',' | b']' | b'+' | b'-' | b'*' | b'/') => break,
            _ => return None,
        }
        length += 1;
    }
    Some((
        if scale == 0 {
            Leaf::Int(digits.cast_unsigned())
        } else {
            Leaf::Float(digits as f64 / scale as f64)
        },
        length,
    ))
}

impl Cursor<'_> {
    /// Takes a number, which ends where an operator of `table` starts.
    pub(super) fn number(&mut self, large: Large, table: &Table) -> Result<Leaf, Diagnostic> {
        let start = self.at;
        let radix = match (
            self.byte(0),
            self.byte(1),
            self.byte(2).is_ascii_hexdigit() || self.byte(2) == b'_',
        ) {
            (b'0', b'x' | b'X', true) => 16,
            (b'0', b'o' | b'O', true) => 8,
            (b'0', b'b' | b'B', true) => 2,
            _ => 10,
        };
        self.at += if radix == 10 { 0 } else { 2 };
        let whole = self.digits(radix);
        let is_float = radix == 10 && self.fraction_and_exponent(table);
        let written = &self.text[start..self.at];
        let junk = self.peek_word_characters();
        let may_follow = || {
            let is_operand = table.juxtaposition().is_some() && is_name(junk);
            radix == 10 && (is_operand || table.word_after_number(junk).is_some())
        };
        if !junk.is_empty() && !may_follow() || (radix != 10 && whole.count == 0) {
            self.at += junk.len();
            let message = junk_message(written, junk, radix, self.peek(), table);
            return Err(Diagnostic::new(self.since(start), message));
        }
        let is_large = whole.value.is_none_or(|value| value >= MAGNITUDE_OF_MIN);
        let is_float = is_float || large == Large::Rounded && is_large && radix == 10;
        let leaf = if is_float {
            plain_digits(written)
                .parse()
                .ok()
                .filter(|value: &f64| value.is_finite())
                .map(Leaf::Float)
        } else if large == Large::Kept {
            Some(whole.value.map_or(Leaf::Literal, Leaf::Int))
        } else {
            whole.value.filter(|value| *value <= MAGNITUDE_OF_MIN).map(Leaf::Int)
        };
        leaf.ok_or_else(|| too_large(self.since(start), written, is_float))
    }

    #[inline]
    fn digits(&mut self, radix: u32) -> Digits {
        let mut digits = Digits { count: 0, value: Some(0) };
        loop {
            if let Some(digit) = char::from(self.byte(0)).to_digit(radix) {
                let shifted = digits.value.and_then(|value| value.checked_mul(radix.into()));
                digits.value = shifted.and_then(|value| value.checked_add(digit.into()));
                digits.count += 1;
            } else if self.byte(0) != b'_' {
                return digits;
            }
            self.at += 1;
        }
    }

    /// Takes what makes a number a float, if it is there.
    #[inline]
    fn fraction_and_exponent(&mut self, table: &Table) -> bool {
        let whole_end = self.at;
        if self.byte(0) == b'.' && self.byte(1) != b'.' {
            self.at += 1;
            if self.byte(0).is_ascii_digit() {
                self.digits(10);
            } else if self.exponent_start().is_none()
                && (!self.peek_name().is_empty()
                    || table.may_start(&self.text[whole_end..], Position::Operator))
            {
                // `1.abs` is a field, and `1./x` may have the operator `./`.
                self.at = whole_end;
                return false;
            }
        }
        if let Some(length) = self.exponent_start() {
            self.at += length;
            self.digits(10);
        }
        self.at > whole_end
    }

    #[inline]
    fn exponent_start(&self) -> Option<usize> {
        if !matches!(self.byte(0), b'e' | b'E') {
            return None;
        }
        let sign = self.rest()[1..].chars().next().filter(|sign| matches!(sign, '+' | '-' | '−'));
        let mut length = 1 + sign.map_or(0, char::len_utf8);
        while self.byte(length) == b'_' {
            length += 1;
        }
        self.byte(length).is_ascii_digit().then_some(length)
    }
}

/// A number's token as Rust's `parse` takes it.
#[inline]
pub fn plain_digits(token: &str) -> Cow<'_, str> {
    match token.bytes().any(|byte| byte == b'_' || !byte.is_ascii()) {
        true => token.replace('_', "").replace('−', "-").into(),
        false => token.into(),
    }
}

struct Digits {
    count: usize,
    /// `None` past `u64::MAX`.
    value: Option<u64>,
}

fn junk_message(number: &str, junk: &str, radix: u32, next: Option<char>, table: &Table) -> String {
    let (number, junk) = (excerpt(number), excerpt(junk));
    let advice = match table.exact("*", Position::Operator) {
        Some(_) => format!("; to multiply, write `{number} * {junk}`"),
        None => String::new(),
    };
    let is_type = junk
        .strip_prefix(['i', 'u', 'f'])
        .is_some_and(|width| matches!(width, "8" | "16" | "32" | "64" | "128" | "size"));
    if is_type {
        format!("a number in a tree takes no type suffix; remove `{junk}`")
    } else if radix != 10 {
        format!("`{number}{junk}` is not a number in base {radix}; check its digits")
    } else if junk.eq_ignore_ascii_case("e") && next.is_some_and(is_dash) {
        format!("a dash follows `{number}{junk}`; for the exponent's sign write `-`")
    } else if junk.eq_ignore_ascii_case("e") {
        format!("expected the digits of an exponent after `{number}{junk}`{advice}")
    } else {
        format!("expected an operator between `{number}` and `{junk}`{advice}")
    }
}
