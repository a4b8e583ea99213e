//! Reads paths, written or forwarded.

use super::form::{Form, Method};
use super::fragment::{is_path, with_turbofish};
use super::lexeme::{Class, Lexeme, Peek};
use super::limits::check_brackets;
use super::reader::{Progress, Reach, Reader, Surroundings};
use super::rust::{self, Refusal};
use super::spelling;
use crate::primitive::Type;
use crate::tokens::punct;
use crate::warning::{Warning, WarningKind};
use monk_syntax::token::{Leaf, Position};
use proc_macro2::{Delimiter, TokenTree};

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
                self.path_operand(
                    &path,
                    &spelling::tight(lexemes),
                    lexemes.trees(),
                    &input[at + length..],
                    around,
                );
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

    fn path_operand(
        &mut self,
        path: &syn::ExprPath,
        text: &str,
        trees: Vec<TokenTree>,
        rest: &[Lexeme],
        around: Surroundings,
    ) {
        let function = integer_function(path);
        let unreached = match function {
            _ if matches!(self.reach, Reach::Nothing) => None,
            Some(_) if rest.is_group(0, Delimiter::Parenthesis) => None,
            Some(_) => Some(WarningKind::UnreachedFunction),
            None => is_trait_function(path).then_some(WarningKind::UnreachedTrait),
        };
        let form = function
            .map_or(Form::Path, |(method, type_name)| Form::IntegerFunction { method, type_name });
        let name = path.path.segments.last().map(|last| last.ident.span());
        self.foreign(form, text, trees, around).warning =
            unreached.zip(name).map(|(kind, span)| Warning { kind, span });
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
        match path.map(|(path, _)| path).or_else(|| rust::exactly(inner)) {
            Some(path) => self.path_operand(&path, &text, trees, &input[end..], around),
            None => drop(self.foreign(Form::Path, &text, trees, around)),
        }
        Ok(end)
    }
}

/// Whether it is `Add::add`, `Iterator::sum` or the like.
fn is_trait_function(path: &syn::ExprPath) -> bool {
    const TRAITS: [&str; 9] = ["Add", "Sub", "Mul", "Div", "Rem", "Shl", "Neg", "Sum", "Product"];
    let mut names = path.path.segments.iter().rev().map(|segment| segment.ident.to_string());
    let (Some(function), Some(owner)) = (names.next(), names.next()) else { return false };
    TRAITS.contains(&&*owner) && function == owner.to_lowercase()
        || owner == "Iterator" && Method::named(&function).is_some_and(Method::is_on_iterators)
}

/// The method and the type of `u32::pow`, `<u32>::pow` and the like.
fn integer_function(path: &syn::ExprPath) -> Option<(Method, &'static str)> {
    let segments: Vec<_> = path.path.segments.iter().map(|segment| &segment.ident).collect();
    let (last, before) = segments.split_last()?;
    let method = Method::named(&last.to_string()).filter(|method| !method.is_on_iterators())?;
    let type_name = match (path.qself.as_ref().map(|qself| &*qself.ty), before) {
        (Some(syn::Type::Path(type_)), []) => type_.path.get_ident()?,
        (None, [type_name]) => type_name,
        (None, [_, module, type_name]) if *module == "primitive" => type_name,
        _ => return None,
    };
    match Type::named(&type_name.to_string())? {
        Type::Int(type_) if type_.is_signed || method != Method::Abs => Some((method, type_.name)),
        _ => None,
    }
}

fn can_name_macro(path: &syn::ExprPath) -> bool {
    path.qself.is_none() && path.path.segments.iter().all(|segment| segment.arguments.is_none())
}
