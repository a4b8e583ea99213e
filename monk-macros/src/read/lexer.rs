//! Walks the compiler's tokens: brackets, separators and operators. Operands are in `operand`.

use super::lexeme::{Class, Lexeme, lexemes, punctuation};
use super::source::{Origin, Source};
use super::{MAX_OPERATORS, Scan, too_many_operators};
use crate::errors::Error;
use monk_syntax::ladder::{self, Fixity, Table};
use monk_syntax::limits::{MAX_NESTING, nesting_message};
use monk_syntax::meaning::{Meaning, Mistake, UnaryOp};
use monk_syntax::span::Span as Bytes;
use monk_syntax::symbol;
use monk_syntax::token::{Bracket, Leaf, Op, Position, Token, TokenKind};
use proc_macro2::{Delimiter, Group, Span, TokenTree};

/// The input and its mistakes, or the limit that it passes.
pub fn read(input: &[Lexeme], table: &Table) -> Result<(Source, Vec<Error>), Error> {
    let room = input.len() + 1;
    let source = Source {
        text: String::with_capacity(4 * room),
        tokens: Vec::with_capacity(room),
        origins: Vec::with_capacity(room),
        trees: Vec::with_capacity(room),
    };
    let mut lexer =
        Lexer { source, errors: Vec::new(), position: Position::Operand, operators: 0, table };
    let input = match input {
        [input @ .., comma] if comma.is(b',') && !input.is_empty() => input,
        _ => input,
    };
    let outermost = Level { bracket: None, depth: 0, is_forwarded: false };
    match input {
        [only] if only.is_group(Delimiter::None) && !Scan(input).is_forwarded_operand(0) => {
            lexer.level(
                &only.fragment().unwrap_or_default(),
                Level { is_forwarded: true, ..outermost },
            )?;
        }
        _ => lexer.level(input, outermost)?,
    }
    let last = lexer.source.origins.last().map_or_else(Span::call_site, |origin| origin.span);
    lexer.push(TokenKind::End, "", last);
    Ok((lexer.source, lexer.errors))
}

/// What surrounds the tokens being read.
#[derive(Clone, Copy)]
pub(super) struct Level {
    pub(super) bracket: Option<Bracket>,
    pub(super) depth: usize,
    /// Forwarded fragments go by Rust's rules, not the ladder's.
    pub(super) is_forwarded: bool,
}

pub(super) struct Lexer<'a> {
    pub(super) source: Source,
    pub(super) errors: Vec<Error>,
    pub(super) position: Position,
    operators: usize,
    table: &'a Table,
}

