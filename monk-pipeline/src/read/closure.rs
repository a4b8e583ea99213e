//! Reads closures. Their bodies are Rust, and pass through.

use super::form::{Form, Language};
use super::lexeme::{Lexeme, Peek};
use super::reader::{Opaque, Progress, Reader, Surroundings};
use super::rust;
use monk_syntax::meaning::{Meaning, UnaryOp};
use monk_syntax::token::{Leaf, TokenKind};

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
        if let Some(progress) = self.reach_into(Opaque::Closure, input, at, around) {
            return progress;
        }
        let Some((_, length)) = self.accept(rust::expression(&input[at..]), "this closure")? else {
            self.operand(Leaf::Missing, &input[at].text(), &input[at..], around);
            return Ok(input.len());
        };
        let (lexemes, end) = (&input[at..at + length], at + length);
        if around.language == Language::Monk && !self.is_at_start_of_value() {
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
            self.pass(Form::Closure, lexemes, around)?;
        }
        Ok(end)
    }
}
