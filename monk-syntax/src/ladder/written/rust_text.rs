//! Finds where the Rust in a declaration ends: an action, or what stands around a ladder's braces.
//! Only rustc reads that Rust, so this knows no more of it than its strings and brackets.

use crate::cursor::Cursor;
use crate::diagnostic::Diagnostic;
use crate::span::Span;

/// One token of Rust, or brackets with all that they hold.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Piece<'a> {
    Word(&'a str),
    Quoted,
    Brackets,
    Lifetime,
    Mark(char),
    End,
}

/// The words that another word or a string may follow in an expression.
const KEYWORDS: &str = "as async break const dyn else extern fn for if impl in let match move mut \
    raw ref return unsafe while";

impl<'a> Cursor<'a> {
    /// Takes `|a, b|`, and gives what is between the bars.
    pub(super) fn parameters(&mut self) -> Result<Span, Diagnostic> {
        let start = self.at;
        self.at += 1;
        loop {
            match self.piece()? {
                Piece::Mark('|') => return Ok(Span::new(start + 1, self.at - 1)),
                Piece::End | Piece::Quoted | Piece::Mark(';') => {
                    let message = "these parameters never end; an action is like `|a, b| a + b`";
                    return Err(Diagnostic::new(Span::new(start, start + 1), message));
                }
                _ => {}
            }
        }
    }

    /// Takes an action's body. It ends where no expression could go on, so that a forgotten `;`
    /// does not swallow the next line.
    pub(super) fn body(&mut self) -> Result<(), Diagnostic> {
        let (mut is_after_operand, mut may_have_list) = (false, false);
        loop {
            let mut ahead = Cursor { ..*self };
            let piece = ahead.piece()?;
            let is_past_end = match piece {
                Piece::End | Piece::Mark(';' | ')' | ']' | '}') => true,
                // The comma of `f::<A, B>` or of `|x, y|` is the body's own.
                Piece::Mark(',') => {
                    let next = Cursor { ..ahead }.piece()?;
                    !may_have_list
                        || matches!(next, Piece::Quoted | Piece::End | Piece::Mark('|' | ';' | '}'))
                }
                Piece::Word("as" | "else" | "in") => false,
                Piece::Word(_) | Piece::Quoted => is_after_operand,
                _ => false,
            };
            if is_past_end {
                return Ok(());
            }
            is_after_operand = match piece {
                Piece::Word(word) => !KEYWORDS.split(' ').any(|keyword| keyword == word),
                _ => matches!(piece, Piece::Quoted | Piece::Brackets | Piece::Mark('?')),
            };
            may_have_list |= matches!(piece, Piece::Mark('<' | '|'));
            self.at = ahead.at;
        }
    }

    /// Takes a leading `name(context) -> T {`, with a `ladder! {` before it or not, and gives how
    /// many braces that opened.
    pub(super) fn heading(&mut self) -> usize {
        let (mut ahead, mut previous, mut braces) = (Cursor { ..*self }, Piece::End, 0);
        while ahead.skip_blanks().is_ok() {
            if ahead.byte(0) == b'{' && previous != Piece::End {
                (ahead.at, braces) = (ahead.at + 1, braces + 1);
                if previous != Piece::Mark('!') {
                    self.at = ahead.at;
                    return braces;
                }
                previous = Piece::End;
                continue;
            }
            previous = match ahead.piece() {
                Ok(Piece::End | Piece::Quoted | Piece::Mark(';' | '=')) | Err(_) => break,
                Ok(piece) => piece,
            };
        }
        0
    }

    fn piece(&mut self) -> Result<Piece<'a>, Diagnostic> {
        self.skip_blanks()?;
        let (start, mut depth) = (self.at, 0usize);
        loop {
            match self.token()? {
                Piece::Mark('(' | '[' | '{') => depth += 1,
                piece if depth == 0 => return Ok(piece),
                Piece::Mark(')' | ']' | '}') if depth == 1 => return Ok(Piece::Brackets),
                Piece::Mark(')' | ']' | '}') => depth -= 1,
                Piece::End => {
                    let message = "this bracket is never closed; close it, or remove it";
                    return Err(Diagnostic::new(Span::new(start, start + 1), message));
                }
                _ => {}
            }
        }
    }

    fn token(&mut self) -> Result<Piece<'a>, Diagnostic> {
        self.skip_blanks()?;
        let (start, word) = (self.at, self.peek_word_characters());
        self.at += word.len();
        let hashes = self.rest().bytes().take_while(|&byte| byte == b'#').count();
        match (word, self.peek()) {
            ("r" | "br" | "cr", _) if self.byte(hashes) == b'"' => {
                let end = ["\"", &self.rest()[..hashes]].concat();
                let length = self.rest()[hashes + 1..].find(&end).ok_or_else(|| unended(start))?;
                self.at += hashes + 1 + length + end.len();
                Ok(Piece::Quoted)
            }
            ("" | "b" | "c", Some('"')) => self.quoted(start),
            ("" | "b", Some('\'')) => match self.rest().chars().nth(2) {
                third if third == Some('\'') || self.byte(1) == b'\\' => self.quoted(start),
                _ => {
                    self.at += 1;
                    self.at += self.peek_word_characters().len();
                    Ok(Piece::Lifetime)
                }
            },
            ("", Some(mark)) => {
                self.at += mark.len_utf8();
                Ok(Piece::Mark(mark))
            }
            ("", None) => Ok(Piece::End),
            _ => Ok(Piece::Word(word)),
        }
    }

    /// Unlike `string`, this takes any escape, as bytes have more of them.
    fn quoted(&mut self, start: usize) -> Result<Piece<'a>, Diagnostic> {
        let (quote, mut length) = (self.byte(0), 1);
        while self.byte(length) != quote {
            if length >= self.rest().len() {
                return Err(unended(start));
            }
            length += 1 + usize::from(self.byte(length) == b'\\');
        }
        self.at += length + 1;
        Ok(Piece::Quoted)
    }
}

fn unended(start: usize) -> Diagnostic {
    Diagnostic::new(Span::new(start, start + 1), "this string never ends; close it with its quote")
}
