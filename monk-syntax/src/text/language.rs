//! The lexer for a ladder with patterns, comments or `scan` lines of its own, and for an expression
//! inside a larger text. It takes what the ladder declares, and leaves the rest to the plain lexer.

use super::lexer::Lexer;
use crate::characters::{continues_name, is_stray};
use crate::cursor::Cursor;
use crate::diagnostic::{Diagnostic, excerpt};
use crate::fixity::Fixity;
use crate::follower::Follower;
use crate::ladder::{Ahead, Subject, Subjects, Table};
use crate::limits::{MAX_TEXT, too_long_expression};
use crate::meaning::Meaning;
use crate::span::Span;
use crate::token::{Bracket, Leaf, Position, Token, TokenKind, Tokens};
use alloc::format;

/// The function of a `scan` line: how long the operand is that a text starts with.
pub type Scanner = fn(&str) -> Option<usize>;

/// How much of a text is the expression.
#[derive(Clone, Copy, Debug)]
pub enum Extent {
    /// All of it.
    Whole,
    /// As much of its start as can be, for a ladder that has actions for these.
    Start(Subjects),
}

/// The tokens of a text in a ladder's own language.
pub struct LanguageLexer<'a> {
    pub(super) plain: Lexer<'a>,
    pub(super) follower: Follower,
    pub(super) scanners: &'a [Scanner],
    pub(super) extent: Extent,
    /// Where the last token ends.
    pub(super) end: usize,
    /// Whether the last token is a name, or a field of one.
    is_after_name: bool,
}

impl Tokens for LanguageLexer<'_> {
    fn advance(&mut self, token: &mut Token) {
        let is_after_operand = self.plain.position == Position::Operator;
        let is_outermost = self.follower.is_outermost();
        self.read(token);
        if is_after_operand {
            self.reconsider(token, is_outermost);
        }
        if self.plain.cursor.at > MAX_TEXT && token.kind != TokenKind::End {
            self.plain.fail(too_long_expression(), token);
        }
        match token.kind {
            TokenKind::End => return,
            TokenKind::Part(_) => {}
            _ => self.follower.note(&token.kind),
        }
        self.end = token.span.end as usize;
        self.is_after_name = match token.kind {
            TokenKind::Field => self.is_after_name,
            kind => matches!(kind, TokenKind::Operand(Leaf::Name)),
        };
    }
}

impl<'a> LanguageLexer<'a> {
    /// A lexer for all of `text`.
    #[inline]
    pub fn new(text: &'a str, table: &'a Table) -> Self {
        Self {
            plain: Lexer::new(text, table),
            follower: Follower::default(),
            scanners: &[],
            extent: Extent::Whole,
            end: 0,
            is_after_name: false,
        }
    }

    /// Why the tokens ended early.
    pub fn error(&self) -> Option<&Diagnostic> {
        self.plain.error.as_ref()
    }

    /// Most tokens are a scanner's or the plain lexer's, and their first byte shows that.
    #[inline(always)]
    fn read(&mut self, token: &mut Token) {
        let Lexer { cursor, table, position, .. } = &mut self.plain;
        cursor.at += usize::from(cursor.byte(0) == b' ');
        let (first, text) = (cursor.byte(0), cursor.rest());
        if text.is_empty() && self.follower.is_outermost() {
            self.take_as(TokenKind::End, 0, token);
        } else if !table.is_ordinary(first) || self.follower.looks_at_any_token(table, *position) {
            self.read_any(token);
        } else if let Some(answer) = scan(self.scanners, text) {
            self.take_scanned(answer, token);
        } else {
            self.plain.advance(token);
        }
    }

    #[inline(never)]
    fn read_any(&mut self, token: &mut Token) {
        let (table, position) = (self.plain.table, self.plain.position);
        let skipped = self.plain.cursor.skip_blanks_of(table.notation());
        let text = self.plain.cursor.rest();
        let scanned =
            if self.follower.wants_part(table) { None } else { scan(self.scanners, text) };
        // The follower is asked even at an operand or a mistake, as a pattern may end before that.
        let shown = match text.as_bytes() {
            _ if scanned.is_some() || skipped.is_err() => "",
            [b'.', b'0'..=b'9', ..] if position == Position::Operand => "",
            _ if self.plain.is_after_number() => self.up_to_number(text),
            _ => text,
        };
        let next_token = |end| next_token(shown, end, table, self.scanners);
        let ahead = Ahead { text: shown, next_token: &next_token };
        match self.follower.token(table, ahead, position, &mut token.kind) {
            // The end of a pattern has no text.
            Some(0) => self.take_empty(token),
            Some(length) => self.take(length, token),
            None => match (skipped, scanned) {
                (Err(error), _) => self.plain.fail(error, token),
                (_, Some(answer)) => self.take_scanned(answer, token),
                _ => match self.stray_length(text) {
                    Some(length) => self.take_as(TokenKind::Stray, length, token),
                    None => self.plain.advance(token),
                },
            },
        }
    }

