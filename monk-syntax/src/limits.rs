//! How much input is taken, and what is said past that.

use crate::diagnostic::Diagnostic;
use crate::span::Span;
use alloc::format;
use alloc::string::String;

/// How deep brackets, prefix operators, right-grouping operators and conditionals may nest.
pub const MAX_NESTING: usize = 256;

/// How many operators one macro call, one statement under an attribute, or one text that becomes a
/// tree of the user's own may hold.
pub const MAX_OPERATORS: usize = 2048;

/// How many bytes of text the run-time parser takes.
pub const MAX_TEXT: usize = 1 << 20;

/// What every lexer and parser says past the nesting limit.
pub fn nesting_message() -> String {
    format!(
        "this nests deeper than the limit of {MAX_NESTING} levels; split it into smaller expressions"
    )
}

#[cold]
pub(crate) fn too_long_expression() -> Diagnostic {
    let message = format!("this expression is longer than the limit of 1 MiB ({MAX_TEXT} bytes)");
    Diagnostic::new(Span::default(), message)
}

#[inline]
pub(crate) fn check_length(text: &str) -> Result<(), Diagnostic> {
    if text.len() <= MAX_TEXT {
        return Ok(());
    }
    let message =
        format!("the text has {} bytes, and the limit is 1 MiB ({MAX_TEXT} bytes)", text.len());
    Err(Diagnostic::new(Span::default(), message))
}
