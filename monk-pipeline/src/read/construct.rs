//! Operands that end in a block. An `if` and a `match` are read, and the others pass through.

use super::form::{Form, Language};
use super::lexeme::{Lexeme, Peek};
use super::reader::{Opaque, Progress, Reader, Surroundings};
use super::rust;
use proc_macro2::Delimiter;

impl Reader<'_> {
    pub(super) fn block_like(
        &mut self,
        input: &[Lexeme],
        at: usize,
        around: Surroundings,
    ) -> Progress {
        let keyword = input.word(at + label_length(&input[at..]));
        if keyword != "const" && self.wants_operand() {
            if let Some(progress) = self.reach_into(Opaque::BlockLike, input, at, around) {
                return progress;
            } else if matches!(input.word(at), "if" | "match")
                && around.language != Language::Forwarded
            {
                return self.choice(input, at, around);
            }
        }
        let answer = if input.is_block(at) { Ok(((), 1)) } else { rust::block_like(&input[at..]) };
        let end = match answer {
            // The parser has the better words for `a if c else b`.
            Err(rust::Refusal::Syntax(_)) if !self.wants_operand() => input.len(),
            answer => match self.accept(answer, &format!("this `{}`", input[at].text()))? {
                Some(((), length)) => at + length,
                None => return Ok(self.skip_item(input, at, around)),
            },
        };
        self.pass(Form::BlockLike, &input[at..end], around)?;
        Ok(end)
    }
}

/// How many lexemes a leading `'label:` has.
pub fn label_length(input: &[Lexeme]) -> usize {
    if input.is(0, b'\'') {
        3
    } else if input.is_group(0, Delimiter::None) && input.is_colon(1) {
        2
    } else {
        0
    }
}
