//! Mistakes as data, and their plain-text form.

use crate::characters::width;
use crate::span::Span;
use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use core::fmt;
use core::ops::Range;

/// One mistake.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    /// The offending text.
    pub span: Span,
    /// One line: what was found, what was expected and how to fix it.
    pub message: String,
}

impl Diagnostic {
    /// A mistake at `span`.
    pub fn new(span: Span, message: impl Into<String>) -> Self {
        Self { span, message: message.into() }
    }
}

/// `text` as a message quotes it: on one line, with a long middle left out.
pub fn excerpt(text: &str) -> Cow<'_, str> {
    let text = shorten(text, 40);
    if !text.contains(char::is_control) {
        return text;
    }
    let escaped = text.chars().map(|character| match character {
        '\n' | '\r' | '\t' => " ".into(),
        _ if character.is_control() => format!("{}", character.escape_unicode()),
        _ => String::from(character),
    });
    Cow::Owned(escaped.collect())
}

/// `text` with all but about `keep` bytes at each end left out. Takes constant time.
pub fn shorten(text: &str, keep: usize) -> Cow<'_, str> {
    const GAP: &str = " … ";
    if text.len() / 2 <= keep + GAP.len() {
        return Cow::Borrowed(text);
    }
    let (mut head, mut tail) = (keep, text.len() - keep);
    while !text.is_char_boundary(head) {
        head += 1;
    }
    while !text.is_char_boundary(tail) {
        tail -= 1;
    }
    Cow::Owned([text[..head].trim_end(), GAP, text[tail..].trim_start()].concat())
}

/// A diagnostic with as much of its source as it takes to show it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Located {
    /// The mistake.
    pub diagnostic: Diagnostic,
    place: Option<Place>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Place {
    line: usize,
    column: usize,
    shown: String,
    indent: usize,
    carets: usize,
}

impl Located {
    /// Finds `diagnostic` in `source`.
    pub fn new(diagnostic: Diagnostic, source: &str) -> Self {
        let place = (!source.is_empty()).then(|| Place::find(diagnostic.span, source)).flatten();
        Self { diagnostic, place }
    }
}

impl Place {
    /// How many characters are shown on each side of the mistake's start.
    const CONTEXT: usize = 60;

    fn find(span: Span, source: &str) -> Option<Self> {
        let (before, after) = source.split_at_checked(span.start as usize)?;
        let line = before.matches('\n').count() + 1;
        let before = before.rsplit(['\n', '\r']).next()?.trim_start_matches('\u{feff}');
        let after = after.split(['\n', '\r']).next()?;
        let column = before.chars().count() + 1;
        let visible = |character: char| if character.is_control() { ' ' } else { character };
        let skipped = column.saturating_sub(Self::CONTEXT + 1);
        let mut shown = String::from(if skipped > 0 { "…" } else { "" });
        shown.extend(before.chars().skip(skipped).map(visible));
        let indent = width(&shown);
        let mut carets = 0;
        for (count, (at, character)) in after.char_indices().enumerate() {
            if count == Self::CONTEXT {
                shown.push('…');
                break;
            }
            shown.push(visible(character));
            if at < span.range().len() {
                carets = width(&shown) - indent;
            }
        }
        Some(Self { line, column, shown, indent, carets: carets.max(1) })
    }
}

impl fmt::Display for Located {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.diagnostic.message)?;
        let Some(Place { line, column, shown, indent, carets }) = &self.place else {
            return Ok(());
        };
        match line {
            1 => write!(f, " (column {column})")?,
            _ => write!(f, " (line {line}, column {column})")?,
        }
        if f.alternate() {
            write!(f, "\n  {shown}\n  {:indent$}{:^<carets$}", "", "")?;
        }
        Ok(())
    }
}

/// Why text is not an expression, or not a ladder.
///
/// ```
/// let error = "a <> b".parse::<monk::Expr>().unwrap_err();
/// assert_eq!(error.to_string(), "`<>` is not an operator; write `!=` (column 3)");
/// ```
///
/// `{}` prints one line, and `{:#}` adds the source with a caret.
///
/// Needs the `alloc` feature.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseError(Box<Located>);

impl ParseError {
    #[doc(hidden)]
    pub fn new(diagnostic: Diagnostic, source: &str) -> Self {
        Self(Box::new(Located::new(diagnostic, source)))
    }

    /// The offending bytes of the text.
    pub fn span(&self) -> Range<usize> {
        self.0.diagnostic.span.range()
    }

    /// What is wrong and how to fix it, without the position.
    pub fn message(&self) -> &str {
        &self.0.diagnostic.message
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl core::error::Error for ParseError {}
