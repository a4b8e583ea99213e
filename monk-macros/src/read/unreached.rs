//! Looks for arithmetic in Rust that passes through a mode, to warn of it.

use super::form::Language;
use super::lexeme::{Lexeme, Peek};
use super::reader::{Level, Reach, Reader};
use crate::output::Output;
use crate::warning::{Warning, WarningKind};
use monk_syntax::ladder;
use proc_macro2::Span;

impl Reader<'_> {
    /// The warning for an operand that passes through, if it needs one.
    pub(super) fn unreached(&mut self, kind: WarningKind, operand: &[Lexeme]) -> Option<Warning> {
        let span = match (self.reach, kind) {
            (Reach::Nothing | Reach::Search, _) => None,
            (_, WarningKind::UnreachedMacro) => arithmetic_in_macro(operand),
            _ => arithmetic_in(operand),
        }?;
        self.findings += 1;
        Some(Warning { kind, span })
    }
}

/// The first operation in `input` that can overflow. It need not be Rust, so mistakes do not count.
fn arithmetic_in(input: &[Lexeme]) -> Option<Span> {
    let mut reader = Reader::new(ladder::rust(), Reach::Search, input.len());
    let limit = reader.expression(input, Level::outermost(Language::Rust)).err();
    // What is too large to search cannot be vouched for.
    reader.first_arithmetic.or_else(|| limit.and(input.first()).map(Lexeme::span))
}

pub(super) fn arithmetic_in_macro(call: &[Lexeme]) -> Option<Span> {
    arithmetic_in(&searchable_arguments(call)?)
}

/// The arguments of a macro call, unless it settles overflow itself or runs nothing.
pub(super) fn searchable_arguments(call: &[Lexeme]) -> Option<Vec<Lexeme>> {
    let [.., name, _, arguments] = call else { return None };
    let (name, arguments) = (name.word(), arguments.contents());
    let has_ladder_prefix = arguments.is_colon(1) && Output::named(arguments.word(0)).is_some();
    let is_ours =
        Output::named(name).is_some() || matches!(name, "angle" | "ladder") || has_ladder_prefix;
    (!is_ours && !matches!(name, "stringify" | "concat" | "cfg")).then_some(arguments)
}
