//! The parts that all signatures of a ladder with a `->` share.

use super::context::touch;
use super::heading::Heading;
use super::types::with_lifetimes;
use monk_pipeline::read::Peek;
use monk_pipeline::tokens::{Root, spaced, stream, word};
use proc_macro2::{Literal, Spacing, Span, TokenStream};
use quote::quote;

pub struct OwnTree<'a> {
    pub root: &'a Root,
    pub heading: &'a Heading,
    pub key: Literal,
    /// The type after `->`. A lifetime in it that the context lacks is `'text`.
    pub tree: TokenStream,
    pub borrows_text: bool,
    /// `'text`, and those of the context.
    pub lifetimes: TokenStream,
    /// `name: Type,` for each value of the context.
    pub context: TokenStream,
}

impl<'a> OwnTree<'a> {
    pub fn of(root: &'a Root, heading: &'a Heading, key: u64) -> Option<Self> {
        const TEXT: &str = "text";
        let (mut names, mut context) = (vec![TEXT.to_owned()], TokenStream::new());
        let (written_tree, mut borrows_text) = (heading.tree.as_ref()?, false);
        for value in &heading.context {
            let written_type = with_lifetimes(&value.written_type, &mut |name| {
                if name != "_" && !names.iter().any(|known| known == name) {
                    names.push(name.into());
                }
                name.into()
            });
            let pattern = value.pattern.trees();
            context.extend(quote!(#(#pattern)*: #(#written_type)*,));
        }
        let tree = stream(with_lifetimes(written_tree, &mut |name| {
            let name = names.iter().find(|&known| known == name).map_or(TEXT, String::as_str);
            borrows_text |= name == TEXT;
            name.into()
        }));
        let (span, mut lifetimes) = (Span::call_site(), TokenStream::new());
        for name in &names {
            let (apostrophe, name) = (spaced('\'', Spacing::Joint, span), word(name, span));
            lifetimes.extend(quote!(#apostrophe #name,));
        }
        let key = Literal::u64_unsuffixed(key);
        Some(Self { root, heading, key, tree, borrows_text, lifetimes, context })
    }

    /// `name,` for each value of the context.
    pub fn context_names(&self) -> TokenStream {
        let names = self.heading.context.iter().map(|value| &value.name().tree);
        quote!(#(#names,)*)
    }

    /// Mentions the context, which an action is free not to use.
    pub fn touch_context(&self) -> TokenStream {
        self.heading.context.iter().map(|value| touch(&value.pattern.trees())).collect()
    }
}
