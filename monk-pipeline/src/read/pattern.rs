//! Reads the parts of a ladder's patterns, which win over Rust's reading of the same tokens.
//!
//! The `Follower` that decides what is a part reads text. So at each token, this spells out the next
//! few for it: `in (1, x)` becomes `in ( " , x )`, where a `"` stands for any literal.

use super::form::{Form, Language};
use super::lexeme::{Class, Lexeme, Peek};
use super::reader::{Progress, Reader, Surroundings};
use crate::errors::Error;
use monk_syntax::ladder::{Ahead, Fixity};
use monk_syntax::token::{Leaf, Part, Position, TokenKind};
use proc_macro2::{Delimiter, TokenTree};

/// The next few tokens as text.
#[derive(Default)]
struct Spelled {
    text: String,
    /// Where each lexeme ends in it, of those that it has whole.
    ends: Vec<usize>,
}

impl Spelled {
    fn of(input: &[Lexeme], mut tokens: usize) -> Self {
        let mut spelled = Self::default();
        for lexeme in input {
            if !spelled.add(lexeme, &mut tokens) {
                break;
            }
            spelled.ends.push(spelled.text.trim_end().len());
        }
        spelled
    }

    /// False once it has as many `tokens` as are wanted.
    fn add(&mut self, lexeme: &Lexeme, tokens: &mut usize) -> bool {
        /// As in `punctuation`, this keeps a run of `-----` linear.
        const LONGEST: usize = 1024;
        if *tokens == 0 || self.text.len() > LONGEST {
            return false;
        }
        *tokens -= usize::from(!lexeme.is_joint());
        match (&lexeme.class, brackets(lexeme)) {
            (Class::Word(word), _) => self.text.extend([word.trim_start_matches("r#"), " "]),
            (&Class::Punctuation { byte, is_joint }, _) => {
                self.text.push(byte.into());
                self.text += if is_joint { "" } else { " " };
            }
            (_, Some([open, close])) => {
                self.text.extend([open, " "]);
                if *tokens == 0 || !lexeme.contents().iter().all(|inner| self.add(inner, tokens)) {
                    return false;
                }
                self.text.extend([close, " "]);
            }
            _ => self.text += "\" ",
        }
        true
    }
}

fn brackets(lexeme: &Lexeme) -> Option<[&'static str; 2]> {
    match lexeme.class {
        Class::Group(Delimiter::Parenthesis) => Some(["(", ")"]),
        Class::Group(Delimiter::Bracket) => Some(["[", "]"]),
        Class::Group(Delimiter::Brace) => Some(["{", "}"]),
        _ => None,
    }
}

