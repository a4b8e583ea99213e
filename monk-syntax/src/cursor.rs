//! A position in text, shared by the readers of expressions and of ladders.

use crate::characters::{Class, LINE_ENDS, continues_name, is_blank, starts_name};
use crate::diagnostic::Diagnostic;
use crate::span::Span;

pub(crate) struct Cursor<'a> {
    pub(crate) text: &'a str,
    pub(crate) at: usize,
}

impl<'a> Cursor<'a> {
    #[inline]
    pub(crate) fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    #[inline]
    pub(crate) fn rest(&self) -> &'a str {
        self.text.get(self.at..).unwrap_or_default()
    }

    #[inline]
    pub(crate) fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    /// The byte `ahead` bytes on, or 0 past the end.
    #[inline]
    pub(crate) fn byte(&self, ahead: usize) -> u8 {
        self.text.as_bytes().get(self.at + ahead).copied().unwrap_or(0)
    }

    #[inline]
    pub(crate) fn since(&self, start: usize) -> Span {
        Span::new(start, self.at)
    }

    /// The word that starts here, if one does.
    pub(crate) fn peek_name(&self) -> &'a str {
        if self.peek().is_some_and(starts_name) { self.peek_word_characters() } else { "" }
    }

    pub(crate) fn peek_word_characters(&self) -> &'a str {
        let rest = self.rest();
        // Most words are ASCII, which needs no decoding.
        let is_plain = |byte: &u8| matches!(Class::of(*byte), Class::Letter | Class::Digit);
        let (plain, others) = rest.split_at(rest.bytes().take_while(is_plain).count());
        &rest[..plain.len()
            + others.find(|character| !continues_name(character)).unwrap_or(others.len())]
    }

    /// Skips white space and comments.
    pub(crate) fn skip_blanks(&mut self) -> Result<(), Diagnostic> {
        loop {
            let rest = self.rest();
            self.at += match self.peek() {
                Some(blank) if is_blank(blank) => blank.len_utf8(),
                Some('/') if rest.starts_with("//") => rest.find(LINE_ENDS).unwrap_or(rest.len()),
                Some('/') if rest.starts_with("/*") => self.block_comment_length()?,
                _ => return Ok(()),
            };
        }
    }

    /// Block comments nest, as Rust's do.
    fn block_comment_length(&self) -> Result<usize, Diagnostic> {
        let (mut depth, mut length) = (1, 2);
        while depth > 0 {
            match self.rest().as_bytes().get(length..length + 2) {
                Some(b"/*") => (depth, length) = (depth + 1, length + 2),
                Some(b"*/") => (depth, length) = (depth - 1, length + 2),
                Some(_) => length += 1,
                None => {
                    let span = Span::new(self.at, self.at + 2);
                    return Err(Diagnostic::new(
                        span,
                        "this comment never ends; close it with `*/`",
                    ));
                }
            }
        }
        Ok(length)
    }
}
