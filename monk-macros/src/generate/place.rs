//! Where in the user's files a token is.

use crate::read::Source;
use proc_macro2::Span;

#[derive(PartialEq)]
pub struct Place {
    pub file: String,
    pub line: String,
}

/// Only the compiler knows where a span is, and unit tests run without it.
fn compiler_span(span: Span) -> Option<proc_macro::Span> {
    proc_macro::is_available().then(|| span.unwrap())
}

pub fn file(span: Span) -> String {
    compiler_span(span).map(|span| span.file()).unwrap_or_default()
}

impl Place {
    pub fn of(span: Span) -> Self {
        Self {
            file: file(span),
            line: compiler_span(span).map_or(0, |span| span.line()).to_string(),
        }
    }

    /// The place of the whole input, if it is on one line. Finding a line takes rustc as long as
    /// the line is, so asking for every operator of a long one would be quadratic.
    pub fn of_all(source: &Source) -> Option<Self> {
        let [first, last] = source.ends().map(Self::of);
        (first == last).then_some(first)
    }
}
