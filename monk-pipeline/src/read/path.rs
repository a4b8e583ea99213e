//! Reads paths, written or forwarded, and the macro calls that they start.

use super::form::Form;
use super::fragment::{is_path, with_turbofish};
use super::lexeme::{Class, Lexeme, Peek};
use super::limits::check_brackets;
use super::reader::{Opaque, Progress, Reader, Surroundings};
use super::rust::{self, Refusal};
use super::source::Name;
use super::spelling;
use crate::tokens::punct;
use monk_syntax::token::{Leaf, Position};
use proc_macro2::Delimiter;

impl Reader<'_> {
    /// Whether a `!` and brackets stand at `at`.
    pub(super) fn is_macro_call(&self, input: &[Lexeme], at: usize, around: Surroundings) -> bool {
        let has_infix_bang = || {
            self.table(around).exact("!", Position::Operator).is_some_and(|op| op.fixity.is_infix())
        };
        input.is(at, b'!')
            && matches!(input.get(at + 1), Some(Lexeme { class: Class::Group(delimiter), .. }) if *delimiter != Delimiter::None)
            && !has_infix_bang()
    }

    /// The call whose path starts at `start` and whose `!` is at `bang`.
    pub(super) fn macro_call(
        &mut self,
        input: &[Lexeme],
        start: usize,
        bang: usize,
        around: Surroundings,
    ) -> Progress {
        if let Some(progress) = self.reach_into(Opaque::MacroCall { bang }, input, start, around) {
            return progress;
        }
        let has_braces = input.is_group(bang + 1, Delimiter::Brace);
        self.pass(Form::MacroCall { has_braces }, &input[start..bang + 2], around)?;
        Ok(bang + 2)
    }

    /// A path that is more than one name, or a macro call by such a path.
    pub(super) fn path(&mut self, input: &[Lexeme], at: usize, around: Surroundings) -> Progress {
        match rust::path(&input[at..]) {
            Ok((path, length))
                if can_name_macro(&path) && self.is_macro_call(input, at + length, around) =>
            {
                self.macro_call(input, at, at + length, around)
            }
            Ok((path, length)) => {
                let lexemes = &input[at..at + length];
                check_brackets(lexemes)?;
                self.foreign(Form::Path, &spelling::tight(lexemes), lexemes.trees(), around)
                    .names = names(&path);
                Ok(at + length)
            }
            Err(Refusal::Limit(limit)) => Err(limit),
            Err(Refusal::Syntax(_)) => {
                // The last `::` of the leading names is the one that lacks what follows it.
                let mut separator = at + usize::from(!input.is(at, b':'));
                while !input.word(separator + 2).is_empty()
                    && input.is_path_separator(separator + 3)
                {
                    separator += 3;
                }
                let past = input.len().min(separator + 2);
                // The rest of an unfinished turbofish would only cause more errors.
                let end = if input.is(past, b'<') { input.len() } else { past };
                let message = "expected a name, or `<…>` with its closing `>`, after `::`";
                self.refuse(
                    &input[at..end],
                    &input[separator.min(past - 1)..past],
                    message,
                    around,
                );
                Ok(end)
            }
        }
    }

    /// A `$p:path`, or a `$t:ty` with a path after it. `inner` is what the fragment holds.
    pub(super) fn forwarded_path(
        &mut self,
        input: &[Lexeme],
        at: usize,
        inner: &[Lexeme],
        around: Surroundings,
    ) -> Progress {
        let path = match input.is_path_separator(at + 1) {
            true => match self.accept(rust::path(&input[at..]), "this path")? {
                None => return Ok(self.skip_item(input, at, around)),
                path => path,
            },
            false => None,
        };
        let end = at + path.as_ref().map_or(1, |(_, length)| *length);
        if self.is_macro_call(input, end, around) {
            return self.macro_call(input, at, end, around);
        } else if let ([name], None) = (inner, &path) {
            let (form, language) =
                (self.form_of_name(name.word(), around), around.language.forwarded());
            self.operand(Leaf::Name, name.word(), inner, Surroundings { language, ..around })
                .form = form;
            return Ok(end);
        }
        let span = input[at].span();
        let mut trees = match is_path(inner) {
            true => with_turbofish(inner),
            false => vec![punct('<', span), input[at].tree.clone(), punct('>', span)],
        };
        trees.extend(input[at + 1..end].trees());
        let text = spelling::tight(&[inner, &input[at + 1..end]].concat());
        let path = path.map(|(path, _)| path).or_else(|| rust::exactly(inner));
        self.foreign(Form::Path, &text, trees, around).names =
            path.as_ref().map(names).unwrap_or_default();
        Ok(end)
    }
}

/// Those of `<u32>::pow` are the same as those of `u32::pow`.
fn names(path: &syn::ExprPath) -> Vec<Name> {
    let owner = match path.qself.as_ref().map(|qself| (qself.position, &*qself.ty)) {
        Some((0, syn::Type::Path(type_))) => type_.path.get_ident(),
        _ => None,
    };
    let segments = path.path.segments.iter().map(|segment| &segment.ident);
    owner
        .into_iter()
        .chain(segments)
        .map(|name| Name { word: name.to_string(), span: name.span() })
        .collect()
}

fn can_name_macro(path: &syn::ExprPath) -> bool {
    path.qself.is_none() && path.path.segments.iter().all(|segment| segment.arguments.is_none())
}
