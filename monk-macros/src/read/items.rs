//! What an item is to `#[mode]`, and how it gets the mode of the item around it.

use super::fragment::pass_through;
use super::lexeme::{Lexeme, Peek};
use super::rust;
use super::unreached::arithmetic_in_macro;
use crate::output::Mode;
use crate::tokens::{Root, word};
use crate::warning::{Warning, WarningKind};
use proc_macro2::{Delimiter, Span, TokenTree};
use quote::quote;

#[derive(Clone, Copy)]
pub enum Item {
    Function(Signature),
    /// An `impl`, a trait or an inline module.
    Container,
    /// `mod name;`
    ModuleInFile,
    MacroCall,
    /// A type, a constant or the like, in which nothing runs.
    Other,
}

/// What a failure needs to know of the function that it leaves.
#[derive(Clone, Copy)]
pub struct Signature {
    pub is_const: bool,
    /// Whether the result is written as an `Option`, which a `const fn` has to go by.
    pub gives_option: bool,
    /// The result's type, or else the function's name.
    pub span: Span,
}

impl Item {
    pub fn of(item: &syn::Item) -> Self {
        match item {
            syn::Item::Fn(function) => Self::Function(Signature::of(&function.sig)),
            syn::Item::Mod(module) if module.content.is_none() => Self::ModuleInFile,
            syn::Item::Impl(_) | syn::Item::Trait(_) | syn::Item::Mod(_) => Self::Container,
            syn::Item::Macro(call) if call.ident.is_none() => Self::MacroCall,
            _ => Self::Other,
        }
    }
}

impl Signature {
    fn of(signature: &syn::Signature) -> Self {
        let name = match &signature.output {
            syn::ReturnType::Type(_, type_) => match &**type_ {
                syn::Type::Path(type_) => type_.path.segments.last().map(|last| &last.ident),
                _ => None,
            },
            syn::ReturnType::Default => None,
        };
        Self {
            is_const: signature.constness.is_some(),
            gives_option: name.is_some_and(|name| name == "Option"),
            span: name.unwrap_or(&signature.ident).span(),
        }
    }
}

/// An inner item, marked to expand in `mode`.
///
/// The mark comes after the item's own attributes. A `#[mode]` among those therefore runs first,
/// under whatever name it was imported, and takes the mark off.
pub fn hand_down(input: &[Lexeme], item: Item, mode: Mode, root: &Root) -> Vec<TokenTree> {
    let (attributes, rest) = input.split_at(rust::attributes(input, false));
    let warned = |kind, span| Warning { kind, span }.around(root, Delimiter::Brace, Vec::new());
    let (mut before, mut mark) = (Vec::new(), Vec::new());
    match item {
        Item::Function(_) | Item::Container => {
            let mode = word(mode.name(), Span::call_site());
            mark.extend(quote!(#[#root::__private::inherited_mode(#mode, crate = #root)]));
        }
        Item::ModuleInFile => before = warned(WarningKind::UnreachedModule, rest[0].span()),
        Item::MacroCall => {
            let call = &rest[..rest.len() - usize::from(rest.is(rest.len() - 1, b';'))];
            if let Some(span) = arithmetic_in_macro(call) {
                before = warned(WarningKind::UnreachedMacro, span);
            }
        }
        Item::Other => {}
    }
    // An `#[allow(deprecated)]` on the item does not cover a warning beside it, so this does.
    let is_allowed = attributes.iter().any(|attribute| match &attribute.contents()[..] {
        [allow, lints] => {
            allow.word() == "allow"
                && lints.contents().iter().any(|lint| lint.word() == "deprecated")
        }
        _ => false,
    });
    [if is_allowed { Vec::new() } else { before }, attributes.trees(), mark, pass_through(rest)]
        .concat()
}
