//! Finds where a piece of Rust ends, without parsing it: rustc will do that.
//!
//! syn could parse these pieces, but only with features that would triple every user's build of it.

use super::lexeme::{Class, Lexeme};
use proc_macro2::Delimiter;

/// Tokens at one level of nesting. Positions past the end match nothing.
#[derive(Clone, Copy)]
pub struct Scan<'a>(pub &'a [Lexeme]);

impl<'a> Scan<'a> {
    pub fn is(self, at: usize, byte: u8) -> bool {
        at < self.0.len() && self.0[at].is(byte)
    }

    pub fn is_pair(self, at: usize, [first, second]: [u8; 2]) -> bool {
        self.is(at, first) && self.0[at].is_joint() && self.is(at + 1, second)
    }

    pub fn is_group(self, at: usize, delimiter: Delimiter) -> bool {
        at < self.0.len() && self.0[at].is_group(delimiter)
    }

    pub fn word(self, at: usize) -> &'a str {
        if at < self.0.len() { self.0[at].word() } else { "" }
    }

    pub fn is_path_separator(self, at: usize) -> bool {
        self.is_pair(at, *b"::")
    }

    /// A `:` that is no half of a `::`.
    pub fn is_colon(self, at: usize) -> bool {
        self.is(at, b':')
            && !self.is_path_separator(at)
            && !(at > 0 && self.is_path_separator(at - 1))
    }

    pub fn ends_item(self, at: usize) -> bool {
        at >= self.0.len() || self.is(at, b',') || self.is(at, b';')
    }

    /// Past the `>` that matches the `<` at `start`.
    pub fn angle_end(self, start: usize) -> Option<usize> {
        // Generics are short, and the bound keeps a chain of `<` linear.
        const LONGEST: usize = 512;
        let mut depth = 0;
        for at in (start..self.0.len()).take(if self.is(start, b'<') { LONGEST } else { 0 }) {
            if self.is(at, b'<') {
                depth += 1;
            } else if self.is(at, b'>') && !self.is_pair(at - 1, *b"->") {
                depth -= 1;
                if depth == 0 {
                    return Some(at + 1);
                }
            }
        }
        None
    }

    /// `<T as Trait>::`
    pub fn starts_qualified_path(self, at: usize) -> bool {
        self.angle_end(at).is_some_and(|end| self.is_path_separator(end))
    }

    /// Past the path at `start`. In a type, generics need no `::` before them.
    pub fn path_end(self, start: usize, is_type: bool) -> Option<usize> {
        let is_segment = |at| !self.word(at).is_empty() || self.is_group(at, Delimiter::None);
        let mut end = match self.angle_end(start) {
            Some(end) => Some(end).filter(|&end| self.is_path_separator(end))?,
            None if is_segment(start) => start + 1,
            None => start,
        };
        loop {
            if self.is_path_separator(end) && is_segment(end + 2) {
                end += 3;
            } else if let Some(after) =
                self.angle_end(end + 2).filter(|_| self.is_path_separator(end))
            {
                end = after;
            } else if let Some(after) =
                self.type_arguments_end(end).filter(|_| is_type && end > start)
            {
                end = after;
            } else {
                return (end > start).then_some(end);
            }
        }
    }

    /// Tells `Vec<u8>` from `usize < b`.
    fn type_arguments_end(self, at: usize) -> Option<usize> {
        let name = self.word(at.checked_sub(1)?);
        let is_primitive = crate::fold::Type::named(name).is_some() || name == "_";
        if name.is_empty() || is_primitive || self.is_pair(at, *b"<=") {
            return None;
        }
        let end = self.angle_end(at)?;
        let is_logic = |at| {
            self.is_pair(at, *b"&&")
                || self.is_pair(at, *b"||")
                || matches!(self.word(at), "and" | "or")
        };
        let before_literal = matches!(self.0.get(end), Some(Lexeme { class: Class::Literal, .. }));
        (!before_literal && !(at..end).any(is_logic)).then_some(end)
    }

    /// Past `path!(…)`.
    pub fn macro_call_end(self, start: usize) -> Option<usize> {
        let bang = self.path_end(start, false).filter(|&end| self.is(end, b'!'))?;
        let is_generic = (start..bang).any(|at| self.is(at, b'<'));
        let arguments = self.0.get(bang + 1)?;
        let has_arguments =
            matches!(arguments.class, Class::Group(_)) && !arguments.is_group(Delimiter::None);
        (has_arguments && !is_generic).then_some(bang + 2)
    }

    /// Past the type at `start`.
    pub fn type_end(self, start: usize) -> Option<usize> {
        let mut at = start;
        loop {
            at = match (&self.0.get(at)?.class, self.word(at)) {
                (Class::Punctuation { byte: b'&' | b'*', .. }, _) => at + 1,
                (Class::Punctuation { byte: b'\'', .. }, _) => at + 2,
                (Class::Punctuation { byte: b'!', .. }, _) => return Some(at + 1),
                (Class::Group(Delimiter::Parenthesis | Delimiter::Bracket), _) => {
                    return Some(at + 1);
                }
                (_, "mut" | "const" | "dyn" | "impl" | "unsafe") => at + 1,
                (_, "extern") => at + 1 + usize::from(self.word(at + 1).is_empty()),
                (_, "for") => self.angle_end(at + 1)?,
                (_, name) => {
                    let end = self.macro_call_end(at).or_else(|| self.path_end(at, true))?;
                    let is_function = matches!(name, "fn" | "Fn" | "FnMut" | "FnOnce")
                        && self.is_group(end, Delimiter::Parenthesis);
                    match (is_function, self.is_pair(end + 1, *b"->")) {
                        (true, true) => end + 3,
                        _ => return Some(end + usize::from(is_function)),
                    }
                }
            };
        }
    }

    /// Past whatever at `at` may hold a `<`, `>` or `,` that is no operator or separator.
    pub fn generics_end(self, at: usize, wants_operand: bool) -> Option<usize> {
        if self.word(at) == "as" {
            self.type_end(at + 1)
        } else if self.is_pair(at, *b"->") {
            self.type_end(at + 2)
        } else if self.is_path_separator(at) {
            self.angle_end(at + 2)
        } else {
            self.angle_end(at).filter(|&end| wants_operand && self.is_path_separator(end))
        }
    }

    /// Past the parameters of the closure at `start`, if there is one.
    pub fn closure_head_end(self, start: usize) -> Option<usize> {
        let mut at = if self.word(start) == "for" { self.angle_end(start + 1)? } else { start };
        while matches!(self.word(at), "async" | "move") {
            at += 1;
        }
        if self.is_pair(at, *b"|=") {
            return None;
        }
        let close =
            self.is(at, b'|').then(|| (at + 1..self.0.len()).find(|&at| self.is(at, b'|')))??;
        Some(close + 1)
    }

    /// Past the expression at `start`: at the next `,` or `;` that separates items.
    pub fn item_end(self, start: usize) -> usize {
        self.advance_until(start, |at, _| self.ends_item(at))
    }

    fn advance_until(self, start: usize, mut stops: impl FnMut(usize, bool) -> bool) -> usize {
        let (mut at, mut wants_operand) = (start, true);
        while at < self.0.len() && !stops(at, wants_operand) {
            if let Some(end) = self.closure_head_end(at).filter(|_| wants_operand) {
                at = end;
            } else if let Some(end) = self.generics_end(at, wants_operand) {
                (at, wants_operand) = (end, false);
            } else {
                let is_keyword = matches!(
                    self.word(at),
                    "if" | "while" | "match" | "in" | "return" | "break" | "mut"
                );
                // The second half of `||` or `<<` starts no closure or path.
                let length = 1 + usize::from(self.is_pair(at, *b"||") || self.is_pair(at, *b"<<"));
                wants_operand =
                    is_keyword || self.0[at].punctuation().is_some_and(|byte| byte != b'?');
                at += length;
            }
        }
        at.min(self.0.len())
    }

    /// Past the `if`, `match`, loop or marked block at `start`.
    pub fn block_like_end(self, start: usize) -> Option<usize> {
        let start =
            if self.is(start, b'\'') && self.is(start + 2, b':') { start + 3 } else { start };
        // How many of the constructs begun so far still lack their block.
        let (mut open, mut in_pattern) = (0usize, false);
        let last = self.advance_until(start, |at, wants_operand| {
            let follows_else = at > 0 && self.word(at - 1) == "else";
            match self.word(at) {
                "if" if follows_else => {}
                "if" | "while" | "match" | "loop" | "unsafe" | "const" | "async" => open += 1,
                "for" => (open, in_pattern) = (open + 1, true),
                "let" => in_pattern = true,
                "in" => in_pattern = false,
                _ if self.is(at, b'=') && !(at > 0 && self.is(at - 1, b'.')) => in_pattern = false,
                _ if self.is_block(at, wants_operand, start)
                    && !in_pattern
                    && self.word(at + 1) != "else" =>
                {
                    open = open.saturating_sub(1);
                    return open == 0;
                }
                _ => {}
            }
            false
        });
        (last < self.0.len()).then_some(last + 1)
    }

    /// Braces, or a forwarded `$b:block`, in the place of a construct's body.
    fn is_block(self, at: usize, wants_operand: bool, start: usize) -> bool {
        let is_forwarded = || {
            self.0[at]
                .fragment()
                .is_some_and(|inner| inner.len() == 1 && inner[0].is_group(Delimiter::Brace))
        };
        let follows_range = at > 1 && self.is_pair(at - 2, *b"..");
        (!wants_operand || at == start || follows_range)
            && (self.is_group(at, Delimiter::Brace) || is_forwarded())
    }
}
