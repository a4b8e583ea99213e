//! The lines of a declaration that are about the language's text: `scan`, `comments`, `ignore case`
//! and `span`.

use super::words::Words;
use crate::diagnostic::Diagnostic;
use crate::ladder::notation::{Comment, Notation};
use crate::span::Span;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

/// A line `scan function => action;`.
#[derive(Clone, Copy)]
pub struct Scan {
    /// The path of the function.
    pub function: Span,
    /// What follows the `=>`.
    pub action: Span,
}

/// What those lines have said so far.
pub(super) struct TextLines {
    pub notation: Notation,
    pub scans: Vec<Scan>,
    pub span_variable: Option<Span>,
}

impl TextLines {
    const MAX_SCANS: usize = 250;
    const MAX_COMMENTS: usize = 16;

    pub const NONE: Self =
        Self { notation: Notation::USUAL, scans: Vec::new(), span_variable: None };

    /// Reads the line that starts with `word`, up to its `;`.
    pub fn read(&mut self, word: &str, words: &mut Words<'_>) -> Result<(), Diagnostic> {
        let keyword = words.take(word);
        let is_second = match word {
            "scan" => return self.scan(keyword, words),
            "comments" => self.notation.comments.replace(comments(words)?.into()).is_some(),
            "span" => {
                let name = words.peek()?;
                if matches!(name, "" | "_") {
                    return Err(words.expected("a variable's name after `span`, as in `span at;`"));
                }
                self.span_variable.replace(words.take(name)).is_some()
            }
            _ if words.peek()? == "case" => {
                words.take("case");
                core::mem::replace(&mut self.notation.ignores_case, true)
            }
            _ => return Err(words.expected("`case` after `ignore`")),
        };
        let message = format!("a ladder has one `{word}` line; keep one, or join the two");
        if is_second { Err(Diagnostic::new(keyword, message)) } else { Ok(()) }
    }

    fn scan(&mut self, keyword: Span, words: &mut Words<'_>) -> Result<(), Diagnostic> {
        const EXAMPLE: &str = "as in `scan quoted => |text| …;`";
        let function = words.path(&format!("a function's path after `scan`, {EXAMPLE}"))?;
        if !words.eat("=>")? {
            return Err(words.expected(&format!("`=>` and an action, {EXAMPLE}")));
        } else if self.scans.len() == Self::MAX_SCANS {
            let message = format!("a ladder holds at most {} `scan` lines", Self::MAX_SCANS);
            return Err(Diagnostic::new(keyword, message));
        }
        self.scans.push(Scan { function, action: words.action()?.span });
        self.notation.has_scan = true;
        Ok(())
    }
}

/// `none`, or `"--", "/* */"`.
fn comments(words: &mut Words<'_>) -> Result<Vec<Comment>, Diagnostic> {
    let mut comments = Vec::new();
    if words.peek()? == "none" {
        words.take("none");
        return Ok(comments);
    }
    loop {
        let (written, span) =
            words.string("`none`, or a comment in quotes such as \"#\" or \"/* */\"")?;
        let mut marks = written.split_whitespace().map(String::from);
        let (opening, closing) = (marks.next(), marks.next().unwrap_or_default());
        let message = match (opening, marks.next()) {
            _ if comments.len() == TextLines::MAX_COMMENTS => {
                format!("a ladder has at most {} kinds of comment", TextLines::MAX_COMMENTS)
            }
            (Some(opening), None) if comments.iter().all(|known| known.opening != opening) => {
                comments.push(Comment { opening: opening.into(), closing: closing.into() });
                if words.eat(",")? && !words.at_end_of_line()? {
                    continue;
                }
                return Ok(comments);
            }
            (Some(opening), None) => {
                format!("`{opening}` opens a comment already; keep one of the two")
            }
            _ => {
                "a comment is an opening, as in \"#\", or an opening and a closing, as in \"/* */\""
                    .into()
            }
        };
        return Err(Diagnostic::new(span, message));
    }
}
