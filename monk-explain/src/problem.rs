//! Errors and warnings, on standard error.

use crate::line::Line;
use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use std::io::{IsTerminal, Write};
use std::ops::Range;

pub struct Problem {
    is_error: bool,
    pub message: String,
    pub place: Option<(Line, Range<usize>)>,
}

impl Problem {
    pub fn error(message: impl Into<String>) -> Self {
        Self { is_error: true, message: message.into(), place: None }
    }

    pub fn warning(message: impl Into<String>) -> Self {
        Self { is_error: false, ..Self::error(message) }
    }

    #[must_use]
    pub fn at(self, source: &Line, span: Range<usize>) -> Self {
        Self { place: Some((source.clone(), span)), ..self }
    }

    pub fn is_error(&self) -> bool {
        self.is_error
    }

    pub fn print(&self) {
        let wants_color = std::io::stderr().is_terminal()
            && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
        let renderer = if wants_color { Renderer::styled() } else { Renderer::plain() };
        let level = if self.is_error { Level::ERROR } else { Level::WARNING };
        let mut group = Group::with_title(level.primary_title(&self.message));
        if let Some((source, span)) =
            self.place.as_ref().filter(|(source, _)| !source.text.is_empty())
        {
            let snippet = Snippet::source(&source.text)
                .line_start(source.number)
                .path(source.origin.as_deref());
            group = group.element(snippet.annotation(AnnotationKind::Primary.span(span.clone())));
        }
        // There is nowhere left to report a failure to write this.
        let _ = writeln!(std::io::stderr(), "{}", renderer.render(&[group]));
    }
}
