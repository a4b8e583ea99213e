//! Cuts text into tokens.

use super::number::{Large, MAGNITUDE_OF_MIN, short_decimal};
use crate::characters::{
    Class, is_name, is_punctuation, keyboard_spelling, objection, starts_name,
};
use crate::cursor::Cursor;
use crate::diagnostic::Diagnostic;
use crate::ladder::{Fixity, Table};
use crate::meaning::Mistake;
use crate::span::Span;
use crate::symbol;
use crate::token::{Bracket, Leaf, Op, Position, Token, TokenKind, Tokens};

/// The tokens of run-time text, on a ladder that is plain.
pub(super) struct Lexer<'a> {
    pub cursor: Cursor<'a>,
    pub table: &'a Table,
    pub position: Position,
    /// Whether 2^63 was among the tokens. Only the tree can tell if a minus sign applies to it.
    pub has_magnitude_of_min: bool,
    pub large: Large,
    /// Where the last number ends.
    number_end: usize,
    /// Why the tokens ended early.
    pub error: Option<Diagnostic>,
}

impl Tokens for Lexer<'_> {
    /// The commonest tokens, in a function small enough to save no registers.
    fn advance(&mut self, token: &mut Token) {
        let bytes = self.cursor.text.as_bytes();
        let start = self.cursor.at + usize::from(bytes.get(self.cursor.at) == Some(&b' '));
        let Some(&first) = bytes.get(start) else { return self.any_token(token) };
        let class_at = |at: usize| bytes.get(at).map_or(Class::Other, |&byte| Class::of(byte));
        let mut end = start + 1;
        match Class::of(first) {
            Class::Letter => {
                while matches!(class_at(end), Class::Letter | Class::Digit) {
                    end += 1;
                }
                let may_be_reserved = end > start + 3 && matches!(first | 0x20, b't' | b'f')
                    || self.position == Position::Operator
                    || start == self.number_end
                    || self.table.may_have(first, end - start);
                if may_be_reserved || class_at(end) == Class::Wide {
                    return self.any_token(token);
                }
                (token.kind, self.position) = (TokenKind::Operand(Leaf::Name), Position::Operator);
            }
            Class::Punctuation if first != b'.' => {
                let mut op = self.table.single(first, self.position);
                if class_at(end) == Class::Punctuation {
                    end += 1;
                    let is_alone = class_at(end) != Class::Punctuation;
                    op = if is_alone {
                        self.table.double([first, bytes[start + 1]], self.position)
                    } else {
                        &None
                    };
                }
                let Some(op) = op else { return self.any_token(token) };
                token.kind = TokenKind::Operator(*op);
                self.position = if op.fixity == Fixity::Postfix {
                    Position::Operator
                } else {
                    Position::Operand
                };
            }
            Class::Digit => {
                let Some((number, length)) = short_decimal(&bytes[start..]) else {
                    return self.any_token(token);
                };
                (token.kind, self.position, end) =
                    (TokenKind::Operand(number), Position::Operator, start + length);
            }
            Class::Open => {
                (token.kind, self.position) = (TokenKind::Open(Bracket::Round), Position::Operand)
            }
            Class::Close => {
                (token.kind, self.position) = (TokenKind::Close(Bracket::Round), Position::Operator)
            }
            _ => return self.any_token(token),
        }
        (token.span, self.cursor.at) = (Span::new(start, end), end);
    }
}

impl<'a> Lexer<'a> {
    /// A lexer for the operators of `table`.
    #[inline]
    pub fn new(text: &'a str, table: &'a Table) -> Self {
        Self {
            cursor: Cursor::new(text),
            table,
            position: Position::Operand,
            has_magnitude_of_min: false,
            large: if table.is_calculator() { Large::Rounded } else { Large::Refused },
            number_end: usize::MAX,
            error: None,
        }
    }

    #[inline(never)]
    fn any_token(&mut self, token: &mut Token) {
        if let Err(error) = self.try_any_token(token) {
            self.fail(error, token);
        }
    }

    /// Ends the input.
    #[cold]
    pub fn fail(&mut self, error: Diagnostic, token: &mut Token) {
        self.error = Some(error);
        self.cursor.at = self.cursor.text.len();
        self.emit(TokenKind::End, self.cursor.at, token);
    }

    #[inline(always)]
    fn emit(&mut self, kind: TokenKind, start: usize, token: &mut Token) {
        self.position = Position::after(&kind);
        *token = Token { kind, span: self.cursor.since(start) };
    }

    #[inline]
    fn single(&mut self, kind: TokenKind) -> TokenKind {
        self.cursor.at += 1;
        kind
    }

    fn word(&mut self) -> TokenKind {
        let word = self.word_ahead();
        self.cursor.at += word.len();
        let is = |reserved| self.table.notation().stands(reserved, word);
        match word {
            _ if is("true") => TokenKind::Operand(Leaf::Bool(true)),
            _ if is("false") => TokenKind::Operand(Leaf::Bool(false)),
            _ => match self.membership(word).or_else(|| self.table.word(word, self.position)) {
                Some(op) => TokenKind::Operator(op),
                None => {
                    // Only an operator ends at a digit.
                    self.cursor.at += self.cursor.peek_word_characters().len();
                    TokenKind::Operand(Leaf::Name)
                }
            },
        }
    }

