//! What an item is to `#[mode]`, and how it gets the mode of the item around it.

use super::fragment::pass_through;
use super::lexeme::{Lexeme, Peek};
use super::rust;
use super::unreached::{arithmetic_in_macro, arithmetic_in_rules};
use crate::output::Mode;
use crate::primitive::Type;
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
    MacroRules,
    /// A type, a constant or the like, in which nothing runs.
    Other,
}

/// What a failure needs to know of the function that it leaves.
#[derive(Clone, Copy)]
pub struct Signature {
    pub is_const: bool,
    pub gives: Gives,
    /// Whether it has attributes, which may rewrite each `return` that they see.
    pub has_attributes: bool,
    /// The result's type, or else the function's name.
    pub span: Span,
}

/// What the result of a function is, going by how it is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Gives {
    Option,
    /// Also `io::Result` or `ParseResult`.
    Result,
    /// Another name, which may be an alias of either.
    Named,
    /// Nothing, a primitive, `Self`, a tuple, a reference or the like.
    Plain,
}

impl Gives {
    /// Whether it visibly has room for a failure.
    pub fn is_fallible(self) -> bool {
        matches!(self, Self::Option | Self::Result)
    }
}

impl Item {
    pub fn of(item: &syn::Item) -> Self {
        match item {
            syn::Item::Fn(function) => Self::Function(Signature::of(&function.sig)),
            syn::Item::Mod(module) if module.content.is_none() => Self::ModuleInFile,
            syn::Item::Impl(_) | syn::Item::Trait(_) | syn::Item::Mod(_) => Self::Container,
            syn::Item::Macro(call) if call.ident.is_none() => Self::MacroCall,
            syn::Item::Macro(_) => Self::MacroRules,
            _ => Self::Other,
        }
    }
}

impl Signature {
    fn of(signature: &syn::Signature) -> Self {
        let type_ = match &signature.output {
            syn::ReturnType::Type(_, type_) => Some(&**type_),
            syn::ReturnType::Default => None,
        };
        let name = match type_ {
            Some(syn::Type::Path(type_)) => type_.path.segments.last().map(|last| &last.ident),
            _ => None,
        };
        let gives = match name.map(ToString::to_string).as_deref() {
            Some("Option") => Gives::Option,
            Some(name) if name.ends_with("Result") => Gives::Result,
            Some(name) if name != "Self" && Type::named(name).is_none() => Gives::Named,
            _ if matches!(type_, Some(syn::Type::Macro(_))) => Gives::Named,
            _ => Gives::Plain,
        };
        let (is_const, span) =
            (signature.constness.is_some(), name.unwrap_or(&signature.ident).span());
        Self { is_const, gives, has_attributes: false, span }
    }
}

/// An item in one that is in `mode`: marked to expand so too, or after the warning that it will not.
pub fn hand_down(input: &[Lexeme], item: Item, mode: Mode, root: &Root) -> Vec<TokenTree> {
    let (attributes, rest) = input.split_at(rust::attributes(input, false));
    let call = &rest[..rest.len() - usize::from(rest.is(rest.len() - 1, b';'))];
    let unreached = match item {
        Item::Function(_) | Item::Container => {
            let mode = word(mode.name(), Span::call_site());
            let mark = quote!(#[#root::mode(#mode, crate = #root)]);
            return mark.into_iter().chain(pass_through(input)).collect();
        }
        Item::ModuleInFile => Some((WarningKind::UnreachedModule, rest[0].span())),
        Item::MacroCall => {
            arithmetic_in_macro(call, mode).map(|span| (WarningKind::UnreachedMacro, span))
        }
        Item::MacroRules => {
            let span = call.last().and_then(|rules| arithmetic_in_rules(rules, mode));
            span.map(|span| (WarningKind::UnreachedRules, span))
        }
        Item::Other => None,
    };
    // An `#[allow(deprecated)]` on the item does not cover a warning beside it, so this does.
    let is_allowed = attributes.iter().any(|attribute| match &attribute.contents()[..] {
        [allow, lints] => {
            allow.word() == "allow"
                && lints.contents().iter().any(|lint| lint.word() == "deprecated")
        }
        _ => false,
    });
    let warning = unreached.filter(|_| !is_allowed).map(|(kind, span)| Warning { kind, span });
    let before = warning.map(|warning| warning.around(root, Delimiter::Brace, Vec::new()));
    [before.unwrap_or_default(), pass_through(input)].concat()
}