    /// Only the `d` of `2d6`, or else all of `text`.
    fn up_to_number(&self, text: &'a str) -> &'a str {
        let word = self.plain.word_ahead();
        if !word.is_empty() && text[word.len()..].starts_with(continues_name) { word } else { text }
    }

    /// Moves past a token whose kind has been set.
    #[inline(always)]
    fn take(&mut self, length: usize, token: &mut Token) {
        let start = self.plain.cursor.at;
        self.plain.cursor.at += length;
        (token.span, self.plain.position) =
            (self.plain.cursor.since(start), Position::after(&token.kind));
    }

    #[inline(always)]
    fn take_as(&mut self, kind: TokenKind, length: usize, token: &mut Token) {
        token.kind = kind;
        self.take(length, token);
    }

    /// A token with no text stands straight after the last one, and what follows is read anew.
    fn take_empty(&mut self, token: &mut Token) {
        (self.plain.cursor.at, self.plain.error) = (self.end, None);
        self.take(0, token);
    }

    #[inline]
    fn take_scanned(&mut self, (line, length): (u8, usize), token: &mut Token) {
        match length > 0 && self.plain.cursor.rest().is_char_boundary(length) {
            true => self.take_as(TokenKind::Operand(Leaf::Scanned(line)), length, token),
            false => self.plain.fail(self.bad_length(length), token),
        }
    }

    /// What the ladder uses, but not here, or what only Monk's advice would be given for. The parser
    /// can say what it expected instead.
    fn stray_length(&self, text: &str) -> Option<usize> {
        let (table, first) = (self.plain.table, *text.as_bytes().first()?);
        if is_stray(first) {
            return Some(1);
        } else if self.plain.position == Position::Operator || table.is_ordinary(first) {
            return None;
        }
        let alone = Ahead { text, next_token: &|_| None };
        let start = table.longest_start(alone, Position::Operator)?;
        let is_reserved =
            text.starts_with(continues_name) && !table.may_start(text, Position::Operand);
        let is_dot = first == b'.' && !text[1..].starts_with(|next: char| next.is_ascii_digit());
        (is_reserved || is_dot).then_some(start.length)
    }

    #[cold]
    fn bad_length(&self, length: usize) -> Diagnostic {
        let Cursor { text, at } = self.plain.cursor;
        let fault = match length {
            0 => "an operand is never empty",
            _ if length > text.len() - at => "the text ends before that",
            _ => "that ends inside a character",
        };
        let span = Span::new(at, at + self.plain.cursor.peek().map_or(0, char::len_utf8));
        let found = excerpt(span.of(text));
        let message =
            format!("a `scan` function gave the length {length} at `{found}`, but {fault}");
        Diagnostic::new(span, message)
    }

    /// After an operand, a token that cannot continue the expression may start a second operand,
    /// or else what follows the expression.
    #[inline(always)]
    fn reconsider(&mut self, token: &mut Token, is_outermost: bool) {
        let table = self.plain.table;
        let is_part = matches!(token.kind, TokenKind::Part(_));
        let may_stop = is_outermost && matches!(self.extent, Extent::Start(_));
        if is_part || !may_stop && table.juxtaposition().is_none() {
            return;
        }
        if let Some(op) = table.juxtaposition().filter(|_| self.starts_operand(token)) {
            token.kind = TokenKind::Operator(op);
            self.take_empty(token);
        } else if let (Extent::Start(subjects), true) = (self.extent, may_stop)
            && !self.continues(token, subjects)
        {
            token.kind = TokenKind::End;
            self.take_empty(token);
        }
    }

    /// Whether the token after an operand, which was read as `token`, is better read as an operand's start.
    fn starts_operand(&self, token: &Token) -> bool {
        let (table, text) = (self.plain.table, self.plain.cursor.text);
        let starts_pattern = || {
            let start = next_token(text, self.end, table, &[]).unwrap_or(text.len());
            let text = &text[start..];
            let next_token = |end| next_token(text, end, table, self.scanners);
            table
                .longest_start(Ahead { text, next_token: &next_token }, Position::Operand)
                .is_some()
        };
        match token.kind {
            TokenKind::Operand(_) => true,
            TokenKind::Operator(op) if op.is_listed() => op.fixity == Fixity::Prefix,
            TokenKind::Open(Bracket::Round) => {
                !(self.is_after_name && table.notation().calls_beside_juxtaposition)
            }
            _ => starts_pattern(),
        }
    }

    /// The built-in forms continue an expression only if the ladder has actions for them.
    fn continues(&self, token: &Token, subjects: Subjects) -> bool {
        let rest = self.plain.cursor.text.get(token.span.start as usize..).unwrap_or_default();
        let is_cut_arrow = token.span.range().len() == 1
            && (rest.starts_with("->") || rest.starts_with("=>"))
            && !self.plain.table.may_start(&rest[1..], Position::Operand);
        match token.kind {
            TokenKind::Operator(op) if op.meaning == Meaning::Conditional => {
                subjects.has(Subject::Choice)
            }
            TokenKind::Operator(op) => {
                op.is_listed() && op.fixity != Fixity::Prefix && !is_cut_arrow
            }
            TokenKind::Field => self.is_after_name,
            TokenKind::Open(Bracket::Round) => self.is_after_name && subjects.has(Subject::Call),
            _ => false,
        }
    }
}

/// The first `scan` line that has an answer, and that answer.
#[inline]
fn scan(scanners: &[Scanner], text: &str) -> Option<(u8, usize)> {
    let mut lines = scanners.iter().enumerate().filter(|_| !text.is_empty());
    lines.find_map(|(line, scanner)| Some((line as u8, scanner(text)?)))
}

/// Where the first token from `end` on starts, unless one of `scanners` takes it.
fn next_token(text: &str, end: usize, table: &Table, scanners: &[Scanner]) -> Option<usize> {
    let mut cursor = Cursor { text, at: end };
    cursor.skip_blanks_of(table.notation()).ok()?;
    scan(scanners, cursor.rest()).is_none().then_some(cursor.at)
}