impl Reader<'_> {
    pub(super) fn has_patterns(&self, around: Surroundings) -> bool {
        around.language == Language::Monk && !self.table(around).is_plain()
    }

    /// Reads what a pattern makes of the tokens at `at`, which may be an empty token.
    pub(super) fn pattern(
        &mut self,
        input: &[Lexeme],
        at: usize,
        around: Surroundings,
    ) -> Result<Option<usize>, Error> {
        let (table, rest) = (self.table(around), &input[at..]);
        let spelled = Spelled::of(rest, table.longest_start_in_parts() + 1);
        let Some((kind, length)) = self.follow(&spelled.text, around) else {
            return Ok(self.juxtaposition(rest, &spelled.text, around).then_some(at));
        };
        let count = spelled.ends.iter().position(|&end| end == length).map(|last| last + 1);
        let text = &spelled.text[..length];
        Ok(Some(match (kind, count) {
            (TokenKind::Operator(op), Some(count)) => {
                self.operator(op, table.symbol(op), &rest[..count], around);
                at + count
            }
            _ if length == 0 => {
                self.push(kind, "", input[at.saturating_sub(1)].span(), around);
                at
            }
            (TokenKind::Part(part), _) if brackets(&rest[0]).is_some() => {
                at + self.pattern_brackets(part, &rest[0], around)?
            }
            (TokenKind::Part(part), Some(count)) => {
                self.part(part, text, rest[..count].trees(), around);
                at + count
            }
            // The pattern's brackets do not pair up, as Rust's always do.
            _ => return Ok(None),
        }))
    }

    fn follow(&mut self, text: &str, around: Surroundings) -> Option<(TokenKind, usize)> {
        let next_token = |end: usize| Some(text.len() - text[end..].trim_start().len());
        let (table, ahead) = (self.table(around), Ahead { text, next_token: &next_token });
        let mut kind = TokenKind::End;
        self.follower.token(table, ahead, self.position, &mut kind).map(|length| (kind, length))
    }

    fn pattern_brackets(
        &mut self,
        opening: Part,
        group: &Lexeme,
        around: Surroundings,
    ) -> Progress {
        let (TokenTree::Group(tree), Some([open, close])) = (&group.tree, brackets(group)) else {
            return Ok(1);
        };
        let inside = around.inside(None).deeper(tree.span_open())?;
        self.part(opening, open, Vec::new(), around);
        self.place_last_token(tree.span_open());
        self.expression(&group.contents(), inside)?;
        match self.follow(close, around) {
            Some((TokenKind::Part(part), 1)) => self.part(part, close, Vec::new(), around),
            _ => drop(self.push(TokenKind::Stray, close, tree.span_close(), around)),
        }
        self.place_last_token(tree.span_close());
        Ok(1)
    }

    fn place_last_token(&mut self, span: proc_macro2::Span) {
        if let Some(origin) = self.source.origins.last_mut() {
            (origin.span, origin.group_span) = (span, span);
        }
    }

    fn part(&mut self, part: Part, text: &str, trees: Vec<TokenTree>, around: Surroundings) {
        let is_tight = |text: &str| text.ends_with(['(', '[', '.']);
        let is_attached = text.starts_with([')', ']', ',', ';']) || part.is_first && is_tight(text);
        let is_after_gap = self.source.text.ends_with(' ') || is_tight(&self.source.text);
        self.space_if(!(is_attached || is_after_gap || part.starts_at(Position::Operand)));
        self.operators += usize::from(part.is_first && part.op.fixity != Fixity::Operand);
        self.take_trees(TokenKind::Part(part), text, trees, around);
        self.space_if(self.wants_operand() && !is_tight(text) && !part.is_name);
    }

    /// Ends a pattern that could have gone on, at the end of the tokens that hold it.
    pub(super) fn end_pattern(&mut self, around: Surroundings) {
        if self.follower.may_end(self.table(around))
            && let (Some((kind, _)), Some(last)) =
                (self.follow("", around), self.source.origins.last())
        {
            self.push(kind, "", last.span, around);
        }
    }

    /// Adds the operator `""`, if `rest` starts an operand where an operator is due.
    fn juxtaposition(&mut self, rest: &[Lexeme], text: &str, around: Surroundings) -> bool {
        let table = self.table(around);
        let Some(op) = table.juxtaposition().filter(|_| !self.wants_operand()) else {
            return false;
        };
        let starts_operand = match &rest[0].class {
            Class::Word(word) => {
                table.exact(word, Position::Operator).is_none()
                    && !(word == "as" || word == "in" && self.has_membership)
            }
            Class::Group(Delimiter::Parenthesis) => !self.is_after_callee(around),
            Class::Literal | Class::Group(Delimiter::Brace | Delimiter::None) => true,
            _ => {
                table.longest(text.as_bytes(), Position::Operator).is_none()
                    && table.may_start(text, Position::Operand)
            }
        };
        if starts_operand {
            self.operators += 1;
            self.push(TokenKind::Operator(op), "", rest[0].span(), around);
            self.space_if(true);
        }
        starts_operand
    }

    /// A name is called only on a ladder with `calls`. A path and a method are still Rust's.
    fn is_after_callee(&self, around: Surroundings) -> bool {
        let has_calls = self.table(around).notation().calls_beside_juxtaposition;
        match (self.previous_kind(), self.source.origins.last().map(|origin| &origin.form)) {
            (Some(TokenKind::Operand(Leaf::Name)), _) => has_calls,
            (Some(TokenKind::Field), _) => has_calls || self.has_builtins,
            (_, form) => matches!(form, Some(Form::Path)),
        }
    }
}
