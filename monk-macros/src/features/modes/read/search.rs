//! Looks for arithmetic in Rust that passes through a mode, to warn of it.
//!
//! In `wrapping!(v.iter().map(|x| x * 2))` it finds the `*`.

use super::wanted::is_wanted;
use crate::features::modes::governed::{Arithmetic, Governed};
use crate::features::modes::mode::Mode;
use crate::features::shared::blocks::Blocks;
use monk_pipeline::Call;
use monk_pipeline::errors::Error;
use monk_pipeline::read::{
    Construct, Form, Language, Lexeme, Opaque, Origin, Peek, Progress, Reach, Reader, Source,
    Surroundings,
};
use monk_syntax::ladder;
use monk_syntax::meaning::{Meaning, UnaryOp};
use monk_syntax::token::{Bracket, Leaf, Position, TokenKind};
use proc_macro2::Span;

#[derive(Clone, Copy)]
pub struct Search<'a> {
    pub mode: Mode,
    pub call: Call<'a>,
}

impl Search<'_> {
    /// The first operation in `input` that can overflow. It need not be Rust, so mistakes do not count.
    pub fn arithmetic_in(self, input: &[Lexeme]) -> Option<Span> {
        let mut reader = Reader::new(ladder::rust(), Some(&self), input.len());
        let limit = reader.expression(input, Surroundings::outermost(Language::Rust)).err();
        // What is too large to search cannot be vouched for.
        first_overflow(&reader.source, self.mode)
            .or_else(|| limit.and(input.first()).map(Lexeme::span))
    }

    /// The arguments of a macro call, unless it settles overflow itself or runs nothing.
    pub fn arguments(self, macro_call: &[Lexeme]) -> Option<Vec<Lexeme>> {
        let [.., name, _, arguments] = macro_call else { return None };
        let (name, arguments) = (name.word(), arguments.contents());
        let has_ladder_prefix =
            arguments.is_colon(1) && self.call.is_expression_macro(arguments.word(0));
        let is_ours = self.call.macro_named(name).is_some() || has_ladder_prefix;
        (!is_ours && !matches!(name, "stringify" | "concat" | "cfg")).then_some(arguments)
    }

    fn macro_call(
        self,
        reader: &mut Reader<'_>,
        call: &[Lexeme],
        around: Surroundings,
    ) -> Result<(), Error> {
        let (span, around) = (call[0].span(), around.inside(None).deeper(call[0].span())?);
        reader.push(TokenKind::Open(Bracket::Round), "", span, around);
        reader.expression(&self.arguments(call).unwrap_or_default(), around)?;
        reader.push(TokenKind::Close(Bracket::Round), "", span, around);
        Ok(())
    }
}

/// It reads all but bare blocks, which are the way out of a mode.
impl Reach for Search<'_> {
    fn operand(
        &self,
        reader: &mut Reader<'_>,
        kind: Opaque,
        input: &[Lexeme],
        at: usize,
        around: Surroundings,
    ) -> Option<Progress> {
        Some(match kind {
            Opaque::BlockLike if input.is_block(at) => return None,
            Opaque::BlockLike => Blocks::RUST.block_like(reader, input, at, around),
            Opaque::Closure => Blocks::RUST.closure(reader, input, at, around),
            Opaque::MacroCall { bang } => {
                self.macro_call(reader, &input[at..bang + 2], around).map(|()| bang + 2)
            }
        })
    }

    fn branch(
        &self,
        reader: &mut Reader<'_>,
        construct: &mut Construct,
        block: &Lexeme,
        around: Surroundings,
    ) -> Result<(), Error> {
        Blocks::RUST.block(reader, construct, block, around)
    }

    fn wants(&self, kind: TokenKind, origin: &mut Origin, input: &[Lexeme], length: usize) -> bool {
        is_wanted(kind, origin, &input[length..])
    }
}

/// The first token that `mode` would govern and that can overflow. The tokens need not make a tree.
fn first_overflow(source: &Source, mode: Mode) -> Option<Span> {
    let (tokens, origins) = (&source.tokens, &source.origins);
    let can_overflow = |&at: &usize| {
        let op = if let TokenKind::Operator(op) = tokens[at].kind { Some(op) } else { None };
        let governed = Governed::of_token(op.map(|op| op.meaning), &origins[at]);
        // The `%` of `count = %a` belongs to some macro's own syntax.
        let lacks_operand = op.is_some_and(|op| op.fixity.is_infix())
            && (at == 0 || Position::after(&tokens[at - 1].kind) == Position::Operand);
        let is_before_literal = matches!(
            tokens.get(at + 1).map(|next| next.kind),
            Some(TokenKind::Operand(Leaf::Literal))
        ) && !binds_tighter_than_division(source, at + 2);
        let right = if is_before_literal { &origins[at + 1].form } else { &Form::Plain };
        let is_sign = governed == Some(Governed::Operator(Arithmetic::Neg)) && is_before_literal;
        origins[at].warning.is_some()
            || governed.is_some_and(|governed| {
                governed.differs_in(mode)
                    && !(lacks_operand || is_sign)
                    && governed.harmless(&origins[at].form, right).is_none()
            })
    };
    let at = (0..tokens.len()).find(can_overflow)?;
    Some(origins[at].warning.map_or(origins[at].span, |warning| warning.span))
}

fn binds_tighter_than_division(source: &Source, token: usize) -> bool {
    match source.tokens.get(token).map(|token| token.kind) {
        Some(TokenKind::Operator(op)) => op.meaning == Meaning::Unary(UnaryOp::Cast),
        kind => matches!(kind, Some(TokenKind::Field)),
    }
}
