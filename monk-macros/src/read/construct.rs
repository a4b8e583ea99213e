//! Operands that end in a block: which are read and which pass through, and loops and blocks.

use super::form::{Construct, ConstructKind, Form, Language, Role};
use super::fragment::pass_pattern;
use super::lexeme::{Lexeme, Peek};
use super::reader::{Progress, Reach, Reader, Surroundings};
use super::rust;
use crate::warning::WarningKind;
use proc_macro2::Delimiter;

impl Reader<'_> {
    /// An operand that ends in a block: read where Monk or a mode reaches in, and else passed on.
    pub(super) fn block_like(
        &mut self,
        input: &[Lexeme],
        at: usize,
        around: Surroundings,
    ) -> Progress {
        let keyword = input.word(at + label_length(&input[at..]));
        let is_bare = input.is_block(at);
        let is_read = match (self.reach, keyword) {
            (_, "const") => false,
            _ if !self.wants_operand() => false,
            (Reach::Everything(..), _) => true,
            (Reach::Search, _) => !is_bare,
            _ if around.language == Language::Forwarded => false,
            (_, "if" | "match") => true,
            (reach, _) => {
                matches!(reach, Reach::Written(_))
                    && !is_bare
                    && !matches!(keyword, "unsafe" | "async")
            }
        };
        if is_read {
            return self.read_block_like(input, at, around);
        }
        let answer = if is_bare { Ok(((), 1)) } else { rust::block_like(&input[at..]) };
        let end = match answer {
            // The parser has the better words for `a if c else b`.
            Err(rust::Refusal::Syntax(_)) if !self.wants_operand() => input.len(),
            answer => match self.accept(answer, &format!("this `{}`", input[at].text()))? {
                Some(((), length)) => at + length,
                None => return Ok(self.skip_item(input, at, around)),
            },
        };
        let warning = match keyword {
            _ if is_bare => None,
            "const" => None,
            "unsafe" | "async" => self.unreached(WarningKind::UnreachedBlock, &input[at..end]),
            _ => self.unreached(WarningKind::UnreachedFragment, &input[at..end]),
        };
        self.pass(Form::BlockLike, &input[at..end], around)?.warning = warning;
        Ok(end)
    }

    pub(super) fn read_block_like(
        &mut self,
        input: &[Lexeme],
        at: usize,
        around: Surroundings,
    ) -> Progress {
        let keyword = at + label_length(&input[at..]);
        let kind = match input.word(keyword) {
            "if" if self.calls_for_if && around.language == Language::Monk => {
                ConstructKind::CalledIf
            }
            "if" => ConstructKind::If,
            "match" => ConstructKind::Match,
            "async" => ConstructKind::Async,
            _ => ConstructKind::Block,
        };
        self.construct(kind, &input[at], around, |reader, construct, around| match kind {
            ConstructKind::If | ConstructKind::CalledIf => {
                reader.if_chain(construct, input, at, around)
            }
            ConstructKind::Match => reader.match_arms(construct, input, at, around),
            _ => reader.loop_or_block(construct, input, at, keyword, around),
        })
    }

    /// These are Rust throughout, wherever they stand.
    fn loop_or_block(
        &mut self,
        construct: &mut Construct,
        input: &[Lexeme],
        start: usize,
        keyword: usize,
        around: Surroundings,
    ) -> Progress {
        let Some(((), length)) = self.accept(
            rust::block_like(&input[start..]),
            &format!("this `{}`", input[start].text()),
        )?
        else {
            return Ok(input.len());
        };
        let (body, around) =
            (start + length - 1, Surroundings { language: Language::Rust, ..around });
        let (role, head) = match input.word(keyword) {
            "while" => (Role::Condition, keyword + 1),
            "for" => (
                Role::Scrutinee,
                keyword + 2 + rust::pattern(&input[keyword + 1..]).map_or(0, |(_, length)| length),
            ),
            _ => (Role::Condition, body),
        };
        self.piece(construct, &input[start..head], pass_pattern(&input[start..head]))?;
        if head < body {
            self.hole(construct, role, &input[head..body], around)?;
        }
        let is_in_loop =
            around.is_in_loop || matches!(input.word(keyword), "while" | "for" | "loop");
        self.block(construct, &input[body], Surroundings { is_in_loop, ..around })?;
        Ok(body + 1)
    }
}

/// How many lexemes a leading `'label:` has.
fn label_length(input: &[Lexeme]) -> usize {
    if input.is(0, b'\'') {
        3
    } else if input.is_group(0, Delimiter::None) && input.is_colon(1) {
        2
    } else {
        0
    }
}
