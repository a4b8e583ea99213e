//! The words of a ladder's declaration: keywords, operators in quotes, and actions.

use crate::characters::NO_COMMENT;
use crate::cursor::Cursor;
use crate::diagnostic::{Diagnostic, excerpt};
use crate::fixity::Fixity;
use crate::span::Span;
use crate::string::string_value;
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;

pub(super) struct Words<'a> {
    pub cursor: Cursor<'a>,
    /// How many a heading has opened.
    pub open_braces: usize,
}

/// What follows a `=>`.
#[derive(Clone, Copy)]
pub(super) struct Action {
    pub span: Span,
    /// What is between its bars, if it has them.
    pub parameters: Option<Span>,
}

impl<'a> Words<'a> {
    /// The next word, which is not taken. It is empty if something else is next.
    pub fn peek(&mut self) -> Result<&'a str, Diagnostic> {
        self.cursor.skip_blanks()?;
        Ok(self.cursor.peek_name())
    }

    pub fn take(&mut self, word: &str) -> Span {
        self.cursor.at += word.len();
        self.cursor.since(self.cursor.at - word.len())
    }

    pub fn fixity(&mut self) -> Result<Option<(Fixity, Span)>, Diagnostic> {
        let word = self.peek()?;
        let fixity = Fixity::ALL.into_iter().find(|fixity| fixity.keyword() == word);
        Ok(fixity.map(|fixity| (fixity, self.take(word))))
    }

    pub fn symbol(&mut self) -> Result<(Cow<'a, str>, Span), Diagnostic> {
        self.string("an operator in straight double quotes, such as \"+\"")
    }

    pub fn string(&mut self, expected: &str) -> Result<(Cow<'a, str>, Span), Diagnostic> {
        self.cursor.skip_blanks()?;
        if !self.cursor.rest().starts_with('"') {
            return Err(self.expected(expected));
        }
        let span = self.cursor.string()?;
        Ok((string_value(span.of(self.cursor.text)), span))
    }

    pub fn action(&mut self) -> Result<Action, Diagnostic> {
        if let word @ ("move" | "async") = self.peek()?
            && self.is_before_closure(word)
        {
            let message = format!(
                "an action runs in place, and is no closure; remove `{word}`, and write `|a, b| …`"
            );
            return Err(Diagnostic::new(self.take(word), message));
        } else if self.cursor.byte(0) != b'|' {
            return Ok(Action { span: self.function()?, parameters: None });
        }
        let start = self.cursor.at;
        let parameters = self.cursor.parameters()?;
        self.cursor.body()?;
        if self.cursor.at == parameters.end as usize + 1 {
            self.cursor.skip_blanks()?;
            return Err(self.expected("the action's body after its parameters"));
        }
        Ok(Action { span: self.cursor.since(start), parameters: Some(parameters) })
    }

    /// By itself, that word is a path like any other.
    fn is_before_closure(&self, word: &str) -> bool {
        let mut ahead = Cursor { at: self.cursor.at + word.len(), ..self.cursor };
        ahead.skip_blanks().is_ok() && (ahead.byte(0) == b'|' || ahead.peek_name() == "move")
    }

    /// A path, or a `.` and the name of a method.
    fn function(&mut self) -> Result<Span, Diagnostic> {
        let start = self.cursor.at;
        if !self.eat(".")? {
            return self.path("a function's path, a `.method` or `|a, b| …` after `=>`");
        }
        self.cursor.skip_blanks()?;
        self.eat("r#")?;
        let name = self.peek()?;
        if name.is_empty() {
            return Err(self.expected("the name of a method after `.`, as in `=> .add`"));
        }
        self.take(name);
        let mut method = self.cursor.since(start);
        if self.eat("::")? {
            self.cursor.skip_blanks()?;
            let Some(length) = generics_length(self.cursor.rest()) else {
                return Err(
                    self.expected("`<…>` after a method's `::`; a path takes no `.` before it")
                );
            };
            self.cursor.at += length;
            method = self.cursor.since(start);
        }
        if self.cursor.rest().starts_with('(') {
            return Err(self.expected("only the method's name, as the operands are its arguments"));
        }
        Ok(method)
    }

    /// Names joined by `::`, with anything at all between angle brackets.
    pub fn path(&mut self, expected: &str) -> Result<Span, Diagnostic> {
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
                return Err(self.expected(expected));
            };
            self.cursor.at += length;
            let path = self.cursor.since(start);
            if !self.eat("::")? {
                return Ok(path);
            }
        }
    }

    pub fn at_end_of_line(&mut self) -> Result<bool, Diagnostic> {
        Ok(self.at_end_of_lines()? || self.cursor.byte(0) == b';')
    }

    pub fn at_end_of_lines(&mut self) -> Result<bool, Diagnostic> {
        self.cursor.skip_blanks()?;
        Ok(self.cursor.rest().is_empty() || self.open_braces > 0 && self.cursor.byte(0) == b'}')
    }

    /// Takes what is left after the lines.
    pub fn finish(&mut self) -> Result<(), Diagnostic> {
        for _ in 0..core::mem::take(&mut self.open_braces) {
            if !self.eat("}")? {
                return Err(self.expected("`}`, as the text holds one ladder in its braces"));
            }
        }
        match self.at_end_of_lines()? {
            true => Ok(()),
            false => Err(self.expected("nothing after the ladder's `}`")),
        }
    }

    pub fn eat(&mut self, token: &str) -> Result<bool, Diagnostic> {
        self.cursor.skip_blanks()?;
        let found = self.cursor.rest().starts_with(token);
        self.cursor.at += if found { token.len() } else { 0 };
        Ok(found)
    }

    pub fn expected(&self, what: &str) -> Diagnostic {
        let length = match self.cursor.peek_name() {
            "" => self.cursor.peek().map_or(0, char::len_utf8),
            name => name.len(),
        };
        let span = Span::new(self.cursor.at, self.cursor.at + length);
        let found: String = match span.of(self.cursor.text) {
            "" => "the end of the ladder".into(),
            found @ ("“" | "”" | "„" | "‘" | "’") => format!("the curly quote `{found}`"),
            "#" => format!("`#`; {NO_COMMENT}"),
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
