//! Reads strings, with Rust's escapes and JSON's `\u00e9`.

use crate::cursor::Cursor;
use crate::diagnostic::{Diagnostic, excerpt};
use crate::span::Span;
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;

impl Cursor<'_> {
    /// Takes a string in either kind of quotes, and checks its escapes. The span includes the quotes.
    pub(crate) fn string(&mut self) -> Result<Span, Diagnostic> {
        let (start, quote) = (self.at, char::from(self.byte(0)));
        self.at += 1;
        loop {
            let Some(stop) = self.rest().find([quote, '\\']) else {
                return Err(self.endless_string(start, quote));
            };
            self.at += stop + 1;
            if self.text.as_bytes()[self.at - 1] != b'\\' {
                return Ok(self.since(start));
            }
            let Some((_, length)) = escape(self.rest()) else {
                if !self.rest().is_empty() && !self.rest().contains(quote) {
                    return Err(self.endless_string(start, quote));
                }
                let span = Span::new(self.at - 1, self.at + self.peek().map_or(0, char::len_utf8));
                let advice = match self.byte(0) {
                    b'u' => {
                        r"write `\u00e9`, `\u{e9}` or both halves of a pair as in `\ud83d\ude00`, or"
                    }
                    _ => "write",
                };
                let message = format!(
                    "`{}` is not a valid escape; {advice} `\\\\` for a backslash",
                    excerpt(span.of(self.text))
                );
                return Err(Diagnostic::new(span, message));
            };
            self.at += length;
        }
    }

    fn endless_string(&self, start: usize, quote: char) -> Diagnostic {
        let advice = match self.rest().contains(['”', '“', '’', '‘']) {
            true => format!("replace the curly quote with a straight `{quote}`"),
            false => format!("close it with `{quote}`"),
        };
        let span = Span::new(start, self.text.len());
        Diagnostic::new(span, format!("this string never ends; {advice}"))
    }
}

/// The value of a string token that the lexer accepted. A CRLF in it is a newline, as in Rust.
#[inline]
pub fn string_value(token: &str) -> Cow<'_, str> {
    let rest = token.get(1..token.len().saturating_sub(1)).unwrap_or_default();
    if !rest.bytes().any(|byte| matches!(byte, b'\\' | b'\r')) {
        return Cow::Borrowed(rest);
    }
    Cow::Owned(unescaped(rest))
}

fn unescaped(mut rest: &str) -> String {
    let mut value = String::with_capacity(rest.len());
    while let Some(character) = rest.chars().next() {
        rest = &rest[character.len_utf8()..];
        if character == '\\' {
            let (escaped, length) = escape(rest).unwrap_or_default();
            value.extend(escaped);
            rest = &rest[length..];
        } else if character != '\r' || !rest.starts_with('\n') {
            value.push(character);
        }
    }
    value
}

/// What the text after a backslash stands for, and how long the escape is.
fn escape(text: &str) -> Option<(Option<char>, usize)> {
    let hex = |digits: &str| {
        let digits = Some(digits).filter(|digits| !digits.starts_with(['+', '_']))?;
        char::from_u32(u32::from_str_radix(&digits.replace('_', ""), 16).ok()?)
    };
    let (character, length) = match text.chars().next()? {
        'n' => ('\n', 1),
        'r' => ('\r', 1),
        't' => ('\t', 1),
        '0' => ('\0', 1),
        same @ ('\\' | '"' | '\'') => (same, 1),
        'x' => (hex(text.get(1..3)?).filter(char::is_ascii)?, 3),
        'u' if !text.starts_with("u{") => json_escape(text)?,
        'u' => {
            let (digits, _) = text.strip_prefix("u{")?.split_once('}')?;
            (hex(digits)?, digits.len() + 3)
        }
        '\n' | '\r' => {
            let rest = text.trim_start_matches([' ', '\t', '\n', '\r']);
            return Some((None, text.len() - rest.len()));
        }
        _ => return None,
    };
    Some((Some(character), length))
}

/// `u00e9`, or the two halves of `ud83d\ude00`.
fn json_escape(text: &str) -> Option<(char, usize)> {
    let unit = |escape: &str| {
        let digits =
            escape.strip_prefix('u')?.get(..4).filter(|digits| !digits.starts_with('+'))?;
        u16::from_str_radix(digits, 16).ok()
    };
    let first = unit(text)?;
    let second = text[5..].strip_prefix('\\').and_then(unit).unwrap_or_default();
    let character = char::decode_utf16([first, second]).next()?.ok()?;
    Some((character, 6 * character.len_utf16() - 1))
}
