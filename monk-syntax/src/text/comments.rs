//! Skips white space, and the comments that a ladder has in place of the built-in ones.

use crate::characters::{LINE_ENDS, is_blank};
use crate::cursor::Cursor;
use crate::diagnostic::Diagnostic;
use crate::ladder::Notation;
use crate::span::Span;
use alloc::format;

impl Cursor<'_> {
    /// Skips white space and the comments of `notation`.
    #[inline]
    pub(crate) fn skip_blanks_of(&mut self, notation: &Notation) -> Result<(), Diagnostic> {
        self.at += usize::from(self.byte(0) == b' ');
        match (self.byte(0), &notation.comments) {
            (b'!'..=b'~', None) if self.byte(0) != b'/' => Ok(()),
            (_, None) => self.skip_blanks(),
            (_, Some(_)) => self.skip_own_comments(notation),
        }
    }

    /// Unlike the built-in ones, these do not nest.
    fn skip_own_comments(&mut self, notation: &Notation) -> Result<(), Diagnostic> {
        loop {
            self.at = self.text.len() - self.rest().trim_start_matches(is_blank).len();
            let Some(comment) = notation.comment_at(self.rest()) else { return Ok(()) };
            let (inside, closing) = (&self.rest()[comment.opening.len()..], &*comment.closing);
            let length = match closing {
                "" => inside.find(LINE_ENDS).unwrap_or(inside.len()),
                _ => inside.find(closing).ok_or_else(|| {
                    let span = Span::new(self.at, self.at + comment.opening.len());
                    let message = format!("this comment never ends; close it with `{closing}`");
                    Diagnostic::new(span, message)
                })?,
            };
            self.at += comment.opening.len() + length + closing.len();
        }
    }
}
