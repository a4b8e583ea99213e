//! Likely mistakes. A stable macro can only warn by expanding through a deprecated one, so fixed
//! words are with those macros, in `monk-expr`.

use crate::tokens::{Root, group, punct};
use proc_macro2::{Delimiter, Span, TokenTree};

#[derive(Clone, Copy)]
pub struct Warning {
    /// That of the deprecated macro which has its words.
    pub name: &'static str,
    /// The user's operator.
    pub span: Span,
}

impl Warning {
    /// A macro call that warns and gives `tokens`.
    pub fn around(
        self,
        root: &Root,
        delimiter: Delimiter,
        tokens: Vec<TokenTree>,
    ) -> Vec<TokenTree> {
        let span = Span::call_site().located_at(self.span);
        let mut call = root.path(&[self.name], span);
        call.extend([punct('!', span), group(delimiter, tokens, span)]);
        call
    }
}