    #[inline]
    pub fn is_after_number(&self) -> bool {
        self.cursor.at == self.number_end
    }

    /// The word that starts here. Straight after a number, it may end at a digit, as in `2d6`.
    pub fn word_ahead(&self) -> &'a str {
        let word = self.cursor.peek_word_characters();
        let length = self.is_after_number().then(|| self.table.word_after_number(word));
        &word[..length.flatten().unwrap_or(word.len())]
    }

    /// `in` or `not in`, if `word` starts one. It takes the second word.
    fn membership(&mut self, word: &str) -> Option<Op> {
        if self.position == Position::Operand {
            return None;
        } else if word != "not" {
            return self.table.membership(word);
        }
        let mut ahead = Cursor { ..self.cursor };
        ahead.skip_blanks_of(self.table.notation()).ok()?;
        let op = self.table.membership("not in").filter(|_| ahead.peek_name() == "in")?;
        self.cursor.at = ahead.at + "in".len();
        Some(op)
    }

    #[inline(always)]
    fn try_any_token(&mut self, token: &mut Token) -> Result<(), Diagnostic> {
        self.cursor.at += usize::from(self.cursor.byte(0) == b' ');
        let byte = self.cursor.byte(0);
        if (!byte.is_ascii_graphic() || byte == b'/') && self.cursor.at < self.cursor.text.len() {
            self.cursor.skip_blanks_of(self.table.notation())?;
        }
        let start = self.cursor.at;
        let wants_operand = self.position == Position::Operand;
        let rest = &self.cursor.text.as_bytes()[start..];
        match rest {
            [] => self.emit(TokenKind::End, start, token),
            [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] if wants_operand || rest[0] != b'.' => {
                let number = self.cursor.number(self.large, self.table)?;
                self.number_end = self.cursor.at;
                self.has_magnitude_of_min |= number == Leaf::Int(MAGNITUDE_OF_MIN);
                self.emit(TokenKind::Operand(number), start, token);
            }
            [b'.', ..] if self.table.longest(rest, self.position).is_none() => {
                let name = self.field()?;
                self.emit(TokenKind::Field, name, token);
            }
            [first, ..] if is_punctuation(*first) => {
                let (kind, length) = match symbol::conditional_part(self.table, rest, self.position)
                {
                    Some(kind) => (kind, 1),
                    None => {
                        let (op, length) = symbol::read(self.table, None, rest, self.position);
                        (TokenKind::Operator(op), length)
                    }
                };
                self.cursor.at += length;
                self.emit(kind, start, token);
            }
            _ => {
                let kind = self.by_character()?;
                self.emit(kind, start, token);
            }
        }
        Ok(())
    }

    fn by_character(&mut self) -> Result<TokenKind, Diagnostic> {
        let (start, first) = (self.cursor.at, self.cursor.peek().unwrap_or_default());
        let refuse =
            |message| Err(Diagnostic::new(Span::new(start, start + first.len_utf8()), message));
        Ok(match first {
            '"' | '\'' => self.cursor.string().map(|_| TokenKind::Operand(Leaf::Str))?,
            '[' => self.single(TokenKind::Open(Bracket::Square)),
            ']' => self.single(TokenKind::Close(Bracket::Square)),
            '(' => self.single(TokenKind::Open(Bracket::Round)),
            ')' => self.single(TokenKind::Close(Bracket::Round)),
            ',' => self.single(TokenKind::Comma),
            _ if starts_name(first) => self.word(),
            _ => match keyboard_spelling(first) {
                Some(spelling) => self.typeset_operator(first, spelling),
                None => return refuse(objection(first, &|wanted| self.has(wanted))),
            },
        })
    }

    /// Whether the language has this infix operator, or else built-in functions.
    fn has(&self, wanted: &str) -> bool {
        match is_name(wanted) {
            true => !matches!(self.large, Large::Kept),
            false => self.table.exact(wanted, Position::Operator).is_some(),
        }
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
        TokenKind::Operator(op.unwrap_or(Mistake::Unknown.stand_in(self.position)))
    }

    /// Takes `.name`, and gives where the name starts.
    fn field(&mut self) -> Result<usize, Diagnostic> {
        let dot = Span::new(self.cursor.at, self.cursor.at + 1);
        if self.is_after_number()
            && self.large == Large::Kept
            && self.cursor.byte(1).is_ascii_digit()
        {
            return Err(Diagnostic::new(dot, "found a second `.`; a number has one decimal point"));
        }
        self.cursor.at += 1;
        self.cursor.skip_blanks_of(self.table.notation())?;
        let (start, name) = (self.cursor.at, self.cursor.peek_name());
        if name.is_empty() {
            let advice = match self.cursor.byte(0) {
                b'0'..=b'9' if matches!(self.large, Large::Kept) => {
                    "a number has one decimal point"
                }
                b'0'..=b'9' => "a number has one decimal point, and an element is `a[0]`",
                b'.' if self.has("<=") && self.has("<") => {
                    "there are no ranges, so compare with `<=` and `<`"
                }
                _ => "add one, or remove the `.`",
            };
            return Err(Diagnostic::new(
                dot,
                ["expected a field name after `.`; ", advice].concat(),
            ));
        }
        self.cursor.at += name.len();
        Ok(start)
    }
}
