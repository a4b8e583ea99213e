//! The rungs as text for the one reader of ladders, with the way back to their tokens.

use monk_pipeline::errors::Error;
use monk_pipeline::read::{Class, Lexeme, lexemes};
use monk_syntax::span::Span as Bytes;
use proc_macro2::{Delimiter, Group, Span, TokenTree};
use std::ops::Range;
use syn::Lit;

pub struct Body {
    pub text: String,
    written: Vec<Lexeme>,
    /// Those, with each forwarded fragment opened.
    opened: Vec<Opened>,
    end: Span,
}

struct Opened {
    lexeme: Lexeme,
    /// Where it starts in the text.
    start: u32,
    /// Which of `written` it is, or is from.
    owner: usize,
}

impl Body {
    pub fn new(group: &Group) -> Self {
        let (written, mut text, mut opened) = (lexemes(group.stream()), String::new(), Vec::new());
        for (owner, whole) in written.iter().enumerate() {
            for lexeme in whole.fragment().unwrap_or_else(|| vec![whole.clone()]) {
                let start = text.len() as u32;
                text += &spelled(&lexeme);
                text += if lexeme.is_joint() { "" } else { " " };
                opened.push(Opened { lexeme, start, owner });
            }
        }
        Self { text, written, opened, end: group.span_close() }
    }

    /// The tokens of an action. A fragment in its body stays whole, to keep its grouping.
    pub fn action(&self, place: Bytes) -> Vec<Lexeme> {
        match &self.opened[self.range(place)] {
            [first, .., last] if first.lexeme.is(b'|') && first.owner < last.owner => {
                self.written[first.owner..=last.owner].to_vec()
            }
            parts => parts.iter().map(|part| part.lexeme.clone()).collect(),
        }
    }

    pub fn error(&self, place: Bytes, message: &str) -> Error {
        Error::new(self.span(place), message)
    }

    pub fn span(&self, place: Bytes) -> Span {
        let found = if place.start == place.end { &[] } else { &self.opened[self.range(place)] };
        found.first().map_or(self.end, |first| first.lexeme.span())
    }

    fn range(&self, place: Bytes) -> Range<usize> {
        let first = self.opened.partition_point(|part| part.start <= place.start).saturating_sub(1);
        first..self.opened.partition_point(|part| part.start < place.end).max(first)
    }
}

/// Only rustc reads what is in brackets, and each call of the macro carries this text.
fn spelled(lexeme: &Lexeme) -> String {
    match (&lexeme.class, &lexeme.tree) {
        (Class::Group(Delimiter::Parenthesis), _) => "()".into(),
        (Class::Group(Delimiter::Bracket), _) => "[]".into(),
        (Class::Group(Delimiter::Brace), _) => "{}".into(),
        (_, TokenTree::Literal(literal)) => match Lit::new(literal.clone()) {
            Lit::Str(string) => format!("{:?}", string.value()),
            _ => lexeme.text(),
        },
        _ => lexeme.text(),
    }
}
