//! Reads `as` and its type.

use super::form::{CastTarget, Form};
use super::lexeme::{Lexeme, Peek};
use super::reader::{Progress, Reader, Surroundings};
use super::rust::{self, Refusal};
use super::spelling;
use crate::primitive::Type;
use monk_syntax::ladder::Fixity;
use monk_syntax::meaning::Mistake;
use monk_syntax::token::Op;

impl Reader<'_> {
    pub(super) fn cast(
        &mut self,
        op: Option<Op>,
        input: &[Lexeme],
        at: usize,
        around: Surroundings,
    ) -> Progress {
        let (target, end) = match cast_target(&input[at + 1..]) {
            Ok((target, length)) => (Some(target), at + 1 + length),
            Err(Refusal::Limit(limit)) => return Err(limit),
            Err(Refusal::Syntax(_)) => (None, at + 1),
        };
        match (op, target) {
            (None, _) => {
                let message = "this ladder has no `as`; cast in a `{ block }`, or add a rung `postfix \"as\";`";
                self.report(&input[at..=at], message);
            }
            (_, None) => {
                let message = "expected a type after `as`; write one, as in `x as f64`";
                self.report(&input[at..=at], message);
                self.stand_in(Mistake::Reported, "as", &input[at..=at], around);
            }
            (Some(op), Some(target)) => {
                let text = ["as ", &spelling::tight(&input[at + 1..end])].concat();
                let op = Op { fixity: Fixity::Postfix, ..op };
                self.operator(op, &text, &input[at..end], around).form = Form::Cast(target);
            }
        }
        Ok(end)
    }
}

fn cast_target(input: &[Lexeme]) -> rust::Answer<CastTarget> {
    let first = input.first().filter(|_| !input.is_path_separator(1));
    if let Some(type_) = first.and_then(|first| Type::named(first.unforwarded().word())) {
        return Ok((CastTarget::Primitive(type_), 1));
    }
    let (type_, length) = match first.and_then(Lexeme::fragment) {
        Some(inner) => (rust::cast_target(&inner)?.0, 1),
        None => rust::cast_target(input)?,
    };
    Ok((classify(&type_), length))
}

fn classify(type_: &syn::Type) -> CastTarget {
    match type_ {
        syn::Type::Infer(_) => CastTarget::Inferred,
        syn::Type::Path(syn::TypePath { qself, path, .. }) => {
            let has_generics = path.segments.last().is_some_and(|last| !last.arguments.is_none());
            if has_generics && qself.is_none() { CastTarget::Other } else { CastTarget::Named }
        }
        syn::Type::Macro(_) => CastTarget::Named,
        _ => CastTarget::Other,
    }
}
