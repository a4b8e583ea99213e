//! Where in the user's files a token is. Only the compiler knows, and unit tests run without it.

use proc_macro2::Span;

fn compiler_span(span: Span) -> Option<proc_macro::Span> {
    proc_macro::is_available().then(|| span.unwrap())
}

pub fn file(span: Span) -> String {
    compiler_span(span).map(|span| span.file()).unwrap_or_default()
}

pub fn line(span: Span) -> usize {
    compiler_span(span).map_or(0, |span| span.line())
}

/// Whether `second` was written straight after `first`. Generated tokens often share one span.
pub fn touch(first: Span, second: Span) -> bool {
    let (Some(first), Some(second)) = (compiler_span(first), compiler_span(second)) else {
        return true;
    };
    let at = |span: proc_macro::Span| (span.line(), span.column());
    let start = at(second);
    at(first.end()) == start || at(first) == start
}

/// Whether one underline can cover both. Tokens that a macro has put together may be far apart.
pub fn are_near(first: Span, last: Span) -> bool {
    const LINES: usize = 10;
    file(first) == file(last)
        && line(last).checked_sub(line(first)).is_some_and(|lines| lines < LINES)
}
