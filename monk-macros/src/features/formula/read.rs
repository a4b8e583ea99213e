//! How far a formula reaches into Rust.
//!
//! | In a formula | Is read as |
//! |---|---|
//! | Its statements, and those of its branches and loops | Formulas |
//! | An index, a method's arguments, and what a `for` runs over | Rust |
//! | `{ … }`, a closure, a macro call or an item | Nothing: it passes through |

use crate::features::shared::blocks::{Blocks, item_length};
use monk_pipeline::errors::Error;
use monk_pipeline::operators::Operators;
use monk_pipeline::read::{
    self, Construct, ConstructKind, Language, Lexeme, Opaque, Peek, Progress, Reach, Reader,
    Reading, Surroundings, Until, label_length, rust,
};
use monk_syntax::token::{Bracket, TokenKind};
use proc_macro2::Delimiter;

pub struct Statements {
    blocks: Blocks<'static>,
    has_plain_loops: bool,
}

impl Statements {
    pub fn new(is_one_expression: bool, has_plain_loops: bool) -> Self {
        let blocks = Blocks {
            language: Language::Monk,
            brackets_continue: is_one_expression,
            ..Blocks::RUST
        };
        Self { blocks, has_plain_loops }
    }

    pub fn read(&self, operators: &Operators, input: &[Lexeme]) -> Reading {
        if self.blocks.brackets_continue {
            let options = read::Options { reach: Some(self), ..Default::default() };
            return read::read(input, operators, options);
        }
        let (mut reader, around) = self.reader(operators, input);
        reader.construct(
            ConstructKind::Block,
            &input[0],
            around,
            |reader, construct, around| {
                self.blocks.statements(reader, construct, input, around).map(|()| input.len())
            },
        )?;
        Ok(reader.finish())
    }

    fn reader<'a>(
        &'a self,
        operators: &'a Operators,
        input: &[Lexeme],
    ) -> (Reader<'a>, Surroundings) {
        let mut reader = Reader::new(operators.ladder.table(), Some(self), input.len() + 1);
        reader.has_builtins = false;
        (reader, Surroundings::outermost(Language::Monk))
    }
}

/// Whether `input` is no list of statements.
pub fn is_one_expression(operators: &Operators, input: &[Lexeme]) -> bool {
    let first = &input[rust::attributes(input, false)..];
    if input.iter().any(|lexeme| lexeme.is(b';'))
        || first.word(0) == "let"
        || item_length(first).is_some()
    {
        return false;
    }
    // With no `;`, a statement can only end at a `}`. Where one might, reading decides.
    let may_end = |pair: &[Lexeme]| pair.is_block(0) && pair[1].word() != "else";
    if !first.windows(2).any(may_end) {
        return true;
    }
    let statements = Statements::new(true, false);
    let (mut reader, around) = statements.reader(operators, first);
    let Ok(end) = reader.expression(first, Surroundings { until: Until::NextArm, ..around }) else {
        return true;
    };
    first.ends_item(end) || statements.blocks.continues(&reader, first, end, around)
}

impl Reach for Statements {
    fn operand(
        &self,
        reader: &mut Reader<'_>,
        kind: Opaque,
        input: &[Lexeme],
        at: usize,
        around: Surroundings,
    ) -> Option<Progress> {
        let is_read = matches!(kind, Opaque::BlockLike)
            && around.language == Language::Monk
            && !self.has_plain_loops
            && matches!(input.word(at + label_length(&input[at..])), "for" | "while" | "loop");
        is_read.then(|| self.blocks.block_like(reader, input, at, around))
    }

    fn language_in(&self, reader: &Reader<'_>, bracket: Bracket) -> Option<Language> {
        let is_rust = match bracket {
            Bracket::Square => !reader.wants_operand(),
            _ => reader.previous_kind() == Some(TokenKind::Field),
        };
        is_rust.then_some(Language::Rust)
    }

    fn place_for_statements(&self) -> Option<&'static str> {
        Some(
            "a statement ends with `;`, and stands outside all brackets, as in `formula! { let y = x / 2; y^2 }`",
        )
    }

    fn branch(
        &self,
        reader: &mut Reader<'_>,
        construct: &mut Construct,
        block: &Lexeme,
        around: Surroundings,
    ) -> Result<(), Error> {
        match around.language == Language::Monk && block.is_group(Delimiter::Brace) {
            true => self.blocks.block(reader, construct, block, around),
            false => reader.rust_piece(construct, std::slice::from_ref(block)),
        }
    }
}
