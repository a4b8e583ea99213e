//! Operands that end in a block: which are read and which pass through, and loops and blocks.

use super::form::{Construct, ConstructKind, Form, Language, Role};
use super::fragment::pass_pattern;
use super::lexeme::{Lexeme, Peek};
use super::reader::{Level, Progress, Reach, Reader};
use super::rust;
use crate::warning::WarningKind;
use proc_macro2::Delimiter;

impl Reader<'_> {
    /// An operand that ends in a block: read where Monk or a mode reaches in, and else passed on.
    pub(super) fn block_like(&mut self, input: &[Lexeme], at: usize, level: Level) -> Progress {
        let keyword = input.word(at + label_length(&input[at..]));
        let is_bare = input.is_block(at);
        let is_read = match (self.reach, keyword) {
            (_, "const") => false,
            _ if !self.wants_operand() => false,
            (Reach::Everything(..), _) => true,
            (Reach::Search, _) => !is_bare,
            _ if level.language == Language::Forwarded => false,
            (_, "if" | "match") => true,
            (reach, _) => {
                matches!(reach, Reach::Written(_))
                    && !is_bare
                    && !matches!(keyword, "unsafe" | "async")
            }
        };
        if is_read {
            return self.read_block_like(input, at, level);
        }
        let answer = if is_bare { Ok(((), 1)) } else { rust::block_like(&input[at..]) };
        let end = match answer {
            // The parser has the better words for `a if c else b`.
            Err(rust::Refusal::Syntax(_)) if !self.wants_operand() => input.len(),
            answer => match self.accept(answer, &format!("this `{}`", input[at].text()))? {
                Some(((), length)) => at + length,
                None => return Ok(self.skip_item(input, at, level)),
            },
        };
        let warning = match keyword {
            _ if is_bare => None,
            "const" => None,
            "unsafe" | "async" => self.unreached(WarningKind::UnreachedBlock, &input[at..end]),
            _ => self.unreached(WarningKind::UnreachedFragment, &input[at..end]),
        };
        self.pass(Form::BlockLike, &input[at..end], level)?.warning = warning;
        Ok(end)
    }

    pub(super) fn read_block_like(
        &mut self,
        input: &[Lexeme],
        at: usize,
        level: Level,
    ) -> Progress {
        let keyword = at + label_length(&input[at..]);
        let kind = match input.word(keyword) {
            "if" if self.calls_for_if && level.language == Language::Monk => {
                ConstructKind::CalledIf
            }
            "if" => ConstructKind::If,
            "match" => ConstructKind::Match,
            "async" => ConstructKind::Async,
            _ => ConstructKind::Block,
        };
        self.construct(kind, &input[at], level, |reader, construct, level| match kind {
            ConstructKind::If | ConstructKind::CalledIf => {
                reader.if_chain(construct, input, at, level)
            }
            ConstructKind::Match => reader.match_arms(construct, input, at, level),
            _ => reader.loop_or_block(construct, input, at, keyword, level),
        })
    }

    /// These are Rust throughout, wherever they stand.
    fn loop_or_block(
        &mut self,
        construct: &mut Construct,
        input: &[Lexeme],
        start: usize,
        keyword: usize,
        level: Level,
    ) -> Progress {
        let Some(((), length)) = self.accept(
            rust::block_like(&input[start..]),
            &format!("this `{}`", input[start].text()),
        )?
        else {
            return Ok(input.len());
        };
        let (body, level) = (start + length - 1, Level { language: Language::Rust, ..level });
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
            self.hole(construct, role, &input[head..body], level)?;
        }
        let is_in_loop =
            level.is_in_loop || matches!(input.word(keyword), "while" | "for" | "loop");
        self.block(construct, &input[body], Level { is_in_loop, ..level })?;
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
