//! Reads closures. Their bodies are Rust, and pass through unless a mode has to see them.

use super::form::{Form, Glue, Language};
use super::fragment::pass_through;
use super::lexeme::{Lexeme, Peek};
use super::reader::{Progress, Reach, Reader, Surroundings};
use super::rust::{self};
use super::spelling;
use crate::warning::WarningKind;
use monk_syntax::ladder::Fixity;
use monk_syntax::meaning::{Meaning, UnaryOp};
use monk_syntax::token::{Leaf, TokenKind};
use proc_macro2::Delimiter;

impl Reader<'_> {
    /// Whether a closure here would be all that its brackets, its assignment or its `&` holds.
    pub(super) fn is_at_start_of_value(&self) -> bool {
        match self.previous_kind() {
            None | Some(TokenKind::Open(_) | TokenKind::Comma) => true,
            Some(TokenKind::Operator(op)) => {
                matches!(
                    op.meaning,
                    Meaning::Glue | Meaning::Assign(_) | Meaning::Unary(UnaryOp::Ref)
                )
            }
            _ => false,
        }
    }

    pub(super) fn closure(
        &mut self,
        input: &[Lexeme],
        at: usize,
        around: Surroundings,
    ) -> Progress {
        let reads_body = matches!(self.reach, Reach::Everything(..) | Reach::Search);
        let answer = if reads_body {
            rust::closure_head(&input[at..])
        } else {
            rust::expression(&input[at..]).map(|(_, length)| ((), length))
        };
        let Some(((), length)) = self.accept(answer, "this closure")? else {
            self.operand(Leaf::Missing, &input[at].text(), &input[at..], around);
            return Ok(input.len());
        };
        let (lexemes, end) = (&input[at..at + length], at + length);
        if reads_body {
            return self.closure_with_body(input, at, end, around);
        } else if around.language == Language::Monk && !self.is_at_start_of_value() {
            let message = "a closure would take in everything after it; put it in parentheses";
            self.refuse(lexemes, lexemes, message, around);
        } else if !input.ends_item(end) {
            let found = input[end].text();
            let message = format!(
                "expected the end of the closure, found `{found}`; its body is Rust, so put Monk in `monk!(…)`"
            );
            self.report(&input[end..=end], &message);
            self.operand(Leaf::Missing, &input[at].text(), &input[at..], around);
            return Ok(input.len());
        } else {
            let warning = self.unreached(WarningKind::UnreachedClosure, lexemes);
            self.pass(Form::Closure, lexemes, around)?.warning = warning;
        }
        Ok(end)
    }

    /// Adds a closure's head, which `body` follows. Braces around all of it are no way out.
    fn closure_with_body(
        &mut self,
        input: &[Lexeme],
        at: usize,
        body: usize,
        around: Surroundings,
    ) -> Progress {
        let head = &input[at..body];
        self.glue(
            Glue::Closure,
            Fixity::Prefix,
            &(spelling::spaced(head) + " "),
            pass_through(head),
            around,
        );
        if input.is_group(body, Delimiter::Brace) {
            self.read_block_like(input, body, around)
        } else {
            Ok(body)
        }
    }
}