impl<'a> Lexer<'a> {
    pub(super) fn table(&self, level: Level) -> &'a Table {
        if level.is_forwarded { ladder::rust() } else { self.table }
    }

    pub(super) fn wants_operand(&self) -> bool {
        matches!(self.position, Position::Operand)
    }

    fn level(&mut self, input: &[Lexeme], level: Level) -> Result<(), Error> {
        let (scan, mut at) = (Scan(input), 0);
        while at < input.len() {
            at = match &input[at].class {
                Class::Word(word) => self.word(scan, at, word, level),
                &Class::Punctuation { byte, .. } => self.punctuation(scan, at, byte, level),
                Class::Literal => self.literal(scan, at, level),
                &Class::Group(delimiter) => self.group(scan, at, delimiter, level)?,
            };
            if self.operators > MAX_OPERATORS {
                return Err(Error::new(input[at - 1].tree.span(), too_many_operators()));
            }
        }
        Ok(())
    }

    /// Adds a token whose trees are those added since the one before.
    pub(super) fn push(&mut self, kind: TokenKind, text: &str, span: Span) {
        let source = &mut self.source;
        let start = source.text.len();
        source.text.push_str(text);
        source.tokens.push(Token { kind, span: Bytes::new(start, start + text.len()) });
        let first_tree =
            if let [.., previous] = &source.origins[..] { previous.trees.end } else { 0 };
        let trees = first_tree..source.trees.len();
        source.origins.push(Origin { trees, span, group_span: span, is_loose: false });
        self.position = Position::after(&kind);
    }

    /// Adds a token made of `lexemes`.
    pub(super) fn take(&mut self, kind: TokenKind, text: &str, lexemes: &[Lexeme]) {
        let mut at = 0;
        while at < lexemes.len() {
            self.source.trees.push(lexemes[at].tree.clone());
            at += 1;
        }
        self.push(kind, text, lexemes[0].tree.span());
    }

    pub(super) fn report(&mut self, lexemes: &[Lexeme], message: &str) {
        let (first, last) = (&lexemes[0], &lexemes[lexemes.len() - 1]);
        self.errors.push(Error::between(first.tree.span(), last.tree.span(), message));
    }

    pub(super) fn space_if(&mut self, is_wanted: bool) {
        if is_wanted {
            self.source.text.push(' ');
        }
    }

    fn operator(&mut self, op: Op, text: &str, lexemes: &[Lexeme]) {
        let is_word = matches!(lexemes[lexemes.len() - 1].class, Class::Word(_))
            || !lexemes[0].word().is_empty();
        let is_infix = op.fixity.is_infix();
        self.operators += 1;
        self.space_if(!self.wants_operand() && (is_infix || is_word));
        self.take(TokenKind::Operator(op), text, lexemes);
        self.space_if(is_infix || (is_word && self.wants_operand()));
    }

    /// Adds punctuation that only joins its neighbours, looser than any operator.
    pub(super) fn glue(&mut self, fixity: Fixity, text: &str, lexemes: &[Lexeme]) {
        self.take(TokenKind::Operator(Op::unlisted(Meaning::Glue, 0, fixity)), text, lexemes);
    }

    fn stand_in(&mut self, mistake: Mistake, text: &str, lexemes: &[Lexeme]) {
        self.operator(mistake.stand_in(self.position), text, lexemes);
    }

    fn word(&mut self, scan: Scan<'_>, at: usize, word: &str, level: Level) -> usize {
        if let Some(end) = self.field_label(scan, at, level) {
            return end;
        }
        let table = self.table(level);
        let op = match word.as_bytes() {
            b"as" if table.is_monk() => ladder::rust().word(word, self.position),
            b"as" if !self.wants_operand() && table.word(word, self.position).is_none() => {
                let message = "this ladder has no `as`; cast in a `{ block }`, or add a rung `postfix \"as\";`";
                self.report(&scan.0[at..=at], message);
                return scan.type_end(at + 1).unwrap_or(at + 1);
            }
            _ => table.word(word, self.position),
        };
        match op {
            Some(op @ Op { meaning: Meaning::Unary(UnaryOp::Cast), .. }) => self.cast(op, scan, at),
            Some(op)
                if matches!(op.fixity, Fixity::Prefix)
                    || !(self.wants_operand() && scan.is_path_separator(at + 1)) =>
            {
                self.operator(op, word, &scan.0[at..=at]);
                at + 1
            }
            _ => self.word_operand(scan, at, word, level),
        }
    }

    /// The `name:` of a struct literal's field.
    pub(super) fn field_label(&mut self, scan: Scan<'_>, at: usize, level: Level) -> Option<usize> {
        let starts_field =
            matches!(level.bracket, Some(Bracket::Curly)) && (at == 0 || scan.is(at - 1, b','));
        (starts_field && scan.is_colon(at + 1)).then(|| {
            self.glue(Fixity::Prefix, &format!("{}: ", scan.0[at].text()), &scan.0[at..at + 2]);
            at + 2
        })
    }

    fn cast(&mut self, op: Op, scan: Scan<'_>, at: usize) -> usize {
        let Some(end) = scan.type_end(at + 1) else {
            self.report(
                &scan.0[at..=at],
                "expected a type after `as`; write one, as in `x as f64`",
            );
            self.stand_in(Mistake::Reported, "as", &scan.0[at..=at]);
            return at + 1;
        };
        let text = format!("as {}", super::operand::spelled(&scan.0[at + 1..end], false));
        self.operator(Op { fixity: Fixity::Postfix, ..op }, &text, &scan.0[at..end]);
        end
    }

    fn punctuation(&mut self, scan: Scan<'_>, at: usize, byte: u8, level: Level) -> usize {
        let special = match byte {
            b',' | b';' => Some(self.separator(scan, at, byte, level)),
            b'.' => self.dot(scan, at, level),
            b'<' | b':' | b'|' | b'\'' | b'#' => self.punctuation_operand(scan, at, level),
            _ => None,
        };
        if let Some(end) = special {
            return end;
        }
        let table = self.table(level);
        let mut run = punctuation(&scan.0[at..]);
        if !table.is_monk() && !level.is_forwarded && !self.wants_operand() {
            rejoin(&mut run, &scan.0[at..], table);
        }
        let additions = if table.is_monk() { Some(ladder::rust()) } else { None };
        let (op, length) = symbol::read(table, additions, run.as_bytes(), self.position);
        let end = at + length;
        match op.meaning {
            Meaning::Unary(UnaryOp::Try) if !level.is_forwarded && is_conditional(scan, end) => {
                self.stand_in(Mistake::Conditional, "?", &scan.0[at..end]);
                end
            }
            Meaning::Unary(UnaryOp::Ref) => {
                let (text, words) = match (scan.word(end), scan.word(end + 1)) {
                    ("mut", _) => ("&mut", 1),
                    ("raw", "const") => ("&raw const", 2),
                    ("raw", "mut") => ("&raw mut", 2),
                    _ => ("&", 0),
                };
                self.operator(op, text, &scan.0[at..end + words]);
                end + words
            }
            _ => {
                self.operator(op, &run[..length], &scan.0[at..end]);
                end
            }
        }
    }

    fn separator(&mut self, scan: Scan<'_>, at: usize, byte: u8, level: Level) -> usize {
        let lexemes = &scan.0[at..=at];
        if byte == b',' {
            self.take(TokenKind::Comma, ",", lexemes);
            self.space_if(at + 1 < scan.0.len());
        } else if level.bracket == Some(Bracket::Square) {
            self.glue(Fixity::Left, "; ", lexemes);
        } else {
            let message = "expected an operator, found `;`; this takes one expression, so put statements in a `{ block }`";
            self.report(lexemes, message);
            self.stand_in(Mistake::Reported, ";", lexemes);
        }
        at + 1
    }

    /// A field or a range. `None` if the ladder has an operator that starts so.
    fn dot(&mut self, scan: Scan<'_>, at: usize, level: Level) -> Option<usize> {
        if self.table(level).longest(punctuation(&scan.0[at..]).as_bytes(), self.position).is_some()
        {
            return None;
        }
        if scan.is_pair(at, *b"..") {
            return Some(self.range(scan, at, level));
        }
        let end = match scan.0.get(at + 1).map(|next| &next.class) {
            Some(Class::Literal) if self.wants_operand() => {
                let number = scan.0[at + 1].text();
                self.report(
                    &scan.0[at..at + 2],
                    &format!("a Rust float starts with a digit; write `0.{number}`"),
                );
                self.take(
                    TokenKind::Operand(Leaf::Missing),
                    &format!(".{number}"),
                    &scan.0[at..at + 2],
                );
                return Some(at + 2);
            }
            Some(Class::Word(_) | Class::Literal | Class::Group(Delimiter::None)) => {
                scan.angle_end(at + 4).filter(|_| scan.is_path_separator(at + 2)).unwrap_or(at + 2)
            }
            next => {
                let found = next.map_or("the end of the expression".into(), |_| {
                    format!("`{}`", scan.0[at + 1].text())
                });
                let message = format!(
                    "expected a field or a method after `.`, found {found}; add one, or remove the `.`"
                );
                self.report(&scan.0[at..=at], &message);
                if self.wants_operand() {
                    self.take(TokenKind::Operand(Leaf::Missing), ".", &scan.0[at..=at]);
                }
                return Some(at + 1);
            }
        };
        self.source.text.push('.');
        self.take(
            TokenKind::Field,
            &super::operand::spelled(&scan.0[at + 1..end], false),
            &scan.0[at..end],
        );
        Some(end)
    }

    fn range(&mut self, scan: Scan<'_>, at: usize, level: Level) -> usize {
        let (text, end) =
            if scan.is_pair(at + 1, *b".=") { ("..=", at + 3) } else { ("..", at + 2) };
        let lexemes = &scan.0[at..end];
        if level.bracket.is_none() && !level.is_forwarded {
            self.report(lexemes, &format!("a range needs parentheses here; write `(a{text}b)`"));
        }
        if text == "..=" && scan.ends_item(end) {
            self.report(lexemes, "expected an operand after `..=`; add one, or write `..`");
        }
        match (self.wants_operand(), scan.ends_item(end)) {
            (true, true) => self.foreign(lexemes, true),
            (true, false) => self.glue(Fixity::Prefix, text, lexemes),
            (false, true) => self.glue(Fixity::Postfix, text, lexemes),
            (false, false) => self.glue(Fixity::Left, text, lexemes),
        }
        end
    }

    fn group(
        &mut self,
        scan: Scan<'_>,
        at: usize,
        delimiter: Delimiter,
        level: Level,
    ) -> Result<usize, Error> {
        let TokenTree::Group(group) = &scan.0[at].tree else { return Ok(at + 1) };
        let (bracket, texts) = match delimiter {
            Delimiter::Parenthesis => (Bracket::Round, ["(", ")"]),
            Delimiter::Bracket => (Bracket::Square, ["[", "]"]),
            Delimiter::Brace if self.follows_path() => (Bracket::Curly, [" { ", " }"]),
            Delimiter::Brace => {
                self.foreign(&scan.0[at..=at], true);
                return Ok(at + 1);
            }
            Delimiter::None => return self.fragment(scan, at, group, level),
        };
        self.bracketed(
            group,
            &lexemes(group.stream()),
            texts,
            Level { bracket: Some(bracket), ..level },
        )?;
        Ok(at + 1)
    }

    fn follows_path(&self) -> bool {
        // Of the operands that are not loose, only a macro call ends in a bracket.
        let is_operand =
            |token: &Token| matches!(token.kind, TokenKind::Operand(Leaf::Name | Leaf::Foreign));
        self.source.tokens.last().is_some_and(is_operand)
            && !self.source.text.ends_with([')', ']'])
            && self.source.origins.last().is_some_and(|origin| !origin.is_loose)
    }

    fn fragment(
        &mut self,
        scan: Scan<'_>,
        at: usize,
        group: &Group,
        level: Level,
    ) -> Result<usize, Error> {
        if let Some(end) =
            self.field_label(scan, at, level).or_else(|| self.forwarded_operand(scan, at))
        {
            return Ok(end);
        }
        let inner = scan.0[at].fragment().unwrap_or_default();
        if inner.is_empty() {
            return Ok(at + 1);
        }
        if !self.wants_operand() {
            // Its brackets would be taken for a call.
            self.foreign(&scan.0[at..=at], true);
            return Ok(at + 1);
        }
        let is_whole_item = (at == 0 || scan.is(at - 1, b',')) && scan.ends_item(at + 1);
        let has_operator = (0..inner.len()).any(|at| {
            Scan(&inner).word(at) == "as"
                || Scan(&inner).is_pair(at, *b"..")
                || inner[at].punctuation().is_some_and(|byte| !b".:?".contains(&byte))
        });
        let texts = if has_operator && !is_whole_item { ["(", ")"] } else { ["", ""] };
        self.bracketed(
            group,
            &inner,
            texts,
            Level { bracket: Some(Bracket::Round), is_forwarded: true, ..level },
        )?;
        Ok(at + 1)
    }

    fn bracketed(
        &mut self,
        group: &Group,
        inner: &[Lexeme],
        [open, close]: [&str; 2],
        level: Level,
    ) -> Result<(), Error> {
        let bracket = level.bracket.unwrap_or(Bracket::Round);
        if level.depth >= MAX_NESTING {
            return Err(Error::new(group.span_open(), nesting_message()));
        }
        self.push(TokenKind::Open(bracket), open, group.span_open());
        if let Some(origin) = self.source.origins.last_mut() {
            origin.group_span = group.span();
        }
        self.level(inner, Level { depth: level.depth + 1, ..level })?;
        self.push(TokenKind::Close(bracket), close, group.span_close());
        Ok(())
    }
}

/// rustfmt takes `a ** b` for Rust and rewrites it as `a * *b`. Where that has no reading of its
/// own on this ladder, it is still the one operator.
fn rejoin(run: &mut String, input: &[Lexeme], table: &Table) {
    let next = punctuation(&input[run.len()..]);
    if next.starts_with(['*', '-', '&', '!'])
        && table.longest(next.as_bytes(), Position::Operand).is_none()
    {
        let joined = format!("{run}{next}");
        if table
            .longest(joined.as_bytes(), Position::Operator)
            .is_some_and(|(_, length)| length > run.len())
        {
            *run = joined;
        }
    }
}

/// Whether the `?` before `start` has a `:` to go with it.
fn is_conditional(scan: Scan<'_>, start: usize) -> bool {
    let stops = |&at: &usize| scan.ends_item(at) || scan.is(at, b'?') || scan.is_colon(at);
    (start..scan.0.len()).find(stops).is_some_and(|at| scan.is_colon(at))
}
