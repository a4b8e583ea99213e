//! What an item is to `#[mode]`, and how it gets the mode of the item around it.

use super::unreached::{in_macro_call, in_rules};
use crate::features::modes::function::{Gives, Signature};
use crate::features::modes::read::Search;
use monk_pipeline::primitive::Type;
use monk_pipeline::read::{Lexeme, Peek, pass_through, rust};
use monk_pipeline::tokens::word;
use monk_pipeline::warning::Warning;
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

impl Item {
    pub fn of(item: &syn::Item) -> Self {
        match item {
            syn::Item::Fn(function) => Self::Function(signature_of(&function.sig)),
            syn::Item::Mod(module) if module.content.is_none() => Self::ModuleInFile,
            syn::Item::Impl(_) | syn::Item::Trait(_) | syn::Item::Mod(_) => Self::Container,
            syn::Item::Macro(call) if call.ident.is_none() => Self::MacroCall,
            syn::Item::Macro(_) => Self::MacroRules,
            _ => Self::Other,
        }
    }
}

fn signature_of(signature: &syn::Signature) -> Signature {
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
    let (is_const, span) = (signature.constness.is_some(), name.unwrap_or(&signature.ident).span());
    Signature { is_const, gives, has_attributes: false, span }
}

/// An item in one that is in a mode: marked to expand so too, or after the warning that it will not.
pub fn hand_down(input: &[Lexeme], item: Item, search: Search<'_>) -> Vec<TokenTree> {
    let root = search.call.root;
    let (attributes, rest) = input.split_at(rust::attributes(input, false));
    let call = &rest[..rest.len() - usize::from(rest.is(rest.len() - 1, b';'))];
    let unreached = match item {
        Item::Function(_) | Item::Container => {
            let mode = word(search.mode.name(), Span::call_site());
            let mark = quote!(#[#root::mode(#mode, crate = #root)]);
            return mark.into_iter().chain(pass_through(input)).collect();
        }
        Item::ModuleInFile => Some(("__unreached_module", rest[0].span())),
        Item::MacroCall => in_macro_call(search, call).map(|span| ("__unreached_macro", span)),
        Item::MacroRules => {
            let span = call.last().and_then(|rules| in_rules(search, rules));
            span.map(|span| ("__unreached_rules", span))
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
    let warning = unreached.filter(|_| !is_allowed).map(|(name, span)| Warning { name, span });
    let before = warning.map(|warning| warning.around(root, Delimiter::Brace, Vec::new()));
    [before.unwrap_or_default(), pass_through(input)].concat()
}
