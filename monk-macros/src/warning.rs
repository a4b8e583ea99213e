//! Likely mistakes. A stable macro can only warn by expanding through a deprecated one, so fixed
//! words are with those macros, in `monk-expr`.

use crate::tokens::{Root, group, punct};
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

#[derive(Clone, Copy)]
pub struct Warning {
    pub kind: WarningKind,
    /// The user's operator.
    pub span: Span,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum WarningKind {
    TruncatingDivision,
    XorForPower,
    UnreachedClosure,
    UnreachedMacro,
    UnreachedFragment,
    UnreachedBlock,
    UnreachedFunction,
    UnreachedModule,
    UnreachedRules,
    UnreachedMethod,
    UnreachedTrait,
}

impl Warning {
    /// A macro call that warns and gives `tokens`.
    pub fn around(
        self,
        root: &Root,
        delimiter: Delimiter,
        tokens: Vec<TokenTree>,
    ) -> Vec<TokenTree> {
        let name = match self.kind {
            WarningKind::TruncatingDivision => "__truncating_division",
            WarningKind::XorForPower => "__xor_for_power",
            WarningKind::UnreachedClosure => "__unreached_closure",
            WarningKind::UnreachedMacro => "__unreached_macro",
            WarningKind::UnreachedFragment => "__unreached_fragment",
            WarningKind::UnreachedBlock => "__unreached_block",
            WarningKind::UnreachedFunction => "__unreached_function",
            WarningKind::UnreachedModule => "__unreached_module",
            WarningKind::UnreachedRules => "__unreached_rules",
            WarningKind::UnreachedMethod => "__unreached_method",
            WarningKind::UnreachedTrait => "__unreached_trait",
        };
        let span = Span::call_site().located_at(self.span);
        let mut call = root.path(&[name], span);
        call.extend([punct('!', span), group(delimiter, tokens, span)]);
        call
    }
}

/// A warning that quotes the user's code. It declares its own macro, so it needs a block to stand in.
pub struct WordedWarning {
    /// That of the macro, which rustc shows.
    pub name: &'static str,
    pub note: String,
    pub span: Span,
}

impl WordedWarning {
    pub fn statement(&self) -> TokenStream {
        let span = Span::call_site().located_at(self.span);
        let (name, note) = (Ident::new(self.name, span), &self.note);
        let call = quote_spanned!(span=> #name!(););
        quote!({
            #[deprecated(note = #note)]
            macro_rules! #name { () => {} }
            #call
        })
    }
}
