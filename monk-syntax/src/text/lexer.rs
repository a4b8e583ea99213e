//! Cuts text into tokens.

use super::Cursor;
use super::characters::{keyboard_spelling, objection, starts_name};
use crate::diagnostic::Diagnostic;
use crate::ladder::Table;
use crate::meaning::{Meaning, UnaryOp};
use crate::span::Span;
use crate::symbol;
use crate::token::{Bracket, Leaf, Position, Token, TokenKind, Tokens};

/// The tokens of run-time text.
pub struct Lexer<'a> {
    cursor: Cursor<'a>,
    table: &'a Table,
    position: Position,
    previous: TokenKind,
    /// Why the tokens ended early.
    pub error: Option<Diagnostic>,
}

impl Tokens for Lexer<'_> {
    #[inline]
    fn next_token(&mut self) -> Token {
        while self.cursor.byte(0) == b' ' {
            self.cursor.at += 1;
        }
        let start = self.cursor.at;
        let kind = match self.cursor.byte(0) {
            b'a'..=b'z' | b'A'..=b'Z' | b'_' => self.word(),
            b'(' => self.single(TokenKind::Open(Bracket::Round)),
            b')' => self.single(TokenKind::Close(Bracket::Round)),
            b',' => self.single(TokenKind::Comma),
            b'/' if !matches!(self.cursor.byte(1), b'/' | b'*') => self.operator(),
            b'+' | b'-' | b'*' | b'%' | b'<' | b'>' | b'=' | b'!' | b'&' | b'|' => self.operator(),
            b'0'..=b'9' => match self.cursor.number(self.follows_minus()) {
                Ok(number) => TokenKind::Operand(number),
                Err(error) => return self.fail(error),
            },
            0 if start == self.cursor.text.len() => TokenKind::End,
            _ => return self.uncommon_token(),
        };
        self.emit(kind, start)
    }
}

impl<'a> Lexer<'a> {
    /// A lexer for the operators of `table`.
    #[inline]
    pub fn new(text: &'a str, table: &'a Table) -> Self {
        let cursor = Cursor::new(text);
        Self { cursor, table, position: Position::Operand, previous: TokenKind::End, error: None }
    }

    #[inline]
    fn emit(&mut self, kind: TokenKind, start: usize) -> Token {
        self.position = Position::after(&kind);
        self.previous = kind;
        Token { kind, span: self.cursor.since(start) }
    }

    #[inline]
    fn single(&mut self, kind: TokenKind) -> TokenKind {
        self.cursor.at += 1;
        kind
    }

    #[inline(always)]
    fn word(&mut self) -> TokenKind {
        let (first, start) = (self.cursor.byte(0), self.cursor.at);
        self.cursor.at += self.cursor.word_length();
        if !matches!(first, b't' | b'f') && !self.table.starts_operator(first) {
            return TokenKind::Operand(Leaf::Name);
        }
        self.reserved_word(start)
    }

    fn reserved_word(&self, start: usize) -> TokenKind {
        match &self.cursor.text[start..self.cursor.at] {
            "true" => TokenKind::Operand(Leaf::Bool(true)),
            "false" => TokenKind::Operand(Leaf::Bool(false)),
            word => self
                .table
                .word(word, self.position)
                .map_or(TokenKind::Operand(Leaf::Name), TokenKind::Operator),
        }
    }

    #[inline(always)]
    fn operator(&mut self) -> TokenKind {
        let rest = &self.cursor.text.as_bytes()[self.cursor.at..];
        let (op, length) = symbol::read(self.table, None, rest, self.position);
        self.cursor.at += length;
        TokenKind::Operator(op)
    }

    fn follows_minus(&self) -> bool {
        matches!(self.previous, TokenKind::Operator(op) if op.meaning == Meaning::Unary(UnaryOp::Neg))
    }

    #[cold]
    fn fail(&mut self, error: Diagnostic) -> Token {
        self.error = Some(error);
        self.cursor.at = self.cursor.text.len();
        self.emit(TokenKind::End, self.cursor.at)
    }

    #[inline(never)]
    fn uncommon_token(&mut self) -> Token {
        self.try_uncommon_token().unwrap_or_else(|error| self.fail(error))
    }

    fn try_uncommon_token(&mut self) -> Result<Token, Diagnostic> {
        self.cursor.skip_blanks()?;
        let start = self.cursor.at;
        let wants_operand = self.position == Position::Operand;
        let Some(first) = self.cursor.peek() else { return Ok(self.emit(TokenKind::End, start)) };
        let refuse =
            |message| Err(Diagnostic::new(Span::new(start, start + first.len_utf8()), message));
        let kind = match first {
            '.' if wants_operand && self.cursor.byte(1).is_ascii_digit() => {
                TokenKind::Operand(self.cursor.number(false)?)
            }
            '.' if self.table.longest(self.cursor.rest().as_bytes(), self.position).is_none() => {
                return self.field();
            }
            '"' => self.cursor.string().map(|_| TokenKind::Operand(Leaf::Str))?,
            '[' if wants_operand => {
                return refuse("expected an operand, found `[`; group with `(`, and pass an array in as a variable".into());
            }
            '[' => self.single(TokenKind::Open(Bracket::Square)),
            ']' => self.single(TokenKind::Close(Bracket::Square)),
            // Reached after a blank that is not a space.
            '(' | ')' | ',' | '0'..='9' => return Ok(self.next_token()),
            _ if first.is_ascii() && symbol::is_punctuation(first as u8) => self.operator(),
            _ if starts_name(first) => self.word(),
            _ => match keyboard_spelling(first) {
                Some(spelling) => self.typeset_operator(first, spelling),
                None => return refuse(objection(first)),
            },
        };
        Ok(self.emit(kind, start))
    }

    fn typeset_operator(&mut self, character: char, spelling: &str) -> TokenKind {
        self.cursor.at += character.len_utf8();
        // `x ×= 2` is `x *= 2`.
        if self.cursor.byte(0) == b'='
            && let Some(op) = self.table.exact(&[spelling, "="].concat(), self.position)
        {
            return self.single(TokenKind::Operator(op));
        }
        let op = self.table.word(spelling, self.position);
        TokenKind::Operator(op.unwrap_or(symbol::Mistake::Unknown.stand_in(self.position)))
    }

    fn field(&mut self) -> Result<Token, Diagnostic> {
        let dot = Span::new(self.cursor.at, self.cursor.at + 1);
        self.cursor.at += 1;
        self.cursor.skip_blanks()?;
        let (start, name) = (self.cursor.at, self.cursor.peek_name());
        if name.is_empty() {
            let advice = match self.cursor.byte(0) {
                b'0'..=b'9' => "a number has one decimal point, and an element is `a[0]`",
                b'.' => "there are no ranges, so compare with `<=` and `<`",
                _ => "add one, or remove the `.`",
            };
            return Err(Diagnostic::new(
                dot,
                ["expected a field name after `.`; ", advice].concat(),
            ));
        }
        self.cursor.at += name.len();
        Ok(self.emit(TokenKind::Field, start))
    }
}
