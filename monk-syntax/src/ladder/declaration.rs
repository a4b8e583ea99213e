//! Reads the text that goes between the braces of `ladder!`, for the macro and for run time.

use super::rows::Rows;
use super::rungs::Ladder;
use crate::cursor::Cursor;
use crate::diagnostic::{Diagnostic, ParseError, excerpt};
use crate::fixity::Fixity;
use crate::limits::check_length;
use crate::meaning::Meaning;
use crate::span::Span;
use crate::string::string_value;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::str::FromStr;

/// A ladder as it was declared.
pub struct Declaration {
    /// The ladder, less any operators that were refused.
    pub ladder: Ladder,
    /// One for each of the ladder's rows.
    pub operators: Vec<DeclaredOperator>,
    /// Everything that is wrong with it.
    pub errors: Vec<Diagnostic>,
}

/// Where an operator was declared.
pub struct DeclaredOperator {
    /// Its string.
    pub symbol: Span,
    /// The path after its `=>`.
    pub path: Option<Span>,
    /// `Custom` if it has a path, or no meaning in Monk or Rust.
    pub meaning: Meaning,
}

impl Declaration {
    /// Reads `text`, going on after a mistake with the next rung.
    pub fn read(text: &str) -> Self {
        let mut reader = Reader {
            cursor: Cursor::new(text),
            rows: Rows::default(),
            operators: Vec::new(),
            errors: Vec::new(),
        };
        match check_length(text) {
            Ok(()) => reader.rungs(),
            Err(error) => reader.errors.push(error),
        }
        Self { ladder: reader.rows.finish(), operators: reader.operators, errors: reader.errors }
    }
}

impl FromStr for Ladder {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let Declaration { ladder, errors, .. } = Declaration::read(text);
        match errors.into_iter().next() {
            None => Ok(ladder),
            Some(error) => Err(ParseError::new(error, text)),
        }
    }
}

struct Reader<'a> {
    cursor: Cursor<'a>,
    rows: Rows,
    operators: Vec<DeclaredOperator>,
    errors: Vec<Diagnostic>,
}

impl Reader<'_> {
    const MAX_ERRORS: usize = 20;

    fn rungs(&mut self) {
        let mut level = 0;
        while self.errors.len() < Self::MAX_ERRORS {
            match self.cursor.skip_blanks().map(|()| self.cursor.rest().is_empty()) {
                Ok(true) => break,
                Ok(false) => level += 1,
                Err(error) => return self.errors.push(error),
            }
            if let Err(error) = self.rung(level) {
                self.errors.push(error);
                let rest = self.cursor.rest();
                self.cursor.at += rest.find(';').map_or(rest.len(), |semicolon| semicolon + 1);
            }
        }
        if level == 0 {
            let message = "a ladder needs at least one rung, such as `left \"+\", \"-\";`";
            self.errors.push(Diagnostic::new(Span::default(), message));
        }
    }

    fn rung(&mut self, level: usize) -> Result<(), Diagnostic> {
        let start = self.cursor.at;
        let Some(fixity) = self.fixity() else {
            return Err(
                self.expected("`left`, `right`, `none`, `prefix` or `postfix` to start a rung")
            );
        };
        let keyword = self.cursor.since(start);
        if self.at_end_of_rung()? {
            let message = format!(
                "this rung is empty; give it an operator, as in `{} \"-\";`, or remove it",
                fixity.keyword()
            );
            return Err(Diagnostic::new(keyword, message));
        }
        loop {
            self.refuse_second_fixity(fixity)?;
            self.operator(level, fixity)?;
            let has_comma = self.eat(",")?;
            if self.at_end_of_rung()? {
                self.eat(";")?;
                return Ok(());
            }
            if !has_comma {
                self.refuse_second_fixity(fixity)?;
                return Err(self.expected("`,` before another operator, or `;` to end the rung"));
            }
        }
    }

    fn fixity(&mut self) -> Option<Fixity> {
        let word = self.cursor.peek_name();
        let fixity = Fixity::ALL.into_iter().find(|fixity| fixity.keyword() == word)?;
        self.cursor.at += word.len();
        Some(fixity)
    }

    fn refuse_second_fixity(&mut self, first: Fixity) -> Result<(), Diagnostic> {
        let start = self.cursor.at;
        let Some(second) = self.fixity() else { return Ok(()) };
        let (first, second) = (first.keyword(), second.keyword());
        let message = format!(
            "a rung has one associativity, and this one is already `{first}`; \
             end it with `;` before `{second}`"
        );
        Err(Diagnostic::new(self.cursor.since(start), message))
    }

    fn operator(&mut self, level: usize, fixity: Fixity) -> Result<(), Diagnostic> {
        if !self.cursor.rest().starts_with('"') {
            return Err(self.expected("an operator in straight double quotes, such as \"+\""));
        }
        let span = self.cursor.string()?;
        let symbol = string_value(span.of(self.cursor.text));
        let path = if self.eat("=>")? { Some(self.path()?) } else { None };
        match self.rows.add(level, fixity, &symbol, path.is_some(), span) {
            Ok(meaning) => self.operators.push(DeclaredOperator { symbol: span, path, meaning }),
            Err(error) => self.errors.push(error),
        }
        Ok(())
    }

    /// Names joined by `::`, with anything at all between angle brackets.
    fn path(&mut self) -> Result<Span, Diagnostic> {
        self.cursor.skip_blanks()?;
        let start = self.cursor.at;
        self.eat("::")?;
        loop {
            self.cursor.skip_blanks()?;
            let rest = self.cursor.rest();
            let raw = if rest.starts_with("r#") { 2 } else { usize::from(rest.starts_with('$')) };
            self.cursor.at += raw;
            let length = match self.cursor.peek_name().len() {
                0 => generics_length(self.cursor.rest()),
                length => Some(length),
            };
            let Some(length) = length else {
                return Err(self.expected("the path of a function after `=>`"));
            };
            self.cursor.at += length;
            let path = self.cursor.since(start);
            if !self.eat("::")? {
                return Ok(path);
            }
        }
    }

    fn at_end_of_rung(&mut self) -> Result<bool, Diagnostic> {
        self.cursor.skip_blanks()?;
        Ok(matches!(self.cursor.peek(), None | Some(';')))
    }

    fn eat(&mut self, token: &str) -> Result<bool, Diagnostic> {
        self.cursor.skip_blanks()?;
        let found = self.cursor.rest().starts_with(token);
        self.cursor.at += if found { token.len() } else { 0 };
        Ok(found)
    }

    fn expected(&self, what: &str) -> Diagnostic {
        let length = match self.cursor.peek_name() {
            "" => self.cursor.peek().map_or(0, char::len_utf8),
            name => name.len(),
        };
        let span = Span::new(self.cursor.at, self.cursor.at + length);
        let found: String = match span.of(self.cursor.text) {
            "" => "the end of the ladder".into(),
            found @ ("“" | "”" | "„" | "‘" | "’") => format!("the curly quote `{found}`"),
            found => format!("`{}`", excerpt(found)),
        };
        Diagnostic::new(span, format!("expected {what}, found {found}"))
    }
}

fn generics_length(text: &str) -> Option<usize> {
    let mut depth = 1;
    let mut previous = '<';
    for (at, character) in text.strip_prefix('<')?.char_indices() {
        match character {
            '<' => depth += 1,
            '>' if previous != '-' && depth == 1 => return Some(at + 2),
            '>' if previous != '-' => depth -= 1,
            _ => {}
        }
        previous = character;
    }
    None
}
