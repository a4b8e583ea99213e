//! Reads a function's body: every block and closure in it, and the standard library's macros.

use super::items::{Item, hand_down};
use super::{std_macros, unreached};
use crate::features::modes::read::{Search, is_wanted};
use crate::features::shared::blocks::Blocks;
use monk_pipeline::errors::Error;
use monk_pipeline::read::{
    Construct, ConstructKind, Form, Language, Lexeme, Opaque, Origin, Progress, Reach, Reader,
    Reading, Surroundings,
};
use monk_pipeline::warning::Warning;
use monk_syntax::ladder;
use monk_syntax::token::TokenKind;

pub fn read_body(search: Search<'_>, body: &Lexeme) -> Reading {
    let rewrite_item =
        |input: &[Lexeme], item: &syn::Item| hand_down(input, Item::of(item), search);
    let reach =
        Everything { search, blocks: Blocks { rewrite_item: Some(&rewrite_item), ..Blocks::RUST } };
    let mut reader = Reader::new(ladder::rust(), Some(&reach), 64);
    let around = Surroundings::outermost(Language::Rust);
    reader.construct(ConstructKind::Block, body, around, |reader, construct, around| {
        reach.blocks.block(reader, construct, body, around).map(|()| 1)
    })?;
    Ok(reader.finish())
}

struct Everything<'a> {
    search: Search<'a>,
    blocks: Blocks<'a>,
}

impl Reach for Everything<'_> {
    fn operand(
        &self,
        reader: &mut Reader<'_>,
        kind: Opaque,
        input: &[Lexeme],
        at: usize,
        around: Surroundings,
    ) -> Option<Progress> {
        match kind {
            Opaque::BlockLike => Some(self.blocks.block_like(reader, input, at, around)),
            Opaque::Closure => Some(self.blocks.closure(reader, input, at, around)),
            Opaque::MacroCall { bang } => std_macros::read(reader, input, at, bang, around),
        }
    }

    fn branch(
        &self,
        reader: &mut Reader<'_>,
        construct: &mut Construct,
        block: &Lexeme,
        around: Surroundings,
    ) -> Result<(), Error> {
        self.blocks.block(reader, construct, block, around)
    }

    fn wants(&self, kind: TokenKind, origin: &mut Origin, input: &[Lexeme], length: usize) -> bool {
        if matches!(origin.form, Form::MacroCall { .. }) {
            let span = unreached::in_macro_call(self.search, &input[..length]);
            origin.warning = span.map(|span| Warning { name: "__unreached_macro", span });
        }
        is_wanted(kind, origin, &input[length..])
    }
}
