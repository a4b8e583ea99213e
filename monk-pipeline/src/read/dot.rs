//! Reads what starts with a `.`: a field, a method or a range.

use super::form::{Form, Glue};
use super::lexeme::{Class, Lexeme, Peek, punctuation};
use super::reader::{Progress, Reader, Surroundings, Until};
use super::rust;
use super::source::Name;
use super::spelling::{self, COMPLETION_MARKER};
use crate::errors::Error;
use monk_syntax::ladder::Fixity;
use monk_syntax::token::{Leaf, TokenKind};
use proc_macro2::Delimiter;

impl Reader<'_> {
    /// A field or a range. `None` if the ladder has an operator that starts so.
    pub(super) fn dot(
        &mut self,
        input: &[Lexeme],
        at: usize,
        around: Surroundings,
    ) -> Result<Option<usize>, Error> {
        if self.table(around).longest(punctuation(&input[at..]).as_bytes(), self.position).is_some()
        {
            return Ok(None);
        } else if input.is_pair(at, *b"..") {
            return Ok(Some(self.range(input, at, around)));
        }
        let end = match input.get(at + 1).map(|next| &next.class) {
            Some(Class::Literal) if self.wants_operand() => {
                let (number, lexemes) = (input[at + 1].text(), &input[at..at + 2]);
                self.report(
                    lexemes,
                    &format!("a Rust float starts with a digit; write `0.{number}`"),
                );
                self.operand(Leaf::Missing, &format!(".{number}"), lexemes, around);
                at + 2
            }
            Some(Class::Word(word)) if word == COMPLETION_MARKER => {
                self.dangling_dot(input, at, at + 2, around)
            }
            Some(Class::Word(_) | Class::Literal | Class::Group(Delimiter::None)) => {
                self.field(input, at, around)?
            }
            _ => self.dangling_dot(input, at, at + 1, around),
        };
        Ok(Some(end))
    }

    fn field(&mut self, input: &[Lexeme], at: usize, around: Surroundings) -> Progress {
        let mut end = at + 2;
        // In `t.0. 1` the compiler gives `0.` as one float, and takes its dot for that of a field.
        while matches!(input[end - 1].class, Class::Literal)
            && input[end - 1].text().ends_with('.')
            && end < input.len()
        {
            end += 1;
        }
        if input.is_path_separator(end) {
            let answer = rust::generic_arguments(&input[end + 2..]);
            let Some((_, length)) = self.accept(answer, "this turbofish")? else {
                return Ok(input.len());
            };
            end += 2 + length;
        }
        self.source.text.push('.');
        let origin = self.take(
            TokenKind::Field,
            &spelling::tight(&input[at + 1..end]),
            &input[at..end],
            around,
        );
        match input.word(at + 1) {
            "await" => origin.form = Form::Await,
            name if input.is_group(end, Delimiter::Parenthesis) => {
                origin.names = vec![Name { word: name.into(), span: input[at + 1].span() }]
            }
            _ => {}
        }
        Ok(end)
    }

    /// A `.` with no name after it. It is still a field, so that an editor can complete there.
    fn dangling_dot(
        &mut self,
        input: &[Lexeme],
        at: usize,
        end: usize,
        around: Surroundings,
    ) -> usize {
        let found = input
            .get(end)
            .map_or("the end of the expression".into(), |next| format!("`{}`", next.text()));
        let message = format!(
            "expected a field or a method after `.`, found {found}; add one, or remove the `.`"
        );
        self.report(&input[at..=at], &message);
        self.dangling_dots += 1;
        if self.wants_operand() {
            self.operand(Leaf::Missing, ".", &input[at..end], around);
        } else {
            let trees = if end > at + 1 { input[at..end].trees() } else { Vec::new() };
            self.take_trees(TokenKind::Field, ".", trees, around).span = input[at].span();
        }
        end
    }

    fn range(&mut self, input: &[Lexeme], at: usize, around: Surroundings) -> usize {
        let is_inclusive = input.is_pair(at + 1, *b".=");
        let (text, end) = if is_inclusive { ("..=", at + 3) } else { ("..", at + 2) };
        let (lexemes, glue) = (&input[at..end], Glue::Range { is_inclusive });
        let has_no_end = input.ends_item(end)
            || input.is_pair(end, *b"=>")
            || around.until == Until::Block && input.is_block(end);
        if is_inclusive && has_no_end {
            self.report(lexemes, "expected an operand after `..=`; add one, or write `..`");
        }
        match (self.wants_operand(), has_no_end) {
            (true, true) => {
                self.operand(Leaf::Foreign, text, lexemes, around).form = Form::FullRange
            }
            (true, false) => self.glue(glue, Fixity::Prefix, text, lexemes.trees(), around),
            (false, true) => self.glue(glue, Fixity::Postfix, text, lexemes.trees(), around),
            (false, false) => self.glue(glue, Fixity::Left, text, lexemes.trees(), around),
        }
        end
    }
}
